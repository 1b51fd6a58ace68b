package dev.sonine.dense;

import java.util.Arrays;

/**
 * Diagonalises a small symmetric matrix by plane rotations. A mixture needs that for each cell, where a library's
 * solver would allocate. It also keeps the small entries of a trace species accurate.
 */
public final class Jacobi {
    /** Six to eight sweeps reach round-off. */
    private static final int MAX_SWEEPS = 30;

    private Jacobi() {}

    /** Leaves the eigenvalues on the diagonal, and writes the eigenvectors as rows. */
    public static void diagonalise(double[][] matrix, double[][] vectors) {
        double negligible = 0;
        for (int i = 0; i < vectors.length; i++) {
            Arrays.fill(vectors[i], 0);
            vectors[i][i] = 1;
            negligible = Math.max(negligible, 1e-17 * Math.abs(matrix[i][i]));
        }
        boolean turned = true;
        for (int sweep = 0; sweep < MAX_SWEEPS && turned; sweep++) {
            turned = false;
            for (int p = 0; p < vectors.length; p++) {
                for (int q = 0; q < p; q++) {
                    if (Math.abs(matrix[p][q]) > negligible) {
                        rotate(matrix, vectors, p, q);
                        turned = true;
                    }
                }
            }
        }
    }

    private static void rotate(double[][] matrix, double[][] vectors, int p, int q) {
        double cotangent = (matrix[q][q] - matrix[p][p]) / (2 * matrix[p][q]);
        double tangent = Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.sqrt(cotangent * cotangent + 1));
        double cosine = 1 / Math.sqrt(tangent * tangent + 1);
        double sine = tangent * cosine;
        double first = matrix[p][p] - tangent * matrix[p][q];
        double second = matrix[q][q] + tangent * matrix[p][q];
        for (int k = 0; k < vectors.length; k++) {
            double x = matrix[p][k];
            double y = matrix[q][k];
            matrix[k][p] = matrix[p][k] = cosine * x - sine * y;
            matrix[k][q] = matrix[q][k] = sine * x + cosine * y;
            x = vectors[p][k];
            y = vectors[q][k];
            vectors[p][k] = cosine * x - sine * y;
            vectors[q][k] = sine * x + cosine * y;
        }
        matrix[p][p] = first;
        matrix[q][q] = second;
        matrix[p][q] = 0;
        matrix[q][p] = 0;
    }
}
