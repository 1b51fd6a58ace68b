package dev.sonine.algorithm;

import dev.sonine.gas.CollisionKernel;
import dev.sonine.simd.Matrix;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Two blocks of a state that meet, or one block twice, and the rates that this feeds.
 *
 * @param ratio {@code tan² φ}, the variance of the first block's frame over the second's. In a common frame that is the
 *     second's mass over the first's. It should not be far above 1, since its power N/2 is formed.
 * @param varianceRatio the variance of the relative velocity over the temperature of an evaluation, or {@link #FIXED}
 */
public record Coupling(
        int first, int second, double ratio, CollisionKernel kernel, double varianceRatio, List<Feed> feeds) {
    /** For matrices that were made for their frames, so that the temperature of an evaluation does not enter. */
    public static final double FIXED = 0;

    /** Writes the matrices {@code K_l} at a variance of the relative velocity, and allocates nothing. */
    @FunctionalInterface
    public interface Source {
        void fill(double variance, Matrix[] blocks);
    }

    /**
     * The rates of one block.
     *
     * @param ofSecond whether the test functions are those of the second block's molecule
     */
    public record Feed(int target, boolean ofSecond, Source source) {
        /** For a {@link #FIXED} coupling. */
        public static Feed of(int target, boolean ofSecond, Matrix[] fixed) {
            return new Feed(target, ofSecond, (_, blocks) -> System.arraycopy(fixed, 0, blocks, 0, fixed.length));
        }
    }

    /** Whether its tables must be filled anew for each temperature, which otherwise only rescales them. */
    public boolean isRefilled() {
        return varianceRatio != FIXED && !kernel.isPowerLaw();
    }

    /**
     * What tables that are not {@link #isRefilled refilled} still lack in a frame, if they were made at unit variance.
     */
    public double factor(double temperature) {
        return varianceRatio == FIXED ? 1 : Evaluator.rate(kernel.beta(), varianceRatio * temperature);
    }

    /** The blocks that some pair reads. */
    public static int[] read(List<Coupling> couplings) {
        return couplings.stream()
                .flatMapToInt(coupling -> IntStream.of(coupling.first, coupling.second))
                .distinct()
                .toArray();
    }

    /** The blocks whose rates some pair feeds. */
    public static int[] fed(List<Coupling> couplings) {
        return couplings.stream()
                .flatMap(coupling -> coupling.feeds.stream())
                .mapToInt(Feed::target)
                .distinct()
                .toArray();
    }

    /** Its {@link #pairDegree(CollisionKernel, int)} among blocks of these orders. */
    public int pairDegree(int[] orders) {
        // Where there are layers, sharing the energy lowers a pair's degree even for β = 0.
        boolean layered = Arrays.stream(orders).anyMatch(other -> other != orders[0]);
        return layered ? orders[first] + orders[second] : pairDegree(kernel, orders[0]);
    }

    /** The highest degree of a pair that matters. For β = 0 no collision lowers it, so that is the test functions'. */
    public static int pairDegree(CollisionKernel kernel, int order) {
        return kernel.isPowerLaw() && kernel.beta() == 0 ? order : 2 * order;
    }
}
