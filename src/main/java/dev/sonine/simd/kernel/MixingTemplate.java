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
 * The micro-kernel for weighted sums of rows, which it mixes while they are still in registers; {@link Templates} makes
 * a copy for each width.
 */
final class MixingTemplate extends MixingKernel {
    private static final int WIDTH = Templates.shapeOf(MethodHandles.lookup(), Integer.class);

    @Override
    public void add(Mixing mixing, int levels, double factor, MemorySegment in, long from, MemorySegment out, long to) {
        in = NATIVE.cast(in);
        out = NATIVE.cast(out);
        DoubleVector zero = DoubleVector.zero(SPECIES);
        double[] angular = mixing.angular();
        double[] radial = mixing.radial();
        int[] targets = mixing.targets();
        long stride = mixing.stride() * BYTES;
        long first = from + mixing.column() * BYTES;
        long last = first + mixing.depth() * stride;
        int level = 0;
        int term = 0;
        int target = 0;
        do {
            DoubleVector c0 = zero, c1 = zero, c2 = zero, c3 = zero;
            DoubleVector c4 = zero, c5 = zero, c6 = zero, c7 = zero;
            DoubleVector c8 = zero, c9 = zero, c10 = zero, c11 = zero;
            DoubleVector c12 = zero, c13 = zero, c14 = zero, c15 = zero;
            DoubleVector c16 = zero, c17 = zero, c18 = zero, c19 = zero;
            DoubleVector c20 = zero, c21 = zero, c22 = zero, c23 = zero;
            long next = first;
            // Not counted loops: at our depths C2's peeling and unrolling cost more than they save.
            while (true) {
                MemorySegment row = in.asSlice(next, WIDTH * BYTES);
                DoubleVector weight = broadcast(SPECIES, angular[term++]);
                c0 = weight.fma(fromMemorySegment(SPECIES, row, 0, ORDER), c0);
                c1 = weight.fma(fromMemorySegment(SPECIES, row, BYTES, ORDER), c1);
                c2 = weight.fma(fromMemorySegment(SPECIES, row, 2 * BYTES, ORDER), c2);
                c3 = weight.fma(fromMemorySegment(SPECIES, row, 3 * BYTES, ORDER), c3);
                if (WIDTH > 4) {
                    c4 = weight.fma(fromMemorySegment(SPECIES, row, 4 * BYTES, ORDER), c4);
                    c5 = weight.fma(fromMemorySegment(SPECIES, row, 5 * BYTES, ORDER), c5);
                    c6 = weight.fma(fromMemorySegment(SPECIES, row, 6 * BYTES, ORDER), c6);
                    c7 = weight.fma(fromMemorySegment(SPECIES, row, 7 * BYTES, ORDER), c7);
                }
                if (WIDTH > 8) {
                    c8 = weight.fma(fromMemorySegment(SPECIES, row, 8 * BYTES, ORDER), c8);
                    c9 = weight.fma(fromMemorySegment(SPECIES, row, 9 * BYTES, ORDER), c9);
                    c10 = weight.fma(fromMemorySegment(SPECIES, row, 10 * BYTES, ORDER), c10);
                    c11 = weight.fma(fromMemorySegment(SPECIES, row, 11 * BYTES, ORDER), c11);
                }
                if (WIDTH > 12) {
                    c12 = weight.fma(fromMemorySegment(SPECIES, row, 12 * BYTES, ORDER), c12);
                    c13 = weight.fma(fromMemorySegment(SPECIES, row, 13 * BYTES, ORDER), c13);
                    c14 = weight.fma(fromMemorySegment(SPECIES, row, 14 * BYTES, ORDER), c14);
                    c15 = weight.fma(fromMemorySegment(SPECIES, row, 15 * BYTES, ORDER), c15);
                }
                if (WIDTH > 16) {
                    c16 = weight.fma(fromMemorySegment(SPECIES, row, 16 * BYTES, ORDER), c16);
                    c17 = weight.fma(fromMemorySegment(SPECIES, row, 17 * BYTES, ORDER), c17);
                    c18 = weight.fma(fromMemorySegment(SPECIES, row, 18 * BYTES, ORDER), c18);
                    c19 = weight.fma(fromMemorySegment(SPECIES, row, 19 * BYTES, ORDER), c19);
                }
                if (WIDTH > 20) {
                    c20 = weight.fma(fromMemorySegment(SPECIES, row, 20 * BYTES, ORDER), c20);
                    c21 = weight.fma(fromMemorySegment(SPECIES, row, 21 * BYTES, ORDER), c21);
                    c22 = weight.fma(fromMemorySegment(SPECIES, row, 22 * BYTES, ORDER), c22);
                    c23 = weight.fma(fromMemorySegment(SPECIES, row, 23 * BYTES, ORDER), c23);
                }
                next += stride;
                if (next == last) {
                    break;
                }
            }
            int at = target * WIDTH;
            int end = mixing.ends()[level] * WIDTH;
            do {
                long place = to + targets[target++] * BYTES;
                // Four chains, since each FMA would otherwise wait for the last.
                DoubleVector s0 = broadcast(SPECIES, radial[at]).mul(c0);
                DoubleVector s1 = broadcast(SPECIES, radial[at + 1]).mul(c1);
                DoubleVector s2 = broadcast(SPECIES, radial[at + 2]).mul(c2);
                DoubleVector s3 = broadcast(SPECIES, radial[at + 3]).mul(c3);
                if (WIDTH > 4) {
                    s0 = broadcast(SPECIES, radial[at + 4]).fma(c4, s0);
                    s1 = broadcast(SPECIES, radial[at + 5]).fma(c5, s1);
                    s2 = broadcast(SPECIES, radial[at + 6]).fma(c6, s2);
                    s3 = broadcast(SPECIES, radial[at + 7]).fma(c7, s3);
                }
                if (WIDTH > 8) {
                    s0 = broadcast(SPECIES, radial[at + 8]).fma(c8, s0);
                    s1 = broadcast(SPECIES, radial[at + 9]).fma(c9, s1);
                    s2 = broadcast(SPECIES, radial[at + 10]).fma(c10, s2);
                    s3 = broadcast(SPECIES, radial[at + 11]).fma(c11, s3);
                }
                if (WIDTH > 12) {
                    s0 = broadcast(SPECIES, radial[at + 12]).fma(c12, s0);
                    s1 = broadcast(SPECIES, radial[at + 13]).fma(c13, s1);
                    s2 = broadcast(SPECIES, radial[at + 14]).fma(c14, s2);
                    s3 = broadcast(SPECIES, radial[at + 15]).fma(c15, s3);
                }
                if (WIDTH > 16) {
                    s0 = broadcast(SPECIES, radial[at + 16]).fma(c16, s0);
                    s1 = broadcast(SPECIES, radial[at + 17]).fma(c17, s1);
                    s2 = broadcast(SPECIES, radial[at + 18]).fma(c18, s2);
                    s3 = broadcast(SPECIES, radial[at + 19]).fma(c19, s3);
                }
                if (WIDTH > 20) {
                    s0 = broadcast(SPECIES, radial[at + 20]).fma(c20, s0);
                    s1 = broadcast(SPECIES, radial[at + 21]).fma(c21, s1);
                    s2 = broadcast(SPECIES, radial[at + 22]).fma(c22, s2);
                    s3 = broadcast(SPECIES, radial[at + 23]).fma(c23, s3);
                }
                broadcast(SPECIES, factor)
                        .fma(s0.add(s1).add(s2.add(s3)), fromMemorySegment(SPECIES, out, place, ORDER))
                        .intoMemorySegment(out, place, ORDER);
                at += WIDTH;
            } while (at != end);
        } while (++level != levels);
    }
}
