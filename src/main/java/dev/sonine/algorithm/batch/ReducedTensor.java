package dev.sonine.algorithm.batch;

import dev.sonine.algorithm.axial.AxialBasis;
import dev.sonine.algorithm.axial.TensorBuilder;
import dev.sonine.gas.Mixture;

/**
 * Step 3: the rates of one pair among the modes with m = 0, at unit variance of the relative velocity. Rotations fix
 * all other rates from these. The rows of an l are the n of the first species and then, if it is another, the second's.
 */
final class ReducedTensor {
    private final AxialBasis basis;
    private final int first;
    private final int second;

    /** By the three l, and then by {@link #index}. Only the l that couple have entries. */
    private final double[][][][] entries;

    ReducedTensor(TensorBuilder.Shared shared, Mixture mixture, int first, int second) {
        basis = shared.basis();
        this.first = first;
        this.second = second;
        int count = basis.order() + 1;
        entries = new double[count][count][count][];
        fill(new TensorBuilder(shared, mixture, first, second, 1, 1), (l, n, firstL, i, secondL, j, value) -> {
            // One gas keeps only one order of two different l.
            set(l, n, firstL, i, secondL, j, isLike() && firstL != secondL ? 2 * value : value);
        });
        if (!isLike()) {
            fill(
                    new TensorBuilder(shared, mixture, second, first, 1, 1),
                    (l, n, secondL, j, firstL, i, value) -> set(l, basis.count(l) + n, firstL, i, secondL, j, value));
        }
    }

    private void fill(TensorBuilder builder, TensorBuilder.Sink sink) {
        for (int l = 0; l <= basis.order(); l++) {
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
        return entries[l][firstL][secondL][index(row, firstL, i, secondL, j)];
    }

    private void set(int l, int row, int firstL, int i, int secondL, int j, double value) {
        if (entries[l][firstL][secondL] == null) {
            entries[l][firstL][secondL] = new double[index(rows(l), firstL, 0, secondL, 0)];
        }
        entries[l][firstL][secondL][index(row, firstL, i, secondL, j)] = value;
    }

    private int index(int row, int firstL, int i, int secondL, int j) {
        return (row * basis.count(firstL) + i) * basis.count(secondL) + j;
    }
}
