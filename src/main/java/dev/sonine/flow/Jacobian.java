package dev.sonine.flow;

import dev.sonine.algorithm.Buffers;
import dev.sonine.algorithm.Evaluator;
import dev.sonine.collision.CollisionOperator;
import dev.sonine.collision.MixtureOperator;
import dev.sonine.distribution.Frame;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/**
 * The derivative of an operator as a dense matrix, for implicit steps. A matrix is stored column by column, as LAPACK
 * has it: {@code ∂q_i/∂c_j} stands at {@code i + j size}. The rules on buffers and threads are those of {@link Cells}.
 */
public final class Jacobian {
    /** The columns that one batch of cells gives. */
    private static final int COLUMNS = 16;

    private final MixtureOperator operator;
    private final double[] state;
    private final double[] unit;
    private final double[] column;

    // Two cells for each column.
    private final double[] temperatures = new double[2 * COLUMNS];
    private final double[] shifted;
    private final double[] rates;

    private Jacobian(MixtureOperator operator) {
        this.operator = operator;
        state = new double[operator.spec().size()];
        unit = new double[state.length];
        column = new double[state.length];
        shifted = new double[temperatures.length * state.length];
        rates = new double[shifted.length];
    }

    /** For one gas. */
    public static Jacobian of(CollisionOperator operator) {
        return new Jacobian(operator.asMixture());
    }

    /** For a mixture. */
    public static Jacobian of(MixtureOperator operator) {
        return new Jacobian(operator);
    }

    /** Writes the matrix of {@code 2 Q(f, ·)} for each cell. A column costs two cells of a batch. */
    public void at(Frame frame, double[] f, double[] matrices) {
        atStates(frame, f, matrices);
    }

    /** Writes the matrix of {@code 2 Q(f, ·)} for each cell. A column costs two cells of a batch. */
    public void at(Frame frame, MemorySegment f, MemorySegment matrices) {
        atStates(frame, f, matrices);
    }

    /** Writes the matrix at the frame's Maxwellians, which have a density for each species. It is far cheaper. */
    public void linearized(Frame frame, double[] densities, double[] matrix) {
        atMaxwellians(frame, densities, matrix);
    }

    /** Writes the matrix at the frame's Maxwellians, which have a density for each species. It is far cheaper. */
    public void linearized(Frame frame, double[] densities, MemorySegment matrix) {
        atMaxwellians(frame, densities, matrix);
    }

    private void atStates(Frame frame, Object f, Object matrices) {
        SymmetryRules.checkFrame(operator.spec().basis(), "the frame", frame);
        int size = state.length;
        int cells = Buffers.cells("f", f, size);
        Buffers.checkOutput(matrices, (long) Math.multiplyExact(cells, size) * size);
        Buffers.checkInput("f", f, (long) cells * size, matrices);
        Arrays.fill(temperatures, frame.temperature());
        for (int cell = 0; cell < cells; cell++) {
            Buffers.read("f", f, cell, state);
            double scale = Evaluator.magnitude(state);
            for (int i = 0; scale > 0 && i < size; i++) {
                state[i] /= scale;
            }
            for (int first = 0; first < size; first += COLUMNS) {
                collideShifted(first);
                for (int j = 0; j < Math.min(COLUMNS, size - first); j++) {
                    for (int i = 0; i < size; i++) {
                        column[i] = scale / 2 * (rates[2 * j * size + i] - rates[(2 * j + 1) * size + i]);
                    }
                    Buffers.write(column, matrices, cell * size + first + j);
                }
            }
        }
    }

    /** Q is quadratic, so a central difference is exact; with a step as large as the state, it does not cancel. */
    private void collideShifted(int firstColumn) {
        int size = state.length;
        for (int cell = 0; cell < temperatures.length; cell++) {
            System.arraycopy(state, 0, shifted, cell * size, size);
            shifted[cell * size + (firstColumn + cell / 2) % size] += cell % 2 == 0 ? 1 : -1;
        }
        operator.collideCells(temperatures, shifted, rates);
    }

    private void atMaxwellians(Frame frame, double[] densities, Object matrix) {
        SymmetryRules.checkFrame(operator.spec().basis(), "the frame", frame);
        Buffers.checkOutput(matrix, (long) state.length * state.length);
        for (int j = 0; j < state.length; j++) {
            Arrays.fill(unit, 0);
            unit[j] = 1;
            operator.linearized(frame, densities, unit, column);
            Buffers.write(column, matrix, j);
        }
    }
}
