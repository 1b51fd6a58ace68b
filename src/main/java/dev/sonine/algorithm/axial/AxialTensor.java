package dev.sonine.algorithm.axial;

import dev.sonine.simd.Matrix;

/**
 * The entries {@code G[p,i,j]} of a bilinear rate {@code q_p = Σ G f_i g_j} that the parity and triangle rules leave.
 * Each pair of angular degrees of p and i has a block, with a row for each (p, i) and a column for each allowed j.
 */
final class AxialTensor {
    private final AxialBasis basis;
    private final Matrix[][] blocks;

    /** Rows are padded to whole tiles, so that the JIT has only one shape to compile. */
    AxialTensor(AxialBasis basis, int tileRows) {
        this.basis = basis;
        int order = basis.order();
        blocks = new Matrix[order + 1][order + 1];
        for (int l = 0; l <= order; l++) {
            for (int first = 0; first <= order; first++) {
                int last = lastPartner(order, l, first);
                blocks[l][first] = new Matrix(
                        Math.ceilDiv(basis.count(l) * basis.count(first), tileRows) * tileRows,
                        basis.start(last) + basis.count(last) - firstColumn(l, first));
            }
        }
    }

    /** The highest l that couples with two others. */
    static int lastPartner(int order, int l, int other) {
        return Math.min(l + other, order - (order + l + other) % 2);
    }

    int firstColumn(int l, int first) {
        return basis.start(Math.abs(l - first));
    }

    Matrix block(int l, int first) {
        return blocks[l][first];
    }

    /** Each mode is given by its l and its n. */
    void set(int l, int n, int firstL, int firstN, int secondL, int secondN, double value) {
        blocks[l][firstL].set(
                n * basis.count(firstL) + firstN, basis.start(secondL) + secondN - firstColumn(l, firstL), value);
    }
}
