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
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Steps 1 and 2: turns a state in the spherical basis so that each lane's direction becomes the third axis, and takes
 * it to scaled polar Laguerre functions across that axis.
 */
final class Turn {
    /** Where a state stands: by l, then in the rows of an {@link AxisSwap}, with a column for each n. */
    static final class StateLayout {
        private final int order;
        private final int[] starts;

        StateLayout(int order) {
            this.order = order;
            starts = new int[order + 2];
            for (int l = 0; l <= order; l++) {
                starts[l + 1] = starts[l] + 2 * (l + 1) * columns(l);
            }
        }

        int columns(int l) {
            return (order - l) / 2 + 1;
        }

        int start(int l) {
            return starts[l];
        }

        int size() {
            return starts[order + 1];
        }

        int largestBlock() {
            return IntStream.rangeClosed(0, order)
                    .map(l -> starts[l + 1] - starts[l])
                    .max()
                    .orElseThrow();
        }
    }

    /**
     * The regions of a worker's scratch that a turn uses. One l at a time stays in the first two, and so in the cache.
     */
    record Scratch(int before, int between, SphericalLayout turned) {
        static Scratch reserve(Regions regions, StateLayout state) {
            // The rows of a swap have a gap after m = 0, which makes them as wide as the harmonics of l + 1.
            return new Scratch(
                    regions.reserve(state.largestBlock()),
                    regions.reserve(state.largestBlock()),
                    SphericalLayout.reserve(regions, state.order, 1, state.order + 1, 1));
        }
    }

    private final int order;
    private final StateLayout state;
    private final Scratch scratch;

    /** By l. */
    private final Schedule[] firstSwaps;

    private final Schedule[] secondSwaps;

    /** To a {@link PolarLayout} at position 0. */
    private final Schedule toPolar;

    Turn(AxisSwap[] swaps, StateLayout state, Scratch scratch, PolarLayout polar, Allocator allocator) {
        order = state.order;
        this.state = state;
        this.scratch = scratch;
        SphericalLayout turned = scratch.turned;
        firstSwaps = new Schedule[order + 1];
        secondSwaps = new Schedule[order + 1];
        Arrays.setAll(
                firstSwaps,
                l -> Schedule.record(
                        allocator,
                        work -> swaps[l].apply(
                                work, state.columns(l), scratch.before, scratch.between, state.columns(l), 1)));
        Arrays.setAll(
                secondSwaps,
                l -> Schedule.record(
                        allocator,
                        work -> swaps[l].apply(
                                work,
                                state.columns(l),
                                scratch.between,
                                turned.position(l, l),
                                1,
                                turned.radialStride())));
        Matrix[][] blocks = SphericalBlocks.build(order, 1, order, order);
        toPolar = Schedule.record(allocator, work -> {
            for (int degree = order; degree >= 0; degree--) {
                for (int m = 0; m <= degree; m++) {
                    planPolar(work, blocks[degree][m], degree, m, polar);
                }
            }
        });
    }

    static Footprint footprint(Basis basis) {
        return new Footprint(
                0,
                SphericalTransform.tableBytes(basis.order(), 1, basis.order())
                        + 2L * Schedule.BYTES_PER_TILE * basis.size());
    }

    /**
     * The scale is that of equal masses, {@code 2^(-s/2) / sqrt(j! (j + m)!)}, and the sign makes each L positive at 0.
     */
    private void planPolar(Products work, Matrix block, int degree, int m, PolarLayout polar) {
        Matrix back = block.transpose();
        Matrix scaled = Matrix.of(back.rows(), back.columns(), (j, row) -> {
            double squaredNorm = Math.scalb(Factorials.factorial(j) * Factorials.factorial(j + m), 2 * j + m);
            return (j % 2 == 0 ? 1 : -1) * back.get(j, row) / Math.sqrt(squaredNorm);
        });
        int from = scratch.turned.position(degree, SphericalBlocks.firstL(degree, m)) + 2 * m;
        int length = polar.columnLength(m);
        work.multiply(
                scaled,
                0,
                scaled.rows(),
                scaled.columns(),
                m == 0 ? 1 : 2,
                from,
                scratch.turned.lStride(),
                polar.column(m, 0, 0) + degree - m,
                2 * length - 2,
                length);
    }

    void apply(Vectors work, Vectors states, int from, GroupTables directions, int group, int to) {
        Vectors angles = directions.vectors();
        int longitude = directions.angles(group);
        int polarAngle = longitude + Directions.polarAngle(order);
        for (int l = 0; l <= order; l++) {
            int columns = state.columns(l);
            work.turn(angles, longitude, l + 1, columns, states, from + state.start(l), scratch.before);
            work.run(firstSwaps[l], 0, 0);
            int firstOrder = scratch.between + 2 * columns;
            work.turn(angles, polarAngle + 2, l, columns, work, firstOrder, firstOrder);
            work.run(secondSwaps[l], 0, 0);
        }
        work.run(toPolar, 0, to);
    }
}
