package dev.sonine.flow;

import dev.sonine.polynomial.GaussianMeans;
import dev.sonine.polynomial.OrthonormalFamily;
import dev.sonine.polynomial.Wave;
import java.util.Arrays;
import org.hipparchus.special.Erf;
import org.hipparchus.util.MathArrays;

/**
 * The product with the velocity {@code v = drift + speed ξ} along one axis, or with its part on one side of v = 0, as
 * matrices {@code [out][in]} by the length of a line. A side is 1 or -1.
 */
record FluxMatrices(int order, double drift, double speed) {
    /** The part of the truncated product whose waves run to one side. */
    double[][][] upwind(int side) {
        double[][][] byLength = new double[order + 2][][];
        for (int length = 1; length <= order + 1; length++) {
            byLength[length] = Wave.flux(Wave.running(side > 0, Wave.along(length, drift, speed)), length);
        }
        return byLength;
    }

    /** {@code ∫ exp(-ξ²) v h_out h_in} over one side, in closed form. */
    double[][][] halfRange(int side) {
        double[][] overlaps = overlaps(side);
        double[][] matrix = new double[order + 1][];
        Arrays.setAll(matrix, out -> timesVelocity(overlaps[out]));
        double[][][] byLength = new double[order + 2][][];
        Arrays.fill(byLength, matrix);
        return byLength;
    }

    /**
     * {@code ∫ exp(-ξ²) h_m h_n} over one side, up to degree N + 1. The Hermite equation makes each a boundary term.
     */
    private double[][] overlaps(int side) {
        double edge = -drift / speed;
        double[] values = weightedHermite(edge, StrictMath.exp(-edge * edge / 2));
        double[] slopes = new double[order + 2];
        Arrays.setAll(slopes, n -> n == 0 ? 0 : Math.sqrt(2.0 * n) * values[n - 1]);
        double[][] overlaps = new double[order + 2][order + 2];
        for (int m = 0; m <= order + 1; m++) {
            overlaps[m][m] = m == 0
                    ? Erf.erfc(side * edge) / 2
                    : overlaps[m - 1][m - 1] + side * values[m] * slopes[m] / (2 * m);
            for (int n = 0; n < m; n++) {
                overlaps[m][n] = side * (slopes[m] * values[n] - slopes[n] * values[m]) / (2 * (m - n));
                overlaps[n][m] = overlaps[m][n];
            }
        }
        return overlaps;
    }

    /** By n: {@code ∫ v h_n} over one side, under the normal distribution of ξ with this mean and variance. */
    double[] ofGaussian(int side, double mean, double variance) {
        double edge = -drift / speed;
        double distance = (edge - mean) / Math.sqrt(2 * variance);
        double[] atEdge =
                weightedHermite(edge, StrictMath.exp(-distance * distance) / Math.sqrt(2 * Math.PI * variance));
        double[] means = new double[order + 2];
        means[0] = Erf.erfc(side * distance) / 2 / Math.sqrt(Math.sqrt(Math.PI));
        for (int n = 0; n <= order; n++) {
            means[n + 1] = GaussianMeans.next(mean, variance, means, n)
                    + side * variance * atEdge[n] * Math.sqrt(2.0 / (n + 1));
        }
        return timesVelocity(means);
    }

    /** Far out, the polynomials overflow where their weight has long been zero. */
    private double[] weightedHermite(double x, double weight) {
        return weight == 0
                ? new double[order + 2]
                : MathArrays.scale(weight, OrthonormalFamily.hermite().values(order + 1, x));
    }

    /** From integrals of {@code h_n} up to N + 1 to those of {@code v h_n} up to N. */
    private double[] timesVelocity(double[] integrals) {
        double[] product = new double[order + 1];
        Arrays.setAll(
                product,
                n -> drift * integrals[n]
                        + speed
                                * (Math.sqrt((n + 1) / 2.0) * integrals[n + 1]
                                        + (n == 0 ? 0 : Math.sqrt(n / 2.0) * integrals[n - 1])));
        return product;
    }
}
