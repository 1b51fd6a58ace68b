package dev.sonine.transform;

import dev.sonine.simd.Regions;

/**
 * Where spherical Laguerre coefficients are stored: by total degree {@code 2n + l}, then l, then the azimuthal index μ,
 * with {@code width} functions side by side.
 *
 * @param radialStride from n to n + 1 at fixed l, which is two degrees
 * @param lStride from l to l + 2 at fixed degree
 */
public record SphericalLayout(int start, int maxL, int width, int radialStride, int lStride) {
    /** With {@code degreeStep} 1 there is room for every degree, and with 2 for the even ones. */
    public static SphericalLayout reserve(Regions regions, int maxDegree, int degreeStep, int maxL, int width) {
        int lStride = Regions.stride((2 * maxL + 1) * width);
        int shell = Regions.stride((maxL / 2 + 1) * lStride);
        int start = regions.reserve((maxDegree / degreeStep + 1) * shell);
        return new SphericalLayout(start, maxL, width, 2 / degreeStep * shell, lStride);
    }

    /** The first of the {@code (2l + 1) width} coefficients with this degree and l. */
    public int position(int degree, int l) {
        return start + degree * radialStride / 2 + l / 2 * lStride;
    }
}
