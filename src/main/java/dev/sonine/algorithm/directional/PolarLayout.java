package dev.sonine.algorithm.directional;

import dev.sonine.polynomial.Factorials;
import dev.sonine.simd.Regions;
import dev.sonine.simd.kernel.PairTile;

/**
 * Where the coefficients {@code C_s[k, ν]} of one turned state stand: by slab of k, then {@code s = 2j + m}, then m,
 * then cosine or sine, and last k within the slab. Beyond {@code k = N - s} a column holds zeros that nothing writes
 * to, so that a tile may overshoot.
 *
 * <p>A slab is as thick as a tile, which then reads adjacent memory and not a new page for each term. The states of a
 * meridian have no sines, and are written by j: so all their s and slabs are equally far apart, and at low orders one
 * slab holds every k.
 */
final class PolarLayout {
    private static final int MERIDIAN_SLABS_FROM_ORDER = 28;

    private final int order;
    private final int parts;
    private final int thickness;
    private final int[] starts;
    private final int[] slabStarts;

    PolarLayout(int order, boolean hasSines) {
        this.order = order;
        parts = hasSines ? 2 : 1;
        thickness = hasSines || order >= MERIDIAN_SLABS_FROM_ORDER ? PairTile.SIDE : Regions.stride(order + 1);
        starts = new int[order + 2];
        for (int s = 0; s <= order; s++) {
            starts[s + 1] = starts[s] + (hasSines ? length(s) : Regions.stride(length(order)));
        }
        slabStarts = new int[order / thickness + 2];
        for (int slab = 0; slab + 1 < slabStarts.length; slab++) {
            int highestS = hasSines ? order - slab * thickness : order;
            slabStarts[slab + 1] = slabStarts[slab] + Regions.stride(starts[highestS + 1]);
        }
    }

    /**
     * From a cylinder function with a positive leading coefficient to C: {@code (-1)^j 2^(-s/2) / sqrt(j! (j + m)!)}.
     * That is the scale of equal masses, and the sign makes each Laguerre polynomial positive at 0.
     */
    static double scale(int m, int j) {
        double squaredNorm = Math.scalb(Factorials.factorial(j) * Factorials.factorial(j + m), 2 * j + m);
        return (j % 2 == 0 ? 1 : -1) / Math.sqrt(squaredNorm);
    }

    int size() {
        return slabStarts[slabStarts.length - 1];
    }

    /** The columns that an order has: a cosine, and perhaps a sine. */
    int parts(int m) {
        return m == 0 ? 1 : parts;
    }

    /** The k in a slab. */
    int columnLength() {
        return thickness;
    }

    /** The least step of j at a fixed total degree that takes k down by a whole slab, or leaves it in its one. */
    int evenStep() {
        return thickness > order ? 1 : thickness / 2;
    }

    /** Where the columns of one s start in a slab. */
    int start(int s) {
        return starts[s];
    }

    /** Of all those columns. */
    int length(int s) {
        return parts * (s / 2 + 1) * thickness;
    }

    int column(int m, int j, int sine) {
        return starts[2 * j + m] + (m / 2 * parts + sine) * thickness;
    }

    /** What the degree k adds to the position of a column. */
    int offset(int k) {
        return slabStarts[k / thickness] + k % thickness;
    }
}
