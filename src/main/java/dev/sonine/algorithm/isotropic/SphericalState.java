package dev.sonine.algorithm.isotropic;

import dev.sonine.distribution.Basis;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Regions;
import dev.sonine.simd.Schedule;
import dev.sonine.simd.Vectors;
import dev.sonine.transform.CylinderShell;
import dev.sonine.transform.HermiteLayout;
import dev.sonine.transform.SphericalLayout;
import dev.sonine.transform.SphericalTransform;
import java.util.stream.IntStream;

/**
 * Carries the caller's coefficients to the spherical basis, and a result, ordered by l, n and μ, back. The result takes
 * the input's place.
 */
final class SphericalState {
    private record Layout(HermiteLayout hermite, CylinderShell shell, SphericalLayout spherical, int sum, int size) {
        static Layout of(Basis basis) {
            int order = basis.order();
            int side = Regions.stride(order + 1);
            Regions regions = new Regions();
            HermiteLayout hermite = new HermiteLayout(regions.reserve(side * side * side), side * side, side, 1, 1);
            CylinderShell shell =
                    new CylinderShell(regions.reserve(CylinderShell.size(order, order, 1)), order, order, 1);
            SphericalLayout spherical = SphericalLayout.reserve(regions, order, 1, order, 1);
            int sum = regions.reserve(basis.size());
            return new Layout(hermite, shell, spherical, sum, regions.size());
        }
    }

    private final int order;
    private final Schedule toSpherical;
    private final Schedule toHermite;
    private final Layout layout;
    private final Vectors vectors;
    private final int[] hermitePositions;
    private final int[] sphericalPositions;

    SphericalState(Basis basis, SphericalTransform transform, Allocator allocator) {
        this.order = basis.order();

        layout = Layout.of(basis);
        toSpherical = Schedule.record(
                allocator,
                work -> IntStream.rangeClosed(0, order)
                        .forEach(degree ->
                                transform.toSpherical(work, degree, layout.hermite, layout.shell, layout.spherical)));
        toHermite = Schedule.record(
                allocator,
                work -> IntStream.rangeClosed(0, order)
                        .forEach(degree ->
                                transform.toHermite(work, degree, layout.spherical, layout.shell, layout.hermite)));
        vectors = allocator.allocate(layout.size);
        hermitePositions = new int[basis.size()];
        for (int i = 0; i < basis.size(); i++) {
            hermitePositions[i] = layout.hermite.position(basis.degree(i, 0), basis.degree(i, 1), basis.degree(i, 2));
        }
        sphericalPositions = new int[basis.size()];
        int next = 0;
        for (int l = 0; l <= order; l++) {
            for (int degree = l; degree <= order; degree += 2) {
                for (int mu = 0; mu <= 2 * l; mu++) {
                    sphericalPositions[next++] = layout.spherical.position(degree, l) + mu;
                }
            }
        }
    }

    static int size(Basis basis) {
        return Layout.of(basis).size;
    }

    Vectors vectors() {
        return vectors;
    }

    SphericalLayout input() {
        return layout.spherical;
    }

    /** Puts one state in every lane. */
    void load(double[] c) {
        for (int i = 0; i < c.length; i++) {
            vectors.broadcast(hermitePositions[i], c[i]);
        }
        vectors.run(toSpherical, 0, 0);
    }

    void loadLanes(double[][] c) {
        for (int lane = 0; lane < c.length; lane++) {
            for (int i = 0; i < hermitePositions.length; i++) {
                vectors.set(hermitePositions[i], lane, c[lane][i]);
            }
        }
        vectors.run(toSpherical, 0, 0);
    }

    void setOutput(double[] result) {
        for (int i = 0; i < result.length; i++) {
            vectors.broadcast(sphericalPositions[i], result[i]);
        }
    }

    void store(double[] q) {
        vectors.run(toHermite, 0, 0);
        storeLane(0, q);
    }

    /** Collects a result for {@link #storeLanes}, leaving the input as it is. */
    void addOutput(Vectors source, int from, boolean first) {
        if (first) {
            vectors.clear(layout.sum, sphericalPositions.length);
        }
        vectors.accumulate(source, from, layout.sum, sphericalPositions.length);
    }

    void storeLanes(double[][] q) {
        for (int l = 0, from = 0; l <= order; l++) {
            for (int degree = l; degree <= order; degree += 2, from += 2 * l + 1) {
                vectors.copy(vectors, layout.sum + from, sphericalPositions[from], 2 * l + 1);
            }
        }
        vectors.run(toHermite, 0, 0);
        for (int lane = 0; lane < q.length; lane++) {
            storeLane(lane, q[lane]);
        }
    }

    private void storeLane(int lane, double[] q) {
        for (int i = 0; i < q.length; i++) {
            q[i] = vectors.get(hermitePositions[i], lane);
        }
    }
}
