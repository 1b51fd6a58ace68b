package dev.sonine.model;

import dev.sonine.dense.Dense;
import dev.sonine.polynomial.OrthonormalFamily;
import dev.sonine.polynomial.RotationalModes;
import java.util.Arrays;
import org.hipparchus.special.Gamma;
import org.hipparchus.util.FastMath;

/**
 * The mean E over the ways in which one molecule splits its rotational energy I and the pair's s, for the modes
 * {@code u = s^(l/2) L_n(s) Λ_i(I)} of one l. It projects on the functions of {@code s + I}, and those that matter are
 * spanned by the orthonormal {@code ψ_m = (s + I)^(l/2) L_m(s + I)}. Functions of s are held at the nodes of a rule,
 * times the roots of its weights, so that an integral is a dot product.
 */
final class EnergyPool {
    /** By j, m and node: the part of {@code ψ_m} in layer j. */
    private final double[][][] pooled;

    /** By i, n and m: {@code ⟨u, ψ_m⟩}. */
    private final double[][][] shares;

    /** By i, j, n and node: the part of {@code E u} in layer j. */
    private final double[][][][] images;

    /**
     * @param shape the A of the weight {@code s^(A-1) exp(-s)} of collisions, which {@code relative} has
     * @param internal a rule for the weight of I, not yet normalised
     */
    EnergyPool(int degrees, int layers, int l, int modes, double shape, EnergyRule relative, EnergyRule internal) {
        pooled = new double[layers][modes][relative.size()];
        integrateOverRotation(degrees, l, shape, relative, internal);
        double[][] radial = new double[modes][relative.size()];
        OrthonormalFamily family = OrthonormalFamily.laguerre(l + 0.5);
        for (int node = 0; node < relative.size(); node++) {
            double s = relative.nodes()[node];
            double[] values = family.values(modes - 1, s);
            double envelope = Math.sqrt(relative.weights()[node]) * StrictMath.pow(s, l / 2.0);
            for (int n = 0; n < modes; n++) {
                radial[n][node] = envelope * values[n];
            }
        }
        shares = new double[layers][modes][modes];
        images = new double[layers][layers][modes][relative.size()];
        for (int i = 0; i < layers; i++) {
            for (int n = 0; n + i < modes; n++) {
                for (int m = 0; m <= n + i; m++) {
                    shares[i][n][m] = Dense.dot(radial[n], pooled[i][m]);
                    for (int j = 0; j < layers; j++) {
                        Dense.addScaled(shares[i][n][m], pooled[j][m], images[i][j][n]);
                    }
                }
            }
        }
    }

    private void integrateOverRotation(int degrees, int l, double shape, EnergyRule relative, EnergyRule internal) {
        double half = degrees / 2.0;
        OrthonormalFamily total = OrthonormalFamily.laguerre(shape + half - 1 + l);
        double norm = Math.sqrt(Gamma.gamma(shape + half) / Gamma.gamma(shape)) / Gamma.gamma(half);
        double[][] rotational = new double[internal.size()][];
        Arrays.setAll(rotational, q -> RotationalModes.family(degrees).values(pooled.length - 1, internal.nodes()[q]));
        double[] values = new double[pooled[0].length];
        double[][] sums = new double[pooled.length][values.length];
        for (int node = 0; node < relative.size(); node++) {
            for (int q = 0; q < internal.size(); q++) {
                double energy = relative.nodes()[node] + internal.nodes()[q];
                double weight = internal.weights()[q] * FastMath.pow(Math.sqrt(energy), l);
                total.values(energy, values);
                for (int j = 0; j < sums.length; j++) {
                    Dense.addScaled(weight * rotational[q][j], values, sums[j]);
                }
            }
            for (int j = 0; j < sums.length; j++) {
                for (int m = 0; m < values.length; m++) {
                    pooled[j][m][node] = norm * Math.sqrt(relative.weights()[node]) * sums[j][m];
                }
                Arrays.fill(sums[j], 0);
            }
        }
    }

    /** {@code ⟨u, E u'⟩} for the modes (p, i) and (n, j). */
    double product(int p, int i, int n, int j) {
        return Dense.dot(shares[i][p], shares[j][n]);
    }

    /** The part in layer j of {@code E u}, for the mode (n, i). */
    double[] image(int n, int i, int j) {
        return images[i][j][n];
    }
}
