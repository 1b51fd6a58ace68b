package dev.sonine.simd.kernel;

/**
 * The outputs (i, j) of one call of {@code Vectors.multiplyPairs}, and where they go. Rows follow one another, each
 * padded with zeros to an even length, and a slot has the parity of {@code i + j}.
 *
 * @param lower whether only {@code j <= i} is wanted, of a tile that is square
 */
public record PairTile(int rows, int columns, boolean lower) {
    /** Sixteen sums leave registers for the operands, and a wider tile would fit the triangles of degrees worse. */
    public static final int SIDE = 4;

    /** The bounds of one sum: where its folded terms start, where its plain ones start, and where those end. */
    public static final int BOUNDS = 3;

    static final int COUNT = 2 * SIDE * SIDE;

    public boolean holds(int i, int j) {
        return i < rows && j < length(i);
    }

    public int slot(int i, int j) {
        return rowStart(i) + (j ^ (i & 1));
    }

    public int slots() {
        return rowStart(rows);
    }

    /** Whether (i, j) has a slot, for a product or for padding. */
    public boolean writes(int i, int j) {
        return i < rows && j < paddedLength(i);
    }

    /** A number below {@link #COUNT} that tells the tiles apart. */
    int index() {
        return 2 * ((rows - 1) * SIDE + columns - 1) + (lower ? 1 : 0);
    }

    int rowStart(int row) {
        int start = 0;
        for (int i = 0; i < row; i++) {
            start += paddedLength(i);
        }
        return start;
    }

    private int length(int i) {
        return lower ? i + 1 : columns;
    }

    private int paddedLength(int i) {
        return (length(i) + 1) & ~1;
    }
}
