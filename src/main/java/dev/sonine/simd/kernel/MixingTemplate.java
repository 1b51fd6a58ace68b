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
    public void add(Mixing mixing, int levels, MemorySegment in, long from, MemorySegment out, long to) {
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
                next += stride;
                if (next == last) {
                    break;
                }
            }
            int at = target * WIDTH;
            int end = mixing.ends()[level] * WIDTH;
            do {
                long place = to + targets[target++] * BYTES;
                // Two chains, since each FMA would otherwise wait for the last.
                DoubleVector even = fromMemorySegment(SPECIES, out, place, ORDER);
                even = broadcast(SPECIES, radial[at]).fma(c0, even);
                DoubleVector odd = broadcast(SPECIES, radial[at + 1]).mul(c1);
                even = broadcast(SPECIES, radial[at + 2]).fma(c2, even);
                odd = broadcast(SPECIES, radial[at + 3]).fma(c3, odd);
                if (WIDTH > 4) {
                    even = broadcast(SPECIES, radial[at + 4]).fma(c4, even);
                    odd = broadcast(SPECIES, radial[at + 5]).fma(c5, odd);
                    even = broadcast(SPECIES, radial[at + 6]).fma(c6, even);
                    odd = broadcast(SPECIES, radial[at + 7]).fma(c7, odd);
                }
                if (WIDTH > 8) {
                    even = broadcast(SPECIES, radial[at + 8]).fma(c8, even);
                    odd = broadcast(SPECIES, radial[at + 9]).fma(c9, odd);
                    even = broadcast(SPECIES, radial[at + 10]).fma(c10, even);
                    odd = broadcast(SPECIES, radial[at + 11]).fma(c11, odd);
                }
                if (WIDTH > 12) {
                    even = broadcast(SPECIES, radial[at + 12]).fma(c12, even);
                    odd = broadcast(SPECIES, radial[at + 13]).fma(c13, odd);
                    even = broadcast(SPECIES, radial[at + 14]).fma(c14, even);
                    odd = broadcast(SPECIES, radial[at + 15]).fma(c15, odd);
                }
                even.add(odd).intoMemorySegment(out, place, ORDER);
                at += WIDTH;
            } while (at != end);
        } while (++level != levels);
    }
}
