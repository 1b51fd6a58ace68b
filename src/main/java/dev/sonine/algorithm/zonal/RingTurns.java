package dev.sonine.algorithm.zonal;

import dev.sonine.algorithm.Footprint;
import dev.sonine.algorithm.SphericalState;
import dev.sonine.polynomial.SphericalFunctions;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Products;
import dev.sonine.simd.Regions;
import dev.sonine.simd.Schedule;
import dev.sonine.simd.Vectors;
import dev.sonine.transform.SphericalLayout;
import java.util.Arrays;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;

/** Steps 1 and 5: from a block to its turned copies, and from their zonal rates back. Threads may share it. */
final class RingTurns {
    /** {@link Vectors#turn} takes every other pair of a table. */
    private static final int ANGLE_STRIDE = 4;

    /** Where the vectors of the table stand: ones for copying, each group's angles, and the fit of each l. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Places(int ones, int angles, int[] fits, int size) {
        static Places of(ZonalLayout layout) {
            Regions regions = new Regions();
            int ones = regions.reserve(layout.modes(0));
            int angles = regions.reserve(layout.groups() * ANGLE_STRIDE * (layout.order + 1));
            int[] fits = new int[layout.order + 1];
            Arrays.setAll(fits, l -> regions.reserve(layout.groups(l) * (2 * l + 1)));
            return new Places(ones, angles, fits, regions.size());
        }
    }

    private final ZonalLayout layout;
    private final int lanes;
    private final Places places;
    private final Vectors table;

    /** By ring. */
    private final Schedule[] tilts;

    RingTurns(ZonalLayout layout) {
        this.layout = layout;
        lanes = layout.allocator.lanes();
        places = Places.of(layout);
        table = layout.allocator.allocate(places.size);
        for (int n = 0; n < layout.modes(0); n++) {
            table.broadcast(places.ones + n, 1);
        }
        int directions = layout.rings.directions(layout.order);
        for (int direction = 0; direction < directions; direction++) {
            for (int mu = 0; mu <= 2 * layout.order; mu++) {
                int at = angles(direction / lanes) + ANGLE_STRIDE * SphericalFunctions.order(mu);
                table.set(mu > 0 && mu % 2 == 0 ? at + 1 : at, direction % lanes, layout.rings.wave(direction, mu));
            }
        }
        Matrix[][][] matrices = new Matrix[directions / Rings.SIZE][][];
        Arrays.setAll(matrices, ring -> layout.rings.tilts(ring, layout.order));
        tilts = Arrays.stream(matrices)
                .map(ring -> Schedule.recordIndependent(layout.allocator, work -> tilt(work, ring)))
                .toArray(Schedule[]::new);
        for (int l = 0; l <= layout.order; l++) {
            putFit(l, matrices);
        }
    }

    static Footprint footprint(ZonalLayout layout) {
        long side = layout.order + 2L;
        long eachRing = Double.BYTES * side * side * side + (long) Schedule.BYTES_PER_TILE * layout.copySize / 2;
        return new Footprint(Places.of(layout).size, eachRing * layout.rings.directions(layout.order) / Rings.SIZE);
    }

    /** The scratch that {@link #turn} needs. */
    static int scratchSize(ZonalLayout layout) {
        return 2 * layout.copySize;
    }

    private int angles(int group) {
        return places.angles + group * ANGLE_STRIDE * (layout.order + 1);
    }

    private void tilt(Products work, Matrix[][] ring) {
        for (int l = 0; l <= layout.order; l++) {
            int stride = layout.orderStride(l);
            for (int sine = 0; sine <= Math.min(l, 1); sine++) {
                int first = layout.start(l) + sine * stride;
                work.product(ring[l][sine])
                        .size(l + 1 - sine, l + 1 - sine, layout.modes(l))
                        .from(first + sine * layout.modes(l), stride)
                        .into(first + sine, stride, 2);
            }
        }
    }

    /** The least-squares inverse of what each harmonic gives to the mode m = 0 of each copy. */
    private void putFit(int l, Matrix[][][] matrices) {
        int[] harmonics = layout.rings.harmonics(l);
        double[][] zonal = new double[layout.rings.directions(l)][harmonics.length];
        for (int direction = 0; direction < zonal.length; direction++) {
            Matrix cosines = matrices[direction / Rings.SIZE][l][0];
            for (int i = 0; i < harmonics.length; i++) {
                zonal[direction][i] = cosines.get(0, SphericalFunctions.order(harmonics[i]))
                        * layout.rings.wave(direction, harmonics[i]);
            }
        }
        RealMatrix inverse = new QRDecomposition(MatrixUtils.createRealMatrix(zonal))
                .getSolver()
                .getInverse();
        for (int direction = 0; direction < zonal.length; direction++) {
            for (int i = 0; i < harmonics.length; i++) {
                int at = places.fits[l] + direction / lanes * (2 * l + 1) + harmonics[i];
                table.set(at, direction % lanes, inverse.getEntry(i, direction));
            }
        }
    }

    /** Writes a copy for each group, one after another. */
    void turn(SphericalState state, Vectors own, int scratch, int to) {
        SphericalLayout source = state.layout();
        for (int l = 0; l <= layout.order; l++) {
            int modes = layout.modes(l);
            int start = scratch + layout.start(l);
            own.rowScaling(table, places.ones)
                    .size(modes, 1)
                    .from(state.vectors(), source.position(l, l), source.radialStride())
                    .into(start, 1, 0);
            own.rowScaling(table, places.ones)
                    .size(modes, 2 * l)
                    .from(state.vectors(), source.position(l, l) + 1, source.radialStride())
                    .into(start + layout.orderStride(l), 1, modes);
        }
        int spun = scratch + layout.copySize;
        for (int group = 0; group < layout.groups(); group++) {
            for (int l = 0; l <= layout.order; l++) {
                int start = layout.start(l);
                own.turn(table, angles(group), l + 1, layout.modes(l), own, scratch + start, spun + start);
            }
            own.run(tilts[group * lanes / Rings.SIZE], spun, to + group * layout.copySize);
        }
    }

    /** Each lane of the result keeps its own share of the rates. */
    void fit(Vectors own, int from, int groupStride, SphericalState result) {
        SphericalLayout target = result.layout();
        for (int l = 0; l <= layout.order; l++) {
            result.vectors()
                    .laneProduct(table, places.fits[l], 2 * l + 1)
                    .size(2 * l + 1, layout.groups(l), layout.modes(l))
                    .from(own, from + layout.rate(l), groupStride)
                    .into(target.position(l, l), 1, target.radialStride());
        }
    }
}
