package dev.sonine.algorithm;

import dev.sonine.simd.Matrix;
import dev.sonine.simd.Products;
import dev.sonine.transform.CylinderShell;
import dev.sonine.transform.HermiteLayout;
import dev.sonine.transform.RadialProduct;
import dev.sonine.transform.SphericalLayout;
import dev.sonine.transform.SphericalTransform;
import java.util.function.IntToDoubleFunction;

/**
 * K, the collision at a fixed mean velocity. It acts on even functions of the relative velocity, and in the spherical
 * Laguerre basis it is the matrix {@code d_l R^l} for each l and m.
 */
public final class InnerOperator {
    private final SphericalTransform transform;
    private final Matrix[] blocks;

    /** The input may reach {@code inputDegree}; what it holds above {@code cutDegree} is ignored. */
    public InnerOperator(
            double beta, IntToDoubleFunction angularEigenvalue, int inputDegree, int cutDegree, int outputDegree) {
        transform = new SphericalTransform(inputDegree, 2, outputDegree);
        blocks = new Matrix[outputDegree / 2 + 1];
        for (int l = 0; l <= outputDegree; l += 2) {
            int rows = (outputDegree - l) / 2 + 1;
            int columns = (inputDegree - l) / 2 + 1;
            // At β = -3 the block of l = 0 is infinite, but d_0 is zero.
            Matrix radial =
                    l == 0 && beta == -3 ? new Matrix(rows, columns) : RadialProduct.matrix(beta, l, rows, columns);
            double eigenvalue = angularEigenvalue.applyAsDouble(l);
            int spare = cutDegree - l;
            blocks[l / 2] = Matrix.of(
                    radial.rows(), radial.columns(), (p, n) -> 2 * n > spare ? 0 : eigenvalue * radial.get(p, n));
        }
    }

    public static long tableBytes(int inputDegree, int outputDegree) {
        long blockEntries = (outputDegree / 2 + 1L) * (outputDegree / 2 + 2) / 2 * (inputDegree / 2 + 1);
        return SphericalTransform.tableBytes(inputDegree, 2, outputDegree) + blockEntries * Double.BYTES;
    }

    /** Applies the block of one l to all its m. The input's rows, one for each n, are {@code fromStride} apart. */
    private void collide(Products work, int l, int inputDegree, int from, int fromStride, SphericalLayout to) {
        int rows = (to.maxL() - l) / 2 + 1;
        int depth = (inputDegree - l) / 2 + 1;
        int columns = (2 * l + 1) * to.width();
        work.product(blocks[l / 2])
                .size(rows, depth, columns)
                .from(from, fromStride)
                .into(to.position(l, l), to.radialStride(), 1);
    }

    public void apply(
            Products work,
            int inputDegree,
            HermiteLayout from,
            CylinderShell shell,
            SphericalLayout before,
            SphericalLayout after,
            HermiteLayout to) {
        for (int degree = 0; degree <= inputDegree; degree += 2) {
            transform.toSpherical(work, degree, from, shell, before);
        }
        for (int l = 0; l <= after.maxL(); l += 2) {
            collide(work, l, inputDegree, before.position(l, l), before.radialStride(), after);
        }
        for (int degree = 0; degree <= after.maxL(); degree += 2) {
            transform.toHermite(work, degree, after, shell, to);
        }
    }
}
