package dev.sonine.simd.kernel;

import static dev.sonine.simd.kernel.Registers.BYTES;
import static dev.sonine.simd.kernel.Registers.NATIVE;
import static dev.sonine.simd.kernel.Registers.ORDER;
import static dev.sonine.simd.kernel.Registers.SPECIES;
import static jdk.incubator.vector.DoubleVector.fromMemorySegment;

import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.DoubleVector;

/**
 * The micro-kernel for outer products, which keeps the right members in registers while the left ones pass;
 * {@link Templates} makes a copy for each width.
 */
final class OuterTemplate extends OuterKernel {
    private static final int WIDTH = Templates.shapeOf(MethodHandles.lookup(), Integer.class);

    @Override
    public void multiply(OuterProducts products, MemorySegment in, long left, long right, MemorySegment out, long to) {
        in = NATIVE.cast(in);
        out = NATIVE.cast(out);
        int[] places = products.places();
        long leftStride = products.leftStride() * BYTES;
        long rightStride = products.right().stride() * BYTES;
        long stride = products.stride() * BYTES;
        long last = to + products.orders() * stride;
        left += products.left() * BYTES;
        right += products.right().start() * BYTES;
        // Not counted loops, whose set-up would cost more than these few steps.
        do {
            MemorySegment y = in.asSlice(right, 2 * BYTES * WIDTH);
            DoubleVector cos0 = fromMemorySegment(SPECIES, y, 0, ORDER);
            DoubleVector sin0 = fromMemorySegment(SPECIES, y, BYTES, ORDER);
            DoubleVector cos1 = WIDTH > 1 ? fromMemorySegment(SPECIES, y, 2 * BYTES, ORDER) : cos0;
            DoubleVector sin1 = WIDTH > 1 ? fromMemorySegment(SPECIES, y, 3 * BYTES, ORDER) : cos0;
            DoubleVector cos2 = WIDTH > 2 ? fromMemorySegment(SPECIES, y, 4 * BYTES, ORDER) : cos0;
            DoubleVector sin2 = WIDTH > 2 ? fromMemorySegment(SPECIES, y, 5 * BYTES, ORDER) : cos0;
            DoubleVector cos3 = WIDTH > 3 ? fromMemorySegment(SPECIES, y, 6 * BYTES, ORDER) : cos0;
            DoubleVector sin3 = WIDTH > 3 ? fromMemorySegment(SPECIES, y, 7 * BYTES, ORDER) : cos0;
            DoubleVector cos4 = WIDTH > 4 ? fromMemorySegment(SPECIES, y, 8 * BYTES, ORDER) : cos0;
            DoubleVector sin4 = WIDTH > 4 ? fromMemorySegment(SPECIES, y, 9 * BYTES, ORDER) : cos0;
            DoubleVector cos5 = WIDTH > 5 ? fromMemorySegment(SPECIES, y, 10 * BYTES, ORDER) : cos0;
            DoubleVector sin5 = WIDTH > 5 ? fromMemorySegment(SPECIES, y, 11 * BYTES, ORDER) : cos0;
            int member = 0;
            long at = left;
            long end = left + 2 * BYTES * places.length;
            do {
                MemorySegment x = in.asSlice(at, 2 * BYTES);
                MemorySegment row = out.asSlice(to + places[member++] * BYTES, WIDTH * BYTES);
                DoubleVector a = fromMemorySegment(SPECIES, x, 0, ORDER);
                DoubleVector b = fromMemorySegment(SPECIES, x, BYTES, ORDER);
                a.fma(cos0, b.mul(sin0)).intoMemorySegment(row, 0, ORDER);
                if (WIDTH > 1) a.fma(cos1, b.mul(sin1)).intoMemorySegment(row, BYTES, ORDER);
                if (WIDTH > 2) a.fma(cos2, b.mul(sin2)).intoMemorySegment(row, 2 * BYTES, ORDER);
                if (WIDTH > 3) a.fma(cos3, b.mul(sin3)).intoMemorySegment(row, 3 * BYTES, ORDER);
                if (WIDTH > 4) a.fma(cos4, b.mul(sin4)).intoMemorySegment(row, 4 * BYTES, ORDER);
                if (WIDTH > 5) a.fma(cos5, b.mul(sin5)).intoMemorySegment(row, 5 * BYTES, ORDER);
                at += 2 * BYTES;
            } while (at != end);
            left += leftStride;
            right += rightStride;
            to += stride;
        } while (to != last);
    }
}
