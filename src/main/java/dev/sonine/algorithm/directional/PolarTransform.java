package dev.sonine.algorithm.directional;

import dev.sonine.polynomial.Factorials;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Products;
import dev.sonine.simd.Schedule;
import dev.sonine.transform.SphericalBlocks;
import dev.sonine.transform.SphericalLayout;

/**
 * Step 2 of the directional algorithm in docs/method.md. For one total degree and order m, the spherical modes l and
 * the polar modes j, with {@code s = 2j + m} across the axis and {@code k = degree - s} along it, span the same space:
 *
 * <pre>C_s[k, m] = (-1)^j 2^(-s/2) / sqrt(j! (j + m)!) Σ_l block[l][j] c[degree, l, m]</pre>
 *
 * The scale is that of equal masses, and the sign makes each Laguerre polynomial positive at 0.
 */
final class PolarTransform {
    private PolarTransform() {}

    /**
     * Writes the orders up to {@code maxM} to a layout at position 0.
     *
     * @param blocks of {@link SphericalBlocks}
     * @param turned by m, with a cosine and, where the polar layout has them, a sine, which is unused for m = 0
     */
    static Schedule record(
            Matrix[][] blocks, int maxM, SphericalLayout turned, PolarLayout polar, Allocator allocator) {
        return Schedule.recordIndependent(allocator, work -> {
            for (int degree = blocks.length - 1; degree >= 0; degree--) {
                for (int m = 0; m <= Math.min(degree, maxM); m++) {
                    if (blocks[degree][m].rows() > 0) {
                        int from = turned.position(degree, SphericalBlocks.firstL(degree, m)) + polar.parts() * m;
                        plan(work, blocks[degree][m], degree, m, from, turned.lStride(), polar);
                    }
                }
            }
        });
    }

    /** A product writes rows at equal distances. In slabs only every other j has those, so there it takes two. */
    private static void plan(Products work, Matrix block, int degree, int m, int from, int lStride, PolarLayout polar) {
        int step = polar.evenStep();
        int rowStride = polar.column(m, step, 0) - polar.column(m, 0, 0) - polar.offset(2 * step);
        for (int first = 0; first < Math.min(step, block.columns()); first++) {
            int firstJ = first;
            Matrix scaled = Matrix.of(Math.ceilDiv(block.columns() - first, step), block.rows(), (row, l) -> {
                int j = firstJ + step * row;
                double squaredNorm = Math.scalb(Factorials.factorial(j) * Factorials.factorial(j + m), 2 * j + m);
                return (j % 2 == 0 ? 1 : -1) * block.get(l, j) / Math.sqrt(squaredNorm);
            });
            work.product(scaled)
                    .size(scaled.rows(), scaled.columns(), polar.parts(m))
                    .from(from, lStride)
                    .into(
                            polar.column(m, first, 0) + polar.offset(degree - m - 2 * first),
                            rowStride,
                            polar.columnLength(m));
        }
    }
}
