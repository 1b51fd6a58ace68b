package dev.sonine.dense;

import dev.sonine.simd.Backend;
import dev.sonine.simd.Vectors;
import java.util.Arrays;
import org.hipparchus.linear.MatrixUtils;

/** Algebra on small arrays of rows, in loops that the JIT vectorises. A vector multiplies a matrix from the left. */
public final class Dense {
    private static final int LANES = Backend.active().lanes();

    private Dense() {}

    /** One number of the row of vectors that starts at a position. */
    public static double entry(Vectors vectors, int row, int column) {
        return vectors.get(row + column / LANES, column % LANES);
    }

    public static void setEntry(Vectors vectors, int row, int column, double value) {
        vectors.set(row + column / LANES, column % LANES, value);
    }

    /** {@code y += factor x}. */
    public static void addScaled(double factor, double[] x, double[] y) {
        for (int i = 0; i < y.length; i++) {
            y[i] += factor * x[i];
        }
    }

    /** The same on a stretch of each. */
    public static void addScaled(double factor, double[] x, int from, double[] y, int to, int length) {
        for (int i = 0; i < length; i++) {
            y[to + i] += factor * x[from + i];
        }
    }

    /** {@code y *= factors}, from a place in y on. */
    public static void multiply(double[] factors, double[] y, int to) {
        for (int i = 0; i < factors.length; i++) {
            y[to + i] *= factors[i];
        }
    }

    public static double dot(double[] a, int first, double[] b, int second, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += a[first + i] * b[second + i];
        }
        return sum;
    }

    public static double dot(double[] a, double[] b) {
        return dot(a, 0, b, 0, a.length);
    }

    /** Adds four rows, each times its factor. That reads and writes the sum a quarter as often as one row at a time. */
    public static void addFourRows(double[] factors, int firstFactor, double[][] rows, int firstRow, double[] sum) {
        double a = factors[firstFactor],
                b = factors[firstFactor + 1],
                c = factors[firstFactor + 2],
                d = factors[firstFactor + 3];
        double[] w = rows[firstRow], x = rows[firstRow + 1], y = rows[firstRow + 2], z = rows[firstRow + 3];
        for (int i = 0; i < sum.length; i++) {
            sum[i] += (a * w[i] + b * x[i]) + (c * y[i] + d * z[i]);
        }
    }

    /** Adds {@code x matrix} to y, and returns y. */
    public static double[] addProduct(double[] x, double[][] matrix, double[] y) {
        for (int k = 0; k < x.length; k++) {
            if (x[k] != 0) {
                addScaled(x[k], matrix[k], y);
            }
        }
        return y;
    }

    public static double[][] product(double[][] left, double[][] right, int columns) {
        double[][] product = new double[left.length][];
        Arrays.setAll(product, i -> addProduct(left[i], right, new double[columns]));
        return product;
    }

    public static double[][] transpose(double[][] matrix) {
        return MatrixUtils.createRealMatrix(matrix).transpose().getData();
    }

    /** Destroys its argument. A singular matrix gives entries that are not finite. */
    public static double[][] inverse(double[][] matrix) {
        int[] pivots = new int[matrix.length];
        eliminate(matrix, matrix.length, 0, matrix.length, pivots);
        for (int k = matrix.length - 1; k >= 0; k--) {
            double[] moved = matrix[k];
            matrix[k] = matrix[pivots[k]];
            matrix[pivots[k]] = moved;
        }
        return matrix;
    }

    /**
     * Gauss–Jordan steps in place on {@code count} columns, whose diagonal starts at the row {@code first}. They become
     * those columns of the matrix that does the steps, after the exchange of each row with its entry in {@code pivots}.
     */
    public static void eliminate(double[][] columns, int count, int first, int rows, int[] pivots) {
        for (int k = 0; k < count; k++) {
            double[] column = columns[k];
            int row = first + k;
            int pivot = largest(column, row, rows);
            pivots[k] = pivot;
            for (int j = 0; j < count; j++) {
                double moved = columns[j][row];
                columns[j][row] = columns[j][pivot];
                columns[j][pivot] = moved;
            }
            double reciprocal = 1 / column[row];
            scale(-reciprocal, column);
            column[row] = reciprocal;
            for (int j = 0; j < count; j++) {
                double factor = columns[j][row];
                if (j != k && factor != 0) {
                    columns[j][row] = 0;
                    addScaled(factor, column, columns[j]);
                }
            }
        }
    }

    public static void scale(double factor, double[] x) {
        for (int i = 0; i < x.length; i++) {
            x[i] *= factor;
        }
    }

    private static int largest(double[] values, int from, int to) {
        int best = from;
        double size = 0;
        for (int i = from; i < to; i++) {
            if (Math.abs(values[i]) > size) {
                size = Math.abs(values[i]);
                best = i;
            }
        }
        return best;
    }
}
