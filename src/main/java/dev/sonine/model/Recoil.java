package dev.sonine.model;

import java.util.Arrays;

/**
 * What a collision does to a test function when two species have frames of unlike temperature (docs/internals/laws.md,
 * "Own frames"). The mean velocity x is then not the centre of mass, and {@code y → y'} moves the test function to
 * {@code z = y + λ(y' - y)}. With {@code t = 1 - cos θ}, {@code ρ² = 1 - 2λ(1 - λ)t} and {@code κ = 1 - λt}, the mean
 * over the azimuth of the mode (p, l) at z is a sum of the modes (q, l) at y, for q up to p, by Laguerre's
 * multiplication theorem:
 *
 * <pre>
 *   F[p,q](cos θ) = ρ^l P_l(κ/ρ) ρ^2q (1 - ρ²)^(p-q) √(p! Γ(p + l + 3/2) / (q! Γ(q + l + 3/2))) / (p - q)!
 * </pre>
 *
 * <p>Each F is a polynomial. It is held as its Legendre series, whose coefficient j weighs {@code d_j}.
 */
final class Recoil {
    /** By l, p, q and j. */
    private final double[][][][] series;

    /** @param reach λ, which is 1 in a common frame */
    Recoil(int order, double reach) {
        series = new double[order + 1][][][];
        double loss = 2 * reach * (1 - reach);
        double[] previous = {};
        double[] solid = {1};
        for (int l = 0; l <= order; l++) {
            series[l] = radial(l, (order - l) / 2 + 1, solid, loss);
            // Legendre's recurrence, for ρ^l P_l(κ/ρ).
            double[] next = times((2.0 * l + 1) / (l + 1), -reach * (2.0 * l + 1) / (l + 1), solid);
            double[] older = times(1, -loss, previous);
            for (int j = 0; j < older.length; j++) {
                next[j] -= older[j] * l / (l + 1);
            }
            previous = solid;
            solid = next;
        }
    }

    private static double[][][] radial(int l, int rows, double[] solid, double loss) {
        double[][][] byRow = new double[rows][][];
        Arrays.setAll(byRow, p -> new double[p + 1][]);
        double[] kept = solid;
        for (int q = 0; q < rows; q++, kept = times(1, -loss, kept)) {
            byRow[q][q] = kept;
            for (int p = q + 1; p < rows; p++) {
                byRow[p][q] = times(0, loss * Math.sqrt(p * (p + l + 0.5)) / (p - q), byRow[p - 1][q]);
            }
        }
        return byRow;
    }

    /** A Legendre series times {@code constant + slope t}. */
    private static double[] times(double constant, double slope, double[] series) {
        double[] product = new double[series.length + 1];
        for (int j = 0; j < series.length; j++) {
            product[j] += constant * series[j] + slope * series[j];
            product[j + 1] -= slope * series[j] * (j + 1) / (2 * j + 1);
            if (j > 0) {
                product[j - 1] -= slope * series[j] * j / (2 * j + 1);
            }
        }
        return product;
    }

    /** {@code ∫ B (F[p,q] - δ_pq) dΩ}, from the kernel's {@code d_j}. */
    double mean(int l, int p, int q, double[] eigenvalues) {
        double[] coefficients = series[l][p][q];
        double sum = 0;
        for (int j = 1; j < coefficients.length; j++) {
            sum += coefficients[j] * eigenvalues[j];
        }
        return sum;
    }
}
