package dev.sonine.simd.kernel;

import static dev.sonine.simd.kernel.Registers.BYTES;
import static dev.sonine.simd.kernel.Registers.LANES;
import static dev.sonine.simd.kernel.Registers.NATIVE;
import static dev.sonine.simd.kernel.Registers.ORDER;
import static dev.sonine.simd.kernel.Registers.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.fromMemorySegment;

import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.DoubleVector;

/** The passes over a strip of up to four columns; {@link Templates} makes a copy for each shape. */
final class SlabTemplate extends SlabKernel {
    private static final Shape SHAPE = Templates.shapeOf(MethodHandles.lookup(), Shape.class);
    private static final int WIDTH = SHAPE.width();
    private static final boolean TAKES_ARRAYS = SHAPE.takesArrays();
    private static final double[] NO_ARRAY = {};

    @Override
    public void addMarginals(
            Slab.Marginals of, int column, Place values, double weight, MemorySegment memory, int total) {
        memory = NATIVE.cast(memory);
        double[] array = TAKES_ARRAYS ? (double[]) values.buffer : NO_ARRAY;
        MemorySegment segment = TAKES_ARRAYS ? memory : NATIVE.cast(values.buffer);
        long from = values.first + (long) column * LANES;
        long pitch = (long) of.slab().columns() * LANES;
        long end = from + of.slab().rows() * pitch;
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector slabWeight = broadcast(SPECIES, weight);
        long weights = (of.columnWeights() + column) * BYTES;
        DoubleVector w0 = fromMemorySegment(SPECIES, memory, weights, ORDER).mul(slabWeight);
        DoubleVector w1 = WIDTH > 1
                ? fromMemorySegment(SPECIES, memory, weights + BYTES, ORDER).mul(slabWeight)
                : w0;
        DoubleVector w2 = WIDTH > 2
                ? fromMemorySegment(SPECIES, memory, weights + 2 * BYTES, ORDER).mul(slabWeight)
                : w0;
        DoubleVector w3 = WIDTH > 3
                ? fromMemorySegment(SPECIES, memory, weights + 3 * BYTES, ORDER).mul(slabWeight)
                : w0;
        DoubleVector signed0 = zero, signed1 = zero, signed2 = zero, signed3 = zero;
        DoubleVector absolute0 = zero, absolute1 = zero, absolute2 = zero, absolute3 = zero;
        double[] rowWeights = of.rowWeights();
        long sums = of.rowSums() * BYTES;
        int row = 0;
        do {
            DoubleVector x = broadcast(SPECIES, rowWeights[row++]);
            DoubleVector signed = fromMemorySegment(SPECIES, memory, sums, ORDER);
            DoubleVector absolute = fromMemorySegment(SPECIES, memory, sums + BYTES, ORDER);
            if (WIDTH > 0) {
                DoubleVector f = TAKES_ARRAYS
                        ? fromArray(SPECIES, array, (int) from)
                        : fromMemorySegment(SPECIES, segment, from * Double.BYTES, ORDER);
                DoubleVector size = f.abs();
                signed0 = x.fma(f, signed0);
                absolute0 = x.fma(size, absolute0);
                signed = f.fma(w0, signed);
                absolute = size.fma(w0, absolute);
            }
            if (WIDTH > 1) {
                DoubleVector f = TAKES_ARRAYS
                        ? fromArray(SPECIES, array, (int) from + LANES)
                        : fromMemorySegment(SPECIES, segment, from * Double.BYTES + BYTES, ORDER);
                DoubleVector size = f.abs();
                signed1 = x.fma(f, signed1);
                absolute1 = x.fma(size, absolute1);
                signed = f.fma(w1, signed);
                absolute = size.fma(w1, absolute);
            }
            if (WIDTH > 2) {
                DoubleVector f = TAKES_ARRAYS
                        ? fromArray(SPECIES, array, (int) from + 2 * LANES)
                        : fromMemorySegment(SPECIES, segment, from * Double.BYTES + 2 * BYTES, ORDER);
                DoubleVector size = f.abs();
                signed2 = x.fma(f, signed2);
                absolute2 = x.fma(size, absolute2);
                signed = f.fma(w2, signed);
                absolute = size.fma(w2, absolute);
            }
            if (WIDTH > 3) {
                DoubleVector f = TAKES_ARRAYS
                        ? fromArray(SPECIES, array, (int) from + 3 * LANES)
                        : fromMemorySegment(SPECIES, segment, from * Double.BYTES + 3 * BYTES, ORDER);
                DoubleVector size = f.abs();
                signed3 = x.fma(f, signed3);
                absolute3 = x.fma(size, absolute3);
                signed = f.fma(w3, signed);
                absolute = size.fma(w3, absolute);
            }
            signed.intoMemorySegment(memory, sums, ORDER);
            absolute.intoMemorySegment(memory, sums + BYTES, ORDER);
            from += pitch;
            sums += 2 * BYTES;
        } while (from != end);
        sums = (of.columnSums() + 2L * column) * BYTES;
        DoubleVector signed = fromMemorySegment(SPECIES, memory, total * BYTES, ORDER);
        DoubleVector absolute = fromMemorySegment(SPECIES, memory, total * BYTES + BYTES, ORDER);
        if (WIDTH > 0) {
            slabWeight
                    .fma(signed0, fromMemorySegment(SPECIES, memory, sums, ORDER))
                    .intoMemorySegment(memory, sums, ORDER);
            slabWeight
                    .fma(absolute0, fromMemorySegment(SPECIES, memory, sums + BYTES, ORDER))
                    .intoMemorySegment(memory, sums + BYTES, ORDER);
            signed = w0.fma(signed0, signed);
            absolute = w0.fma(absolute0, absolute);
        }
        if (WIDTH > 1) {
            slabWeight
                    .fma(signed1, fromMemorySegment(SPECIES, memory, sums + 2 * BYTES, ORDER))
                    .intoMemorySegment(memory, sums + 2 * BYTES, ORDER);
            slabWeight
                    .fma(absolute1, fromMemorySegment(SPECIES, memory, sums + 3 * BYTES, ORDER))
                    .intoMemorySegment(memory, sums + 3 * BYTES, ORDER);
            signed = w1.fma(signed1, signed);
            absolute = w1.fma(absolute1, absolute);
        }
        if (WIDTH > 2) {
            slabWeight
                    .fma(signed2, fromMemorySegment(SPECIES, memory, sums + 4 * BYTES, ORDER))
                    .intoMemorySegment(memory, sums + 4 * BYTES, ORDER);
            slabWeight
                    .fma(absolute2, fromMemorySegment(SPECIES, memory, sums + 5 * BYTES, ORDER))
                    .intoMemorySegment(memory, sums + 5 * BYTES, ORDER);
            signed = w2.fma(signed2, signed);
            absolute = w2.fma(absolute2, absolute);
        }
        if (WIDTH > 3) {
            slabWeight
                    .fma(signed3, fromMemorySegment(SPECIES, memory, sums + 6 * BYTES, ORDER))
                    .intoMemorySegment(memory, sums + 6 * BYTES, ORDER);
            slabWeight
                    .fma(absolute3, fromMemorySegment(SPECIES, memory, sums + 7 * BYTES, ORDER))
                    .intoMemorySegment(memory, sums + 7 * BYTES, ORDER);
            signed = w3.fma(signed3, signed);
            absolute = w3.fma(absolute3, absolute);
        }
        signed.intoMemorySegment(memory, total * BYTES, ORDER);
        absolute.intoMemorySegment(memory, total * BYTES + BYTES, ORDER);
    }

