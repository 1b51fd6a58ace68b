package dev.sonine.collision;

import dev.sonine.algorithm.PairKernels;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.PairTile;
import dev.sonine.simd.Vectors;

/**
 * Counts an operator's useful arithmetic by running it on vectors that only count. With one lane and panels one column
 * wide, no padding and no zeros of a triangle are counted.
 */
public final class FlopCount extends Vectors {
    private long flops;

    private FlopCount() {}

    public static long of(MixtureSpec spec) {
        FlopCount count = new FlopCount();
        int size = spec.size();
        spec.plan(
                        new PairKernels(spec.mixture(), spec.basis().order()),
                        new Allocator(1, Short.MAX_VALUE, 1, _ -> count))
                .build(null)
                .get()
                .evaluate(1, new double[size], new double[size], false);
        return count.flops;
    }

    @Override
    public double get(int at, int lane) {
        return 0;
    }

    @Override
    public void set(int at, int lane, double value) {}

    @Override
    public void broadcast(int at, double value) {}

    @Override
    public double sumLanes(int at) {
        return 0;
    }

    @Override
    public void clear(int to, int count) {}

    @Override
    public void copy(Vectors source, int from, int to, int count) {}

    @Override
    public void accumulate(Vectors source, int from, int to, int count) {
        flops += count;
    }

    @Override
    public void butterfly(int first, int second, int count) {
        flops += 2L * count;
    }

    @Override
    public void multiply(
            Matrix matrix,
            int corner,
            int rows,
            int depth,
            int columns,
            int from,
            int fromStride,
            int to,
            int rowStride,
            int columnStride) {
        flops += 2L * rows * depth * columns;
    }

    @Override
    public void multiplyLanes(
            Vectors matrix,
            int corner,
            int stride,
            int rows,
            int depth,
            int columns,
            Vectors source,
            int from,
            int fromStride,
            int to,
            int rowStride,
            int columnStride) {
        flops += 2L * rows * depth * columns;
    }

    @Override
    public void scaleRows(
            Vectors factors,
            int first,
            int rows,
            int columns,
            Vectors source,
            int from,
            int fromStride,
            int to,
            int rowStride,
            int columnStride) {
        flops += (long) rows * columns;
    }

    @Override
    public void multiplyPairs(PairTile tile, int[] terms, int first, int end, int left, int right, int to) {
        flops += (long) (end - first)
                * (tile.lower() ? tile.rows() * (tile.rows() + 1) / 2 : tile.rows() * tile.columns());
    }

    @Override
    public void addWeighted(Matrix weights, int column, int depth, int from, int toEven, int toOdd) {
        flops += 2L * weights.rows() * depth;
    }

    @Override
    public void turn(Vectors angles, int first, int orders, int columns, Vectors source, int from, int to) {
        flops += 6L * orders * columns;
    }

    @Override
    public void mirrorProduct(int at, int rows, int columns) {
        flops += 8L * rows * columns;
    }

    @Override
    public void hadamard(int at, int count) {
        flops += 8L * count;
    }

    @Override
    public void convolve(int from, int degree, int top, int toEven, int toOdd, int memberStride) {
        for (int total = 0; total <= top; total++) {
            flops += 8L * (total / 2 - Math.max(0, total - degree) + 1) + 8;
        }
    }

    @Override
    public void multiplySums(int from, int degree, int toEven, int toOdd, int memberStride) {
        flops += 4L * degree + 40;
    }
}
