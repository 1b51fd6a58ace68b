package dev.sonine.algorithm.batch;

import dev.sonine.distribution.Symmetry;
import dev.sonine.model.Block;
import dev.sonine.model.Model;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The radial modes of one species. For each l they are the n of layer 0, then those of layer 1, and so on. Rotations
 * act on all of them alike, so a molecule is to this algorithm an atom with more radial modes.
 *
 * @param maxL the highest l of the states, which is 0 for a sphere
 */
record Radials(int index, List<Block> layers, int maxL) {
    static List<Radials> of(Model model) {
        int maxL =
                model.basis().symmetry() == Symmetry.SPHERE ? 0 : model.basis().order();
        return IntStream.range(0, model.layers().size())
                .mapToObj(index -> new Radials(index, model.layers().get(index), maxL))
                .toList();
    }

    /** Where a layer starts among the modes of one l. */
    int start(int layer, int l) {
        return layer == 0 ? 0 : start(layer - 1, l) + layers.get(layer - 1).modes(l);
    }

    int count(int l) {
        return start(layers.size(), l);
    }

    /** The modes with m = 0. */
    int total() {
        return IntStream.rangeClosed(0, maxL).map(this::count).sum();
    }
}
