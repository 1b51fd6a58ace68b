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
 * The micro-kernel with a matrix in each lane, for any {@link PairTile}; {@link Templates} makes a copy for each. In a
 * mask, each hexadecimal digit is a row and each of its bits a column.
 */
final class PairTemplate extends PairKernel {
    private static final Shape SHAPE = Templates.shapeOf(MethodHandles.lookup(), Shape.class);
    private static final int SUMS = SHAPE.mask(true);
    private static final int SLOTS = SHAPE.mask(false);
    private static final boolean FOLDS = SHAPE.tile().lower();
    private static final int READ = SUMS | (FOLDS ? PairKernel.transposed(SUMS) : 0);
    private static final long ROW1 = SHAPE.tile().rowStart(1) * BYTES;
    private static final long ROW2 = SHAPE.tile().rowStart(2) * BYTES;
    private static final long ROW3 = SHAPE.tile().rowStart(3) * BYTES;
    private static final long SIZE = SHAPE.tile().slots() * BYTES;

    private static final long SPAN = PairTile.SIDE * BYTES;

    @Override
    public void multiply(
            MemorySegment memory, int[] terms, int[] bounds, long left, long right, long to, boolean adds) {
        memory = NATIVE.cast(memory);
        DoubleVector zero = DoubleVector.zero(SPECIES);
        int sum = 0;
        do {
            DoubleVector c00 = zero, c01 = zero, c02 = zero, c03 = zero;
            DoubleVector c10 = zero, c11 = zero, c12 = zero, c13 = zero;
            DoubleVector c20 = zero, c21 = zero, c22 = zero, c23 = zero;
            DoubleVector c30 = zero, c31 = zero, c32 = zero, c33 = zero;

            MemorySegment out = memory.asSlice(to, SIZE);
            if (adds) {
                if ((SUMS & 0x0001) != 0) c00 = fromMemorySegment(SPECIES, out, 0, ORDER);
                if ((SUMS & 0x0002) != 0) c01 = fromMemorySegment(SPECIES, out, BYTES, ORDER);
                if ((SUMS & 0x0004) != 0) c02 = fromMemorySegment(SPECIES, out, 2 * BYTES, ORDER);
                if ((SUMS & 0x0008) != 0) c03 = fromMemorySegment(SPECIES, out, 3 * BYTES, ORDER);
                if ((SUMS & 0x0010) != 0) c10 = fromMemorySegment(SPECIES, out, ROW1 + BYTES, ORDER);
                if ((SUMS & 0x0020) != 0) c11 = fromMemorySegment(SPECIES, out, ROW1, ORDER);
                if ((SUMS & 0x0040) != 0) c12 = fromMemorySegment(SPECIES, out, ROW1 + 3 * BYTES, ORDER);
                if ((SUMS & 0x0080) != 0) c13 = fromMemorySegment(SPECIES, out, ROW1 + 2 * BYTES, ORDER);
                if ((SUMS & 0x0100) != 0) c20 = fromMemorySegment(SPECIES, out, ROW2, ORDER);
                if ((SUMS & 0x0200) != 0) c21 = fromMemorySegment(SPECIES, out, ROW2 + BYTES, ORDER);
                if ((SUMS & 0x0400) != 0) c22 = fromMemorySegment(SPECIES, out, ROW2 + 2 * BYTES, ORDER);
                if ((SUMS & 0x0800) != 0) c23 = fromMemorySegment(SPECIES, out, ROW2 + 3 * BYTES, ORDER);
                if ((SUMS & 0x1000) != 0) c30 = fromMemorySegment(SPECIES, out, ROW3 + BYTES, ORDER);
                if ((SUMS & 0x2000) != 0) c31 = fromMemorySegment(SPECIES, out, ROW3, ORDER);
                if ((SUMS & 0x4000) != 0) c32 = fromMemorySegment(SPECIES, out, ROW3 + 3 * BYTES, ORDER);
                if ((SUMS & 0x8000) != 0) c33 = fromMemorySegment(SPECIES, out, ROW3 + 2 * BYTES, ORDER);
            }

            // One loop for both kinds of term: C2 would not inline the slices of a second, and so allocate them.
            for (int at = bounds[sum], middle = bounds[sum + 1], end = bounds[sum + 2]; at != end; at += 2) {
                // A slice of constant size takes one bounds check for all its loads, and C2 never allocates it.
                MemorySegment x = memory.asSlice(left + terms[at] * BYTES, SPAN);
                MemorySegment y = memory.asSlice(right + terms[at + 1] * BYTES, SPAN);
                DoubleVector a0 = (READ & 0x000f) != 0 ? fromMemorySegment(SPECIES, x, 0, ORDER) : zero;
                DoubleVector a1 = (READ & 0x00f0) != 0 ? fromMemorySegment(SPECIES, x, BYTES, ORDER) : zero;
                DoubleVector a2 = (READ & 0x0f00) != 0 ? fromMemorySegment(SPECIES, x, 2 * BYTES, ORDER) : zero;
                DoubleVector a3 = (READ & 0xf000) != 0 ? fromMemorySegment(SPECIES, x, 3 * BYTES, ORDER) : zero;
                DoubleVector b0 = (READ & 0x1111) != 0 ? fromMemorySegment(SPECIES, y, 0, ORDER) : zero;
                DoubleVector b1 = (READ & 0x2222) != 0 ? fromMemorySegment(SPECIES, y, BYTES, ORDER) : zero;
                DoubleVector b2 = (READ & 0x4444) != 0 ? fromMemorySegment(SPECIES, y, 2 * BYTES, ORDER) : zero;
                DoubleVector b3 = (READ & 0x8888) != 0 ? fromMemorySegment(SPECIES, y, 3 * BYTES, ORDER) : zero;
                if ((SUMS & 0x0001) != 0) c00 = a0.fma(b0, c00);
                if ((SUMS & 0x0002) != 0) c01 = a0.fma(b1, c01);
                if ((SUMS & 0x0004) != 0) c02 = a0.fma(b2, c02);
                if ((SUMS & 0x0008) != 0) c03 = a0.fma(b3, c03);
                if ((SUMS & 0x0010) != 0) c10 = a1.fma(b0, c10);
                if ((SUMS & 0x0020) != 0) c11 = a1.fma(b1, c11);
                if ((SUMS & 0x0040) != 0) c12 = a1.fma(b2, c12);
                if ((SUMS & 0x0080) != 0) c13 = a1.fma(b3, c13);
                if ((SUMS & 0x0100) != 0) c20 = a2.fma(b0, c20);
                if ((SUMS & 0x0200) != 0) c21 = a2.fma(b1, c21);
                if ((SUMS & 0x0400) != 0) c22 = a2.fma(b2, c22);
                if ((SUMS & 0x0800) != 0) c23 = a2.fma(b3, c23);
                if ((SUMS & 0x1000) != 0) c30 = a3.fma(b0, c30);
                if ((SUMS & 0x2000) != 0) c31 = a3.fma(b1, c31);
                if ((SUMS & 0x4000) != 0) c32 = a3.fma(b2, c32);
                if ((SUMS & 0x8000) != 0) c33 = a3.fma(b3, c33);
                if (FOLDS && at < middle) {
                    if ((SUMS & 0x0001) != 0) c00 = a0.fma(b0, c00);
                    if ((SUMS & 0x0010) != 0) c10 = a0.fma(b1, c10);
                    if ((SUMS & 0x0020) != 0) c11 = a1.fma(b1, c11);
                    if ((SUMS & 0x0100) != 0) c20 = a0.fma(b2, c20);
                    if ((SUMS & 0x0200) != 0) c21 = a1.fma(b2, c21);
                    if ((SUMS & 0x0400) != 0) c22 = a2.fma(b2, c22);
                    if ((SUMS & 0x1000) != 0) c30 = a0.fma(b3, c30);
                    if ((SUMS & 0x2000) != 0) c31 = a1.fma(b3, c31);
                    if ((SUMS & 0x4000) != 0) c32 = a2.fma(b3, c32);
                    if ((SUMS & 0x8000) != 0) c33 = a3.fma(b3, c33);
                }
            }

            if ((SLOTS & 0x0001) != 0) c00.intoMemorySegment(out, 0, ORDER);
            if ((SLOTS & 0x0002) != 0) c01.intoMemorySegment(out, BYTES, ORDER);
            if ((SLOTS & 0x0004) != 0) c02.intoMemorySegment(out, 2 * BYTES, ORDER);
            if ((SLOTS & 0x0008) != 0) c03.intoMemorySegment(out, 3 * BYTES, ORDER);
            if ((SLOTS & 0x0010) != 0) c10.intoMemorySegment(out, ROW1 + BYTES, ORDER);
            if ((SLOTS & 0x0020) != 0) c11.intoMemorySegment(out, ROW1, ORDER);
            if ((SLOTS & 0x0040) != 0) c12.intoMemorySegment(out, ROW1 + 3 * BYTES, ORDER);
            if ((SLOTS & 0x0080) != 0) c13.intoMemorySegment(out, ROW1 + 2 * BYTES, ORDER);
            if ((SLOTS & 0x0100) != 0) c20.intoMemorySegment(out, ROW2, ORDER);
            if ((SLOTS & 0x0200) != 0) c21.intoMemorySegment(out, ROW2 + BYTES, ORDER);
            if ((SLOTS & 0x0400) != 0) c22.intoMemorySegment(out, ROW2 + 2 * BYTES, ORDER);
            if ((SLOTS & 0x0800) != 0) c23.intoMemorySegment(out, ROW2 + 3 * BYTES, ORDER);
            if ((SLOTS & 0x1000) != 0) c30.intoMemorySegment(out, ROW3 + BYTES, ORDER);
            if ((SLOTS & 0x2000) != 0) c31.intoMemorySegment(out, ROW3, ORDER);
            if ((SLOTS & 0x4000) != 0) c32.intoMemorySegment(out, ROW3 + 3 * BYTES, ORDER);
            if ((SLOTS & 0x8000) != 0) c33.intoMemorySegment(out, ROW3 + 2 * BYTES, ORDER);
            to += SIZE;
            sum += PairTile.BOUNDS;
        } while (sum != bounds.length);
    }
}
