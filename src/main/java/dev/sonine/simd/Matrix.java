package dev.sonine.simd;

import java.util.Arrays;

/**
 * A matrix of scalars, which the kernels broadcast across lanes. It lives on the heap, column by column, because C2
 * checks a run of array elements with two comparisons but each segment access with its own.
 */
public final class Matrix {
    /** Gives the entries of a matrix. */
    @FunctionalInterface
    public interface Entries {
        double at(int row, int column);
    }

    final double[] values;
    private final int rows;
    private final int columns;

    /** A matrix of zeros. */
    public Matrix(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        this.values = new double[rows * columns];
    }

    public static Matrix of(int rows, int columns, Entries entries) {
        Matrix matrix = new Matrix(rows, columns);
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows; row++) {
                matrix.set(row, column, entries.at(row, column));
            }
        }
        return matrix;
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    /** Names the block whose top left entry is the given one. The whole matrix is corner 0. */
    public int corner(int row, int column) {
        return column * rows + row;
    }

    public double get(int row, int column) {
        return values[corner(row, column)];
    }

    public void set(int row, int column, double value) {
        values[corner(row, column)] = value;
    }

    public void setColumn(int column, double[] entries) {
        System.arraycopy(entries, 0, values, corner(0, column), rows);
    }

    public boolean isZero() {
        for (double value : values) {
            if (value != 0) {
                return false;
            }
        }
        return true;
    }

    public void clear() {
        Arrays.fill(values, 0);
    }

    public Matrix transpose() {
        return of(columns, rows, (row, column) -> get(column, row));
    }
}