    @Override
    public void depart(Slab.Departure of, int column, Place values, MemorySegment memory, int removed) {
        memory = NATIVE.cast(memory);
        double[] array = TAKES_ARRAYS ? (double[]) values.buffer : NO_ARRAY;
        MemorySegment segment = TAKES_ARRAYS ? memory : NATIVE.cast(values.buffer);
        long from = values.first + (long) column * LANES;
        long pitch = (long) of.slab().columns() * LANES;
        long end = from + of.slab().rows() * pitch;
        long profile = (of.profile() + column) * BYTES;
        DoubleVector g0 = fromMemorySegment(SPECIES, memory, profile, ORDER).neg();
        DoubleVector g1 = WIDTH > 1
                ? fromMemorySegment(SPECIES, memory, profile + BYTES, ORDER).neg()
                : g0;
        DoubleVector g2 = WIDTH > 2
                ? fromMemorySegment(SPECIES, memory, profile + 2 * BYTES, ORDER).neg()
                : g0;
        DoubleVector g3 = WIDTH > 3
                ? fromMemorySegment(SPECIES, memory, profile + 3 * BYTES, ORDER).neg()
                : g0;
        double[] heights = of.heights();
        double[] fractions = of.fractions();
        int[] knots = of.knots();
        long stride = of.slab().columns() * BYTES;
        long at = (of.slab().at() + column) * BYTES;
        long gap = (removed - (long) of.slab().at()) * BYTES;
        int row = 0;
        do {
            DoubleVector height = broadcast(SPECIES, heights[row]);
            DoubleVector fraction = broadcast(SPECIES, fractions[row]);
            long knot = (knots[row++] + column) * BYTES;
            if (WIDTH > 0) {
                DoubleVector f = TAKES_ARRAYS
                        ? fromArray(SPECIES, array, (int) from)
                        : fromMemorySegment(SPECIES, segment, from * Double.BYTES, ORDER);
                DoubleVector below = fromMemorySegment(SPECIES, memory, knot, ORDER);
                DoubleVector rise =
                        fromMemorySegment(SPECIES, memory, knot + stride, ORDER).sub(below);
                DoubleVector h = height.fma(g0, f);
                h.intoMemorySegment(memory, at, ORDER);
                fraction.fma(rise, below).mul(h).intoMemorySegment(memory, at + gap, ORDER);
            }
            if (WIDTH > 1) {
                DoubleVector f = TAKES_ARRAYS
                        ? fromArray(SPECIES, array, (int) from + LANES)
                        : fromMemorySegment(SPECIES, segment, from * Double.BYTES + BYTES, ORDER);
                DoubleVector below = fromMemorySegment(SPECIES, memory, knot + BYTES, ORDER);
                DoubleVector rise = fromMemorySegment(SPECIES, memory, knot + stride + BYTES, ORDER)
                        .sub(below);
                DoubleVector h = height.fma(g1, f);
                h.intoMemorySegment(memory, at + BYTES, ORDER);
                fraction.fma(rise, below).mul(h).intoMemorySegment(memory, at + gap + BYTES, ORDER);
            }
            if (WIDTH > 2) {
                DoubleVector f = TAKES_ARRAYS
                        ? fromArray(SPECIES, array, (int) from + 2 * LANES)
                        : fromMemorySegment(SPECIES, segment, from * Double.BYTES + 2 * BYTES, ORDER);
                DoubleVector below = fromMemorySegment(SPECIES, memory, knot + 2 * BYTES, ORDER);
                DoubleVector rise = fromMemorySegment(SPECIES, memory, knot + stride + 2 * BYTES, ORDER)
                        .sub(below);
                DoubleVector h = height.fma(g2, f);
                h.intoMemorySegment(memory, at + 2 * BYTES, ORDER);
                fraction.fma(rise, below).mul(h).intoMemorySegment(memory, at + gap + 2 * BYTES, ORDER);
            }
            if (WIDTH > 3) {
                DoubleVector f = TAKES_ARRAYS
                        ? fromArray(SPECIES, array, (int) from + 3 * LANES)
                        : fromMemorySegment(SPECIES, segment, from * Double.BYTES + 3 * BYTES, ORDER);
                DoubleVector below = fromMemorySegment(SPECIES, memory, knot + 3 * BYTES, ORDER);
                DoubleVector rise = fromMemorySegment(SPECIES, memory, knot + stride + 3 * BYTES, ORDER)
                        .sub(below);
                DoubleVector h = height.fma(g3, f);
                h.intoMemorySegment(memory, at + 3 * BYTES, ORDER);
                fraction.fma(rise, below).mul(h).intoMemorySegment(memory, at + gap + 3 * BYTES, ORDER);
            }
            from += pitch;
            at += stride;
        } while (from != end);
    }

