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
            DoubleVector re00 = zero, im00 = zero, re01 = zero, im01 = zero, re02 = zero, im02 = zero;
            DoubleVector re10 = zero, im10 = zero, re11 = zero, im11 = zero, re12 = zero, im12 = zero;
            DoubleVector re20 = zero, im20 = zero, re21 = zero, im21 = zero, re22 = zero, im22 = zero;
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
                DoubleVector bRe0 = fromMemorySegment(SPECIES, y, 0, ORDER);
                DoubleVector bIm0 = fromMemorySegment(SPECIES, y, BYTES, ORDER);
                DoubleVector bRe1 = COLUMNS > 1 ? fromMemorySegment(SPECIES, y, 2 * BYTES, ORDER) : zero;
                DoubleVector bIm1 = COLUMNS > 1 ? fromMemorySegment(SPECIES, y, 3 * BYTES, ORDER) : zero;
                DoubleVector bRe2 = COLUMNS > 2 ? fromMemorySegment(SPECIES, y, 4 * BYTES, ORDER) : zero;
                DoubleVector bIm2 = COLUMNS > 2 ? fromMemorySegment(SPECIES, y, 5 * BYTES, ORDER) : zero;
                if (ROWS > 0) {
                    DoubleVector re = fromMemorySegment(SPECIES, x, 0, ORDER).mul(weight);
                    DoubleVector im =
                            fromMemorySegment(SPECIES, x, BYTES, ORDER).mul(weight);
                    im00 = re.fma(bIm0, im.fma(bRe0, im00));
                    if (COLUMNS > 1) im01 = re.fma(bIm1, im.fma(bRe1, im01));
                    if (COLUMNS > 2) im02 = re.fma(bIm2, im.fma(bRe2, im02));
                    im = im.neg();
                    re00 = re.fma(bRe0, im.fma(bIm0, re00));
                    if (COLUMNS > 1) re01 = re.fma(bRe1, im.fma(bIm1, re01));
                    if (COLUMNS > 2) re02 = re.fma(bRe2, im.fma(bIm2, re02));
                }
                if (ROWS > 1) {
                    DoubleVector re =
                            fromMemorySegment(SPECIES, x, 2 * BYTES, ORDER).mul(weight);
                    DoubleVector im =
                            fromMemorySegment(SPECIES, x, 3 * BYTES, ORDER).mul(weight);
                    im10 = re.fma(bIm0, im.fma(bRe0, im10));
                    if (COLUMNS > 1) im11 = re.fma(bIm1, im.fma(bRe1, im11));
                    if (COLUMNS > 2) im12 = re.fma(bIm2, im.fma(bRe2, im12));
                    im = im.neg();
                    re10 = re.fma(bRe0, im.fma(bIm0, re10));
                    if (COLUMNS > 1) re11 = re.fma(bRe1, im.fma(bIm1, re11));
                    if (COLUMNS > 2) re12 = re.fma(bRe2, im.fma(bIm2, re12));
                }
                if (ROWS > 2) {
                    DoubleVector re =
                            fromMemorySegment(SPECIES, x, 4 * BYTES, ORDER).mul(weight);
                    DoubleVector im =
                            fromMemorySegment(SPECIES, x, 5 * BYTES, ORDER).mul(weight);
                    im20 = re.fma(bIm0, im.fma(bRe0, im20));
                    if (COLUMNS > 1) im21 = re.fma(bIm1, im.fma(bRe1, im21));
                    if (COLUMNS > 2) im22 = re.fma(bIm2, im.fma(bRe2, im22));
                    im = im.neg();
                    re20 = re.fma(bRe0, im.fma(bIm0, re20));
                    if (COLUMNS > 1) re21 = re.fma(bRe1, im.fma(bIm1, re21));
                    if (COLUMNS > 2) re22 = re.fma(bRe2, im.fma(bIm2, re22));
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
                if (ROWS > 1) {
                    factor = broadcast(SPECIES, mixing[at + COLUMNS]);
                    re = factor.fma(re10, re);
                    im = factor.fma(im10, im);
                }
                if (ROWS > 1 && COLUMNS > 1) {
                    factor = broadcast(SPECIES, mixing[at + COLUMNS + 1]);
                    re = factor.fma(re11, re);
                    im = factor.fma(im11, im);
                }
                if (ROWS > 1 && COLUMNS > 2) {
                    factor = broadcast(SPECIES, mixing[at + COLUMNS + 2]);
                    re = factor.fma(re12, re);
                    im = factor.fma(im12, im);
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
