package dev.sonine.model;

import dev.sonine.gas.Mixture;
import dev.sonine.polynomial.GaussRule;
import dev.sonine.polynomial.OrthonormalFamily;
import java.util.stream.IntStream;

/**
 * A quadrature of {@code ∫ s^(shape-1) exp(-s) F(s) ds}, where F is a product of two functions of some degree in
 * {@code √s}.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record EnergyRule(double[] nodes, double[] weights) {
    /** Near zero this is the step in {@code ln √s}. Its error is {@code exp(-π²/step)}. */
    private static final double STEP = 0.33;

    private static final double FIRST = -12;

    /** Exact for polynomials. */
    static EnergyRule gauss(double shape, int degree) {
        GaussRule rule =
                OrthonormalFamily.laguerre(shape - 1).gaussRule(degree / 2 + Mixture.MAX_INTERNAL_ORDER / 2 + 1);
        return new EnergyRule(
                IntStream.range(0, rule.size()).mapToDouble(rule::node).toArray(),
                IntStream.range(0, rule.size()).mapToDouble(rule::weight).toArray());
    }

    /**
     * For an F with the root of s plus another energy, on which Gauss rules converge slowly: the trapezoid rule in u,
     * with {@code √s ∝ ln(1 + exp u)}. The nodes crowd towards zero, and further out they are as even as the zeros of
     * F.
     */
    static EnergyRule graded(double shape, int degree) {
        double scale = 2 * Math.PI / (Math.sqrt(8.0 * degree) + 14) / STEP;
        double reach = Math.sqrt(2.0 * degree + 3) + 5;
        double[] nodes = new double[(int) ((reach / scale - FIRST) / STEP)];
        double[] weights = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            double u = FIRST + i * STEP;
            double root = scale * StrictMath.log1p(StrictMath.exp(u));
            nodes[i] = root * root;
            weights[i] = 2
                    * STEP
                    * scale
                    / (1 + StrictMath.exp(-u))
                    * StrictMath.pow(root, 2 * shape - 1)
                    * StrictMath.exp(-nodes[i]);
        }
        // The first node stands for all below it, whose weights fall geometrically.
        weights[0] /= -StrictMath.expm1(-2 * shape * STEP);
        return new EnergyRule(nodes, weights);
    }

    int size() {
        return nodes.length;
    }
}
