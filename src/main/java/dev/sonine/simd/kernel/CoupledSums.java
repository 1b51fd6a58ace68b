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
    /** Nine complex sums and their operands fill 27 registers. */
    public static final int MAX_SIDE = 3;

    /** Rows of {@code count} adjacent complex numbers. */
    public record Operand(int start, int stride, int count) {}

    /** Its terms climb the rows of the left operand and descend those of the right. There is at least one. */
    public record Sum(int leftRow, int rightRow, double[] weights) {}

    /** The largest count that the registers hold, given the width of the largest tile. */
    public static int side(int panelWidth) {
        return Math.clamp(panelWidth, 2, MAX_SIDE);
    }
}
