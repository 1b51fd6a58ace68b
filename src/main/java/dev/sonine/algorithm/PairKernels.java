package dev.sonine.algorithm;

import dev.sonine.gas.Mixture;
import dev.sonine.simd.Matrix;
import dev.sonine.transform.RadialProduct;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@link InnerBlocks} of each pair in a mixture, built when they are first asked for. Threads may share it. */
public final class PairKernels {
    private final Mixture mixture;
    private final int order;
    private final @Nullable InnerBlocks[][] blocks;
    private final @Nullable LayerBlocks[][] layers;

    public PairKernels(Mixture mixture, int order) {
        this.mixture = mixture;
        this.order = order;
        blocks = new InnerBlocks[mixture.size()][mixture.size()];
        layers = new LayerBlocks[mixture.size()][mixture.size()];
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

    /** For the rates of a from b, if either is a molecule. */
    synchronized LayerBlocks layers(int a, int b) {
        LayerBlocks found = layers[a][b];
        if (found == null) {
            found = new LayerBlocks(mixture, a, b, order, 2 * order);
            layers[b][a] = found.reversed();
            layers[a][b] = found;
        }
        return found;
    }

    /** Whether collisions with layer k of b take layer j of a to its layer i. */
    boolean couples(int a, int b, int i, int j, int k) {
        return LayerBlocks.couples(mixture.rotation(a), mixture.rotation(b), i, j, k);
    }

    /**
     * Sets the matrices {@code K_l} of those layers. Only a molecule's are allocated, and it needs them at one variance
     * only.
     */
    void fill(int a, int b, int i, int j, int k, double variance, Matrix[] into) {
        if (!LayerBlocks.areNeeded(mixture, a, b)) {
            blocks(a, b).fill(variance, into);
        } else {
            System.arraycopy(layers(a, b).at(i, j, k, variance), 0, into, 0, into.length);
        }
    }

    /** The variance of a pair's relative velocity, over the temperature of the mixture's frame. */
    public double varianceRatio(int a, int b) {
        return mixture.mass(0) / mixture.reducedMass(a, b);
    }

    public int pairDegree(int a, int b) {
        return Coupling.pairDegree(mixture.kernel(a, b), order);
    }

    /** Each pair of species that collide, in the common frame and with the heavier first. */
    public List<Coupling> couplings() {
        List<Coupling> couplings = new ArrayList<>();
        for (int a = 0; a < mixture.size(); a++) {
            for (int b = 0; b <= a; b++) {
                int first = mixture.mass(a) > mixture.mass(b) ? a : b;
                int second = a + b - first;
                Coupling.Source source =
                        (variance, into) -> blocks(first, second).fill(variance, into);
                List<Coupling.Feed> feeds =
                        List.of(new Coupling.Feed(first, false, source), new Coupling.Feed(second, true, source));
                if (mixture.kernel(a, b).collides()) {
                    couplings.add(new Coupling(
                            first,
                            second,
                            mixture.mass(second) / mixture.mass(first),
                            mixture.kernel(a, b),
                            varianceRatio(a, b),
                            a == b ? feeds.subList(0, 1) : feeds));
                }
            }
        }
        return couplings;
    }

    /** An upper bound on the norm of a pair's inner operator in a frame: the largest absolute row sum of its blocks. */
    public double norm(int a, int b, double temperature) {
        InnerBlocks kernel = blocks(a, b);
        Matrix[] filled = kernel.allocate();
        kernel.fill(varianceRatio(a, b) * temperature, filled);
        return Arrays.stream(filled).mapToDouble(RadialProduct::norm).max().orElseThrow();
    }
}
