package dev.sonine.algorithm;

import dev.sonine.dense.Norms;
import org.jspecify.annotations.Nullable;

/**
 * Computes {@code dc/dt} in a frame of a given temperature. The species of a state follow one another. One thread uses
 * an evaluator at a time.
 */
public interface Evaluator {
    /** Overwrites {@code q}. With {@code share}, the operator's pool may help; the result has the same bits. */
    void evaluate(double temperature, double[] c, double[] q, boolean share);

    /**
     * The symmetric bilinear form, which may overwrite f and g. This default is {@code (q(f + g) - q(f - g))/4};
     * scaling f and g to one size, by powers of two, keeps the difference from cancelling.
     */
    default void evaluateBilinear(double temperature, double[] f, double[] g, double[] q) {
        double fSize = magnitude(f);
        double gSize = magnitude(g);
        for (int i = 0; i < f.length; i++) {
            double first = fSize == 0 ? 0 : f[i] / fSize;
            double second = gSize == 0 ? 0 : g[i] / gSize;
            f[i] = first + second;
            g[i] = first - second;
        }
        evaluate(temperature, f, q, true);
        evaluate(temperature, g, f, true);
        double factor = fSize * gSize / 4;
        for (int i = 0; i < q.length; i++) {
            q[i] = factor * (q[i] - f[i]);
        }
    }

    /** An exact algorithm lends its transforms to the linearised operator between evaluations. */
    default @Nullable SphericalState sphericalState() {
        return null;
    }

    /** A power of two near the largest entry, or 0. */
    static double magnitude(double[] values) {
        double largest = Norms.largest(values);
        return largest == 0 ? 0 : Math.scalb(1.0, Math.getExponent(largest));
    }
}
