package dev.sonine.flow;

import dev.sonine.algorithm.Buffers;
import dev.sonine.algorithm.Workers;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Symmetry;
import dev.sonine.flow.AxisProducts.Shape;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Backend;
import dev.sonine.simd.Vectors;
import java.lang.foreign.Arena;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Velocities that resolve the jump of f at a wall across axis 0, and the transforms between values on them and the
 * coefficients of one species. Projecting what was evaluated gives the coefficients back, to round-off.
 *
 * <p>Along axis 0 the velocities crowd towards the frame's from both sides, in mirrored pairs. Along the others they
 * are Gauss–Hermite nodes, and with {@link Symmetry#MIRROR} axis 2 has only the upper half. Values have the last axis
 * fastest, and a buffer holds any number of cells, one after another. Any number of threads may use a grid at once.
 */
public final class VelocityGrid {
    private final GridAxis[] axes;
    private final int size;
    private final int lanes;
    private final int modes;

    /** Axis 0 is by far the longest, so the others are taken while it still holds modes. */
    private final AxisProducts toPlanes;

    private final PlaneProduct toOrdinates;
    private final PlaneProduct fromOrdinates;
    private final AxisProducts fromPlanes;
    private final AxisProducts derivative;
    private final Workers<Scratch> workers;

    /** @param planes a batch of cells, with modes along axis 0 and values along the others */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Scratch(Vectors vectors, double[] planes) {}

    /** Work on the cells of one batch. */
    private interface Batch {
        void apply(int first, int count, Scratch scratch);
    }

    private record Modes(Basis basis, List<GridAxis> axes) implements Shape {
        @Override
        public int length(int axis) {
            return basis.order() / axes.get(axis).step() + 1;
        }

        @Override
        public int size() {
            return basis.size();
        }

        @Override
        public int index(int entry, int axis) {
            return basis.degree(entry, axis) / axes.get(axis).step();
        }
    }

    private record Points(int first, int second, int third) implements Shape {
        @Override
        public int length(int axis) {
            return axis == 0 ? first : axis == 1 ? second : third;
        }

        @Override
        public int size() {
            return first * second * third;
        }

        @Override
        public int index(int entry, int axis) {
            return axis == 0 ? entry / (second * third) : axis == 1 ? entry / third % second : entry % third;
        }
    }

    private VelocityGrid(Basis basis, Frame frame, @Nullable ForkJoinPool pool) {
        if (!basis.symmetry().allowsFlowAlong(1) || basis.rotation() > 0) {
            throw new IllegalArgumentException(
                    "a velocity grid needs one layer, with no symmetry or a mirror, unlike " + basis);
        }
        int order = basis.order();
        double speed = frame.thermalSpeed();
        axes = new GridAxis[] {
            GridAxis.ordinates(order, frame.vx(), speed),
            GridAxis.hermite(order, frame.vy(), speed, false),
            GridAxis.hermite(order, frame.vz(), speed, basis.symmetry() == Symmetry.MIRROR)
        };
        Shape coefficients = new Modes(basis, List.of(axes));
        Shape planes = new Points(order + 1, axes[1].size(), axes[2].size());
        Shape points = new Points(axes[0].size(), axes[1].size(), axes[2].size());
        modes = basis.size();
        size = points.size();
        int plane = size / axes[0].size();
        Allocator allocator = Backend.active().allocator(Arena.ofAuto());
        lanes = allocator.lanes();
        toPlanes = new AxisProducts(
                allocator,
                coefficients,
                planes,
                new int[] {2, 1, 0},
                List.of(axes[2].evaluation(order), axes[1].evaluation(order)));
        toOrdinates = new PlaneProduct(allocator, axes[0].evaluation(order), plane);
        fromOrdinates = new PlaneProduct(allocator, axes[0].projection(order), plane);
        fromPlanes = new AxisProducts(
                allocator,
                planes,
                coefficients,
                new int[] {1, 2, 0},
                List.of(axes[1].projection(order), axes[2].projection(order)));
        derivative = new AxisProducts(allocator, points, points, new int[] {1, 2, 0}, List.of(axes[1].derivative()));
        int scratch = IntStream.of(
                        toPlanes.scratchLength(),
                        toOrdinates.scratchLength(),
                        fromOrdinates.scratchLength(),
                        fromPlanes.scratchLength(),
                        derivative.scratchLength())
                .max()
                .orElseThrow();
        workers =
                new Workers<>(() -> new Scratch(allocator.allocate(scratch), new double[lanes * planes.size()]), pool);
    }

    /** A grid that works on the calling thread. */
    public static VelocityGrid of(Basis basis, Frame frame) {
        return new VelocityGrid(basis, frame, null);
    }

    /** A grid that shares the cells of a call with a pool, and gives the same bits. */
    public static VelocityGrid of(Basis basis, Frame frame, ForkJoinPool pool) {
        return new VelocityGrid(basis, frame, Objects.requireNonNull(pool, "pool"));
    }

    /** The values in one cell. */
    public int size() {
        return size;
    }

    /** The rising velocities along axis 0, 1 or 2. */
    public double[] velocities(int axis) {
        GridAxis along = axes[Objects.checkIndex(axis, 3)];
        return IntStream.range(0, along.size()).mapToDouble(along::velocity).toArray();
    }

    /** The weights with which the values of one cell add up to {@code ∫ f}. */
    public double[] weights() {
        double[][] factors = new double[3][];
        Arrays.setAll(
                factors,
                axis -> IntStream.range(0, axes[axis].size())
                        .mapToDouble(axes[axis]::weight)
                        .toArray());
        return outerProduct(factors[0], factors[1], factors[2]);
    }

    /**
     * The Maxwellian of unit density, as a wall emits it. Along axis 0 the values are exact. Along the others they are
     * those of its expansion, so that its moments are right even where it is too narrow for the nodes.
     */
    public double[] maxwellian(Frame of) {
        return outerProduct(
                axes[0].gaussian(of.vx(), of.temperature()),
                axes[1].expandedGaussian(of.vy(), of.temperature()),
                axes[2].expandedGaussian(of.vz(), of.temperature()));
    }

    private double[] outerProduct(double[] first, double[] second, double[] third) {
        double[] values = new double[size];
        int point = 0;
        for (double a : first) {
            for (double b : second) {
                for (double c : third) {
                    values[point++] = a * b * c;
                }
            }
        }
        return values;
    }

    /** Writes the values of f for each cell of coefficients. */
    public void evaluate(double[] coefficients, double[] values) {
        inBatches("coefficients", coefficients, modes, values, size, (first, count, scratch) -> {
            toPlanes.apply(coefficients, first, scratch.planes, 0, count, scratch.vectors);
            for (int cell = 0; cell < count; cell++) {
                toOrdinates.apply(scratch.planes, cell, values, first + cell, scratch.vectors);
            }
        });
    }

    /** Writes the coefficients for each cell of values. */
    public void project(double[] values, double[] coefficients) {
        inBatches("values", values, size, coefficients, modes, (first, count, scratch) -> {
            for (int cell = 0; cell < count; cell++) {
                fromOrdinates.apply(values, first + cell, scratch.planes, cell, scratch.vectors);
            }
            fromPlanes.apply(scratch.planes, 0, coefficients, first, count, scratch.vectors);
        });
    }

    /** Writes the derivative of f with the velocity along axis 1, as a force along the wall needs it. */
    public void differentiate(double[] values, double[] derivatives) {
        inBatches(
                "values",
                values,
                size,
                derivatives,
                size,
                (first, count, scratch) -> derivative.apply(values, first, derivatives, first, count, scratch.vectors));
    }

    private void inBatches(String name, double[] in, int inSize, double[] out, int outSize, Batch work) {
        int cells = Buffers.cells(name, in, inSize);
        Buffers.checkOutput(out, (long) cells * outSize);
        Buffers.checkInput(name, in, in.length, out);
        workers.forEach(
                Math.ceilDiv(cells, lanes),
                true,
                (batch, scratch) -> work.apply(batch * lanes, Math.min(lanes, cells - batch * lanes), scratch));
    }

    /** From the values of one cell: f at each velocity along axis 0, on the line through any other two components. */
    public double[] line(double[] values, double vy, double vz) {
        Buffers.checkLength("values", values, size);
        double[] ones = new double[axes[0].size()];
        Arrays.fill(ones, 1);
        double[] shares = outerProduct(ones, axes[1].interpolation(vy), axes[2].interpolation(vz));
        double[] line = new double[ones.length];
        for (int point = 0; point < size; point++) {
            line[point / (size / line.length)] += shares[point] * values[point];
        }
        return line;
    }
}
