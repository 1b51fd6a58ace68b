package dev.sonine.algorithm.directional;

import dev.sonine.algorithm.Footprint;
import dev.sonine.distribution.Basis;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Products;
import dev.sonine.simd.Regions;
import dev.sonine.simd.Schedule;
import dev.sonine.simd.Vectors;
import dev.sonine.transform.CylinderTransform;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Steps 1 and 2 of the directional algorithm in docs/internals/method.md, for any state. In the cylinder functions
 * about an axis, a turn about it only mixes each cosine with its sine. So each lane has its own angles, and all share
 * the matrices:
 *
 * <pre>
 * load:        Hermite → cylinder about axis 3
 * toPlane:     turn by the longitude   → Hermite → cylinder about axis 2
 * toDirection: turn by the polar angle → Hermite → scaled cylinder about axis 3, in a PolarLayout
 * </pre>
 *
 * Each arrow is two small matrices for each degree s across the axis, with a column for each degree along it.
 */
final class Turn {
    /**
     * Positions. A cylinder state stands by s, then m, then cosine or sine, and last the degree along the axis. The
     * scratch holds one s of it, and then a cube of Hermite coefficients, by the degrees across the next axis and along
     * it.
     */
    record Layout(int order) {
        /** Those m that have the parity of s. The sine of m = 0 is a row of zeros. */
        int orders(int s) {
            return s / 2 + 1;
        }

        int length(int s) {
            return order - s + 1;
        }

        int start(int s) {
            return IntStream.range(0, s)
                    .map(below -> 2 * orders(below) * length(below))
                    .sum();
        }

        int stateSize() {
            return start(order + 1);
        }

        int cube() {
            return (order + 3) * (order + 3) / 4;
        }

        int yStride() {
            return Regions.stride(order + 1);
        }

        /** Even, so that a diagonal of the cube has an odd stride, and does not crowd into a few cache sets. */
        int xStride() {
            return yStride() * yStride() + 1;
        }

        int scratchSize() {
            return cube() + (order + 1) * xStride();
        }
    }

    private final Layout layout;
    private final int[] starts;
    private final int[] hermitePositions;
    private final Schedule toCylinder;
    private final Schedule toPolar;

    /** By s: back to the cube, from the cylinder about axis 3 and from that about axis 2. */
    private final Schedule[] fromThird;

    private final Schedule[] fromSecond;

    Turn(Basis basis, PolarLayout polar, Allocator allocator) {
        int order = basis.order();
        layout = new Layout(order);
        int x = layout.xStride();
        int y = layout.yStride();
        starts = IntStream.rangeClosed(0, order).map(layout::start).toArray();
        hermitePositions = IntStream.range(0, basis.size())
                .map(i -> layout.cube() + basis.degree(i, 0) * x + basis.degree(i, 1) * y + basis.degree(i, 2))
                .toArray();
        CylinderTransform blocks = new CylinderTransform(order);
        toCylinder = Schedule.recordIndependent(allocator, work -> planToCylinder(work, blocks));
        toPolar = Schedule.recordIndependent(allocator, work -> planToPolar(work, blocks, polar));
        // The axes across and along are (1, 2; 3) for the one cylinder, and (3, 1; 2) for the other.
        fromThird = new Schedule[order + 1];
        Arrays.setAll(
                fromThird, s -> Schedule.recordIndependent(allocator, work -> planToCube(work, blocks, s, y, 1, x)));
        fromSecond = new Schedule[order + 1];
        Arrays.setAll(
                fromSecond, s -> Schedule.recordIndependent(allocator, work -> planToCube(work, blocks, s, 1, x, y)));
    }

    static Footprint footprint(Basis basis) {
        return Footprint.ofDoubles(5L * basis.size())
                .plus(new Footprint(0, (long) Schedule.BYTES_PER_TILE * basis.size()));
    }

    /** The row of the lowest order of one s, cosine or sine. */
    private int firstRow(int s, int sine) {
        return (CylinderTransform.firstOrder(s, sine) / 2 * 2 + sine) * layout.length(s);
    }

    /** Takes the modes with an even or an odd second degree across the axis, which are those of a cosine or a sine. */
    private Products.Product fromCube(Products.Product product, int s, int sine, int along) {
        int across = layout.yStride() - layout.xStride();
        return product.from(layout.cube() + s * layout.xStride() + sine * across + along, 2 * across);
    }

    private void planToCylinder(Products work, CylinderTransform blocks) {
        for (int s = 0; s <= layout.order; s++) {
            for (int sine = 0; sine < 2; sine++) {
                Matrix block = blocks.forward(s, sine);
                fromCube(work.product(block), s, sine, 0)
                        .size(block.rows(), block.columns(), layout.length(s))
                        .into(starts[s] + firstRow(s, sine), 2 * layout.length(s), 1);
            }
        }
    }

    private void planToPolar(Products work, CylinderTransform blocks, PolarLayout polar) {
        for (int s = layout.order; s >= 0; s--) {
            for (int sine = 0; sine < 2; sine++) {
                Matrix block = blocks.forward(s, sine);
                int m = CylinderTransform.firstOrder(s, sine);
                int j = (s - m) / 2;
                Matrix scaled = Matrix.of(
                        block.rows(),
                        block.columns(),
                        (row, column) -> PolarLayout.scale(m + 2 * row, j - row) * block.get(row, column));
                for (int k = 0; k < layout.length(s); k += polar.columnLength()) {
                    fromCube(work.product(scaled), s, sine, k)
                            .size(scaled.rows(), scaled.columns(), Math.min(polar.columnLength(), layout.length(s) - k))
                            .into(polar.column(m, j, sine) + polar.offset(k), 2 * polar.columnLength(), 1);
                }
            }
        }
    }

    /** The strides are those in the cube of this cylinder's two degrees across its axis, and of that along it. */
    private void planToCube(Products work, CylinderTransform blocks, int s, int first, int second, int along) {
        for (int sine = 0; sine < 2; sine++) {
            Matrix block = blocks.backward(s, sine);
            work.product(block)
                    .size(block.rows(), block.columns(), layout.length(s))
                    .from(firstRow(s, sine), 2 * layout.length(s))
                    .into(layout.cube() + (s - sine) * first + sine * second, 2 * (second - first), along);
        }
    }

    /** Puts a full state in every lane of an array that starts with the scratch. */
    void load(double[] c, Vectors states, int to) {
        for (int i = 0; i < hermitePositions.length; i++) {
            states.broadcast(hermitePositions[i], c[i]);
        }
        states.run(toCylinder, 0, to);
    }

    /**
     * Turns a loaded state, which it may replace, so that each lane's direction lies in the plane of the axes 3 and 1.
     */
    void toPlane(Vectors states, int from, GroupTables directions, int group, int to) {
        turn(fromThird, states, from, directions.vectors(), directions.angles(group), states, 0);
        states.run(toCylinder, 0, to);
    }

    /** Turns it on, until the direction is the third axis. */
    void toDirection(Vectors states, int from, GroupTables directions, int group, Vectors work, int scratch, int to) {
        int angles = directions.angles(group) + Directions.polarAngle(layout.order);
        turn(fromSecond, states, from, directions.vectors(), angles, work, scratch);
        work.run(toPolar, scratch, to);
    }

    private void turn(
            Schedule[] toCube, Vectors states, int from, Vectors table, int angles, Vectors work, int scratch) {
        for (int s = 0; s <= layout.order; s++) {
            work.turn(
                    table, angles + 2 * (s % 2), layout.orders(s), layout.length(s), states, from + starts[s], scratch);
            work.run(toCube[s], scratch, scratch);
        }
    }
}
