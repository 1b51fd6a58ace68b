package dev.sonine.collision;

import dev.sonine.algorithm.batch.BatchPlan;
import dev.sonine.algorithm.choice.MemoryBudget;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.LaneProduct;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Vectors;
import dev.sonine.simd.kernel.CoupledSums;
import dev.sonine.simd.kernel.Mixing;
import dev.sonine.simd.kernel.OuterProducts;
import dev.sonine.simd.kernel.PairTile;
import dev.sonine.simd.kernel.Place;
import dev.sonine.simd.kernel.Slab;
import dev.sonine.simd.kernel.Step;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Counts an operator's useful arithmetic by running it on vectors that only count. With one lane and panels one column
 * wide, no padding and no zeros of a triangle are counted.
 */
public final class FlopCount extends Vectors {
    private long flops;

    /** Where a product has been written. The rest of a turned state is the padding of its tiles. */
    private final BitSet written = new BitSet();

    private FlopCount() {}

    /** For one state, alone or as a cell of a batch. */
    public static long of(MixtureSpec spec, boolean asCell) {
        List<FlopCount> arrays = new ArrayList<>();
        Allocator counting = new Allocator(1, asCell ? 1 : Short.MAX_VALUE, 1, _ -> {
            arrays.add(new FlopCount());
            return arrays.getLast();
        });
        MemoryBudget plans = spec.budget(counting);
        BatchPlan batch = asCell ? plans.batchPlan() : null;
        if (batch != null) {
            batch.newEvaluator().evaluate(batch.ratesAt(1), 1);
        } else {
            plans.plan().build(null).get().evaluate(1, new double[spec.size()], new double[spec.size()], false);
        }
        return arrays.stream().mapToLong(array -> array.flops).sum();
    }

    /** For the three passes of a grid's rates over so many nodes. */
    public static long ofGridPasses(int nodes) {
        FlopCount count = new FlopCount();
        Slab all = new Slab(0, nodes, 1);
        Slab.Departure departure = new Slab.Departure(all, 0, new double[0], new int[0], new double[0]);
        Place place = new Place();
        count.addMarginals(new Slab.Marginals(all, new double[0], 0, 0, 0), place, 1, 0);
        count.depart(departure, place, 0);
        count.relax(departure, place, 0, 0, place);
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
    public void gather(Vectors source, int[] moves, Vectors factors, int factor) {}

    @Override
    public void accumulate(Vectors source, int from, int to, int count) {
        flops += count;
    }

    @Override
    public void butterfly(int first, int second, int count) {
        flops += 2L * count;
    }

    @Override
    protected void multiply(Step step, int fromShift, int toShift) {
        flops += 2L * step.rows * step.depth * step.columns;
        for (int cell = 0; cell < step.rows * step.columns; cell++) {
            written.set(
                    step.to + toShift + cell / step.columns * step.rowStride + cell % step.columns * step.columnStride);
        }
    }

    @Override
    protected void multiplyLanes(LaneProduct p) {
        flops += 2L * p.rows * p.depth * p.columns;
    }

    @Override
    protected void scaleRows(LaneProduct p) {
        flops += (long) p.rows * p.columns;
        for (int cell = 0; cell < p.rows * p.columns; cell++) {
            int row = cell / p.columns;
            written.set(
                    p.to + row * p.rowStride + cell % p.columns * p.columnStride,
                    ((FlopCount) p.source).written.get(p.from + row * p.fromStride + cell % p.columns));
        }
    }

    @Override
    public void multiplyPairs(PairTile tile, int[] terms, int[] bounds, int left, int right, int to, boolean adds) {
        for (int sum = 0; sum < bounds.length; sum += PairTile.BOUNDS) {
            for (int term = bounds[sum]; term < bounds[sum + 2]; term += 2) {
                boolean folded = term < bounds[sum + 1];
                for (int i = 0; i < tile.rows() && written.get(left + terms[term] + i); i++) {
                    for (int j = 0;
                            tile.holds(folded ? tile.rows() - 1 : i, j) && written.get(right + terms[term + 1] + j);
                            j++) {
                        flops += 2;
                    }
                }
            }
        }
    }

    @Override
    public void addWeighted(Matrix weights, int column, int depth, int from, int toEven, int toOdd) {
        for (int cell = 0; cell < weights.rows() * depth; cell++) {
            flops += weights.get(cell % weights.rows(), column + cell / weights.rows()) == 0 ? 0 : 2;
        }
    }

    @Override
    public void addCoupled(CoupledSums coupling) {
        long products = (long) coupling.left().count() * coupling.right().count();
        for (CoupledSums.Sum sum : coupling.sums()) {
            flops += products * (8L * sum.weights().length + 4L * coupling.targets().length);
        }
    }

    @Override
    public void multiplyOrders(OuterProducts products, Vectors source, int leftShift, int rightShift, int to) {
        int[] places = products.places();
        for (int i = 0; i < places.length; i++) {
            int next = i + 1 < places.length ? places[i + 1] : products.stride() - OuterProducts.OVERSHOOT;
            flops += 3L * products.orders() * Math.min(products.right().count(), next - places[i]);
        }
    }

    @Override
    public void addMixed(Mixing mixing, int levels, double factor, Vectors source, int from, int to) {
        long columns = Math.min(mixing.width(), mixing.stride() - OuterProducts.OVERSHOOT - mixing.column());
        flops += 2 * columns * ((long) levels * mixing.depth() + mixing.ends()[levels - 1]);
    }

    @Override
    public void turn(Vectors angles, int first, int orders, int length, Vectors source, int from, int to) {
        flops += 6L * orders * length;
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

    @Override
    public void read(Object buffer, long first, int doubles, int at) {}

    @Override
    public void write(int at, Object buffer, long first, int doubles) {}

    @Override
    public void repitch(Slab shape, int from, int fromPitch, int to, int toPitch) {}

    @Override
    public boolean reaches(Object buffer) {
        return true;
    }

    @Override
    public Place locate(int at, Place place) {
        return place;
    }

    @Override
    public void addMarginals(Slab.Marginals of, Place source, double weight, int total) {
        flops += 8L * of.slab().size();
    }

    @Override
    public void depart(Slab.Departure of, Place source, int removed) {
        flops += 6L * of.slab().size();
    }

    @Override
    public void relax(Slab.Departure of, Place source, double kept, int gain, Place result) {
        flops += 9L * of.slab().size();
    }
}
