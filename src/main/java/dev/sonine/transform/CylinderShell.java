package dev.sonine.transform;

/**
 * Where the cylinder Hermite coefficients of one total degree are stored.
 *
 * @param start the first position
 * @param maxDegree the highest total degree that there is room for
 * @param maxOrder the highest angular order m that is kept
 * @param width the number of functions, which stand side by side
 */
public record CylinderShell(int start, int maxDegree, int maxOrder, int width) {
    public static int size(int maxDegree, int maxOrder, int width) {
        return (maxOrder + 1) * (maxDegree / 2 + 1) * 2 * width;
    }

    int position(int m, int s, int sine) {
        return start + (2 * (m * (maxDegree / 2 + 1) + (s - m) / 2) + sine) * width;
    }

    /** From m to m + 2 at fixed s. */
    int orderStride() {
        return position(2, 2, 0) - position(0, 2, 0);
    }

    /** From s to s + 2 at fixed m. */
    int planeStride() {
        return 2 * width;
    }
}
