package dev.sonine.transform;

import dev.sonine.simd.Allocator;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Products;
import dev.sonine.simd.Regions;
import dev.sonine.simd.Schedule;
import dev.sonine.simd.Vectors;

/**
 * A {@link SphericalTransform} of one function, with all its degrees at once. Each cylinder block then serves a whole
 * row along the third axis, and the small spherical blocks run in the order of their shapes.
 */
public final class SphericalSchedules {
    /**
     * The Hermite coefficients fill one corner of a cube. The cylinder's stand in the opposite corner, where the modes
     * of plane degree p + q have m = |p - q|: the cosine if p ≥ q, and else the sine.
     */
    public record Layout(int order, HermiteLayout hermite, SphericalLayout spherical, int size) {
        public static Layout of(int order) {
            int side = Regions.stride(order + 1);
            Regions regions = new Regions();
            int cube = regions.reserve((order + 2) * side * side);
            SphericalLayout spherical = SphericalLayout.reserve(regions, order, 1, order, 1);
            return new Layout(order, new HermiteLayout(cube, side * side, side, 1, 1), spherical, regions.size());
        }

        private int cylinder(int s, int m, int sine, int k) {
            int p = (sine == 0 ? s + m : s - m) / 2;
            return hermite.position(order + 1 - p, order - (s - p), k);
        }

        /** From m to m + 2, at a fixed plane degree. */
        private int orderStride(int sine) {
            return cylinder(2, 2, sine, 0) - cylinder(2, 0, sine, 0);
        }

        /** From s to s + 2, at a fixed m and total degree. */
        private int planeStride() {
            return cylinder(2, 0, 0, 0) - cylinder(0, 0, 0, 2);
        }

        private int spherical(int degree, int m) {
            return spherical.position(degree, SphericalBlocks.firstL(degree, m)) + Math.max(0, 2 * m - 1);
        }
    }

    private final Layout layout;
    private final Schedule hermiteToCylinder;
    private final Schedule cylinderToSpherical;
    private final Schedule sphericalToCylinder;
    private final Schedule cylinderToHermite;

    public SphericalSchedules(Layout layout, Allocator allocator) {
        this.layout = layout;
        // Wider tiles would gain little, and double the shapes that the JIT has to compile.
        Allocator tiles = new Allocator(
                allocator.lanes(), allocator.panelHeight(), Math.min(2, allocator.panelWidth()), allocator.factory());
        CylinderTransform planes = new CylinderTransform(layout.order);
        Matrix[][] blocks = SphericalBlocks.build(layout.order, 1, layout.order, layout.order);
        hermiteToCylinder = Schedule.recordIndependent(tiles, work -> hermiteToCylinder(work, planes));
        cylinderToSpherical = Schedule.recordIndependent(tiles, work -> cylinderToSpherical(work, blocks));
        sphericalToCylinder = Schedule.recordIndependent(tiles, work -> sphericalToCylinder(work, blocks));
        cylinderToHermite = Schedule.recordIndependent(tiles, work -> cylinderToHermite(work, planes));
    }

    public void toSpherical(Vectors state) {
        state.run(hermiteToCylinder, 0, 0);
        state.run(cylinderToSpherical, 0, 0);
    }

    public void toHermite(Vectors state) {
        state.run(sphericalToCylinder, 0, 0);
        state.run(cylinderToHermite, 0, 0);
    }

    private void hermiteToCylinder(Products work, CylinderTransform planes) {
        HermiteLayout from = layout.hermite;
        for (int s = 0; s <= layout.order; s++) {
            for (int sine = 0; sine <= Math.min(s, 1); sine++) {
                Matrix block = planes.forward(s, sine);
                work.product(block)
                        .size(block.rows(), block.columns(), layout.order - s + 1)
                        .from(from.position(s - sine, sine, 0), 2 * (from.jStride() - from.iStride()))
                        .into(
                                layout.cylinder(s, CylinderTransform.firstOrder(s, sine), sine, 0),
                                layout.orderStride(sine),
                                1);
            }
        }
    }

    private void cylinderToHermite(Products work, CylinderTransform planes) {
        HermiteLayout to = layout.hermite;
        for (int s = 0; s <= layout.order; s++) {
            for (int sine = 0; sine <= Math.min(s, 1); sine++) {
                Matrix block = planes.backward(s, sine);
                work.product(block)
                        .size(block.rows(), block.columns(), layout.order - s + 1)
                        .from(
                                layout.cylinder(s, CylinderTransform.firstOrder(s, sine), sine, 0),
                                layout.orderStride(sine))
                        .into(to.position(s - sine, sine, 0), 2 * (to.jStride() - to.iStride()), 1);
            }
        }
    }

    private void cylinderToSpherical(Products work, Matrix[][] blocks) {
        for (int degree = 0; degree <= layout.order; degree++) {
            for (int m = 0; m <= degree; m++) {
                Matrix block = blocks[degree][m];
                for (int sine = 0; sine <= Math.min(m, 1); sine++) {
                    work.product(block)
                            .size(block.rows(), block.columns(), 1)
                            .from(layout.cylinder(m, m, sine, degree - m), layout.planeStride())
                            .into(layout.spherical(degree, m) + sine, layout.spherical.lStride(), 1);
                }
            }
        }
    }

    private void sphericalToCylinder(Products work, Matrix[][] blocks) {
        for (int degree = 0; degree <= layout.order; degree++) {
            for (int m = 0; m <= degree; m++) {
                Matrix block = blocks[degree][m].transpose();
                int cosine = layout.cylinder(m, m, 0, degree - m);
                work.product(block)
                        .size(block.rows(), block.columns(), m == 0 ? 1 : 2)
                        .from(layout.spherical(degree, m), layout.spherical.lStride())
                        .into(cosine, layout.planeStride(), layout.cylinder(m, m, 1, degree - m) - cosine);
            }
        }
    }
}
