package dev.sonine.algorithm.directional;

import dev.sonine.algorithm.Footprint;
import dev.sonine.distribution.Basis;
import dev.sonine.simd.Allocator;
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
        toPolar = PolarTransform.record(
                SphericalBlocks.build(order, 1, order, order), order, scratch.turned, polar, allocator);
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
