package dev.sonine.flow;

import dev.sonine.algorithm.Buffers;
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
    private final MixtureOperator operator;
    private final double[] state;
    private final double[] unit;
    private final double[] column;

    private Jacobian(MixtureOperator operator) {
        this.operator = operator;
        state = new double[operator.spec().size()];
        unit = new double[state.length];
        column = new double[state.length];
    }

    /** For one gas. */
    public static Jacobian of(CollisionOperator operator) {
        return new Jacobian(operator.asMixture());
    }

    /** For a mixture. */
    public static Jacobian of(MixtureOperator operator) {
        return new Jacobian(operator);
    }

    /** Writes the matrix of {@code 2 Q(f, ·)} for each cell. A column costs nearly two evaluations. */
    public void at(Frame frame, double[] f, double[] matrices) {
        atStates(frame, f, matrices);
    }

    /** Writes the matrix of {@code 2 Q(f, ·)} for each cell. A column costs nearly two evaluations. */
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
        int size = state.length;
        int cells = Buffers.cells("f", f, size);
        Buffers.checkOutput(matrices, (long) Math.multiplyExact(cells, size) * size);
        Buffers.checkInput("f", f, (long) cells * size, matrices);
        for (int cell = 0; cell < cells; cell++) {
            Buffers.read("f", f, cell, state);
            for (int j = 0; j < size; j++) {
                setUnit(j, 2);
                operator.collide(frame, state, unit, column);
                Buffers.write(column, matrices, cell * size + j);
            }
        }
    }

    private void atMaxwellians(Frame frame, double[] densities, Object matrix) {
        Buffers.checkOutput(matrix, (long) state.length * state.length);
        for (int j = 0; j < state.length; j++) {
            setUnit(j, 1);
            operator.linearized(frame, densities, unit, column);
            Buffers.write(column, matrix, j);
        }
    }

    private void setUnit(int mode, double value) {
        Arrays.fill(unit, 0);
        unit[mode] = value;
    }
}
