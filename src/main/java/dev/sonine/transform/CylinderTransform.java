package dev.sonine.transform;

import dev.sonine.simd.Matrix;
import dev.sonine.simd.Products;

/**
 * Hermite ↔ cylinder Hermite. The third axis is untouched, so this is a block for each plane degree {@code s = i + j},
 * between the modes {@code h_i h_j} and the polar modes {@code ρ^m L(ρ²) cos mφ} and {@code sin mφ} with positive
 * leading coefficients. The cosines take the even j and the sines the odd j, which halves each block.
 */
public final class CylinderTransform {
    /** By plane degree, then cosine or sine. */
    private final Matrix[][] forward;

    private final Matrix[][] backward;

    public CylinderTransform(int maxPlaneDegree) {
        forward = new Matrix[maxPlaneDegree + 1][2];
        backward = new Matrix[maxPlaneDegree + 1][2];
        for (int s = 0; s <= maxPlaneDegree; s++) {
            Matrix rotation = PairRotation.block(s);
            for (int sine = 0; sine < 2; sine++) {
                forward[s][sine] = block(rotation, s, sine);
                backward[s][sine] = forward[s][sine].transpose();
            }
        }
    }

    /** The leading term {@code (x + iy)^p (x - iy)^q} of a polar mode is a pair rotation with y imaginary. */
    private static Matrix block(Matrix rotation, int s, int sine) {
        int size = (s + 2 - sine) / 2;
        return Matrix.of(size, size, (row, column) -> {
            int m = firstOrder(s, sine) + 2 * row;
            double entry = rotation.get(s - 2 * column - sine, (s + m) / 2) * (m == 0 ? 1 : Math.sqrt(2));
            return column % 2 == 0 ? entry : -entry;
        });
    }

    /**
     * The block of a plane degree for the cosines or the sines: m from the {@link #firstOrder} by j, in steps of two.
     */
    public Matrix forward(int s, int sine) {
        return forward[s][sine];
    }

    public Matrix backward(int s, int sine) {
        return backward[s][sine];
    }

    public static int firstOrder(int s, int sine) {
        return s % 2 == 1 ? 1 : 2 * sine;
    }

    /** Transforms the modes {@code j = 0 … s}, {@code jStride} apart, into plane degree s of a shell. */
    public void toCylinder(Products work, int s, int from, int jStride, CylinderShell shell) {
        for (int sine = 0; sine < 2; sine++) {
            Matrix block = forward[s][sine];
            int first = firstOrder(s, sine);
            int orders = (Math.min(s, shell.maxOrder()) - first + 2) / 2;
            int to = shell.position(first, s, sine);
            int modes = block.columns();
            work.product(block)
                    .size(orders, modes, shell.width())
                    .from(from + sine * jStride, 2 * jStride)
                    .into(to, shell.orderStride(), 1);
        }
    }

    /** The inverse of {@link #toCylinder}, for a shell that holds every order up to s. */
    public void toHermite(Products work, int s, CylinderShell shell, int to, int jStride, int columnStride) {
        for (int sine = 0; sine < 2; sine++) {
            Matrix block = backward[s][sine];
            int from = shell.position(firstOrder(s, sine), s, sine);
            int orders = block.columns();
            work.product(block)
                    .size(block.rows(), orders, shell.width())
                    .from(from, shell.orderStride())
                    .into(to + sine * jStride, 2 * jStride, columnStride);
        }
    }
}
