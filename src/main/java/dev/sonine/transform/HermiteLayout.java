package dev.sonine.transform;

/** Where Hermite coefficients are stored: mode (i, j, k) of one function at a linear combination of its indices. */
public record HermiteLayout(int start, int iStride, int jStride, int kStride, int columnStride) {
    public int position(int i, int j, int k) {
        return start + i * iStride + j * jStride + k * kStride;
    }
}
