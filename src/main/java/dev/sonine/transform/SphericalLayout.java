package dev.sonine.transform;

import dev.sonine.simd.Regions;

/**
 * Where spherical Laguerre coefficients are stored: by total degree {@code 2n + l}, then l, then the azimuthal index μ,
 * with {@code width} functions side by side.
 *
 * @param degreeStep 1 to hold every degree, 2 to hold the even ones
 */
public record SphericalLayout(int start, int degreeStep, int maxL, int width) {
    public static SphericalLayout reserve(Regions regions, int maxDegree, int degreeStep, int maxL, int width) {
        SphericalLayout layout = new SphericalLayout(regions.size(), degreeStep, maxL, width);
        regions.reserve((maxDegree / degreeStep + 1) * layout.degreeStride());
        return layout;
    }

    /** The first of the {@code (2l + 1) width} coefficients with this degree and l. */
    public int position(int degree, int l) {
        return start + degree / degreeStep * degreeStride() + l / 2 * lStride();
    }

    /** From l to l + 2 at fixed degree. */
    public int lStride() {
        return Regions.stride((2 * maxL + 1) * width);
    }

    /** From n to n + 1 at fixed l. */
    public int radialStride() {
        return 2 / degreeStep * degreeStride();
    }

    private int degreeStride() {
        return Regions.stride((maxL / 2 + 1) * lStride());
    }
}