    @Override
    public void relax(
            Slab.Departure of, int column, Place values, double kept, MemorySegment memory, int gain, Place result) {
        memory = NATIVE.cast(memory);
        double[] array = TAKES_ARRAYS ? (double[]) values.buffer : NO_ARRAY;
        MemorySegment segment = TAKES_ARRAYS ? memory : NATIVE.cast(values.buffer);
        long from = values.first + (long) column * LANES;
        long pitch = (long) of.slab().columns() * LANES;
        long end = from + of.slab().rows() * pitch;
        double[] toArray = TAKES_ARRAYS ? (double[]) result.buffer : NO_ARRAY;
        MemorySegment toSegment = TAKES_ARRAYS ? memory : NATIVE.cast(result.buffer);
        DoubleVector keep = broadcast(SPECIES, kept);
        long profile = (of.profile() + column) * BYTES;
        DoubleVector g0 = fromMemorySegment(SPECIES, memory, profile, ORDER).neg();
        DoubleVector g1 = WIDTH > 1
                ? fromMemorySegment(SPECIES, memory, profile + BYTES, ORDER).neg()
                : g0;
        DoubleVector g2 = WIDTH > 2
                ? fromMemorySegment(SPECIES, memory, profile + 2 * BYTES, ORDER).neg()
                : g0;
        DoubleVector g3 = WIDTH > 3
                ? fromMemorySegment(SPECIES, memory, profile + 3 * BYTES, ORDER).neg()
                : g0;
        double[] heights = of.heights();
        double[] fractions = of.fractions();
        int[] knots = of.knots();
        long stride = of.slab().columns() * BYTES;
        long at = (gain + column) * BYTES;
        long gap = result.first - values.first;
        int row = 0;
        do {
            DoubleVector height = broadcast(SPECIES, heights[row]);
            DoubleVector fraction = broadcast(SPECIES, fractions[row]);
            long knot = (knots[row++] + column) * BYTES;
            if (WIDTH > 0) {
                DoubleVector f = TAKES_ARRAYS
                        ? fromArray(SPECIES, array, (int) from)
                        : fromMemorySegment(SPECIES, segment, from * Double.BYTES, ORDER);
                DoubleVector below = fromMemorySegment(SPECIES, memory, knot, ORDER);
                DoubleVector rise =
                        fromMemorySegment(SPECIES, memory, knot + stride, ORDER).sub(below);
                f = keep.fma(f, fromMemorySegment(SPECIES, memory, at, ORDER))
                        .sub(fraction.fma(rise, below).mul(height.fma(g0, f)));
                if (TAKES_ARRAYS) f.intoArray(toArray, (int) (from + gap));
                else f.intoMemorySegment(toSegment, (from + gap) * Double.BYTES, ORDER);
            }
            if (WIDTH > 1) {
                DoubleVector f = TAKES_ARRAYS
                        ? fromArray(SPECIES, array, (int) from + LANES)
                        : fromMemorySegment(SPECIES, segment, from * Double.BYTES + BYTES, ORDER);
                DoubleVector below = fromMemorySegment(SPECIES, memory, knot + BYTES, ORDER);
                DoubleVector rise = fromMemorySegment(SPECIES, memory, knot + stride + BYTES, ORDER)
                        .sub(below);
                f = keep.fma(f, fromMemorySegment(SPECIES, memory, at + BYTES, ORDER))
                        .sub(fraction.fma(rise, below).mul(height.fma(g1, f)));
                if (TAKES_ARRAYS) f.intoArray(toArray, (int) (from + gap) + LANES);
                else f.intoMemorySegment(toSegment, (from + gap) * Double.BYTES + BYTES, ORDER);
            }
            if (WIDTH > 2) {
                DoubleVector f = TAKES_ARRAYS
                        ? fromArray(SPECIES, array, (int) from + 2 * LANES)
                        : fromMemorySegment(SPECIES, segment, from * Double.BYTES + 2 * BYTES, ORDER);
                DoubleVector below = fromMemorySegment(SPECIES, memory, knot + 2 * BYTES, ORDER);
                DoubleVector rise = fromMemorySegment(SPECIES, memory, knot + stride + 2 * BYTES, ORDER)
                        .sub(below);
                f = keep.fma(f, fromMemorySegment(SPECIES, memory, at + 2 * BYTES, ORDER))
                        .sub(fraction.fma(rise, below).mul(height.fma(g2, f)));
                if (TAKES_ARRAYS) f.intoArray(toArray, (int) (from + gap) + 2 * LANES);
                else f.intoMemorySegment(toSegment, (from + gap) * Double.BYTES + 2 * BYTES, ORDER);
            }
            if (WIDTH > 3) {
                DoubleVector f = TAKES_ARRAYS
                        ? fromArray(SPECIES, array, (int) from + 3 * LANES)
                        : fromMemorySegment(SPECIES, segment, from * Double.BYTES + 3 * BYTES, ORDER);
                DoubleVector below = fromMemorySegment(SPECIES, memory, knot + 3 * BYTES, ORDER);
                DoubleVector rise = fromMemorySegment(SPECIES, memory, knot + stride + 3 * BYTES, ORDER)
                        .sub(below);
                f = keep.fma(f, fromMemorySegment(SPECIES, memory, at + 3 * BYTES, ORDER))
                        .sub(fraction.fma(rise, below).mul(height.fma(g3, f)));
                if (TAKES_ARRAYS) f.intoArray(toArray, (int) (from + gap) + 3 * LANES);
                else f.intoMemorySegment(toSegment, (from + gap) * Double.BYTES + 3 * BYTES, ORDER);
            }
            from += pitch;
            at += stride;
        } while (from != end);
    }
}
