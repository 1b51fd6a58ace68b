package dev.sonine.algorithm.directional;

import dev.sonine.dense.Dense;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;

/**
 * The least-squares inverse of a tall matrix Y that is given as blocks of columns. P starts as a copy of Y, and each
 * block in turn makes the columns of P dual to its own. The products are formed anew at each step, so {@code PᵀY} is
 * the identity to a few ulps, where the normal equations would square the condition. A library's QR takes minutes at N
 * = 64.
 */
final class LeftInverse {
    /** Rows of P that are read for one sweep over a block, few enough to stay in the cache. */
    private static final int STRIP = 4;

    private LeftInverse() {}

    static int paddedRows(int rows) {
        return Math.ceilDiv(rows, STRIP) * STRIP;
    }

    /** Writes P to {@code dual}, whose rows are {@link #paddedRows padded} and may be longer than Y's. */
    static void compute(int blocks, IntFunction<double[][]> block, double[][] dual) {
        int rows = dual.length;
        for (int b = 0, first = 0; b < blocks; b++) {
            double[][] y = block.apply(b);
            for (int row = 0; row < rows; row++) {
                System.arraycopy(y[row], 0, dual[row], first, y[row].length);
            }
            first += y[0].length;
        }
        for (int b = 0, first = 0; b < blocks; b++) {
            double[][] y = block.apply(b);
            eliminate(dual, y, first);
            first += y[0].length;
        }
    }

    private static void eliminate(double[][] dual, double[][] y, int first) {
        int width = y[0].length;
        int padded = paddedRows(width);
        double[][] overlaps = new double[padded][dual[0].length];
        double[] factors = new double[STRIP];
        for (int row = 0; row < dual.length; row += STRIP) {
            for (int i = 0; i < width; i++) {
                for (int k = 0; k < STRIP; k++) {
                    factors[k] = y[row + k][i];
                }
                Dense.addFourRows(factors, 0, dual, row, overlaps[i]);
            }
        }
        double[][] pivot = new double[width][];
        Arrays.setAll(pivot, i -> Arrays.copyOfRange(overlaps[i], first, first + width));
        double[][] inverse = new LUDecomposition(MatrixUtils.createRealMatrix(pivot))
                .getSolver()
                .getInverse()
                .getData();

        // By row, minus the block's new columns.
        double[][] negated = new double[dual.length][padded];
        for (int row = 0; row < dual.length; row++) {
            for (int k = 0; k < width; k++) {
                for (int i = 0; i < width; i++) {
                    negated[row][i] -= dual[row][first + k] * inverse[k][i];
                }
            }
        }
        for (int top = 0; top < dual.length; top += STRIP) {
            for (int i = 0; i < padded; i += STRIP) {
                for (int row = top; row < top + STRIP; row++) {
                    Dense.addFourRows(negated[row], i, overlaps, i, dual[row]);
                }
            }
        }
        for (int row = 0; row < dual.length; row++) {
            for (int i = 0; i < width; i++) {
                dual[row][first + i] = -negated[row][i];
            }
        }
    }
}
