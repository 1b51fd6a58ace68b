package dev.sonine.algorithm;

import dev.sonine.distribution.Basis;
import dev.sonine.model.Block;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Schedule;
import dev.sonine.simd.Vectors;
import dev.sonine.transform.SphericalLayout;
import dev.sonine.transform.SphericalSchedules;
import dev.sonine.transform.SphericalSchedules.Layout;
import dev.sonine.transform.SphericalTransform;
import java.util.stream.IntStream;

/** Carries the caller's coefficients to the spherical basis, and a result back, which takes the input's place. */
public final class SphericalState {
    /** The layout and the transforms, which any number of states share. */
    public static final class Transforms {
        private final Layout layout;
        private final Allocator allocator;
        private final SphericalSchedules schedules;
        private final int[] hermitePositions;

        /** By l, n and μ. */
        private final int[] sphericalPositions;

        public Transforms(Basis basis, Allocator allocator) {
            this.allocator = allocator;
            int order = basis.order();
            layout = Layout.of(order);
            schedules = new SphericalSchedules(layout, allocator);
            hermitePositions = IntStream.range(0, basis.size())
                    .map(i -> layout.hermite().position(basis.degree(i, 0), basis.degree(i, 1), basis.degree(i, 2)))
                    .toArray();
            sphericalPositions = IntStream.rangeClosed(0, order)
                    .flatMap(l -> IntStream.iterate(l, degree -> degree <= order, degree -> degree + 2)
                            .map(degree -> layout.spherical().position(degree, l))
                            .flatMap(first -> IntStream.rangeClosed(first, first + 2 * l)))
                    .toArray();
        }

        public static Footprint footprint(Basis basis) {
            return new Footprint(
                    0,
                    SphericalTransform.tableBytes(basis.order(), 1, basis.order())
                            + (long) Schedule.BYTES_PER_TILE * basis.size());
        }
    }

    private final Transforms transforms;
    private final int[] positions;
    private final Vectors vectors;

    public SphericalState(Transforms transforms) {
        this.transforms = transforms;
        positions = transforms.hermitePositions;
        vectors = transforms.allocator.allocate(transforms.layout.size());
    }

    public static Footprint footprint(Basis basis) {
        return new Footprint(Layout.of(basis.order()).size(), 0);
    }

    public Vectors vectors() {
        return vectors;
    }

    /** Where the spherical coefficients stand in {@link #vectors}. */
    public SphericalLayout layout() {
        return transforms.layout.spherical();
    }

    /** Puts one state in every lane. */
    public void load(double[] c) {
        for (int i = 0; i < positions.length; i++) {
            vectors.broadcast(positions[i], c[i]);
        }
        transforms.schedules.toSpherical(vectors);
    }

    /** Puts a block of another state in each lane. */
    public void loadLanes(double[][] c, Block block) {
        for (int i = block.size(); i < positions.length; i++) {
            vectors.broadcast(positions[i], 0);
        }
        for (int lane = 0; lane < c.length; lane++) {
            double[] state = c[lane];
            for (int i = 0, size = block.size(), first = block.offset(); i < size; i++) {
                vectors.set(positions[i], lane, state[first + i]);
            }
        }
        transforms.schedules.toSpherical(vectors);
    }

    /** Reads the first lane's spherical coefficients, by l, n and μ. */
    public void getSpherical(double[] coefficients) {
        for (int i = 0; i < positions.length; i++) {
            coefficients[i] = vectors.get(transforms.sphericalPositions[i], 0);
        }
    }

    /** Puts spherical coefficients, by l, n and μ, in every lane. */
    public void setSpherical(double[] coefficients) {
        for (int i = 0; i < positions.length; i++) {
            vectors.broadcast(transforms.sphericalPositions[i], coefficients[i]);
        }
    }

    /** Writes a multiple of the first lane. */
    public void storeFirst(double factor, double[] q) {
        transforms.schedules.toHermite(vectors);
        for (int i = 0; i < positions.length; i++) {
            q[i] = factor * vectors.get(positions[i], 0);
        }
    }

    /** Writes a multiple of the sum of the lanes. */
    public void storeSum(double factor, double[] q) {
        transforms.schedules.toHermite(vectors);
        for (int i = 0; i < positions.length; i++) {
            q[i] = factor * vectors.sumLanes(positions[i]);
        }
    }

    /** Writes each lane to a block of its own state. */
    public void storeLanes(double[][] q, Block block) {
        transforms.schedules.toHermite(vectors);
        for (int lane = 0; lane < q.length; lane++) {
            double[] state = q[lane];
            for (int i = 0, size = block.size(), first = block.offset(); i < size; i++) {
                state[first + i] = vectors.get(positions[i], lane);
            }
        }
    }
}
