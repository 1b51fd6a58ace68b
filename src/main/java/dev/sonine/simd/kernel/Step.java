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

    public Step set(
            double[] values,
            int matrixStride,
            int corner,
            int rows,
            int depth,
            int columns,
            int from,
            int fromStride,
            int to,
            int rowStride,
            int columnStride) {
        this.values = values;
        this.matrixStride = matrixStride;
        this.corner = corner;
        this.rows = rows;
        this.depth = depth;
        this.columns = columns;
        this.from = from;
        this.fromStride = fromStride;
        this.to = to;
        this.rowStride = rowStride;
        this.columnStride = columnStride;
        return this;
    }
}
