package dev.sonine.algorithm;

import dev.sonine.distribution.Basis;
import dev.sonine.model.Block;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Regions;
import dev.sonine.simd.Schedule;
import dev.sonine.simd.Vectors;
import dev.sonine.transform.CylinderShell;
import dev.sonine.transform.HermiteLayout;
import dev.sonine.transform.SphericalLayout;
import dev.sonine.transform.SphericalTransform;
import java.util.stream.IntStream;

/** Carries the caller's coefficients to the spherical basis, and a result back, which takes the input's place. */
public final class SphericalState {
    /** The layout and the transforms, which any number of states share. */
    public static final class Transforms {
        private final Layout layout;
        private final Allocator allocator;
        private final Schedule toSpherical;
        private final Schedule toHermite;
        private final int[] hermitePositions;

        /** By l, n and μ. */
        private final int[] sphericalPositions;

        public Transforms(Basis basis, Allocator allocator) {
            this.allocator = allocator;
            int order = basis.order();
            Layout places = Layout.of(order);
            layout = places;
            SphericalTransform transform = new SphericalTransform(order, 1, order);
            toSpherical = Schedule.record(
                    allocator,
                    work -> IntStream.rangeClosed(0, order)
                            .forEach(degree -> transform.toSpherical(
                                    work, degree, places.hermite, places.shell, places.spherical)));
            toHermite = Schedule.record(
                    allocator,
                    work -> IntStream.rangeClosed(0, order)
                            .forEach(degree ->
                                    transform.toHermite(work, degree, places.spherical, places.shell, places.hermite)));
            hermitePositions = IntStream.range(0, basis.size())
                    .map(i -> places.hermite.position(basis.degree(i, 0), basis.degree(i, 1), basis.degree(i, 2)))
                    .toArray();
            sphericalPositions = IntStream.rangeClosed(0, order)
                    .flatMap(l -> IntStream.iterate(l, degree -> degree <= order, degree -> degree + 2)
                            .map(degree -> places.spherical.position(degree, l))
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

    private record Layout(HermiteLayout hermite, CylinderShell shell, SphericalLayout spherical, int size) {
        static Layout of(int order) {
            int side = Regions.stride(order + 1);
            Regions regions = new Regions();
            HermiteLayout hermite = new HermiteLayout(regions.reserve(side * side * side), side * side, side, 1, 1);
            CylinderShell shell =
                    new CylinderShell(regions.reserve(CylinderShell.size(order, order, 1)), order, order, 1);
            SphericalLayout spherical = SphericalLayout.reserve(regions, order, 1, order, 1);
            return new Layout(hermite, shell, spherical, regions.size());
        }
    }

    private final Transforms transforms;
    private final int[] positions;
    private final Vectors vectors;

    public SphericalState(Transforms transforms) {
        this.transforms = transforms;
        positions = transforms.hermitePositions;
        vectors = transforms.allocator.allocate(transforms.layout.size);
    }

    public static Footprint footprint(Basis basis) {
        return new Footprint(Layout.of(basis.order()).size, 0);
    }

    public Vectors vectors() {
        return vectors;
    }

    /** Where the spherical coefficients stand in {@link #vectors}. */
    public SphericalLayout layout() {
        return transforms.layout.spherical;
    }

    /** Puts one state in every lane. */
    public void load(double[] c) {
        for (int i = 0; i < positions.length; i++) {
            vectors.broadcast(positions[i], c[i]);
        }
        vectors.run(transforms.toSpherical, 0, 0);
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
        vectors.run(transforms.toSpherical, 0, 0);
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
        vectors.run(transforms.toHermite, 0, 0);
        for (int i = 0; i < positions.length; i++) {
            q[i] = factor * vectors.get(positions[i], 0);
        }
    }

    /** Writes a multiple of the sum of the lanes. */
    public void storeSum(double factor, double[] q) {
        vectors.run(transforms.toHermite, 0, 0);
        for (int i = 0; i < positions.length; i++) {
            q[i] = factor * vectors.sumLanes(positions[i]);
        }
    }

    /** Writes each lane to a block of its own state. */
    public void storeLanes(double[][] q, Block block) {
        vectors.run(transforms.toHermite, 0, 0);
        for (int lane = 0; lane < q.length; lane++) {
            double[] state = q[lane];
            for (int i = 0, size = block.size(), first = block.offset(); i < size; i++) {
                state[first + i] = vectors.get(positions[i], lane);
            }
        }
    }
}
