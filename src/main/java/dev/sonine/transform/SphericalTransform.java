package dev.sonine.transform;

import dev.sonine.simd.Matrix;
import dev.sonine.simd.Products;

/**
 * Hermite ↔ spherical Laguerre, one total degree at a time, by way of the cylinder basis. Both steps are orthogonal and
 * block diagonal. The polar axis is the third.
 */
public final class SphericalTransform {
    private final CylinderTransform cylinder;
    private final Matrix[][] forward;
    private final Matrix[][] backward;

    /**
     * @param maxDegree the highest degree to go forward from
     * @param degreeStep 1 for every degree, 2 for the even ones
     * @param maxL the highest l to keep, and the highest degree to come back from
     */
    public SphericalTransform(int maxDegree, int degreeStep, int maxL) {
        cylinder = new CylinderTransform(maxDegree);
        forward = SphericalBlocks.build(maxDegree, degreeStep, maxL, maxL);
        backward = new Matrix[maxL + 1][];
        for (int degree = 0; degree <= maxL; degree += degreeStep) {
            backward[degree] = new Matrix[degree + 1];
            for (int m = 0; m <= degree; m++) {
                backward[degree][m] = forward[degree][m].transpose();
            }
        }
    }

    /** An upper bound on the size of the tables. */
    public static long tableBytes(int maxDegree, int degreeStep, int maxL) {
        long entries = 0;
        for (int degree = 0; degree <= maxDegree; degree++) {
            entries += (degree + 2L) * (degree + 2);
            for (int m = 0; degree % degreeStep == 0 && m <= Math.min(degree, maxL); m++) {
                entries += (degree <= maxL ? 2 : 1) * ((Math.min(degree, maxL) - m) / 2 + 1L) * ((degree - m) / 2 + 1);
            }
        }
        return entries * Double.BYTES;
    }

    /**
     * Both steps, for l up to the shell's highest order. The functions must be adjacent in {@code from}; {@code shell}
     * is scratch.
     */
    public void toSpherical(Products work, int degree, HermiteLayout from, CylinderShell shell, SphericalLayout to) {
        for (int s = 0; s <= degree; s++) {
            cylinder.toCylinder(work, s, from.position(s, 0, degree - s), from.jStride() - from.iStride(), shell);
        }
        int topL = Math.min(degree, shell.maxOrder());
        for (int m = 0; m <= topL; m++) {
            Matrix block = forward[degree][m];
            int first = SphericalBlocks.firstL(degree, m);
            int out = to.position(degree, first) + firstColumn(m, shell);
            work.product(block)
                    .size((topL - first + 2) / 2, block.columns(), columns(m, shell))
                    .from(shell.position(m, m, 0), shell.planeStride())
                    .into(out, to.lStride(), 1);
        }
    }

    /** The inverse of {@link #toSpherical}. */
    public void toHermite(Products work, int degree, SphericalLayout from, CylinderShell shell, HermiteLayout to) {
        for (int m = 0; m <= degree; m++) {
            Matrix block = backward[degree][m];
            int in = from.position(degree, SphericalBlocks.firstL(degree, m)) + firstColumn(m, shell);
            work.product(block)
                    .size(block.rows(), block.columns(), columns(m, shell))
                    .from(in, from.lStride())
                    .into(shell.position(m, m, 0), shell.planeStride(), 1);
        }
        for (int s = 0; s <= degree; s++) {
            int out = to.position(s, 0, degree - s);
            cylinder.toHermite(work, s, shell, out, to.jStride() - to.iStride(), to.columnStride());
        }
    }

    private static int firstColumn(int m, CylinderShell shell) {
        return Math.max(0, 2 * m - 1) * shell.width();
    }

    /** Cosine and sine share a block, so they go through it side by side. */
    private static int columns(int m, CylinderShell shell) {
        return (m == 0 ? 1 : 2) * shell.width();
    }
}
