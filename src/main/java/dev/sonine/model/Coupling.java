package dev.sonine.model;

import dev.sonine.gas.CollisionKernel;
import dev.sonine.simd.Matrix;
import java.util.List;

/**
 * Two blocks that meet, or one block twice, and the rates that this feeds. The first is the heavier.
 *
 * @param pairDegree the highest degree of a product of their modes that matters
 */
public record Coupling(Block first, Block second, CollisionKernel kernel, int pairDegree, List<Feed> feeds) {
    /** Gives the matrices {@code K_l}. */
    @FunctionalInterface
    public interface Source {
        /**
         * Those at a variance of the relative velocity, which the caller must not change.
         *
         * @param room {@link InnerBlocks#zeros}, which a table fills and returns so that it need not allocate
         */
        Matrix[] at(double variance, Matrix[] room);
    }

    /**
     * The rates of one block.
     *
     * @param ofSecond whether the test functions are those of the second block's molecule
     */
    public record Feed(Block target, boolean ofSecond, Source source) {}

    /** Whether it is one block twice. */
    public boolean isLike() {
        return first.index() == second.index();
    }

    /** {@code tan² φ}. It should not be far above 1, since its power N/2 is formed. */
    public double ratio() {
        return first.frame().temperature() / second.frame().temperature();
    }

    /** {@code cos² φ} for the rates of either side, which in a common frame is that side's share of the pair's mass. */
    public double share(boolean ofSecond) {
        return (ofSecond ? first : second).frame().temperature() / variance(1);
    }

    /** That of the relative velocity, if the temperatures of the frames are multiplied by a factor. */
    public double variance(double temperature) {
        return (first.frame().temperature() + second.frame().temperature()) * temperature;
    }

    /** Whether its tables must be filled anew for each temperature, which for a power law only rescales them. */
    public boolean isRefilled() {
        return !kernel.isPowerLaw();
    }

    /** The variance at which its tables are filled. */
    public double tableVariance(double temperature) {
        return isRefilled() ? variance(temperature) : 1;
    }

    /** What those tables still lack. */
    public double factor(double temperature) {
        return isRefilled() ? 1 : rate(kernel.beta(), variance(temperature));
    }

    /** How much faster a power law acts than at unit variance of the relative velocity. */
    public static double rate(double beta, double variance) {
        return Math.pow(variance, beta / 2);
    }
}
