package dev.sonine.algorithm.directional;

import dev.sonine.simd.PairTile;
import dev.sonine.simd.Regions;

/**
 * Where the coefficients {@code C_s[k, ν]} of one turned state stand: by m, then j with {@code s = 2j + m}, then cosine
 * or sine, and last the degree k along the axis. Beyond {@code k = N - s} a column holds zeros that nothing writes to,
 * so that a tile may overshoot.
 */
final class PolarLayout {
    private final int order;
    private final int[] starts;

    PolarLayout(int order) {
        this.order = order;
        starts = new int[order + 2];
        for (int m = 0; m <= order; m++) {
            starts[m + 1] = starts[m] + 2 * columnLength(m) * radialModes(m);
        }
    }

    int size() {
        return starts[order + 1];
    }

    int radialModes(int m) {
        return (order - m) / 2 + 1;
    }

    /** From a cosine to its sine; from j to j + 1 is twice as far. */
    int columnLength(int m) {
        return Regions.stride(Math.min(order + 1, Math.ceilDiv(order - m + 1, PairTile.SIDE) * PairTile.SIDE));
    }

    int column(int m, int j, int sine) {
        return starts[m] + (2 * j + sine) * columnLength(m);
    }
}
