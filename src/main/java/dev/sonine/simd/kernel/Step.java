package dev.sonine.simd.kernel;

/**
 * One matrix product: {@code Σ_k values[corner + i + k matrixStride] in[from + k fromStride + j]} goes to {@code to + i
 * rowStride + j columnStride}. The fields are flat, which spares a tile dependent loads. Only a step that is scratch is
 * ever changed.
 */
public final class Step {
    public double[] values = {};
    public int matrixStride;
    public int corner;
    public int rows;
    public int depth;
    public int columns;
    public int from;
    public int fromStride;
    public int to;
    public int rowStride;
    public int columnStride;

    /** Makes this the part of a product that starts at an entry of its output and has the given size. */
    public Step setTile(Step whole, int row, int column, int height, int width) {
        values = whole.values;
        matrixStride = whole.matrixStride;
        corner = whole.corner + row;
        rows = height;
        depth = whole.depth;
        columns = width;
        from = whole.from + column;
        fromStride = whole.fromStride;
        to = whole.to + row * whole.rowStride + column * whole.columnStride;
        rowStride = whole.rowStride;
        columnStride = whole.columnStride;
        return this;
    }
}
