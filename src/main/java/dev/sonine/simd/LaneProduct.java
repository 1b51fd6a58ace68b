package dev.sonine.simd;

/**
 * The operands of a product whose factors differ from lane to lane: {@link Vectors#laneProduct} or
 * {@link Vectors#rowScaling}. Each array has one, which all its calls use again.
 */
public final class LaneProduct {
    /** The depth of a matrix that is only a diagonal. */
    private static final int DIAGONAL = -1;

    private final Vectors owner;

    // For the back ends to read.
    public Vectors factors;
    public int corner;
    public int stride;
    public int rows;
    public int depth;
    public int columns;
    public Vectors source;
    public int from;
    public int fromStride;
    public int to;
    public int rowStride;
    public int columnStride;

    LaneProduct(Vectors owner) {
        this.owner = owner;
        factors = owner;
        source = owner;
    }

    LaneProduct of(Vectors matrix, int at, int columnDistance) {
        factors = matrix;
        corner = at;
        stride = columnDistance;
        return this;
    }

    /** For a full matrix. {@code depth}, the range of k, is at least 1. */
    public LaneProduct size(int rows, int depth, int columns) {
        this.rows = rows;
        this.depth = depth;
        this.columns = columns;
        return this;
    }

    /** For a scaling. */
    public LaneProduct size(int rows, int columns) {
        return size(rows, DIAGONAL, columns);
    }

    public LaneProduct from(Vectors array, int at, int rowDistance) {
        source = array;
        from = at;
        fromStride = rowDistance;
        return this;
    }

    /** Takes the product, and writes it to the array that began the call. */
    public void into(int at, int rowStride, int columnStride) {
        into(owner, at, rowStride, columnStride);
    }

    /** Takes the product, and writes it to an array that other threads may be writing to elsewhere. */
    public void into(Vectors target, int at, int rowStride, int columnStride) {
        to = at;
        this.rowStride = rowStride;
        this.columnStride = columnStride;
        if (depth == DIAGONAL) {
            target.scaleRows(this);
        } else {
            target.multiplyLanes(this);
        }
    }
}
