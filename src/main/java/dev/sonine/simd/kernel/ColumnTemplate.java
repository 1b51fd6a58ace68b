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
 * The micro-kernel for a single column; {@link Templates} makes a copy for each height. It is tall, and takes the even
 * and the odd rows together, because fewer than eight sums would wait on the latency of their own FMAs.
 */
final class ColumnTemplate extends ColumnKernel {
    private static final int ROWS = Templates.shapeOf(MethodHandles.lookup(), Integer.class);

    @Override
    public void add(double[] a, int at, int step, int depth, MemorySegment memory, long from, long toEven, long toOdd) {
        memory = NATIVE.cast(memory);
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector c0 = ROWS > 0 ? fromMemorySegment(SPECIES, memory, toEven, ORDER) : zero;
        DoubleVector c1 = ROWS > 1 ? fromMemorySegment(SPECIES, memory, toOdd, ORDER) : zero;
        DoubleVector c2 = ROWS > 2 ? fromMemorySegment(SPECIES, memory, toEven + BYTES, ORDER) : zero;
        DoubleVector c3 = ROWS > 3 ? fromMemorySegment(SPECIES, memory, toOdd + BYTES, ORDER) : zero;
        DoubleVector c4 = ROWS > 4 ? fromMemorySegment(SPECIES, memory, toEven + 2 * BYTES, ORDER) : zero;
        DoubleVector c5 = ROWS > 5 ? fromMemorySegment(SPECIES, memory, toOdd + 2 * BYTES, ORDER) : zero;
        DoubleVector c6 = ROWS > 6 ? fromMemorySegment(SPECIES, memory, toEven + 3 * BYTES, ORDER) : zero;
        DoubleVector c7 = ROWS > 7 ? fromMemorySegment(SPECIES, memory, toOdd + 3 * BYTES, ORDER) : zero;
        DoubleVector c8 = ROWS > 8 ? fromMemorySegment(SPECIES, memory, toEven + 4 * BYTES, ORDER) : zero;
        DoubleVector c9 = ROWS > 9 ? fromMemorySegment(SPECIES, memory, toOdd + 4 * BYTES, ORDER) : zero;
        DoubleVector c10 = ROWS > 10 ? fromMemorySegment(SPECIES, memory, toEven + 5 * BYTES, ORDER) : zero;
        DoubleVector c11 = ROWS > 11 ? fromMemorySegment(SPECIES, memory, toOdd + 5 * BYTES, ORDER) : zero;
        DoubleVector c12 = ROWS > 12 ? fromMemorySegment(SPECIES, memory, toEven + 6 * BYTES, ORDER) : zero;
        DoubleVector c13 = ROWS > 13 ? fromMemorySegment(SPECIES, memory, toOdd + 6 * BYTES, ORDER) : zero;
        DoubleVector c14 = ROWS > 14 ? fromMemorySegment(SPECIES, memory, toEven + 7 * BYTES, ORDER) : zero;
        DoubleVector c15 = ROWS > 15 ? fromMemorySegment(SPECIES, memory, toOdd + 7 * BYTES, ORDER) : zero;
        DoubleVector c16 = ROWS > 16 ? fromMemorySegment(SPECIES, memory, toEven + 8 * BYTES, ORDER) : zero;
        DoubleVector c17 = ROWS > 17 ? fromMemorySegment(SPECIES, memory, toOdd + 8 * BYTES, ORDER) : zero;

        long end = from + 2 * BYTES * depth;
        do {
            DoubleVector even = fromMemorySegment(SPECIES, memory, from, ORDER);
            DoubleVector odd = fromMemorySegment(SPECIES, memory, from + BYTES, ORDER);
            if (ROWS > 0) c0 = broadcast(SPECIES, a[at]).fma(even, c0);
            if (ROWS > 1) c1 = broadcast(SPECIES, a[at + 1]).fma(odd, c1);
            if (ROWS > 2) c2 = broadcast(SPECIES, a[at + 2]).fma(even, c2);
            if (ROWS > 3) c3 = broadcast(SPECIES, a[at + 3]).fma(odd, c3);
            if (ROWS > 4) c4 = broadcast(SPECIES, a[at + 4]).fma(even, c4);
            if (ROWS > 5) c5 = broadcast(SPECIES, a[at + 5]).fma(odd, c5);
            if (ROWS > 6) c6 = broadcast(SPECIES, a[at + 6]).fma(even, c6);
            if (ROWS > 7) c7 = broadcast(SPECIES, a[at + 7]).fma(odd, c7);
            if (ROWS > 8) c8 = broadcast(SPECIES, a[at + 8]).fma(even, c8);
            if (ROWS > 9) c9 = broadcast(SPECIES, a[at + 9]).fma(odd, c9);
            if (ROWS > 10) c10 = broadcast(SPECIES, a[at + 10]).fma(even, c10);
            if (ROWS > 11) c11 = broadcast(SPECIES, a[at + 11]).fma(odd, c11);
            if (ROWS > 12) c12 = broadcast(SPECIES, a[at + 12]).fma(even, c12);
            if (ROWS > 13) c13 = broadcast(SPECIES, a[at + 13]).fma(odd, c13);
            if (ROWS > 14) c14 = broadcast(SPECIES, a[at + 14]).fma(even, c14);
            if (ROWS > 15) c15 = broadcast(SPECIES, a[at + 15]).fma(odd, c15);
            if (ROWS > 16) c16 = broadcast(SPECIES, a[at + 16]).fma(even, c16);
            if (ROWS > 17) c17 = broadcast(SPECIES, a[at + 17]).fma(odd, c17);
            at += step;
            from += 2 * BYTES;
        } while (from != end);

        if (ROWS > 0) c0.intoMemorySegment(memory, toEven, ORDER);
        if (ROWS > 1) c1.intoMemorySegment(memory, toOdd, ORDER);
        if (ROWS > 2) c2.intoMemorySegment(memory, toEven + BYTES, ORDER);
        if (ROWS > 3) c3.intoMemorySegment(memory, toOdd + BYTES, ORDER);
        if (ROWS > 4) c4.intoMemorySegment(memory, toEven + 2 * BYTES, ORDER);
        if (ROWS > 5) c5.intoMemorySegment(memory, toOdd + 2 * BYTES, ORDER);
        if (ROWS > 6) c6.intoMemorySegment(memory, toEven + 3 * BYTES, ORDER);
        if (ROWS > 7) c7.intoMemorySegment(memory, toOdd + 3 * BYTES, ORDER);
        if (ROWS > 8) c8.intoMemorySegment(memory, toEven + 4 * BYTES, ORDER);
        if (ROWS > 9) c9.intoMemorySegment(memory, toOdd + 4 * BYTES, ORDER);
        if (ROWS > 10) c10.intoMemorySegment(memory, toEven + 5 * BYTES, ORDER);
        if (ROWS > 11) c11.intoMemorySegment(memory, toOdd + 5 * BYTES, ORDER);
        if (ROWS > 12) c12.intoMemorySegment(memory, toEven + 6 * BYTES, ORDER);
        if (ROWS > 13) c13.intoMemorySegment(memory, toOdd + 6 * BYTES, ORDER);
        if (ROWS > 14) c14.intoMemorySegment(memory, toEven + 7 * BYTES, ORDER);
        if (ROWS > 15) c15.intoMemorySegment(memory, toOdd + 7 * BYTES, ORDER);
        if (ROWS > 16) c16.intoMemorySegment(memory, toEven + 8 * BYTES, ORDER);
        if (ROWS > 17) c17.intoMemorySegment(memory, toOdd + 8 * BYTES, ORDER);
    }
}
