package dev.sonine.simd.kernel;

/**
 * The arguments of {@code Vectors.addCoupled}. A complex number is two adjacent vectors, the real part first.
 *
 * @param sums one for each m from 0
 * @param mixing by target, then i, then j
 * @param targets where each target's complex numbers start, which follow one another by m
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in a hot loop.
public record CoupledSums(Operand left, Operand right, Sum[] sums, double[] mixing, int[] targets) {
    /** The most members of the left operand, and of the right. */
    public static final int MAX_ROWS = 3;

    public static final int MAX_COLUMNS = 5;

    /** Rows of {@code count} adjacent complex numbers. */
    public record Operand(int start, int stride, int count) {}

    /** Its terms climb the rows of the left operand and descend those of the right. There is at least one. */
    public record Sum(int leftRow, int rightRow, double[] weights) {}

    /**
     * The most rows that the registers hold beside so many columns, given the width of the largest tile. A sum takes
     * two registers, a row three, and the column in use two.
     */
    public static int mostRows(int columns, int panelWidth) {
        int registers = panelWidth > 2 ? 32 : 16;
        return Math.min(MAX_ROWS, (registers - 2) / (2 * columns + 3));
    }
}
