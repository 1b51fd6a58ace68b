package dev.sonine.simd;

import static dev.sonine.simd.Species.BYTES;
import static dev.sonine.simd.Species.ORDER;
import static dev.sonine.simd.Species.SPECIES;
import static jdk.incubator.vector.DoubleVector.fromMemorySegment;

import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.DoubleVector;

/** The kernels of {@link Vectors} that work on quads, with positions in bytes. Four chains hide the FMA latency. */
final class QuadKernels {
    private static final long QUAD = 4 * BYTES;

    private QuadKernels() {}

    static void hadamard(MemorySegment memory, long at, int count) {
        for (long end = at + count * QUAD; at != end; at += QUAD) {
            DoubleVector u0 = fromMemorySegment(SPECIES, memory, at, ORDER);
            DoubleVector u1 = fromMemorySegment(SPECIES, memory, at + BYTES, ORDER);
            DoubleVector u2 = fromMemorySegment(SPECIES, memory, at + 2 * BYTES, ORDER);
            DoubleVector u3 = fromMemorySegment(SPECIES, memory, at + 3 * BYTES, ORDER);
            DoubleVector uSum01 = u0.add(u1), uGap01 = u0.sub(u1);
            DoubleVector uSum23 = u2.add(u3), uGap23 = u2.sub(u3);
            uSum01.add(uSum23).intoMemorySegment(memory, at, ORDER);
            uGap01.add(uGap23).intoMemorySegment(memory, at + BYTES, ORDER);
            uSum01.sub(uSum23).intoMemorySegment(memory, at + 2 * BYTES, ORDER);
            uGap01.sub(uGap23).intoMemorySegment(memory, at + 3 * BYTES, ORDER);
        }
    }

    /**
     * Makes the outputs 2h and 2h + 1 together: walking outwards from {@code u_h}, each quad that is loaded serves
     * both.
     */
    static void convolve(
            MemorySegment memory, long first, int degree, int top, long toEven, long toOdd, long memberStride) {
        long last = first + degree * QUAD;
        for (long centre = first; top >= 0; centre += QUAD, top -= 2, toEven += BYTES, toOdd += BYTES) {
            DoubleVector zero = DoubleVector.zero(SPECIES);
            DoubleVector low0 = fromMemorySegment(SPECIES, memory, centre, ORDER);
            DoubleVector low1 = fromMemorySegment(SPECIES, memory, centre + BYTES, ORDER);
            DoubleVector low2 = fromMemorySegment(SPECIES, memory, centre + 2 * BYTES, ORDER);
            DoubleVector low3 = fromMemorySegment(SPECIES, memory, centre + 3 * BYTES, ORDER);
            DoubleVector half = DoubleVector.broadcast(SPECIES, 0.5);
            DoubleVector even0 = low0.mul(half).mul(low0);
            DoubleVector even1 = low1.mul(half).mul(low1);
            DoubleVector even2 = low2.mul(half).mul(low2);
            DoubleVector even3 = low3.mul(half).mul(low3);
            DoubleVector odd0 = zero, odd1 = zero, odd2 = zero, odd3 = zero;
            long up = centre + QUAD;
            for (long down = centre, end = Math.max(first, 2 * centre - last); down != end; up += QUAD) {
                down -= QUAD;
                DoubleVector high0 = fromMemorySegment(SPECIES, memory, up, ORDER);
                odd0 = low0.fma(high0, odd0);
                low0 = fromMemorySegment(SPECIES, memory, down, ORDER);
                even0 = low0.fma(high0, even0);
                DoubleVector high1 = fromMemorySegment(SPECIES, memory, up + BYTES, ORDER);
                odd1 = low1.fma(high1, odd1);
                low1 = fromMemorySegment(SPECIES, memory, down + BYTES, ORDER);
                even1 = low1.fma(high1, even1);
                DoubleVector high2 = fromMemorySegment(SPECIES, memory, up + 2 * BYTES, ORDER);
                odd2 = low2.fma(high2, odd2);
                low2 = fromMemorySegment(SPECIES, memory, down + 2 * BYTES, ORDER);
                even2 = low2.fma(high2, even2);
                DoubleVector high3 = fromMemorySegment(SPECIES, memory, up + 3 * BYTES, ORDER);
                odd3 = low3.fma(high3, odd3);
                low3 = fromMemorySegment(SPECIES, memory, down + 3 * BYTES, ORDER);
                even3 = low3.fma(high3, even3);
            }
            if (up <= last) {
                odd0 = low0.fma(fromMemorySegment(SPECIES, memory, up, ORDER), odd0);
                odd1 = low1.fma(fromMemorySegment(SPECIES, memory, up + BYTES, ORDER), odd1);
                odd2 = low2.fma(fromMemorySegment(SPECIES, memory, up + 2 * BYTES, ORDER), odd2);
                odd3 = low3.fma(fromMemorySegment(SPECIES, memory, up + 3 * BYTES, ORDER), odd3);
            }
            DoubleVector evenSum01 = even0.add(even1), evenGap01 = even0.sub(even1);
            DoubleVector evenSum23 = even2.add(even3), evenGap23 = even2.sub(even3);
            evenSum01.add(evenSum23).intoMemorySegment(memory, toEven, ORDER);
            evenGap01.add(evenGap23).intoMemorySegment(memory, toEven + memberStride, ORDER);
            evenSum01.sub(evenSum23).intoMemorySegment(memory, toEven + 2 * memberStride, ORDER);
            evenGap01.sub(evenGap23).intoMemorySegment(memory, toEven + 3 * memberStride, ORDER);
            if (top > 0) {
                DoubleVector oddSum01 = odd0.add(odd1), oddGap01 = odd0.sub(odd1);
                DoubleVector oddSum23 = odd2.add(odd3), oddGap23 = odd2.sub(odd3);
                oddSum01.add(oddSum23).intoMemorySegment(memory, toOdd, ORDER);
                oddGap01.add(oddGap23).intoMemorySegment(memory, toOdd + memberStride, ORDER);
                oddSum01.sub(oddSum23).intoMemorySegment(memory, toOdd + 2 * memberStride, ORDER);
                oddGap01.sub(oddGap23).intoMemorySegment(memory, toOdd + 3 * memberStride, ORDER);
            }
        }
    }

