package dev.sonine.algorithm.directional;

import dev.sonine.algorithm.Footprint;
import dev.sonine.distribution.Basis;
import dev.sonine.polynomial.Factorials;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Products;
import dev.sonine.simd.Regions;
import dev.sonine.simd.Schedule;
import dev.sonine.simd.Vectors;
import dev.sonine.transform.AxisSwap;
import dev.sonine.transform.SphericalBlocks;
import dev.sonine.transform.SphericalLayout;
import dev.sonine.transform.SphericalTransform;

/**
 * Steps 1 and 2: turns a state in the spherical basis so that each lane's direction becomes the third axis, and takes
 * it to scaled polar Laguerre functions across that axis.
 */
final class Turn {
    /**
     * The regions of a worker's scratch that a turn uses. One band at a time stays in the first two, and so in the
     * cache.
     */
    record Scratch(int before, int between, SphericalLayout turned) {
        static Scratch reserve(Regions regions, BandLayout state) {
            // The rows of a swap have a gap after m = 0, which makes them as wide as the harmonics of l + 1.
            return new Scratch(
                    regions.reserve(state.largestBand()),
                    regions.reserve(state.largestBand()),
                    SphericalLayout.reserve(regions, state.order(), 1, state.order() + 1, 1));
        }
    }

    /** @param movedLengths those of the band, but for m = 0, whose sine the first swap does not write */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in a hot loop.
    private record Stage(BandLayout.Band band, int[] movedLengths, Schedule firstSwap, Schedule secondSwap) {}

    private final int order;
    private final BandLayout state;
    private final Scratch scratch;
    private final Stage[] stages;

    /** To a {@link PolarLayout} at position 0. */
    private final Schedule toPolar;

    Turn(AxisSwap[] swaps, BandLayout state, Scratch scratch, PolarLayout polar, Allocator allocator) {
        order = state.order();
        this.state = state;
        this.scratch = scratch;
        stages = state.bands().stream()
                .map(band -> stage(band, swaps, allocator))
                .toArray(Stage[]::new);
        Matrix[][] blocks = SphericalBlocks.build(order, 1, order, order);
        toPolar = Schedule.recordIndependent(allocator, work -> {
            for (int degree = order; degree >= 0; degree--) {
                for (int m = 0; m <= degree; m++) {
                    planPolar(work, blocks[degree][m], degree, m, polar);
                }
            }
        });
    }

    private Stage stage(BandLayout.Band band, AxisSwap[] swaps, Allocator allocator) {
        SphericalLayout turned = scratch.turned;
        int[] moved = band.lengths().clone();
        moved[0] = 0;
        Schedule first = Schedule.recordIndependent(allocator, work -> {
            for (int l = band.lowestL(); l <= band.highestL(); l++) {
                int column = state.firstColumn(l);
                swaps[l].apply(
                        work,
                        state.columns(l),
                        scratch.before + column,
                        band.stride(),
                        scratch.between + column,
                        band.stride(),
                        1);
            }
        });
        Schedule second = Schedule.recordIndependent(allocator, work -> {
            for (int l = band.lowestL(); l <= band.highestL(); l++) {
                swaps[l].apply(
                        work,
                        state.columns(l),
                        scratch.between + state.firstColumn(l),
                        band.stride(),
                        turned.position(l, l),
                        1,
                        turned.radialStride());
            }
        });
        return new Stage(band, moved, first, second);
    }

    static Footprint footprint(Basis basis) {
        return new Footprint(
                0,
                SphericalTransform.tableBytes(basis.order(), 1, basis.order())
                        + 2L * Schedule.BYTES_PER_TILE * basis.size());
    }

    /**
     * Step 2 of docs/method.md for one total degree and order m. The spherical modes l of that degree and the polar
     * modes j, with {@code s = 2j + m} across the axis and {@code k = degree - s} along it, span the same space:
     *
     * <pre>C_s[k, m] = (-1)^j 2^(-s/2) / sqrt(j! (j + m)!) Σ_l block[l][j] c[degree, l, m]</pre>
     *
     * The scale is that of equal masses, and the sign makes each L positive at 0. A product writes rows at equal
     * distances, and in slabs only every other j has those, so there it takes two products.
     */
    private void planPolar(Products work, Matrix block, int degree, int m, PolarLayout polar) {
        Matrix back = block.transpose();
        int step = polar.evenStep();
        int from = scratch.turned.position(degree, SphericalBlocks.firstL(degree, m)) + 2 * m;
        int rowStride = polar.column(m, step, 0) - polar.column(m, 0, 0) - polar.offset(2 * step);
        for (int first = 0; first < Math.min(step, back.rows()); first++) {
            int firstJ = first;
            Matrix scaled = Matrix.of(Math.ceilDiv(back.rows() - first, step), back.columns(), (row, column) -> {
                int j = firstJ + step * row;
                double squaredNorm = Math.scalb(Factorials.factorial(j) * Factorials.factorial(j + m), 2 * j + m);
                return (j % 2 == 0 ? 1 : -1) * back.get(j, column) / Math.sqrt(squaredNorm);
            });
            int to = polar.column(m, first, 0) + polar.offset(degree - m - 2 * first);
            work.product(scaled)
                    .size(scaled.rows(), scaled.columns(), m == 0 ? 1 : 2)
                    .from(from, scratch.turned.lStride())
                    .into(to, rowStride, polar.columnLength(m));
        }
    }

    void apply(Vectors work, Vectors states, int from, GroupTables directions, int group, int to) {
        Vectors angles = directions.vectors();
        int longitude = directions.angles(group);
        int polarAngle = longitude + Directions.polarAngle(order);
        for (Stage stage : stages) {
            BandLayout.Band band = stage.band;
            work.turn(angles, longitude, band.lengths(), band.stride(), states, from + band.start(), scratch.before);
            work.run(stage.firstSwap, 0, 0);
            work.turn(angles, polarAngle, stage.movedLengths, band.stride(), work, scratch.between, scratch.between);
            work.run(stage.secondSwap, 0, 0);
        }
        work.run(toPolar, 0, to);
    }
}
