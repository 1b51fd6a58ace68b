package dev.sonine.algorithm.axial;

import dev.sonine.simd.Matrix;

/**
 * The entries {@code G[p,i,j]} of a bilinear rate {@code q_p = Σ G f_i g_j} that the parity and triangle rules leave.
 * Each pair of angular degrees of p and i has a block, with a row for each (p, i) and a column for each allowed j.
 */
final class AxialTensor {
    private final AxialBasis ofRows;
    private final AxialBasis ofColumns;
    private final Matrix[][] blocks;

    /**
     * The bases are those of p, i and j. Rows are padded to whole tiles, so that the JIT has only one shape to compile.
     */
    AxialTensor(AxialBasis ofRates, AxialBasis ofRows, AxialBasis ofColumns, int tileRows) {
        this.ofRows = ofRows;
        this.ofColumns = ofColumns;
        blocks = new Matrix[ofRates.order() + 1][ofRows.order() + 1];
        for (int l = 0; l <= ofRates.order(); l++) {
            for (int first = 0; first <= ofRows.order(); first++) {
                int last = lastPartner(ofColumns.order(), l, first);
                blocks[l][first] = new Matrix(
                        Math.ceilDiv(ofRates.count(l) * ofRows.count(first), tileRows) * tileRows,
                        last < Math.abs(l - first)
                                ? 0
                                : ofColumns.start(last) + ofColumns.count(last) - firstColumn(l, first));
            }
        }
    }

    /** The highest l that couples with two others. */
    private static int lastPartner(int order, int l, int other) {
        return Math.min(l + other, order - (order + l + other) % 2);
    }

    int firstColumn(int l, int first) {
        return ofColumns.start(Math.abs(l - first));
    }

    /** It has no columns if the order of j is too low to couple the two. */
    Matrix block(int l, int first) {
        return blocks[l][first];
    }

    /** Each mode is given by its l and its n. */
    void set(int l, int n, int firstL, int firstN, int secondL, int secondN, double value) {
        blocks[l][firstL].set(
                n * ofRows.count(firstL) + firstN, ofColumns.start(secondL) + secondN - firstColumn(l, firstL), value);
    }
}
