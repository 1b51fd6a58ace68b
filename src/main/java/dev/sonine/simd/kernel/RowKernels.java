package dev.sonine.simd.kernel;

import static dev.sonine.simd.kernel.Registers.BYTES;
import static dev.sonine.simd.kernel.Registers.NATIVE;
import static dev.sonine.simd.kernel.Registers.ORDER;
import static dev.sonine.simd.kernel.Registers.SPECIES;
import static jdk.incubator.vector.DoubleVector.fromMemorySegment;

import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.DoubleVector;

/** The kernels of {@code Vectors} that stream through rows and need no template. Positions count vectors. */
public final class RowKernels {
    private RowKernels() {}

    public static void broadcast(MemorySegment own, int at, double value) {
        own = NATIVE.cast(own);
        DoubleVector.broadcast(SPECIES, value).intoMemorySegment(own, at * BYTES, ORDER);
    }

    public static void clear(MemorySegment own, int to, int count) {
        own = NATIVE.cast(own);
        for (long at = to * BYTES, end = at + count * BYTES; at != end; at += BYTES) {
            DoubleVector.zero(SPECIES).intoMemorySegment(own, at, ORDER);
        }
    }

    public static void gather(MemorySegment own, MemorySegment in, int[] moves, MemorySegment factors, int index) {
        own = NATIVE.cast(own);
        in = NATIVE.cast(in);
        DoubleVector factor = fromMemorySegment(SPECIES, NATIVE.cast(factors), index * BYTES, ORDER);
        for (int move = 0; move != moves.length; move += 2) {
            factor.mul(fromMemorySegment(SPECIES, in, moves[move] * BYTES, ORDER))
                    .intoMemorySegment(own, moves[move + 1] * BYTES, ORDER);
        }
    }

    public static void repitch(MemorySegment own, Slab shape, int from, int fromPitch, int to, int toPitch) {
        own = NATIVE.cast(own);
        long length = shape.columns() * BYTES;
        long in = from * BYTES;
        long out = to * BYTES;
        for (int row = 0; row < shape.rows(); row++) {
            for (long at = 0; at != length; at += BYTES) {
                fromMemorySegment(SPECIES, own, in + at, ORDER).intoMemorySegment(own, out + at, ORDER);
            }
            in += (long) fromPitch * Double.BYTES;
            out += (long) toPitch * Double.BYTES;
        }
    }

    public static void accumulate(MemorySegment own, MemorySegment in, int from, int to, int count) {
        own = NATIVE.cast(own);
        in = NATIVE.cast(in);
        long gap = (from - (long) to) * BYTES;
        for (long at = to * BYTES, end = at + count * BYTES; at != end; at += BYTES) {
            fromMemorySegment(SPECIES, own, at, ORDER)
                    .add(fromMemorySegment(SPECIES, in, at + gap, ORDER))
                    .intoMemorySegment(own, at, ORDER);
        }
    }

    public static void butterfly(MemorySegment own, int first, int second, int count) {
        own = NATIVE.cast(own);
        long gap = (second - (long) first) * BYTES;
        for (long at = first * BYTES, end = at + count * BYTES; at != end; at += BYTES) {
            DoubleVector a = fromMemorySegment(SPECIES, own, at, ORDER);
            DoubleVector b = fromMemorySegment(SPECIES, own, at + gap, ORDER);
            a.sub(b).intoMemorySegment(own, at + gap, ORDER);
            a.add(b).intoMemorySegment(own, at, ORDER);
        }
    }

    public static void scale(
            MemorySegment factors,
            int index,
            MemorySegment in,
            int from,
            int count,
            MemorySegment own,
            int to,
            int stride) {
        own = NATIVE.cast(own);
        in = NATIVE.cast(in);
        DoubleVector factor = fromMemorySegment(SPECIES, NATIVE.cast(factors), index * BYTES, ORDER);
        long out = to * BYTES;
        for (long at = from * BYTES, end = at + count * BYTES; at != end; at += BYTES) {
            factor.mul(fromMemorySegment(SPECIES, in, at, ORDER)).intoMemorySegment(own, out, ORDER);
            out += stride * BYTES;
        }
    }

    public static void turn(
            MemorySegment own,
            MemorySegment table,
            int first,
            int orders,
            int length,
            MemorySegment in,
            int from,
            int to) {
        own = NATIVE.cast(own);
        table = NATIVE.cast(table);
        in = NATIVE.cast(in);
        long row = length * BYTES;
        long gap = (to - (long) from) * BYTES;
        long angle = first * BYTES;
        long start = from * BYTES;

        // Not counted loops, whose set-up would cost more than these few steps.
        for (long last = start + 2 * row * orders; start != last; start += 2 * row, angle += 4 * BYTES) {
            DoubleVector cosine = fromMemorySegment(SPECIES, table, angle, ORDER);
            DoubleVector sine = fromMemorySegment(SPECIES, table, angle + BYTES, ORDER);
            for (long at = start, end = start + row; at != end; at += BYTES) {
                DoubleVector a = fromMemorySegment(SPECIES, in, at, ORDER);
                DoubleVector b = fromMemorySegment(SPECIES, in, at + row, ORDER);
                cosine.fma(a, sine.mul(b)).intoMemorySegment(own, at + gap, ORDER);
                cosine.mul(b).sub(sine.mul(a)).intoMemorySegment(own, at + gap + row, ORDER);
            }
        }
    }

    public static void mirrorProduct(MemorySegment memory, int at, int rows, int columns) {
        long row = columns * BYTES;
        long block = rows * row;
        for (long near = at * BYTES, far = near + block - row; near <= far; near += row, far -= row) {
            mirrorRows(memory, near, far, block, row);
        }
    }

    private static void mirrorRows(MemorySegment memory, long near, long far, long block, long row) {
        memory = NATIVE.cast(memory);
        long mirror = 2 * block + row - BYTES;
        for (long end = near + row; near != end; near += BYTES, far += BYTES) {
            DoubleVector even = fromMemorySegment(SPECIES, memory, near, ORDER);
            DoubleVector odd = fromMemorySegment(SPECIES, memory, near + block, ORDER);
            DoubleVector evenImage = fromMemorySegment(SPECIES, memory, far + mirror, ORDER);
            DoubleVector oddImage = fromMemorySegment(SPECIES, memory, far + mirror + block, ORDER);
            DoubleVector nearPlus = even.add(odd).mul(evenImage.add(oddImage));
            DoubleVector nearMinus = even.sub(odd).mul(evenImage.sub(oddImage));
            even = fromMemorySegment(SPECIES, memory, far, ORDER);
            odd = fromMemorySegment(SPECIES, memory, far + block, ORDER);
            evenImage = fromMemorySegment(SPECIES, memory, near + mirror, ORDER);
            oddImage = fromMemorySegment(SPECIES, memory, near + mirror + block, ORDER);
            DoubleVector farPlus = even.add(odd).mul(evenImage.add(oddImage));
            DoubleVector farMinus = even.sub(odd).mul(evenImage.sub(oddImage));
            nearPlus.sub(farPlus).intoMemorySegment(memory, far, ORDER);
            nearPlus.add(farPlus).intoMemorySegment(memory, near, ORDER);
            nearMinus.sub(farMinus).intoMemorySegment(memory, far + block, ORDER);
            nearMinus.add(farMinus).intoMemorySegment(memory, near + block, ORDER);
            mirror -= 2 * BYTES;
        }
    }
}
