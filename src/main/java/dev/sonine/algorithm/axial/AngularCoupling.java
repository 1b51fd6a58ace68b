package dev.sonine.algorithm.axial;

import dev.sonine.polynomial.GaussRule;
import dev.sonine.polynomial.OrthonormalFamily;
import java.util.Arrays;

/** How the orders m of two axial modes, seen from a tilted direction, add up to a Legendre polynomial of the tilt. */
public final class AngularCoupling {
    private final GaussRule rule;

    /** By l, m and node: the share of the order m in a tilted {@code Y_l0}. */
    private final double[][][] tilted;

    AngularCoupling(int order) {
        rule = OrthonormalFamily.legendre().gaussRule(3 * order / 2 + 1);
        tilted = new double[order + 1][order + 1][rule.size()];
        for (int m = 0; m <= order; m++) {
            OrthonormalFamily family = OrthonormalFamily.jacobi(m, m);
            for (int node = 0; node < rule.size(); node++) {
                double cosine = rule.node(node);
                double[] values = family.values(order - m, cosine);
                double sines = StrictMath.pow(1 - cosine * cosine, m / 2.0);
                for (int l = m; l <= order; l++) {
                    tilted[l][m][node] = Math.sqrt((m == 0 ? 1 : 2) / (l + 0.5)) * sines * values[l - m];
                }
            }
        }
    }

    /** By m: the coefficient of {@code P_l} in the product of the two modes' shares. */
    public double[] of(int l, int first, int second) {
        double[] byOrder = new double[Math.min(first, second) + 1];
        Arrays.setAll(byOrder, m -> of(l, 0, first, m, second, m));
        return byOrder;
    }

    /** {@code l + 1/2} times the integral of three shares over the tilt's cosine. The orders must have an even sum. */
    public double of(int l, int m, int firstL, int firstM, int secondL, int secondM) {
        double[] own = tilted[l][m];
        double[] first = tilted[firstL][firstM];
        double[] second = tilted[secondL][secondM];
        double sum = 0;
        for (int node = 0; node < own.length; node++) {
            sum += (l + 0.5) * rule.weight(node) * own[node] * first[node] * second[node];
        }
        return sum;
    }
}
