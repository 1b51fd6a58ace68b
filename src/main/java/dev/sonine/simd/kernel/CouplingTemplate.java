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
 * The micro-kernel for weighted sums of complex products, which it mixes while they are still in registers;
 * {@link Templates} makes a copy for each shape.
 */
final class CouplingTemplate extends CouplingKernel {
    private static final Tile.Shape SHAPE = Templates.shapeOf(MethodHandles.lookup(), Tile.Shape.class);
    private static final int ROWS = SHAPE.rows();
    private static final int COLUMNS = SHAPE.columns();
    private static final long COMPLEX = 2 * BYTES;

    @Override
    public void add(CoupledSums coupling, MemorySegment memory) {
        memory = NATIVE.cast(memory);
        DoubleVector zero = DoubleVector.zero(SPECIES);
        CoupledSums.Sum[] sums = coupling.sums();
        double[] mixing = coupling.mixing();
        int[] targets = coupling.targets();
        long leftStride = coupling.left().stride() * BYTES;
        long rightStride = coupling.right().stride() * BYTES;
        int m = 0;
        do {
            DoubleVector re00 = zero, im00 = zero, re10 = zero, im10 = zero, re20 = zero, im20 = zero;
            DoubleVector re01 = zero, im01 = zero, re11 = zero, im11 = zero, re21 = zero, im21 = zero;
            DoubleVector re02 = zero, im02 = zero, re12 = zero, im12 = zero, re22 = zero, im22 = zero;
            DoubleVector re03 = zero, im03 = zero, re13 = zero, im13 = zero;
            DoubleVector re04 = zero, im04 = zero, re14 = zero, im14 = zero;
            double[] weights = sums[m].weights();
            long left = coupling.left().start() * BYTES + sums[m].leftRow() * leftStride;
            long right = coupling.right().start() * BYTES + sums[m].rightRow() * rightStride;
            int term = 0;
            // Not counted loops: at our depths C2's peeling and unrolling cost more than they save.
            long end = left + weights.length * leftStride;
            do {
                MemorySegment x = memory.asSlice(left, ROWS * COMPLEX);
                MemorySegment y = memory.asSlice(right, COLUMNS * COMPLEX);
                DoubleVector weight = broadcast(SPECIES, weights[term++]);
                DoubleVector re0 = fromMemorySegment(SPECIES, x, 0, ORDER).mul(weight);
                DoubleVector im0 = fromMemorySegment(SPECIES, x, BYTES, ORDER).mul(weight);
                DoubleVector minus0 = im0.neg();
                DoubleVector re1 = ROWS > 1
                        ? fromMemorySegment(SPECIES, x, 2 * BYTES, ORDER).mul(weight)
                        : zero;
                DoubleVector im1 = ROWS > 1
                        ? fromMemorySegment(SPECIES, x, 3 * BYTES, ORDER).mul(weight)
                        : zero;
                DoubleVector minus1 = ROWS > 1 ? im1.neg() : zero;
                DoubleVector re2 = ROWS > 2
                        ? fromMemorySegment(SPECIES, x, 4 * BYTES, ORDER).mul(weight)
                        : zero;
                DoubleVector im2 = ROWS > 2
                        ? fromMemorySegment(SPECIES, x, 5 * BYTES, ORDER).mul(weight)
                        : zero;
                DoubleVector minus2 = ROWS > 2 ? im2.neg() : zero;
                if (COLUMNS > 0) {
                    DoubleVector re = fromMemorySegment(SPECIES, y, 0, ORDER);
                    DoubleVector im = fromMemorySegment(SPECIES, y, BYTES, ORDER);
                    re00 = minus0.fma(im, re0.fma(re, re00));
                    im00 = im0.fma(re, re0.fma(im, im00));
                    if (ROWS > 1) re10 = minus1.fma(im, re1.fma(re, re10));
                    if (ROWS > 1) im10 = im1.fma(re, re1.fma(im, im10));
                    if (ROWS > 2) re20 = minus2.fma(im, re2.fma(re, re20));
                    if (ROWS > 2) im20 = im2.fma(re, re2.fma(im, im20));
                }
                if (COLUMNS > 1) {
                    DoubleVector re = fromMemorySegment(SPECIES, y, 2 * BYTES, ORDER);
                    DoubleVector im = fromMemorySegment(SPECIES, y, 3 * BYTES, ORDER);
                    re01 = minus0.fma(im, re0.fma(re, re01));
                    im01 = im0.fma(re, re0.fma(im, im01));
                    if (ROWS > 1) re11 = minus1.fma(im, re1.fma(re, re11));
                    if (ROWS > 1) im11 = im1.fma(re, re1.fma(im, im11));
                    if (ROWS > 2) re21 = minus2.fma(im, re2.fma(re, re21));
                    if (ROWS > 2) im21 = im2.fma(re, re2.fma(im, im21));
                }
                if (COLUMNS > 2) {
                    DoubleVector re = fromMemorySegment(SPECIES, y, 4 * BYTES, ORDER);
                    DoubleVector im = fromMemorySegment(SPECIES, y, 5 * BYTES, ORDER);
                    re02 = minus0.fma(im, re0.fma(re, re02));
                    im02 = im0.fma(re, re0.fma(im, im02));
                    if (ROWS > 1) re12 = minus1.fma(im, re1.fma(re, re12));
                    if (ROWS > 1) im12 = im1.fma(re, re1.fma(im, im12));
                    if (ROWS > 2) re22 = minus2.fma(im, re2.fma(re, re22));
                    if (ROWS > 2) im22 = im2.fma(re, re2.fma(im, im22));
                }
                if (COLUMNS > 3) {
                    DoubleVector re = fromMemorySegment(SPECIES, y, 6 * BYTES, ORDER);
                    DoubleVector im = fromMemorySegment(SPECIES, y, 7 * BYTES, ORDER);
                    re03 = minus0.fma(im, re0.fma(re, re03));
                    im03 = im0.fma(re, re0.fma(im, im03));
                    if (ROWS > 1) re13 = minus1.fma(im, re1.fma(re, re13));
                    if (ROWS > 1) im13 = im1.fma(re, re1.fma(im, im13));
                }
                if (COLUMNS > 4) {
                    DoubleVector re = fromMemorySegment(SPECIES, y, 8 * BYTES, ORDER);
                    DoubleVector im = fromMemorySegment(SPECIES, y, 9 * BYTES, ORDER);
                    re04 = minus0.fma(im, re0.fma(re, re04));
                    im04 = im0.fma(re, re0.fma(im, im04));
                    if (ROWS > 1) re14 = minus1.fma(im, re1.fma(re, re14));
                    if (ROWS > 1) im14 = im1.fma(re, re1.fma(im, im14));
                }
                left += leftStride;
                right -= rightStride;
            } while (left != end);
            int target = 0;
            int at = 0;
            do {
                // No slice here: this far into a method C2 has stopped inlining, and would allocate it.
                long to = targets[target++] * BYTES + m * COMPLEX;
                DoubleVector re = fromMemorySegment(SPECIES, memory, to, ORDER);
                DoubleVector im = fromMemorySegment(SPECIES, memory, to + BYTES, ORDER);
                DoubleVector factor = broadcast(SPECIES, mixing[at]);
                re = factor.fma(re00, re);
                im = factor.fma(im00, im);
                if (COLUMNS > 1) {
                    factor = broadcast(SPECIES, mixing[at + 1]);
                    re = factor.fma(re01, re);
                    im = factor.fma(im01, im);
                }
                if (COLUMNS > 2) {
                    factor = broadcast(SPECIES, mixing[at + 2]);
                    re = factor.fma(re02, re);
                    im = factor.fma(im02, im);
                }
                if (COLUMNS > 3) {
                    factor = broadcast(SPECIES, mixing[at + 3]);
                    re = factor.fma(re03, re);
                    im = factor.fma(im03, im);
                }
                if (COLUMNS > 4) {
                    factor = broadcast(SPECIES, mixing[at + 4]);
                    re = factor.fma(re04, re);
                    im = factor.fma(im04, im);
                }
                if (ROWS > 1) {
                    // Chains of its own, since each FMA would otherwise wait for the last.
                    factor = broadcast(SPECIES, mixing[at + COLUMNS]);
                    DoubleVector moreRe = factor.mul(re10);
                    DoubleVector moreIm = factor.mul(im10);
                    if (COLUMNS > 1) {
                        factor = broadcast(SPECIES, mixing[at + COLUMNS + 1]);
                        moreRe = factor.fma(re11, moreRe);
                        moreIm = factor.fma(im11, moreIm);
                    }
                    if (COLUMNS > 2) {
                        factor = broadcast(SPECIES, mixing[at + COLUMNS + 2]);
                        moreRe = factor.fma(re12, moreRe);
                        moreIm = factor.fma(im12, moreIm);
                    }
                    if (COLUMNS > 3) {
                        factor = broadcast(SPECIES, mixing[at + COLUMNS + 3]);
                        moreRe = factor.fma(re13, moreRe);
                        moreIm = factor.fma(im13, moreIm);
                    }
                    if (COLUMNS > 4) {
                        factor = broadcast(SPECIES, mixing[at + COLUMNS + 4]);
                        moreRe = factor.fma(re14, moreRe);
                        moreIm = factor.fma(im14, moreIm);
                    }
                    re = re.add(moreRe);
                    im = im.add(moreIm);
                }
                if (ROWS > 2) {
                    factor = broadcast(SPECIES, mixing[at + 2 * COLUMNS]);
                    re = factor.fma(re20, re);
                    im = factor.fma(im20, im);
                }
                if (ROWS > 2 && COLUMNS > 1) {
                    factor = broadcast(SPECIES, mixing[at + 2 * COLUMNS + 1]);
                    re = factor.fma(re21, re);
                    im = factor.fma(im21, im);
                }
                if (ROWS > 2 && COLUMNS > 2) {
                    factor = broadcast(SPECIES, mixing[at + 2 * COLUMNS + 2]);
                    re = factor.fma(re22, re);
                    im = factor.fma(im22, im);
                }
                re.intoMemorySegment(memory, to, ORDER);
                im.intoMemorySegment(memory, to + BYTES, ORDER);
                at += ROWS * COLUMNS;
            } while (at != mixing.length);
        } while (++m != sums.length);
    }
}