    static void multiplySums(MemorySegment memory, long at, int degree, long toEven, long toOdd, long memberStride) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        // The two sums trade places at each step, so "near" always has the parity of the quad at "at".
        DoubleVector near0 = zero, near1 = zero, near2 = zero, near3 = zero;
        DoubleVector far0 = zero, far1 = zero, far2 = zero, far3 = zero;
        for (long end = at + (degree + 1) * QUAD; at != end; at += QUAD) {
            DoubleVector sum0 = near0.add(fromMemorySegment(SPECIES, memory, at, ORDER));
            near0 = far0;
            far0 = sum0;
            DoubleVector sum1 = near1.add(fromMemorySegment(SPECIES, memory, at + BYTES, ORDER));
            near1 = far1;
            far1 = sum1;
            DoubleVector sum2 = near2.add(fromMemorySegment(SPECIES, memory, at + 2 * BYTES, ORDER));
            near2 = far2;
            far2 = sum2;
            DoubleVector sum3 = near3.add(fromMemorySegment(SPECIES, memory, at + 3 * BYTES, ORDER));
            near3 = far3;
            far3 = sum3;
        }
        DoubleVector first0 = fromMemorySegment(SPECIES, memory, at, ORDER);
        DoubleVector second0 = fromMemorySegment(SPECIES, memory, at + QUAD, ORDER);
        DoubleVector even0 = near0.fma(first0, far0.mul(second0));
        DoubleVector odd0 = near0.fma(second0, far0.mul(first0));
        DoubleVector first1 = fromMemorySegment(SPECIES, memory, at + BYTES, ORDER);
        DoubleVector second1 = fromMemorySegment(SPECIES, memory, at + QUAD + BYTES, ORDER);
        DoubleVector even1 = near1.fma(first1, far1.mul(second1));
        DoubleVector odd1 = near1.fma(second1, far1.mul(first1));
        DoubleVector first2 = fromMemorySegment(SPECIES, memory, at + 2 * BYTES, ORDER);
        DoubleVector second2 = fromMemorySegment(SPECIES, memory, at + QUAD + 2 * BYTES, ORDER);
        DoubleVector even2 = near2.fma(first2, far2.mul(second2));
        DoubleVector odd2 = near2.fma(second2, far2.mul(first2));
        DoubleVector first3 = fromMemorySegment(SPECIES, memory, at + 3 * BYTES, ORDER);
        DoubleVector second3 = fromMemorySegment(SPECIES, memory, at + QUAD + 3 * BYTES, ORDER);
        DoubleVector even3 = near3.fma(first3, far3.mul(second3));
        DoubleVector odd3 = near3.fma(second3, far3.mul(first3));
        DoubleVector evenSum01 = even0.add(even1), evenGap01 = even0.sub(even1);
        DoubleVector evenSum23 = even2.add(even3), evenGap23 = even2.sub(even3);
        evenSum01.add(evenSum23).intoMemorySegment(memory, toEven, ORDER);
        evenGap01.add(evenGap23).intoMemorySegment(memory, toEven + memberStride, ORDER);
        evenSum01.sub(evenSum23).intoMemorySegment(memory, toEven + 2 * memberStride, ORDER);
        evenGap01.sub(evenGap23).intoMemorySegment(memory, toEven + 3 * memberStride, ORDER);
        DoubleVector oddSum01 = odd0.add(odd1), oddGap01 = odd0.sub(odd1);
        DoubleVector oddSum23 = odd2.add(odd3), oddGap23 = odd2.sub(odd3);
        oddSum01.add(oddSum23).intoMemorySegment(memory, toOdd, ORDER);
        oddGap01.add(oddGap23).intoMemorySegment(memory, toOdd + memberStride, ORDER);
        oddSum01.sub(oddSum23).intoMemorySegment(memory, toOdd + 2 * memberStride, ORDER);
        oddGap01.sub(oddGap23).intoMemorySegment(memory, toOdd + 3 * memberStride, ORDER);
    }
}
