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
 * The micro-kernel, for any shape up to 6 × 4: 24 accumulators, four operands and a broadcast fill 29 of the 32 AVX-512
 * registers. {@link Templates} makes a copy for each shape.
 */
final class TileTemplate extends Tile {
    private static final Shape SHAPE = Templates.shapeOf(MethodHandles.lookup(), Shape.class);
    private static final int ROWS = SHAPE.rows();
    private static final int COLUMNS = SHAPE.columns();

    @Override
    public void multiply(Step[] steps, int next, int last, MemorySegment memory, int fromShift, int toShift) {
        memory = NATIVE.cast(memory);
        DoubleVector zero = DoubleVector.zero(SPECIES);
        do {
            Step tile = steps[next];
            double[] a = tile.values;
            int at = tile.corner;
            int step = tile.matrixStride;
            long from = (tile.from + fromShift) * BYTES;
            long fromStride = tile.fromStride * BYTES;
            DoubleVector c00 = zero, c01 = zero, c02 = zero, c03 = zero;
            DoubleVector c10 = zero, c11 = zero, c12 = zero, c13 = zero;
            DoubleVector c20 = zero, c21 = zero, c22 = zero, c23 = zero;
            DoubleVector c30 = zero, c31 = zero, c32 = zero, c33 = zero;
            DoubleVector c40 = zero, c41 = zero, c42 = zero, c43 = zero;
            DoubleVector c50 = zero, c51 = zero, c52 = zero, c53 = zero;
            // Not a counted loop: at our depths C2's peeling and unrolling cost more than they save.
            int end = at + tile.depth * step;
            do {
                DoubleVector b0 = fromMemorySegment(SPECIES, memory, from, ORDER);
                DoubleVector b1 = COLUMNS > 1 ? fromMemorySegment(SPECIES, memory, from + BYTES, ORDER) : zero;
                DoubleVector b2 = COLUMNS > 2 ? fromMemorySegment(SPECIES, memory, from + 2 * BYTES, ORDER) : zero;
                DoubleVector b3 = COLUMNS > 3 ? fromMemorySegment(SPECIES, memory, from + 3 * BYTES, ORDER) : zero;
                if (ROWS > 0) {
                    DoubleVector x = broadcast(SPECIES, a[at]);
                    c00 = x.fma(b0, c00);
                    if (COLUMNS > 1) c01 = x.fma(b1, c01);
                    if (COLUMNS > 2) c02 = x.fma(b2, c02);
                    if (COLUMNS > 3) c03 = x.fma(b3, c03);
                }
                if (ROWS > 1) {
                    DoubleVector x = broadcast(SPECIES, a[at + 1]);
                    c10 = x.fma(b0, c10);
                    if (COLUMNS > 1) c11 = x.fma(b1, c11);
                    if (COLUMNS > 2) c12 = x.fma(b2, c12);
                    if (COLUMNS > 3) c13 = x.fma(b3, c13);
                }
                if (ROWS > 2) {
                    DoubleVector x = broadcast(SPECIES, a[at + 2]);
                    c20 = x.fma(b0, c20);
                    if (COLUMNS > 1) c21 = x.fma(b1, c21);
                    if (COLUMNS > 2) c22 = x.fma(b2, c22);
                    if (COLUMNS > 3) c23 = x.fma(b3, c23);
                }
                if (ROWS > 3) {
                    DoubleVector x = broadcast(SPECIES, a[at + 3]);
                    c30 = x.fma(b0, c30);
                    if (COLUMNS > 1) c31 = x.fma(b1, c31);
                    if (COLUMNS > 2) c32 = x.fma(b2, c32);
                    if (COLUMNS > 3) c33 = x.fma(b3, c33);
                }
                if (ROWS > 4) {
                    DoubleVector x = broadcast(SPECIES, a[at + 4]);
                    c40 = x.fma(b0, c40);
                    if (COLUMNS > 1) c41 = x.fma(b1, c41);
                    if (COLUMNS > 2) c42 = x.fma(b2, c42);
                    if (COLUMNS > 3) c43 = x.fma(b3, c43);
                }
                if (ROWS > 5) {
                    DoubleVector x = broadcast(SPECIES, a[at + 5]);
                    c50 = x.fma(b0, c50);
                    if (COLUMNS > 1) c51 = x.fma(b1, c51);
                    if (COLUMNS > 2) c52 = x.fma(b2, c52);
                    if (COLUMNS > 3) c53 = x.fma(b3, c53);
                }
                at += step;
                from += fromStride;
            } while (at != end);
            long to = (tile.to + toShift) * BYTES;
            long rowStride = tile.rowStride * BYTES;
            long columnStride = tile.columnStride * BYTES;
            if (ROWS > 0) {
                c00.intoMemorySegment(memory, to, ORDER);
                if (COLUMNS > 1) c01.intoMemorySegment(memory, to + columnStride, ORDER);
                if (COLUMNS > 2) c02.intoMemorySegment(memory, to + 2 * columnStride, ORDER);
                if (COLUMNS > 3) c03.intoMemorySegment(memory, to + 3 * columnStride, ORDER);
            }
            if (ROWS > 1) {
                to += rowStride;
                c10.intoMemorySegment(memory, to, ORDER);
                if (COLUMNS > 1) c11.intoMemorySegment(memory, to + columnStride, ORDER);
                if (COLUMNS > 2) c12.intoMemorySegment(memory, to + 2 * columnStride, ORDER);
                if (COLUMNS > 3) c13.intoMemorySegment(memory, to + 3 * columnStride, ORDER);
            }
            if (ROWS > 2) {
                to += rowStride;
                c20.intoMemorySegment(memory, to, ORDER);
                if (COLUMNS > 1) c21.intoMemorySegment(memory, to + columnStride, ORDER);
                if (COLUMNS > 2) c22.intoMemorySegment(memory, to + 2 * columnStride, ORDER);
                if (COLUMNS > 3) c23.intoMemorySegment(memory, to + 3 * columnStride, ORDER);
            }
            if (ROWS > 3) {
                to += rowStride;
                c30.intoMemorySegment(memory, to, ORDER);
                if (COLUMNS > 1) c31.intoMemorySegment(memory, to + columnStride, ORDER);
                if (COLUMNS > 2) c32.intoMemorySegment(memory, to + 2 * columnStride, ORDER);
                if (COLUMNS > 3) c33.intoMemorySegment(memory, to + 3 * columnStride, ORDER);
            }
            if (ROWS > 4) {
                to += rowStride;
                c40.intoMemorySegment(memory, to, ORDER);
                if (COLUMNS > 1) c41.intoMemorySegment(memory, to + columnStride, ORDER);
                if (COLUMNS > 2) c42.intoMemorySegment(memory, to + 2 * columnStride, ORDER);
                if (COLUMNS > 3) c43.intoMemorySegment(memory, to + 3 * columnStride, ORDER);
            }
            if (ROWS > 5) {
                to += rowStride;
                c50.intoMemorySegment(memory, to, ORDER);
                if (COLUMNS > 1) c51.intoMemorySegment(memory, to + columnStride, ORDER);
                if (COLUMNS > 2) c52.intoMemorySegment(memory, to + 2 * columnStride, ORDER);
                if (COLUMNS > 3) c53.intoMemorySegment(memory, to + 3 * columnStride, ORDER);
            }
        } while (++next != last);
    }

