package dev.sonine.simd;

import static dev.sonine.simd.Registers.BYTES;
import static dev.sonine.simd.Registers.NATIVE;
import static dev.sonine.simd.Registers.ORDER;
import static dev.sonine.simd.Registers.SPECIES;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;
import static jdk.incubator.vector.DoubleVector.fromMemorySegment;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.DoubleVector;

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
        MemorySegment own = memoryOf(this);
        DoubleVector.broadcast(SPECIES, value).intoMemorySegment(own, at * BYTES, ORDER);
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
        MemorySegment own = memoryOf(this);
        for (long at = to * BYTES, end = at + count * BYTES; at != end; at += BYTES) {
            DoubleVector.zero(SPECIES).intoMemorySegment(own, at, ORDER);
        }
    }

    @Override
    public void copy(Vectors source, int from, int to, int count) {
        MemorySegment.copy(memoryOf(source), from * BYTES, memory, to * BYTES, count * BYTES);
    }

    @Override
    public void accumulate(Vectors source, int from, int to, int count) {
        MemorySegment own = memoryOf(this);
        MemorySegment in = memoryOf(source);
        long gap = (from - (long) to) * BYTES;
        for (long at = to * BYTES, end = at + count * BYTES; at != end; at += BYTES) {
            fromMemorySegment(SPECIES, own, at, ORDER)
                    .add(fromMemorySegment(SPECIES, in, at + gap, ORDER))
                    .intoMemorySegment(own, at, ORDER);
        }
    }

    @Override
    public void butterfly(int first, int second, int count) {
        MemorySegment own = memoryOf(this);
        long gap = (second - (long) first) * BYTES;
        for (long at = first * BYTES, end = at + count * BYTES; at != end; at += BYTES) {
            DoubleVector a = fromMemorySegment(SPECIES, own, at, ORDER);
            DoubleVector b = fromMemorySegment(SPECIES, own, at + gap, ORDER);
            a.sub(b).intoMemorySegment(own, at + gap, ORDER);
            a.add(b).intoMemorySegment(own, at, ORDER);
        }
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
        for (int column = 0, width; column < columns; column += width) {
            width = Allocator.nextPiece(columns - column, Tile.MAX_COLUMNS);
            for (int row = 0, height; row < rows; row += height) {
                height = Allocator.nextPiece(rows - row, Tile.MAX_ROWS);
                int out = to + row * rowStride + column * columnStride;
                oneStep[0].set(
                        matrix,
                        corner + row,
                        height,
                        depth,
                        width,
                        from + column,
                        fromStride,
                        out,
                        rowStride,
                        columnStride);
                TILES[Tile.index(height, width)].multiply(oneStep, 0, 1, memory, 0, 0);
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
        MemorySegment entries = memoryOf(matrix);
        MemorySegment in = memoryOf(source);
        // Only four shapes: this kernel has a few percent of the work, and each shape costs compile time.
        for (int column = 0, width; column < columns; column += width) {
            width = columns - column >= Tile.MAX_COLUMNS ? Tile.MAX_COLUMNS : 1;
            for (int row = 0; row < rows; row += 2) {
                TILES[Tile.index(Math.min(2, rows - row), width)].multiplyLanes(
                        entries,
                        (corner + row) * BYTES,
                        stride * BYTES,
                        depth,
                        in,
                        (from + column) * BYTES,
                        fromStride * BYTES,
                        memory,
                        (to + row * rowStride + column * columnStride) * BYTES,
                        rowStride * BYTES,
                        columnStride * BYTES);
            }
        }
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
        MemorySegment own = memoryOf(this);
        MemorySegment in = memoryOf(source);
        for (int row = 0; row < rows; row++) {
            DoubleVector factor = fromMemorySegment(SPECIES, memoryOf(factors), (first + row) * BYTES, ORDER);
            long out = (to + row * rowStride) * BYTES;
            for (long at = (from + row * fromStride) * BYTES, end = at + columns * BYTES; at != end; at += BYTES) {
                factor.mul(fromMemorySegment(SPECIES, in, at, ORDER)).intoMemorySegment(own, out, ORDER);
                out += columnStride * BYTES;
            }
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
            height = Math.min(left, 2 * Math.ceilDiv(left, 2 * Math.ceilDiv(left, ColumnKernel.MAX_ROWS)));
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
    public void addCoupled(Coupling coupling) {
        CouplingKernel.of(coupling.left().count(), coupling.right().count()).add(coupling, memory);
    }

    @Override
    public void turn(Vectors angles, int first, int[] lengths, int stride, Vectors source, int from, int to) {
        MemorySegment own = memoryOf(this);
        MemorySegment in = memoryOf(source);
        MemorySegment table = memoryOf(angles);
        long row = stride * BYTES;
        long gap = (to - (long) from) * BYTES;
        long angle = first * BYTES;
        long start = from * BYTES;
        int m = 0;
        // Not counted loops, whose set-up would cost more than these few steps.
        for (long last = start + 2 * row * lengths.length; start != last; start += 2 * row, angle += 2 * BYTES) {
            DoubleVector cosine = fromMemorySegment(SPECIES, table, angle, ORDER);
            DoubleVector sine = fromMemorySegment(SPECIES, table, angle + BYTES, ORDER);
            for (long at = start, end = start + lengths[m++] * BYTES; at != end; at += BYTES) {
                DoubleVector a = fromMemorySegment(SPECIES, in, at, ORDER);
                DoubleVector b = fromMemorySegment(SPECIES, in, at + row, ORDER);
                cosine.fma(a, sine.mul(b)).intoMemorySegment(own, at + gap, ORDER);
                cosine.mul(b).sub(sine.mul(a)).intoMemorySegment(own, at + gap + row, ORDER);
            }
        }
    }

    @Override
    public void mirrorProduct(int at, int rows, int columns) {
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
}
