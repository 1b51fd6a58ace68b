package dev.sonine.simd.kernel;

/**
 * The arguments of {@code Vectors.multiplyOrders}. A member of an operand is two adjacent vectors, the coefficients of
 * a cosine and of its sine.
 *
 * @param quads three offsets each: of a left member, of {@link #QUAD} adjacent right ones, and of their products
 * @param orders the number of m, which are the rows of both operands and of the result
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in a hot loop.
public record OuterProducts(int[] quads, int orders, int leftStride, int rightStride, int stride) {
    public static final int QUAD = 4;

    /** What the last quad of a row may write beyond it. */
    public static final int OVERSHOOT = QUAD - 1;
}
