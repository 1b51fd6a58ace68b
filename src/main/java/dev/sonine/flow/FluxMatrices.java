package dev.sonine.flow;

import dev.sonine.polynomial.GaussRule;
import dev.sonine.polynomial.GaussianMeans;
import dev.sonine.polynomial.OrthonormalFamily;
import java.util.Arrays;
import org.hipparchus.special.Erf;
import org.hipparchus.util.MathArrays;

/**
 * The product with the velocity {@code v = drift + speed ξ} along one axis, or with its part on one side of v = 0, as
 * matrices {@code [out][in]} by the length of a line. A side is 1 or -1.
 */
record FluxMatrices(int order, double drift, double speed) {
    /** The truncated product has the Gauss nodes of its own length for eigenvalues; this keeps those of one sign. */
    double[][][] upwind(int side) {
        double[][][] byLength = new double[order + 2][][];
        for (int length = 1; length <= order + 1; length++) {
            GaussRule rule = OrthonormalFamily.hermite().gaussRule(length);
            byLength[length] = new double[length][length];
            for (int node = 0; node < length; node++) {
                double velocity = drift + speed * rule.node(node);
                double[] hermite = OrthonormalFamily.hermite().values(length - 1, rule.node(node));
                for (int out = 0; side * velocity > 0 && out < length; out++) {
                    for (int in = 0; in < length; in++) {
                        byLength[length][out][in] += rule.weight(node) * velocity * hermite[out] * hermite[in];
                    }
                }
            }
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
