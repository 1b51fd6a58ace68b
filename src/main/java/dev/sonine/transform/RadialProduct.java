package dev.sonine.transform;

import dev.sonine.simd.Matrix;
import org.hipparchus.special.Gamma;

/** The matrices {@code R^l} that multiply a function of the relative velocity by {@code |v - w|^β}. */
public final class RadialProduct {
    private RadialProduct() {}

    /** The largest absolute row sum of a block's leading square, which bounds its eigenvalues if it is symmetric. */
    public static double norm(Matrix matrix) {
        int size = matrix.rows();
        double norm = 0;
        for (int p = 0; p < size; p++) {
            double sum = 0;
            for (int n = 0; n < size; n++) {
                sum += Math.abs(matrix.get(p, n));
            }
            norm = Math.max(norm, sum);
        }
        return norm;
    }

    /**
     * Each Laguerre polynomial for the weight {@code s^(l+1/2)} is a short, known sum of those for
     * {@code s^(l+1/2+β/2)}. So the integrals are dot products of those coefficients, with no quadrature.
     */
    public static Matrix matrix(double beta, int l, int rows, int columns) {
        double shift = beta / 2;
        int size = Math.max(rows, columns);
        // At β = -3 the integrals are finite only from l = 1.
        int first = beta == -3 ? 1 : 0;
        double base = StrictMath.pow(2, shift)
                * Gamma.gamma(1.5 + first + shift)
                / (Math.sqrt(Math.PI) / 2 * (first == 0 ? 1 : 1.5));
        for (int i = first; i < l; i++) {
            base *= (1.5 + shift + i) / (1.5 + i);
        }
        double[] connection = new double[size];
        double[] norm = new double[size];
        double[] shiftedNorm = new double[size];
        connection[0] = 1;
        norm[0] = 1;
        shiftedNorm[0] = base;
        for (int k = 1; k < size; k++) {
            connection[k] = connection[k - 1] * (k - 1 - shift) / k;
            norm[k] = norm[k - 1] * (k + l + 0.5) / k;
            shiftedNorm[k] = shiftedNorm[k - 1] * (k + l + 0.5 + shift) / k;
        }
        return Matrix.of(rows, columns, (p, n) -> {
            double sum = 0;
            for (int k = 0; k <= Math.min(p, n); k++) {
                sum += connection[p - k] * connection[n - k] * shiftedNorm[k];
            }
            return sum / Math.sqrt(norm[p] * norm[n]);
        });
    }
}
