package dev.sonine.simd.kernel;

/**
 * The arguments of {@code Vectors.multiplyOrders}. A member of an operand is two adjacent vectors, the coefficients of
 * a cosine and of its sine.
 *
 * @param places by left member, where its products start
 * @param orders the number of m, which are the rows of both operands and of the result
 * @param stride among the products, from one m to the next
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in a hot loop.
public record OuterProducts(int left, int leftStride, Members right, int[] places, int orders, int stride) {
    /** Six members and the operands of a product fill 15 of the 16 registers that AVX2 has. */
    public static final int MAX_WIDTH = 6;

    /** What the products of a member that needs fewer than the width may write beyond their end. */
    public static final int OVERSHOOT = MAX_WIDTH - 1;

    /** Rows of {@code count} adjacent members. */
    public record Members(int start, int stride, int count) {}
}
