package dev.sonine.distribution;

/** Which products {@code h_i h_j h_k} of Hermite polynomials a basis of order N holds. */
public enum Space {
    /** Those with {@code i + j + k <= N}. This space is invariant under rotations. */
    TOTAL,
    /** Those with {@code i, j, k <= N}. */
    TENSOR
}
