package dev.sonine.simd;

import static dev.sonine.simd.kernel.Registers.BYTES;
import static dev.sonine.simd.kernel.Registers.NATIVE;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;

import dev.sonine.simd.kernel.ColumnKernel;
import dev.sonine.simd.kernel.CoupledSums;
import dev.sonine.simd.kernel.CouplingKernel;
import dev.sonine.simd.kernel.Mixing;
import dev.sonine.simd.kernel.MixingKernel;
import dev.sonine.simd.kernel.OuterKernel;
import dev.sonine.simd.kernel.OuterProducts;
import dev.sonine.simd.kernel.PairKernel;
import dev.sonine.simd.kernel.PairTile;
import dev.sonine.simd.kernel.Place;
import dev.sonine.simd.kernel.QuadKernels;
import dev.sonine.simd.kernel.Registers;
import dev.sonine.simd.kernel.RowKernels;
import dev.sonine.simd.kernel.Slab;
import dev.sonine.simd.kernel.SlabKernel;
import dev.sonine.simd.kernel.Step;
import dev.sonine.simd.kernel.Tile;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** Vectors off the heap, aligned to cache lines, under the Vector API. */
final class SimdVectors extends Vectors {
    private static final Tile[] TILES = Tile.loadAll();

    private final MemorySegment memory;

    /** For a product that comes without a schedule. */
    private final Step[] oneStep = {new Step()};

    SimdVectors(Arena arena, int count) {
        memory = arena.allocate(count * BYTES, 64);
    }

    private static MemorySegment memoryOf(Vectors vectors) {
        return NATIVE.cast(((SimdVectors) vectors).memory);
    }

    @Override
    public double get(int at, int lane) {
        return memoryOf(this).get(JAVA_DOUBLE_UNALIGNED, at * BYTES + lane * (long) Double.BYTES);
    }

    @Override
    public void set(int at, int lane, double value) {
        memoryOf(this).set(JAVA_DOUBLE_UNALIGNED, at * BYTES + lane * (long) Double.BYTES, value);
    }

    @Override
    public void broadcast(int at, double value) {
        RowKernels.broadcast(memory, at, value);
    }

    @Override
    public double sumLanes(int at) {
        // Not reduceLanes: its order of summation may change when the JIT compiles it.
        double even = 0;
        double odd = 0;
        for (int lane = 0; lane < Registers.LANES; lane += 2) {
            even += get(at, lane);
            odd += get(at, lane + 1);
        }
        return even + odd;
    }

    @Override
    public void clear(int to, int count) {
        RowKernels.clear(memory, to, count);
    }

    @Override
    public void copy(Vectors source, int from, int to, int count) {
        MemorySegment.copy(memoryOf(source), from * BYTES, memory, to * BYTES, count * BYTES);
    }

    @Override
    public void gather(Vectors source, int[] moves, Vectors factors, int factor) {
        RowKernels.gather(memory, memoryOf(source), moves, memoryOf(factors), factor);
    }

    @Override
    public void accumulate(Vectors source, int from, int to, int count) {
        RowKernels.accumulate(memory, memoryOf(source), from, to, count);
    }

    @Override
    public void butterfly(int first, int second, int count) {
        RowKernels.butterfly(memory, first, second, count);
    }

    @Override
    protected void multiply(Step whole, int fromShift, int toShift) {
        for (int column = 0, width; column < whole.columns; column += width) {
            width = Allocator.nextPiece(whole.columns - column, Tile.MAX_COLUMNS);
            for (int row = 0, height; row < whole.rows; row += height) {
                height = Allocator.nextPiece(whole.rows - row, Tile.MAX_ROWS);
                oneStep[0].setTile(whole, row, column, height, width);
                TILES[Tile.index(height, width)].multiply(oneStep, 0, 1, memory, fromShift, toShift);
            }
        }
    }

    @Override
    public void run(Schedule schedule, int fromShift, int toShift) {
        Step[] steps = schedule.steps;
        for (int first = 0, end; first < steps.length; first = end) {
            Step step = steps[first];
            end = schedule.runEnds[first];
            TILES[Tile.index(step.rows, step.columns)].multiply(steps, first, end, memory, fromShift, toShift);
        }
    }

    @Override
    protected void multiplyLanes(LaneProduct p) {
        MemorySegment entries = memoryOf(p.factors);
        MemorySegment in = memoryOf(p.source);
        // Only four shapes: this kernel has a few percent of the work, and each shape costs compile time.
        for (int column = 0, width; column < p.columns; column += width) {
            width = p.columns - column >= Tile.MAX_COLUMNS ? Tile.MAX_COLUMNS : 1;
            for (int row = 0; row < p.rows; row += 2) {
                TILES[Tile.index(Math.min(2, p.rows - row), width)].multiplyLanes(
                        entries,
                        (p.corner + row) * BYTES,
                        p.stride * BYTES,
                        p.depth,
                        in,
                        (p.from + column) * BYTES,
                        p.fromStride * BYTES,
                        memory,
                        (p.to + row * p.rowStride + column * p.columnStride) * BYTES,
                        p.rowStride * BYTES,
                        p.columnStride * BYTES);
            }
        }
    }

