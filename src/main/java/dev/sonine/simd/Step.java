package dev.sonine.simd;

/** The arguments of {@link Products#multiply} for one register tile. Only a step that is scratch is ever set twice. */
final class Step {
    private static final Matrix NONE = new Matrix(0, 0);

    Matrix matrix = NONE;

    // The matrix's own fields again, which spares a tile two dependent loads.
    double[] values = NONE.values;
    int matrixStride;

    int corner;
    int rows;
    int depth;
    int columns;
    int from;
    int fromStride;
    int to;
    int rowStride;
    int columnStride;

    Step set(
            Matrix matrix,
            int corner,
            int rows,
            int depth,
            int columns,
            int from,
            int fromStride,
            int to,
            int rowStride,
            int columnStride) {
        this.matrix = matrix;
        values = matrix.values;
        matrixStride = matrix.rows();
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
