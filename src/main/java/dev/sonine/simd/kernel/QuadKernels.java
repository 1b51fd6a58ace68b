package dev.sonine.simd.kernel;

import static dev.sonine.simd.kernel.Registers.BYTES;
import static dev.sonine.simd.kernel.Registers.EXACT;
import static dev.sonine.simd.kernel.Registers.NATIVE;
import static dev.sonine.simd.kernel.Registers.ORDER;
import static dev.sonine.simd.kernel.Registers.SPECIES;
import static jdk.incubator.vector.DoubleVector.fromMemorySegment;

import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.DoubleVector;

/** The kernels of {@link Vectors} that work on quads, with positions in bytes. Four chains hide the FMA latency. */
public final class QuadKernels {
    private static final long QUAD = 4 * BYTES;

    private QuadKernels() {}

    public static void hadamard(MemorySegment memory, long at, int count) {
        memory = NATIVE.cast(memory);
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
    public static void convolve(
            MemorySegment memory, long first, int degree, int top, long toEven, long toOdd, long memberStride) {
        memory = NATIVE.cast(memory);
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
                odd0 = high0.fma(low0, odd0);
                low0 = fromMemorySegment(SPECIES, memory, down, ORDER);
                even0 = high0.fma(low0, even0);
                DoubleVector high1 = fromMemorySegment(SPECIES, memory, up + BYTES, ORDER);
                odd1 = high1.fma(low1, odd1);
                low1 = fromMemorySegment(SPECIES, memory, down + BYTES, ORDER);
                even1 = high1.fma(low1, even1);
                DoubleVector high2 = fromMemorySegment(SPECIES, memory, up + 2 * BYTES, ORDER);
                odd2 = high2.fma(low2, odd2);
                low2 = fromMemorySegment(SPECIES, memory, down + 2 * BYTES, ORDER);
                even2 = high2.fma(low2, even2);
                DoubleVector high3 = fromMemorySegment(SPECIES, memory, up + 3 * BYTES, ORDER);
                odd3 = high3.fma(low3, odd3);
                low3 = fromMemorySegment(SPECIES, memory, down + 3 * BYTES, ORDER);
                even3 = high3.fma(low3, even3);
            }
            if (up <= last) {
                odd0 = fromMemorySegment(SPECIES, memory, up, ORDER).fma(low0, odd0);
                odd1 = fromMemorySegment(SPECIES, memory, up + BYTES, ORDER).fma(low1, odd1);
                odd2 = fromMemorySegment(SPECIES, memory, up + 2 * BYTES, ORDER).fma(low2, odd2);
                odd3 = fromMemorySegment(SPECIES, memory, up + 3 * BYTES, ORDER).fma(low3, odd3);
            }
            even0 = EXACT.cast(even0);
            even2 = EXACT.cast(even2);
            DoubleVector evenSum01 = even0.add(even1), evenGap01 = even0.sub(even1);
            DoubleVector evenSum23 = even2.add(even3), evenGap23 = even2.sub(even3);
            evenSum01.add(evenSum23).intoMemorySegment(memory, toEven, ORDER);
            evenGap01.add(evenGap23).intoMemorySegment(memory, toEven + memberStride, ORDER);
            evenSum01.sub(evenSum23).intoMemorySegment(memory, toEven + 2 * memberStride, ORDER);
            evenGap01.sub(evenGap23).intoMemorySegment(memory, toEven + 3 * memberStride, ORDER);
            if (top > 0) {
                odd0 = EXACT.cast(odd0);
                odd2 = EXACT.cast(odd2);
                DoubleVector oddSum01 = odd0.add(odd1), oddGap01 = odd0.sub(odd1);
                DoubleVector oddSum23 = odd2.add(odd3), oddGap23 = odd2.sub(odd3);
                oddSum01.add(oddSum23).intoMemorySegment(memory, toOdd, ORDER);
                oddGap01.add(oddGap23).intoMemorySegment(memory, toOdd + memberStride, ORDER);
                oddSum01.sub(oddSum23).intoMemorySegment(memory, toOdd + 2 * memberStride, ORDER);
                oddGap01.sub(oddGap23).intoMemorySegment(memory, toOdd + 3 * memberStride, ORDER);
            }
        }
    }

    public static void multiplySums(
            MemorySegment memory, long at, int degree, long toEven, long toOdd, long memberStride) {
        memory = NATIVE.cast(memory);
        DoubleVector zero = DoubleVector.zero(SPECIES);
        // The two sums trade places at each step, so "near" always has the parity of the quad at "at".
        DoubleVector near0 = zero, near1 = zero, near2 = zero, near3 = zero;
        DoubleVector far0 = zero, far1 = zero, far2 = zero, far3 = zero;
        for (long end = at + (degree + 1) * QUAD; at != end; at += QUAD) {
            DoubleVector sum0 = fromMemorySegment(SPECIES, memory, at, ORDER).add(near0);
            near0 = far0;
            far0 = sum0;
            DoubleVector sum1 =
                    fromMemorySegment(SPECIES, memory, at + BYTES, ORDER).add(near1);
            near1 = far1;
            far1 = sum1;
            DoubleVector sum2 =
                    fromMemorySegment(SPECIES, memory, at + 2 * BYTES, ORDER).add(near2);
            near2 = far2;
            far2 = sum2;
            DoubleVector sum3 =
                    fromMemorySegment(SPECIES, memory, at + 3 * BYTES, ORDER).add(near3);
            near3 = far3;
            far3 = sum3;
        }
        DoubleVector first0 = fromMemorySegment(SPECIES, memory, at, ORDER);
        DoubleVector second0 = fromMemorySegment(SPECIES, memory, at + QUAD, ORDER);
        DoubleVector even0 = first0.fma(near0, second0.mul(far0));
        DoubleVector odd0 = second0.fma(near0, first0.mul(far0));
        DoubleVector first1 = fromMemorySegment(SPECIES, memory, at + BYTES, ORDER);
        DoubleVector second1 = fromMemorySegment(SPECIES, memory, at + QUAD + BYTES, ORDER);
        DoubleVector even1 = first1.fma(near1, second1.mul(far1));
        DoubleVector odd1 = second1.fma(near1, first1.mul(far1));
        DoubleVector first2 = fromMemorySegment(SPECIES, memory, at + 2 * BYTES, ORDER);
        DoubleVector second2 = fromMemorySegment(SPECIES, memory, at + QUAD + 2 * BYTES, ORDER);
        DoubleVector even2 = first2.fma(near2, second2.mul(far2));
        DoubleVector odd2 = second2.fma(near2, first2.mul(far2));
        DoubleVector first3 = fromMemorySegment(SPECIES, memory, at + 3 * BYTES, ORDER);
        DoubleVector second3 = fromMemorySegment(SPECIES, memory, at + QUAD + 3 * BYTES, ORDER);
        DoubleVector even3 = first3.fma(near3, second3.mul(far3));
        DoubleVector odd3 = second3.fma(near3, first3.mul(far3));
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