    @Override
    protected void scaleRows(LaneProduct p) {
        MemorySegment factors = memoryOf(p.factors);
        MemorySegment in = memoryOf(p.source);
        for (int row = 0; row < p.rows; row++) {
            RowKernels.scale(
                    factors,
                    p.corner + row,
                    in,
                    p.from + row * p.fromStride,
                    p.columns,
                    memory,
                    p.to + row * p.rowStride,
                    p.columnStride);
        }
    }

    @Override
    public void multiplyPairs(PairTile tile, int[] terms, int[] bounds, int left, int right, int to, boolean adds) {
        PairKernel.Cover cover = PairKernel.cover(tile);
        cover.first().multiply(memory, terms, bounds, left * BYTES, right * BYTES, to * BYTES, adds);
        PairKernel second = cover.second();
        if (second != null) {
            second.multiply(memory, terms, bounds, left * BYTES, right * BYTES, to * BYTES, adds);
        }
    }

    @Override
    public void addWeighted(Matrix weights, int column, int depth, int from, int toEven, int toOdd) {
        for (int row = 0, height; row < weights.rows(); row += height) {
            int left = weights.rows() - row;
            height = left <= ColumnKernel.MAX_ROWS
                    ? left
                    : 2 * Math.ceilDiv(left, 2 * Math.ceilDiv(left, ColumnKernel.MAX_ROWS));
            ColumnKernel.of(height)
                    .add(
                            weights.values,
                            weights.corner(row, column),
                            weights.rows(),
                            depth,
                            memory,
                            from * BYTES,
                            (toEven + row / 2) * BYTES,
                            (toOdd + row / 2) * BYTES);
        }
    }

    @Override
    public void addCoupled(CoupledSums coupling) {
        CouplingKernel.of(coupling.left().count(), coupling.right().count()).add(coupling, memory);
    }

    @Override
    public void multiplyOrders(OuterProducts products, Vectors source, int leftShift, int rightShift, int to) {
        OuterKernel.of(products.right().count())
                .multiply(products, memoryOf(source), leftShift * BYTES, rightShift * BYTES, memory, to * BYTES);
    }

    @Override
    public void addMixed(Mixing mixing, int levels, double factor, Vectors source, int from, int to) {
        MixingKernel.of(mixing.width()).add(mixing, levels, factor, memoryOf(source), from * BYTES, memory, to * BYTES);
    }

    @Override
    public void turn(Vectors angles, int first, int orders, int length, Vectors source, int from, int to) {
        RowKernels.turn(memory, memoryOf(angles), first, orders, length, memoryOf(source), from, to);
    }

    @Override
    public void mirrorProduct(int at, int rows, int columns) {
        RowKernels.mirrorProduct(memory, at, rows, columns);
    }

    @Override
    public void hadamard(int at, int count) {
        QuadKernels.hadamard(memory, at * BYTES, count);
    }

    @Override
    public void convolve(int from, int degree, int top, int toEven, int toOdd, int memberStride) {
        QuadKernels.convolve(memory, from * BYTES, degree, top, toEven * BYTES, toOdd * BYTES, memberStride * BYTES);
    }

    @Override
    public void multiplySums(int from, int degree, int toEven, int toOdd, int memberStride) {
        QuadKernels.multiplySums(memory, from * BYTES, degree, toEven * BYTES, toOdd * BYTES, memberStride * BYTES);
    }

    @Override
    public void read(Object buffer, long first, int doubles, int at) {
        if (buffer instanceof double[] array) {
            MemorySegment.copy(array, (int) first, memory, JAVA_DOUBLE_UNALIGNED, at * BYTES, doubles);
        } else {
            MemorySegment.copy(
                    (MemorySegment) buffer, first * Double.BYTES, memory, at * BYTES, (long) doubles * Double.BYTES);
        }
    }

    @Override
    public void write(int at, Object buffer, long first, int doubles) {
        if (buffer instanceof double[] array) {
            MemorySegment.copy(memory, JAVA_DOUBLE_UNALIGNED, at * BYTES, array, (int) first, doubles);
        } else {
            MemorySegment.copy(
                    memory, at * BYTES, (MemorySegment) buffer, first * Double.BYTES, (long) doubles * Double.BYTES);
        }
    }

    @Override
    public void repitch(Slab shape, int from, int fromPitch, int to, int toPitch) {
        RowKernels.repitch(memory, shape, from, fromPitch, to, toPitch);
    }

    @Override
    public boolean reaches(Object buffer) {
        return buffer instanceof double[] || buffer.getClass() == NATIVE;
    }

    @Override
    public Place locate(int at, Place place) {
        return place.set(memory, (long) at * Registers.LANES);
    }

    @Override
    public void addMarginals(Slab.Marginals of, Place source, double weight, int total) {
        for (int column = 0; column < of.slab().columns(); column += SlabKernel.STRIP) {
            SlabKernel.of(of.slab(), column, source).addMarginals(of, column, source, weight, memory, total);
        }
    }

    @Override
    public void depart(Slab.Departure of, Place source, int removed) {
        for (int column = 0; column < of.slab().columns(); column += SlabKernel.STRIP) {
            SlabKernel.of(of.slab(), column, source).depart(of, column, source, memory, removed);
        }
    }

    @Override
    public void relax(Slab.Departure of, Place source, double kept, int gain, Place result) {
        for (int column = 0; column < of.slab().columns(); column += SlabKernel.STRIP) {
            SlabKernel.of(of.slab(), column, source).relax(of, column, source, kept, memory, gain, result);
        }
    }
}
