package dev.sonine.algorithm.zonal;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Symmetry;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Regions;
import java.util.Arrays;

/**
 * Where the zonal algorithm keeps one block. A <i>group</i> is the directions that the lanes hold side by side, and a
 * copy is the block as one group sees it.
 *
 * <pre>
 * a copy, before the tilt:  by l, m, cosine or sine, n
 * a copy, after it:         by l, m, n, cosine or sine
 * the rates of a group:     by l, n
 * </pre>
 *
 * The sines of m = 0 are zeros.
 */
final class ZonalLayout {
    final Basis basis;
    final int order;
    final Allocator allocator;
    final Rings rings;
    final int copySize;
    final int ratesSize;

    private final int[] copyStarts;
    private final int[] rateStarts;
    private final int[] groups;

    ZonalLayout(Basis basis, Allocator allocator) {
        this.basis = basis;
        this.allocator = allocator;
        order = basis.order();
        rings = new Rings(basis.symmetry() == Symmetry.MIRROR);
        Regions copy = new Regions();
        copyStarts = new int[order + 1];
        Arrays.setAll(copyStarts, l -> copy.reserve((l + 1) * orderStride(l)));
        copySize = copy.size();
        Regions rates = new Regions();
        rateStarts = new int[order + 1];
        Arrays.setAll(rateStarts, l -> rates.reserve(modes(l)));
        ratesSize = rates.size();
        groups = new int[order + 1];
        Arrays.setAll(groups, l -> rings.directions(l) / allocator.lanes());
    }

    /** The number of n. */
    int modes(int l) {
        return (order - l) / 2 + 1;
    }

    /** How many groups an l takes. */
    int groups(int l) {
        return groups[l];
    }

    int groups() {
        return groups[order];
    }

    /** Within a copy. */
    int start(int l) {
        return copyStarts[l];
    }

    /** Within a copy, from one m to the next. */
    int orderStride(int l) {
        return 2 * modes(l);
    }

    /** Within the rates, the mode with n = 0. */
    int rate(int l) {
        return rateStarts[l];
    }
}
