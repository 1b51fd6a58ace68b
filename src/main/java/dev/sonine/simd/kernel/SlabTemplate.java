package dev.sonine.simd.kernel;

import static dev.sonine.simd.kernel.Registers.BYTES;
import static dev.sonine.simd.kernel.Registers.NATIVE;
import static dev.sonine.simd.kernel.Registers.ORDER;
import static dev.sonine.simd.kernel.Registers.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromMemorySegment;

import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.DoubleVector;

/**
 * The passes over a strip of one or two columns; {@link Templates} makes a copy for each. Wider strips would leave AVX2
 * no registers, and the passes wait for their loads, not for their arithmetic.
 */
final class SlabTemplate extends SlabKernel {
    private static final boolean IS_WIDE = Templates.shapeOf(MethodHandles.lookup(), Boolean.class);

    @Override
    public void addMarginals(Slab.Marginals of, int column, double weight, MemorySegment memory, int total) {
        memory = NATIVE.cast(memory);
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector slabWeight = broadcast(SPECIES, weight);
        long weights = (of.columnWeights() + column) * BYTES;
        DoubleVector w0 = fromMemorySegment(SPECIES, memory, weights, ORDER).mul(slabWeight);
        DoubleVector w1 = IS_WIDE
                ? fromMemorySegment(SPECIES, memory, weights + BYTES, ORDER).mul(slabWeight)
                : zero;
        DoubleVector signed0 = zero, signed1 = zero, absolute0 = zero, absolute1 = zero;
        double[] rowWeights = of.rowWeights();
        long at = (of.slab().at() + column) * BYTES;
        long stride = of.slab().columns() * BYTES;
        long sums = of.rowSums() * BYTES;
        int row = 0;
        long end = at + rowWeights.length * stride;
        do {
            DoubleVector x = broadcast(SPECIES, rowWeights[row++]);
            DoubleVector f = fromMemorySegment(SPECIES, memory, at, ORDER);
            DoubleVector size = f.abs();
            signed0 = x.fma(f, signed0);
            absolute0 = x.fma(size, absolute0);
            DoubleVector signed = f.fma(w0, fromMemorySegment(SPECIES, memory, sums, ORDER));
            DoubleVector absolute = size.fma(w0, fromMemorySegment(SPECIES, memory, sums + BYTES, ORDER));
            if (IS_WIDE) {
                f = fromMemorySegment(SPECIES, memory, at + BYTES, ORDER);
                size = f.abs();
                signed1 = x.fma(f, signed1);
                absolute1 = x.fma(size, absolute1);
                signed = f.fma(w1, signed);
                absolute = size.fma(w1, absolute);
            }
            signed.intoMemorySegment(memory, sums, ORDER);
            absolute.intoMemorySegment(memory, sums + BYTES, ORDER);
            at += stride;
            sums += 2 * BYTES;
        } while (at != end);
        sums = (of.columnSums() + 2L * column) * BYTES;
        slabWeight.fma(signed0, fromMemorySegment(SPECIES, memory, sums, ORDER)).intoMemorySegment(memory, sums, ORDER);
        sums += BYTES;
        slabWeight
                .fma(absolute0, fromMemorySegment(SPECIES, memory, sums, ORDER))
                .intoMemorySegment(memory, sums, ORDER);
        if (IS_WIDE) {
            sums += BYTES;
            slabWeight
                    .fma(signed1, fromMemorySegment(SPECIES, memory, sums, ORDER))
                    .intoMemorySegment(memory, sums, ORDER);
            sums += BYTES;
            slabWeight
                    .fma(absolute1, fromMemorySegment(SPECIES, memory, sums, ORDER))
                    .intoMemorySegment(memory, sums, ORDER);
        }
        sums = total * BYTES;
        w0.fma(signed0, w1.fma(signed1, fromMemorySegment(SPECIES, memory, sums, ORDER)))
                .intoMemorySegment(memory, sums, ORDER);
        sums += BYTES;
        w0.fma(absolute0, w1.fma(absolute1, fromMemorySegment(SPECIES, memory, sums, ORDER)))
                .intoMemorySegment(memory, sums, ORDER);
    }

