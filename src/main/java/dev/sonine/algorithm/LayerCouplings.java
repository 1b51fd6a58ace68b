package dev.sonine.algorithm;

import dev.sonine.algorithm.Coupling.Feed;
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

    /** Layers that no collision couples are left out. */
    public static List<Coupling> of(PairKernels kernels, LayerLayout layout) {
        LayerCouplings all = new LayerCouplings(kernels, layout);
        return kernels.couplings().stream()
                .flatMap(species -> all.ofPair(species).stream())
                .toList();
    }

    private List<Coupling> ofPair(Coupling species) {
        int a = species.first();
        int b = species.second();
        if (!LayerBlocks.areNeeded(kernels.mixture(), a, b)) {
            return List.of(between(
                    species,
                    0,
                    0,
                    species.feeds().stream()
                            .map(feed -> new Feed(layout.block(feed.target(), 0), feed.ofSecond(), feed.source()))));
        }
        List<Coupling> couplings = new ArrayList<>();
        for (int j = 0; j < layout.layers(a); j++) {
            for (int k = 0; k < (a == b ? j + 1 : layout.layers(b)); k++) {
                couplings.add(between(
                        species,
                        j,
                        k,
                        Stream.concat(feeds(a, b, j, k, false), a == b ? Stream.empty() : feeds(b, a, k, j, true))));
            }
        }
        couplings.removeIf(coupling -> coupling.feeds().isEmpty());
        return couplings;
    }

    private Coupling between(Coupling species, int j, int k, Stream<Feed> feeds) {
        return new Coupling(
                layout.block(species.first(), j),
                layout.block(species.second(), k),
                species.ratio(),
                species.kernel(),
                species.varianceRatio(),
                feeds.toList());
    }

    private Stream<Feed> feeds(int a, int b, int j, int k, boolean ofSecond) {
        return IntStream.range(0, layout.layers(a))
                .filter(i -> kernels.couples(a, b, i, j, k))
                .mapToObj(i -> new Feed(layout.block(a, i), ofSecond, (variance, into) -> {
                    LayerBlocks layers = kernels.layers(a, b);
                    System.arraycopy(
                            a == b ? layers.ofOneGas(i, j, k, variance) : layers.at(i, j, k, variance),
                            0,
                            into,
                            0,
                            into.length);
                }));
    }
}
