package dev.sonine.polynomial;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.special.Beta;
import org.hipparchus.special.Gamma;

/**
 * Polynomials that are orthonormal for one weight, held as their recurrence {@code x p_n = b_(n+1) p_(n+1) + a_n p_n +
 * b_n p_(n-1)}.
 */
public final class OrthonormalFamily {
    private static final OrthonormalFamily HERMITE =
            new OrthonormalFamily(Math.sqrt(Math.PI), true, n -> 0, n -> Math.sqrt(n / 2.0));

    private final double weightIntegral;
    private final Map<Integer, GaussRule> rules = new ConcurrentHashMap<>();
    private final boolean symmetric;
    private final IntToDoubleFunction diagonal;
    private final IntToDoubleFunction offDiagonal;

    private OrthonormalFamily(
            double weightIntegral, boolean symmetric, IntToDoubleFunction diagonal, IntToDoubleFunction offDiagonal) {
        this.weightIntegral = weightIntegral;
        this.symmetric = symmetric;
        this.diagonal = diagonal;
        this.offDiagonal = offDiagonal;
    }

    /** Weight {@code exp(-x²)} on the real line; leading coefficients are positive. */
    public static OrthonormalFamily hermite() {
        return HERMITE;
    }

    /** Weight {@code x^alpha exp(-x)} on the positive axis; values at 0 are positive. */
    public static OrthonormalFamily laguerre(double alpha) {
        return laguerre(alpha, Gamma.gamma(alpha + 1));
    }

    static OrthonormalFamily laguerre(double alpha, double weightIntegral) {
        return new OrthonormalFamily(weightIntegral, false, n -> 2.0 * n + alpha + 1, n -> -Math.sqrt(n * (n + alpha)));
    }

    /** Weight {@code (1-x)^a (1+x)^b} on [-1, 1], for exponents above -1; leading coefficients are positive. */
    public static OrthonormalFamily jacobi(double a, double b) {
        double sum = a + b;
        // The general formulas are 0/0 at their first index when a + b is 0 or -1.
        return new OrthonormalFamily(
                a == 0 && b == 0 ? 2 : StrictMath.pow(2, sum + 1) * StrictMath.exp(Beta.logBeta(a + 1, b + 1)),
                a == b,
                n -> n == 0 ? (b - a) / (sum + 2) : (b - a) * sum / ((2.0 * n + sum) * (2.0 * n + sum + 2)),
                n -> {
                    double s = 2.0 * n + sum;
                    double ratio = n == 1 ? 1 : n * (n + sum) / (s - 1);
                    return 2 / s * Math.sqrt(ratio * (n + a) * (n + b) / (s + 1));
                });
    }

    /** Weight 1 on [-1, 1]: the Legendre polynomials {@code P_l} times {@code sqrt(l + 1/2)}. */
    public static OrthonormalFamily legendre() {
        return jacobi(0, 0);
    }

    /** Returns {@code p_0(x) … p_degree(x)}. */
    public double[] values(int degree, double x) {
        double[] values = new double[degree + 1];
        values(x, values);
        return values;
    }

    /** Fills {@code values} with {@code p_0(x), p_1(x), …}. */
    public void values(double x, double[] values) {
        double previous = 0;
        double current = 1 / Math.sqrt(weightIntegral);
        double coupling = 0;
        for (int n = 0; n < values.length; n++) {
            values[n] = current;
            double nextCoupling = offDiagonal.applyAsDouble(n + 1);
            double next = ((x - diagonal.applyAsDouble(n)) * current - coupling * previous) / nextCoupling;
            previous = current;
            current = next;
            coupling = nextCoupling;
        }
    }

    /** The rule with {@code points} nodes, exact to degree {@code 2 points - 1}. */
    public GaussRule gaussRule(int points) {
        return rules.computeIfAbsent(points, this::newRule);
    }

    private GaussRule newRule(int points) {
        double[] a = new double[points];
        double[] b = new double[points + 1];
        for (int n = 0; n < points; n++) {
            a[n] = diagonal.applyAsDouble(n);
            b[n + 1] = Math.abs(offDiagonal.applyAsDouble(n + 1));
        }
        return GaussRule.fromRecurrence(a, b, weightIntegral, symmetric);
    }
}