    @Override
    public void depart(Slab.Departure of, int column, MemorySegment memory, int removed) {
        memory = NATIVE.cast(memory);
        long profile = (of.profile() + column) * BYTES;
        DoubleVector g0 = fromMemorySegment(SPECIES, memory, profile, ORDER).neg();
        DoubleVector g1 = IS_WIDE
                ? fromMemorySegment(SPECIES, memory, profile + BYTES, ORDER).neg()
                : g0;
        double[] heights = of.heights();
        double[] fractions = of.fractions();
        int[] knots = of.knots();
        long at = (of.slab().at() + column) * BYTES;
        long stride = of.slab().columns() * BYTES;
        long gap = (removed - (long) of.slab().at()) * BYTES;
        long end = at + heights.length * stride;
        int row = 0;
        do {
            DoubleVector height = broadcast(SPECIES, heights[row]);
            DoubleVector fraction = broadcast(SPECIES, fractions[row]);
            long knot = (knots[row++] + column) * BYTES;
            DoubleVector h = height.fma(g0, fromMemorySegment(SPECIES, memory, at, ORDER));
            DoubleVector below = fromMemorySegment(SPECIES, memory, knot, ORDER);
            DoubleVector rise =
                    fromMemorySegment(SPECIES, memory, knot + stride, ORDER).sub(below);
            h.intoMemorySegment(memory, at, ORDER);
            fraction.fma(rise, below).mul(h).intoMemorySegment(memory, at + gap, ORDER);
            if (IS_WIDE) {
                h = height.fma(g1, fromMemorySegment(SPECIES, memory, at + BYTES, ORDER));
                below = fromMemorySegment(SPECIES, memory, knot + BYTES, ORDER);
                rise = fromMemorySegment(SPECIES, memory, knot + stride + BYTES, ORDER)
                        .sub(below);
                h.intoMemorySegment(memory, at + BYTES, ORDER);
                fraction.fma(rise, below).mul(h).intoMemorySegment(memory, at + gap + BYTES, ORDER);
            }
            at += stride;
        } while (at != end);
    }

    @Override
    public void relax(Slab.Departure of, int column, double kept, MemorySegment memory, int result) {
        memory = NATIVE.cast(memory);
        long profile = (of.profile() + column) * BYTES;
        DoubleVector g0 = fromMemorySegment(SPECIES, memory, profile, ORDER).neg();
        DoubleVector g1 = IS_WIDE
                ? fromMemorySegment(SPECIES, memory, profile + BYTES, ORDER).neg()
                : g0;
        DoubleVector keep = broadcast(SPECIES, kept);
        double[] heights = of.heights();
        double[] fractions = of.fractions();
        int[] knots = of.knots();
        long at = (of.slab().at() + column) * BYTES;
        long stride = of.slab().columns() * BYTES;
        long gap = (result - (long) of.slab().at()) * BYTES;
        long end = at + heights.length * stride;
        int row = 0;
        do {
            DoubleVector height = broadcast(SPECIES, heights[row]);
            DoubleVector fraction = broadcast(SPECIES, fractions[row]);
            long knot = (knots[row++] + column) * BYTES;
            DoubleVector f = fromMemorySegment(SPECIES, memory, at, ORDER);
            DoubleVector below = fromMemorySegment(SPECIES, memory, knot, ORDER);
            DoubleVector rise =
                    fromMemorySegment(SPECIES, memory, knot + stride, ORDER).sub(below);
            keep.fma(f, fromMemorySegment(SPECIES, memory, at + gap, ORDER))
                    .sub(fraction.fma(rise, below).mul(height.fma(g0, f)))
                    .intoMemorySegment(memory, at + gap, ORDER);
            if (IS_WIDE) {
                f = fromMemorySegment(SPECIES, memory, at + BYTES, ORDER);
                below = fromMemorySegment(SPECIES, memory, knot + BYTES, ORDER);
                rise = fromMemorySegment(SPECIES, memory, knot + stride + BYTES, ORDER)
                        .sub(below);
                keep.fma(f, fromMemorySegment(SPECIES, memory, at + gap + BYTES, ORDER))
                        .sub(fraction.fma(rise, below).mul(height.fma(g1, f)))
                        .intoMemorySegment(memory, at + gap + BYTES, ORDER);
            }
            at += stride;
        } while (at != end);
    }
}
