package dev.sonine.algorithm;

import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.simd.Matrix;
import dev.sonine.transform.RadialProduct;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The {@link InnerBlocks} of each pair in a mixture, built when they are first asked for. Threads may share it. */
public final class PairKernels {
    private final Mixture mixture;
    private final int order;
    private final @Nullable InnerBlocks[][] blocks;

    public PairKernels(Mixture mixture, int order) {
        this.mixture = mixture;
        this.order = order;
        blocks = new InnerBlocks[mixture.size()][mixture.size()];
    }

    public Mixture mixture() {
        return mixture;
    }

    public synchronized InnerBlocks blocks(int a, int b) {
        InnerBlocks found = blocks[Math.max(a, b)][Math.min(a, b)];
        if (found == null) {
            found = new InnerBlocks(mixture.kernel(a, b), order, a != b);
            blocks[Math.max(a, b)][Math.min(a, b)] = found;
        }
        return found;
    }

    /** The variance of a pair's relative velocity, over the temperature of the mixture's frame. */
    public double varianceRatio(int a, int b) {
        return mixture.mass(0) / mixture.reducedMass(a, b);
    }

    /** The highest degree of a pair that matters. For β = 0 a collision keeps it, so that is the test functions'. */
    public int pairDegree(int a, int b) {
        CollisionKernel kernel = mixture.kernel(a, b);
        return kernel.isPowerLaw() && kernel.beta() == 0 ? order : 2 * order;
    }

    /** An upper bound on the norm of a pair's inner operator in a frame: the largest absolute row sum of its blocks. */
    public double norm(int a, int b, double temperature) {
        InnerBlocks kernel = blocks(a, b);
        Matrix[] filled = kernel.allocate();
        kernel.fill(varianceRatio(a, b) * temperature, filled);
        return Arrays.stream(filled).mapToDouble(RadialProduct::norm).max().orElseThrow();
    }
}
