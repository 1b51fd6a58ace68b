package dev.sonine.algorithm.directional;

import dev.sonine.polynomial.SphericalFunctions;
import java.util.Arrays;

/**
 * The directions for a state with an axis: equal steps of the angle θ from the axis, short of the equator. The last is
 * the axis itself. These are Chebyshev's points in {@code cos θ}, so the fit is well conditioned with no surplus.
 */
final class Meridian {
    private final int maxL;

    /** By direction, m and l. */
    private final double[][][] harmonics;

    Meridian(int count, int maxL) {
        this.maxL = maxL;
        harmonics = new double[count][maxL + 1][];
        for (int direction = 0; direction < count; direction++) {
            double cosine = StrictMath.cos(Math.PI * (count - 1 - direction) / (2 * count - 1));
            Arrays.setAll(harmonics[direction], m -> SphericalFunctions.polar(m, maxL, cosine));
        }
    }

    /**
     * What the mode l about the state's axis gives to the cosine of order m about a direction. By the addition theorem
     * that is {@code sqrt(4π/(2l + 1)) Y_lm(θ, 0)}, and {@code P_l(cos θ)} for m = 0.
     */
    double share(int direction, int l, int m) {
        return Math.sqrt((m == 0 ? 2.0 : 4.0) / (2 * l + 1)) * harmonics[direction][m][l];
    }

    /** By direction and {@code l/2}: the weights that fit the {@code P_l(cos θ)} of one parity. */
    double[][] fit(int parity) {
        int count = (maxL - parity + 2) / 2;
        double[][] weights = new double[LeftInverse.paddedRows(harmonics.length)][count];
        LeftInverse.compute(count, block -> legendre(2 * block + parity, weights.length), weights);
        return weights;
    }

    private double[][] legendre(int l, int rows) {
        double[][] column = new double[rows][1];
        for (int direction = 0; direction < harmonics.length; direction++) {
            column[direction][0] = share(direction, l, 0);
        }
        return column;
    }
}
