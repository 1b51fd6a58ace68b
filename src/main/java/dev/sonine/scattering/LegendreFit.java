package dev.sonine.scattering;

import dev.sonine.dense.Dense;
import dev.sonine.polynomial.GaussRule;
import dev.sonine.polynomial.OrthonormalFamily;
import java.util.Arrays;

/** Interpolates values at the Gauss nodes of [-1, 1] by a series in the Legendre polynomials {@code P_k}. */
final class LegendreFit {
    static final int POINTS = 12;
    static final GaussRule RULE = OrthonormalFamily.legendre().gaussRule(POINTS);

    private static final double[][] ANALYSIS = new double[POINTS][POINTS];
    private static final double[] RATIOS = new double[POINTS];

    static {
        for (int i = 0; i < POINTS; i++) {
            double[] values = OrthonormalFamily.legendre().values(POINTS - 1, RULE.node(i));
            for (int k = 0; k < POINTS; k++) {
                ANALYSIS[k][i] = Math.sqrt(k + 0.5) * RULE.weight(i) * values[k];
            }
            RATIOS[i] = i / (i + 1.0);
        }
    }

    private LegendreFit() {}

    static double[] series(double[] values) {
        double[] series = new double[POINTS];
        Arrays.setAll(series, k -> Dense.dot(ANALYSIS[k], values));
        return series;
    }

    /** An estimate of the fit's largest error. */
    static double tail(double[] series) {
        return Math.abs(series[POINTS - 1]) + Math.abs(series[POINTS - 2]);
    }

    static double value(double[] series, double x) {
        double previous = 0;
        double current = 1;
        double sum = 0;
        for (int k = 0; k < POINTS; k++) {
            sum += series[k] * current;
            double next = x * current + RATIOS[k] * (x * current - previous);
            previous = current;
            current = next;
        }
        return sum;
    }
}
