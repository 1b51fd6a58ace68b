package dev.sonine.algorithm;

import dev.sonine.algorithm.Coupling.Feed;
import dev.sonine.simd.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The collisions of a mixture with molecules, as couplings of the blocks of a {@link LayerLayout}. */
public final class LayerCouplings {
    private final PairKernels kernels;
    private final LayerLayout layout;

    private LayerCouplings(PairKernels kernels, LayerLayout layout) {
        this.kernels = kernels;
        this.layout = layout;
    }

    /** Layers that no collision reads or feeds are left out. */
    public static List<Coupling> of(PairKernels kernels, LayerLayout layout) {
        LayerCouplings all = new LayerCouplings(kernels, layout);
        return kernels.couplings().stream()
                .flatMap(species -> all.ofPair(species).stream())
                .toList();
    }

    private List<Coupling> ofPair(Coupling species) {
        int a = species.first();
        int b = species.second();
        List<Coupling> couplings = new ArrayList<>();
        for (int j = 0; j < layout.layers(a); j++) {
            for (int k = 0; k < (a == b ? j + 1 : layout.layers(b)); k++) {
                List<Feed> feeds = a == b
                        ? likeFeeds(a, j, k)
                        : Stream.concat(feeds(a, b, j, k, false), feeds(b, a, k, j, true))
                                .toList();
                if (!feeds.isEmpty()) {
                    couplings.add(new Coupling(
                            layout.block(a, j),
                            layout.block(b, k),
                            species.ratio(),
                            species.kernel(),
                            species.varianceRatio(),
                            feeds));
                }
            }
        }
        return couplings;
    }

    private Stream<Feed> feeds(int a, int b, int j, int k, boolean ofSecond) {
        return IntStream.range(0, layout.layers(a))
                .filter(i -> kernels.couples(a, b, i, j, k))
                .mapToObj(i -> new Feed(
                        layout.block(a, i), ofSecond, (variance, into) -> kernels.fill(a, b, i, j, k, variance, into)));
    }

    /**
     * In one gas, either molecule may be the one in layer j. Exchanging them turns the relative velocity round, so both
     * cases share their products and one table.
     */
    private List<Feed> likeFeeds(int a, int j, int k) {
        if (j == k) {
            return feeds(a, a, j, k, false).toList();
        }
        return IntStream.range(0, layout.layers(a))
                .filter(i -> kernels.couples(a, a, i, j, k) || kernels.couples(a, a, i, k, j))
                .mapToObj(i -> new Feed(layout.block(a, i), false, (variance, into) -> {
                    kernels.fill(a, a, i, j, k, variance, into);
                    addTurned(kernels.layers(a, a).at(i, k, j, variance), into);
                }))
                .toList();
    }

    private static void addTurned(Matrix[] from, Matrix[] to) {
        for (int l = 0; l < to.length; l++) {
            for (int n = 0; n < to[l].columns(); n++) {
                for (int p = 0; p < to[l].rows(); p++) {
                    to[l].set(p, n, to[l].get(p, n) + (l % 2 == 0 ? 1 : -1) * from[l].get(p, n));
                }
            }
        }
    }
}
