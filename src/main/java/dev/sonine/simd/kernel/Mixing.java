package dev.sonine.simd.kernel;

/**
 * The arguments of {@code Vectors.addMixed}: two matrices that act in turn on {@code width} adjacent columns.
 *
 * @param width a multiple of {@link #UNIT}
 * @param stride from one row of the input to the next
 * @param angular by level, then row of the input
 * @param radial by target, then column
 * @param ends by level, where its targets end; each has at least one
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in a hot loop.
public record Mixing(
        int column, int width, int stride, int depth, double[] angular, double[] radial, int[] ends, int[] targets) {
    /** Widths come in steps of this, so that the JIT has few kernels to compile. */
    public static final int UNIT = 4;

    /** With four sums of a target and a weight, these fill 29 of 32 registers. */
    public static final int MAX_WIDTH = 24;

    /** The largest width that the registers hold, given the width of the largest tile. */
    public static int width(int panelWidth) {
        return panelWidth > 2 ? MAX_WIDTH : MAX_WIDTH / 2;
    }
}
