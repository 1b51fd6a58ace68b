package dev.sonine.dense;

/**
 * Solves small positive definite systems. A library would do, but each cell needs some, and a call must not allocate.
 */
public final class Cholesky {
    private Cholesky() {}

    /**
     * Replaces the lower triangle of the first so many rows with its factor. False if they are not positive definite.
     */
    public static boolean factor(double[][] matrix, int size) {
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = matrix[i][j];
                for (int k = 0; k < j; k++) {
                    rest -= matrix[i][k] * matrix[j][k];
                }
                if (i == j && !(rest > 0)) {
                    return false;
                }
                matrix[i][j] = i == j ? Math.sqrt(rest) : rest / matrix[j][j];
            }
        }
        return true;
    }

    /** Replaces a right-hand side with the solution. */
    public static void solve(double[][] factor, int size, double[] x) {
        for (int i = 0; i < size; i++) {
            for (int k = 0; k < i; k++) {
                x[i] -= factor[i][k] * x[k];
            }
            x[i] /= factor[i][i];
        }
        for (int i = size - 1; i >= 0; i--) {
            for (int k = i + 1; k < size; k++) {
                x[i] -= factor[k][i] * x[k];
            }
            x[i] /= factor[i][i];
        }
    }
}
