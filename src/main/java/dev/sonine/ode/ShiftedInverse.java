package dev.sonine.ode;

import dev.sonine.algorithm.axial.BlockInverse;
import dev.sonine.dense.Norms;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Backend;
import java.lang.foreign.Arena;
import java.util.Arrays;

/**
 * The two linear systems of a Radau step, {@code γ/h - J} and the complex {@code (α + iβ)/h - J}, for a dense Jacobian
 * J among the unknowns that can change. Each unknown is measured in its block's largest entry, so that pivots compare.
 */
final class ShiftedInverse {
    private final int[] unknowns;
    private final double[] units;

    /** By column, which is the transpose that a right-hand side multiplies from the left. */
    private final double[][] jacobian;

    private final BlockInverse real;
    private final BlockInverse complex;

    ShiftedInverse(int[] unknowns) {
        this.unknowns = unknowns;
        units = new double[unknowns.length];
        jacobian = new double[unknowns.length][unknowns.length];
        Allocator allocator = Backend.active().allocator(Arena.ofAuto());
        real = new BlockInverse(allocator, unknowns.length);
        complex = new BlockInverse(allocator, 2 * unknowns.length);
    }

    static long bytes(long unknowns) {
        return Double.BYTES * unknowns * unknowns + BlockInverse.bytes(unknowns) + BlockInverse.bytes(2 * unknowns);
    }

    void differentiate(RightHandSide.Differentiable system, double time, double[] state, int[] edges) {
        for (int i = 0, block = 1; i < unknowns.length; i++) {
            while (unknowns[i] >= edges[block]) {
                block++;
            }
            units[i] = Norms.largest(state, edges[block - 1], edges[block]);
        }
        double[] direction = new double[state.length];
        double[] change = new double[state.length];
        for (int j = 0; j < unknowns.length; j++) {
            direction[unknowns[j]] = units[j];
            system.differentiate(time, state, direction, change);
            direction[unknowns[j]] = 0;
            Arrays.setAll(jacobian[j], i -> change[unknowns[i]] / units[i]);
        }
    }

    void invert(double gamma, double alpha, double beta) {
        int size = unknowns.length;
        double[] row = new double[size];
        for (int j = 0; j < size; j++) {
            double[] column = jacobian[j];
            Arrays.setAll(row, i -> -column[i]);
            row[j] = gamma - column[j];
            real.set(j, 0, row);
            row[j] = alpha - column[j];
            complex.set(j, 0, row);
            complex.set(size + j, size, row);
            Arrays.fill(row, 0);
            row[j] = beta;
            complex.set(j, size, row);
            row[j] = -beta;
            complex.set(size + j, 0, row);
        }
        real.invert();
        complex.invert();
    }

    /** In place: one vector by the real system, or a real and an imaginary part by the complex one. */
    void solve(double[]... parts) {
        int size = unknowns.length;
        double[] source = new double[parts.length * size];
        Arrays.setAll(source, i -> parts[i / size][unknowns[i % size]] / units[i % size]);
        double[] solution = (parts.length == 1 ? real : complex).leftProducts(new double[][] {source})[0];
        for (int i = 0; i < solution.length; i++) {
            parts[i / size][unknowns[i % size]] = solution[i] * units[i % size];
        }
    }
}
