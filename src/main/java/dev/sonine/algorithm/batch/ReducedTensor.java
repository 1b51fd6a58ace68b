package dev.sonine.algorithm.batch;

import dev.sonine.algorithm.InnerBlocks;
import dev.sonine.algorithm.PairKernels;
import dev.sonine.algorithm.axial.AxialBasis;
import dev.sonine.algorithm.axial.TensorBuilder;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.Mixture;
import dev.sonine.simd.Matrix;

/**
 * Step 3: the rates of one pair among the modes with m = 0, at one variance of the relative velocity. Rotations fix all
 * other rates from these. The rows of an l are the n of the first species and then, if it is another, the second's.
 */
final class ReducedTensor {
    private final AxialBasis basis;
    private final int maxL;
    private final int first;
    private final int second;

    /** By the three l, and then by {@link #index}. Only the l that couple have entries. */
    private final double[][][][] entries;

    ReducedTensor(
            TensorBuilder.Shared shared, Basis states, PairKernels kernels, int first, int second, double variance) {
        basis = shared.basis();
        this.first = first;
        this.second = second;
        maxL = maxL(states);
        entries = new double[maxL + 1][maxL + 1][maxL + 1][];
        Mixture mixture = kernels.mixture();
        InnerBlocks source = kernels.blocks(first, second);
        Matrix[] inner = source.allocate();
        source.fill(variance, inner);
        fill(
                new TensorBuilder(shared, TensorBuilder.Collision.of(mixture, first, second, inner)),
                (l, n, firstL, i, secondL, j, value) -> {
                    // One gas keeps only one order of two different l.
                    set(l, n, firstL, i, secondL, j, isLike() && firstL != secondL ? 2 * value : value);
                });
        if (!isLike()) {
            fill(
                    new TensorBuilder(shared, TensorBuilder.Collision.of(mixture, second, first, inner)),
                    (l, n, secondL, j, firstL, i, value) -> set(l, basis.count(l) + n, firstL, i, secondL, j, value));
        }
    }

    /** The highest l in the states of a basis. */
    static int maxL(Basis states) {
        return states.symmetry() == Symmetry.SPHERE ? 0 : states.order();
    }

    /** An upper bound on the heap that one takes, with the weights that it is built from. */
    static long bytes(Basis states, boolean like) {
        long side = states.order() + 2L;
        long modes = maxL(states) == 0 ? side / 2 : AxialBasis.size(states.order());
        return Double.BYTES * (modes * modes * modes / (like ? 4 : 1) + side * side * side * (side / 2 + 4));
    }

    private void fill(TensorBuilder builder, TensorBuilder.Sink sink) {
        for (int l = 0; l <= maxL; l++) {
            builder.fill(l, sink);
        }
    }

    int first() {
        return first;
    }

    int second() {
        return second;
    }

    boolean isLike() {
        return first == second;
    }

    int rows(int l) {
        return (isLike() ? 1 : 2) * basis.count(l);
    }

    double get(int l, int row, int firstL, int i, int secondL, int j) {
        double[] block = entries[l][firstL][secondL];
        return block == null ? 0 : block[index(row, firstL, i, secondL, j)];
    }

    private void set(int l, int row, int firstL, int i, int secondL, int j, double value) {
        if (l > maxL) {
            return;
        }
        if (entries[l][firstL][secondL] == null) {
            entries[l][firstL][secondL] = new double[index(rows(l), firstL, 0, secondL, 0)];
        }
        entries[l][firstL][secondL][index(row, firstL, i, secondL, j)] = value;
    }

    private int index(int row, int firstL, int i, int secondL, int j) {
        return (row * basis.count(firstL) + i) * basis.count(secondL) + j;
    }
}
