package dev.sonine.simd;

/**
 * Takes matrix products within one array: a {@link Vectors} computes them, and a {@link Schedule} keeps them for later.
 */
@FunctionalInterface
public interface Products {
    /**
     * The main kernel: {@code out[i][j] = Σ_k matrix[i][k] in[k][j]} for the block of the matrix at {@code corner}.
     * {@code depth}, the range of k, is at least 1.
     */
    void multiply(
            Matrix matrix,
            int corner,
            int rows,
            int depth,
            int columns,
            int from,
            int fromStride,
            int to,
            int rowStride,
            int columnStride);
}