    @Override
    public void multiplyLanes(
            MemorySegment a,
            long at,
            long step,
            int depth,
            MemorySegment in,
            long from,
            long fromStride,
            MemorySegment out,
            long to,
            long rowStride,
            long columnStride) {
        a = NATIVE.cast(a);
        in = NATIVE.cast(in);
        out = NATIVE.cast(out);
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector c00 = zero, c01 = zero, c02 = zero, c03 = zero;
        DoubleVector c10 = zero, c11 = zero, c12 = zero, c13 = zero;
        long end = from + depth * fromStride;
        do {
            DoubleVector x0 = fromMemorySegment(SPECIES, a, at, ORDER);
            DoubleVector x1 = ROWS > 1 ? fromMemorySegment(SPECIES, a, at + BYTES, ORDER) : zero;
            if (COLUMNS > 0) {
                DoubleVector b = fromMemorySegment(SPECIES, in, from, ORDER);
                c00 = x0.fma(b, c00);
                if (ROWS > 1) c10 = x1.fma(b, c10);
            }
            if (COLUMNS > 1) {
                DoubleVector b = fromMemorySegment(SPECIES, in, from + BYTES, ORDER);
                c01 = x0.fma(b, c01);
                if (ROWS > 1) c11 = x1.fma(b, c11);
            }
            if (COLUMNS > 2) {
                DoubleVector b = fromMemorySegment(SPECIES, in, from + 2 * BYTES, ORDER);
                c02 = x0.fma(b, c02);
                if (ROWS > 1) c12 = x1.fma(b, c12);
            }
            if (COLUMNS > 3) {
                DoubleVector b = fromMemorySegment(SPECIES, in, from + 3 * BYTES, ORDER);
                c03 = x0.fma(b, c03);
                if (ROWS > 1) c13 = x1.fma(b, c13);
            }
            at += step;
            from += fromStride;
        } while (from != end);
        if (COLUMNS > 0) {
            c00.intoMemorySegment(out, to, ORDER);
            if (ROWS > 1) c10.intoMemorySegment(out, to + rowStride, ORDER);
        }
        if (COLUMNS > 1) {
            to += columnStride;
            c01.intoMemorySegment(out, to, ORDER);
            if (ROWS > 1) c11.intoMemorySegment(out, to + rowStride, ORDER);
        }
        if (COLUMNS > 2) {
            to += columnStride;
            c02.intoMemorySegment(out, to, ORDER);
            if (ROWS > 1) c12.intoMemorySegment(out, to + rowStride, ORDER);
        }
        if (COLUMNS > 3) {
            to += columnStride;
            c03.intoMemorySegment(out, to, ORDER);
            if (ROWS > 1) c13.intoMemorySegment(out, to + rowStride, ORDER);
        }
    }
}
