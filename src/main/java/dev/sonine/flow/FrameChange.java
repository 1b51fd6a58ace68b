package dev.sonine.flow;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Symmetry;
import dev.sonine.polynomial.Factorials;
import dev.sonine.polynomial.GaussianMeans;
import dev.sonine.polynomial.RotationalModes;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Takes one species to another frame, an axis at a time. With {@code ξ' = aξ + b}, the Hermite polynomials obey
 * {@code h_n(ξ') = Σ_k sqrt(C(n,k)) a^k μ_(n-k) h_k(ξ)}, where μ_j is the mean of {@code h_j(ξ')/h_0} in the old
 * frame's Maxwellian.
 *
 * <p>In the d dimensions that a symmetry binds, only the temperature changes. The radial modes then obey
 * {@code L_n(a²x) = Σ_k sqrt(C(n,k) C(n+d/2-1,n-k)) a^2k (1-a²)^(n-k) L_k(x)}.
 */
final class FrameChange {
    /** For each axis that is free, which are the first ones. */
    private final Lines[] lines;

    private final Lines radial;

    private final Basis basis;
    private final Lines layers;

    /** The even Hermite polynomials of a mirror are Laguerre's with alternating signs. */
    private final int radialSign;

    private final double[][] radialBinomials;
    private final double[][] rootBinomials;
    private final double[][] matrix;
    private final double[] means;

    FrameChange(Basis basis) {
        int side = basis.order() + 1;
        lines = IntStream.range(0, 3)
                .filter(basis.symmetry()::allowsFlowAlong)
                .mapToObj(axis -> Lines.along(basis, axis))
                .toArray(Lines[]::new);
        radial = Lines.radial(basis);
        this.basis = basis;
        layers = Lines.acrossLayers(basis);
        radialSign = basis.symmetry() == Symmetry.MIRROR ? -1 : 1;
        double halfBound = (3 - lines.length) / 2.0;
        radialBinomials = new double[basis.order() / 2 + 1][];
        Arrays.setAll(
                radialBinomials,
                n -> IntStream.rangeClosed(0, n)
                        .mapToDouble(k -> Math.sqrt(Factorials.binomial(n, k)
                                * Factorials.rising(k + halfBound, n - k)
                                / Factorials.factorial(n - k)))
                        .toArray());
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
        for (int axis = 0; axis < lines.length; axis++) {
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
        if (lines.length < 3 && squaredSlope != 1) {
            fillRadial(squaredSlope);
            radial.multiplyLower(matrix, state, offset);
        }
        if (basis.rotation() > 0 && squaredSlope != 1) {
            for (int layer = 0; layer <= basis.internalOrder(); layer++) {
                for (int k = 0; k <= layer; k++) {
                    matrix[layer][k] = RotationalModes.rescaled(basis.rotation(), layer, k, squaredSlope);
                }
            }
            layers.multiplyLower(matrix, state, offset);
        }
    }

    private void fillRadial(double squaredSlope) {
        for (int n = 0; n < radialBinomials.length; n++) {
            means[n] = n == 0 ? 1 : radialSign * (1 - squaredSlope) * means[n - 1];
            double power = 1;
            for (int k = 0; k <= n; k++, power *= squaredSlope) {
                matrix[n][k] = radialBinomials[n][k] * power * means[n - k];
            }
        }
    }
}
