package dev.sonine.algorithm.axial;

import dev.sonine.dense.Dense;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Vectors;
import java.util.Arrays;

/**
 * Inverts a large matrix in place on the tuned product, by Gauss–Jordan elimination in panels with partial pivoting.
 * The vectors hold the matrix's rows, then a panel's pivot rows, then one tile's rows of a product. All are padded to
 * whole tiles, so that the JIT has only one shape to compile.
 */
public final class BlockInverse {
    /** Deeper panels spend less on adding up the products, and more on their own scalar elimination. */
    private static final int PANEL = 32;

    private final int size;
    private final int tile;
    private final int rows;
    private final int width;
    private final int pivotRows;
    private final int product;
    private final Vectors vectors;

    /** The column of the inverse that each stored column is. */
    private final int[] columnOf;

    public BlockInverse(Allocator allocator, int size) {
        this.size = size;
        tile = allocator.panelHeight();
        rows = Math.ceilDiv(size, tile) * tile;
        width = Math.ceilDiv(size, allocator.lanes() * allocator.panelWidth()) * allocator.panelWidth();
        pivotRows = rows * width;
        product = pivotRows + PANEL * width;
        vectors = allocator.allocate(product + tile * width);
        columnOf = new int[size];
    }

    /** An upper bound on the memory of an instance. */
    public static long bytes(long size) {
        return Double.BYTES * (size + 2 * PANEL) * (size + PANEL);
    }

    /** Sets adjacent entries of a row of the matrix. */
    public void set(int row, int firstColumn, double[] values) {
        for (int j = 0; j < values.length; j++) {
            Dense.setEntry(vectors, row * width, firstColumn + j, values[j]);
        }
    }

    /** Every entry must have been set since the last call. A singular matrix gives entries that are not finite. */
    public void invert() {
        Arrays.setAll(columnOf, i -> i);
        double[][] panel = new double[PANEL][size];
        Matrix steps = new Matrix(rows, PANEL);
        int[] pivots = new int[PANEL];
        for (int first = 0; first < size; first += PANEL) {
            int count = Math.min(PANEL, size - first);
            for (int row = 0; row < size; row++) {
                takePanelRow(row, first, count, panel);
            }
            Dense.eliminate(panel, count, first, size, pivots);
            for (int k = 0; k < count; k++) {
                liftPivotRow(first + k, pivots[k], k);
                copyColumn(panel[k], steps, k);
            }
            for (int row = 0; row < rows; row += tile) {
                vectors.product(steps, steps.corner(row, 0))
                        .size(tile, count, width)
                        .from(pivotRows, width)
                        .into(product, width, 1);
                vectors.accumulate(vectors, product, row * width, tile * width);
            }
        }
    }

    private void takePanelRow(int row, int first, int count, double[][] panel) {
        for (int k = 0; k < count; k++) {
            panel[k][row] = Dense.entry(vectors, row * width, first + k);
            Dense.setEntry(vectors, row * width, first + k, 0);
        }
    }

    /** Leaves zeros behind. The 1 on the diagonal makes the product write the panel's own columns too. */
    private void liftPivotRow(int row, int pivot, int k) {
        vectors.copy(vectors, pivot * width, pivotRows + k * width, width);
        Dense.setEntry(vectors, pivotRows + k * width, row, 1);
        if (pivot != row) {
            vectors.copy(vectors, row * width, pivot * width, width);
            int moved = columnOf[row];
            columnOf[row] = columnOf[pivot];
            columnOf[pivot] = moved;
        }
        vectors.clear(row * width, width);
    }

    private static void copyColumn(double[] values, Matrix matrix, int column) {
        for (int row = 0; row < values.length; row++) {
            matrix.set(row, column, values[row]);
        }
    }

    /** Each row of {@code left} times the inverse. */
    public double[][] leftProducts(double[][] left) {
        double[][] products = new double[left.length][size];
        Matrix factors = new Matrix(tile, size);
        for (int first = 0; first < left.length; first += tile) {
            int count = Math.min(tile, left.length - first);
            for (int i = 0; i < count; i++) {
                copyRow(left[first + i], factors, i);
            }
            vectors.product(factors).size(tile, size, width).from(0, width).into(product, width, 1);
            for (int i = 0; i < count; i++) {
                readProduct(i, products[first + i]);
            }
        }
        return products;
    }

    private static void copyRow(double[] values, Matrix matrix, int row) {
        for (int column = 0; column < values.length; column++) {
            matrix.set(row, column, values[column]);
        }
    }

    private void readProduct(int row, double[] to) {
        for (int j = 0; j < size; j++) {
            to[columnOf[j]] = Dense.entry(vectors, product + row * width, j);
        }
    }
}
