package dev.sonine.algorithm.directional;

import dev.sonine.simd.Regions;
import dev.sonine.simd.kernel.PairTile;

/**
 * Where the coefficients {@code C_s[k, ν]} of one turned state stand: by slab of k, then m, then j with {@code s = 2j +
 * m}, then cosine or sine, and last k within the slab. Beyond {@code k = N - s} a column holds zeros that nothing
 * writes to, so that a tile may overshoot.
 *
 * <p>At low orders one slab holds every k. At high orders a slab is as thick as a tile, which then reads adjacent
 * memory and not a new page for each term.
 */
final class PolarLayout {
    private static final int SLABS_FROM_ORDER = 28;

    private final int order;
    private final int parts;
    private final boolean hasSlabs;
    private final int[] starts;
    private final int slabSize;

    /** @param hasSines false for states that are even about a plane through the direction */
    PolarLayout(int order, boolean hasSines) {
        this.order = order;
        parts = hasSines ? 2 : 1;
        hasSlabs = order >= SLABS_FROM_ORDER;
        starts = new int[order + 2];
        for (int m = 0; m <= order; m++) {
            starts[m + 1] = starts[m] + parts * columnLength(m) * radialModes(m);
        }
        slabSize = Regions.stride(starts[order + 1]);
    }

    int size() {
        return (order / slabThickness() + 1) * slabSize;
    }

    /** The columns that each m and j has room for: a cosine, and perhaps a sine. */
    int parts() {
        return parts;
    }

    /** Those of them that are used. */
    int parts(int m) {
        return m == 0 ? 1 : parts;
    }

    int slabThickness() {
        return hasSlabs ? PairTile.SIDE : order + 1;
    }

    /**
     * A step of j at a fixed total degree that always moves the same distance: k falls by a whole slab, or stays in its
     * one.
     */
    int evenStep() {
        return hasSlabs ? PairTile.SIDE / 2 : 1;
    }

    /** The number of j that have {@code s + k <= N}, for the sum of m and k. */
    int radialModes(int used) {
        return (order - used) / 2 + 1;
    }

    /** From a cosine to its sine; from j to j + 1 is {@link #parts} times as far. */
    int columnLength(int m) {
        return hasSlabs
                ? PairTile.SIDE
                : Regions.stride(Math.min(order + 1, Math.ceilDiv(order - m + 1, PairTile.SIDE) * PairTile.SIDE));
    }

    int column(int m, int j, int sine) {
        return starts[m] + (parts * j + sine) * columnLength(m);
    }

    /** What the degree k adds to the position of a column. */
    int offset(int k) {
        return k / slabThickness() * slabSize + k % slabThickness();
    }
}
