package dev.sonine.flow;

import dev.sonine.distribution.Basis;
import dev.sonine.polynomial.Factorials;
import dev.sonine.polynomial.GaussianMeans;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Takes one species to another frame, an axis at a time. With {@code ξ' = aξ + b}, the Hermite polynomials obey
 * {@code h_n(ξ') = Σ_k sqrt(C(n,k)) a^k μ_(n-k) h_k(ξ)}, where μ_j is the mean of {@code h_j(ξ')/h_0} in the old
 * frame's Maxwellian.
 */
final class FrameChange {
    private final Lines[] lines = new Lines[3];
    private final double[][] rootBinomials;
    private final double[][] matrix;
    private final double[] means;

    FrameChange(Basis basis) {
        int side = basis.order() + 1;
        Arrays.setAll(lines, axis -> new Lines(basis, axis));
        rootBinomials = new double[side][];
        Arrays.setAll(
                rootBinomials,
                n -> IntStream.rangeClosed(0, n)
                        .mapToDouble(k -> Math.sqrt(Factorials.binomial(n, k)))
                        .toArray());
        matrix = new double[side][side];
        means = new double[side];
    }

    /** A frame is its velocity and the temperature of the first species, which {@code lightness} makes this one's. */
    void apply(double[] from, double[] to, double lightness, double[] state, int offset) {
        double squaredSlope = from[3] / to[3];
        double slope = Math.sqrt(squaredSlope);
        double speed = Math.sqrt(2 * to[3] * lightness);
        for (int axis = 0; axis < 3; axis++) {
            if (from[axis] == to[axis] && slope == 1) {
                continue;
            }
            GaussianMeans.fill((from[axis] - to[axis]) / speed, squaredSlope / 2, 1, means);
            for (int n = 0; n < matrix.length; n++) {
                double power = 1;
                for (int k = 0; k <= n; k++, power *= slope) {
                    matrix[n][k] = rootBinomials[n][k] * power * means[n - k];
                }
            }
            lines[axis].multiplyLower(matrix, state, offset);
        }
    }
}
