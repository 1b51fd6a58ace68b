package dev.sonine.algorithm.directional;

import dev.sonine.simd.Allocator;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Products;
import dev.sonine.simd.Schedule;
import dev.sonine.transform.SphericalBlocks;
import dev.sonine.transform.SphericalLayout;

/**
 * Step 2 of the directional algorithm in docs/internals/method.md, for a state with an axis. For one total degree and
 * order m, the spherical modes l and the polar modes j, with {@code s = 2j + m} across the axis and {@code k = degree -
 * s} along it, span the same space:
 *
 * <pre>C_s[k, m] = scale(m, j) Σ_l block[l][j] c[degree, l, m]</pre>
 */
final class PolarTransform {
    private PolarTransform() {}

    /**
     * Writes the orders up to {@code maxM} to a layout at position 0.
     *
     * @param blocks of {@link SphericalBlocks}
     * @param turned with the cosines by m
     */
    static Schedule record(
            Matrix[][] blocks, int maxM, SphericalLayout turned, PolarLayout polar, Allocator allocator) {
        return Schedule.recordIndependent(allocator, work -> {
            for (int degree = blocks.length - 1; degree >= 0; degree--) {
                for (int m = 0; m <= Math.min(degree, maxM); m++) {
                    if (blocks[degree][m].rows() > 0) {
                        int from = turned.position(degree, SphericalBlocks.firstL(degree, m)) + m;
                        plan(work, blocks[degree][m], degree, m, from, turned.lStride(), polar);
                    }
                }
            }
        });
    }

    /** A product writes rows at equal distances. In slabs only every other j has those, so there it takes two. */
    private static void plan(Products work, Matrix block, int degree, int m, int from, int lStride, PolarLayout polar) {
        int step = polar.evenStep();
        int rowStride = 2 * step * polar.start(1) - polar.offset(2 * step);
        for (int first = 0; first < Math.min(step, block.columns()); first++) {
            int firstJ = first;
            Matrix scaled = Matrix.of(Math.ceilDiv(block.columns() - first, step), block.rows(), (row, l) -> {
                int j = firstJ + step * row;
                return PolarLayout.scale(m, j) * block.get(l, j);
            });
            work.product(scaled)
                    .size(scaled.rows(), scaled.columns(), 1)
                    .from(from, lStride)
                    .into(polar.column(m, first, 0) + polar.offset(degree - m - 2 * first), rowStride, 0);
        }
    }
}
