package dev.sonine.grid;

import dev.sonine.distribution.Basis;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Regions;
import dev.sonine.simd.Schedule;
import dev.sonine.simd.Vectors;
import dev.sonine.simd.kernel.Slab;
import java.util.stream.IntStream;

/**
 * Carries one array of values to the coefficients up to a total degree, and back, with a matrix for each axis. The
 * matrices differ from cell to cell, so the lanes run along axis 2. The array passes through one slab at a time:
 *
 * <pre>
 * slab i [j][k]  ⇄  partial [i][b][k]  ⇄  pairs [b, a][k]  ⇄  coefficients (a, b, c)
 *             axis 1                axis 0              axis 2
 * </pre>
 *
 * The first product has four fifths of the work, and finds its slab in the first-level cache.
 */
final class GridTransform {
    private final Velocities grid;
    private final Basis basis;
    private final int lanes;
    private final int columns;
    private final int slabStride;
    private final int partialSize;

    /** By b: the number of a and of c, and the first pair. */
    private final int[] firstModes;

    private final int[] thirdModes;
    private final int[] pairStarts;
    private final int pairs;

    private final int partials;
    private final int byPair;
    private final int sums;
    private final int third;

    private final Matrix[] projecting = new Matrix[2];
    private final Matrix[] evaluating = new Matrix[2];
    private final Matrix coefficients;
    private final Schedule fromSlab;
    private final Schedule toPairs;
    private final Schedule toPartial;
    private final Schedule toSlab;

    /** For each mode: its position in the basis, its pair and its c. */
    private final int[] modes;

    /** @param arrays how many arrays may be on their way to coefficients at once */
    GridTransform(Velocities grid, int order, Slab slab, int arrays, Regions regions, Allocator allocator) {
        this.grid = grid;
        basis = Species.basis(grid, order);
        lanes = allocator.lanes();
        columns = slab.columns();
        int second = grid.axis(1).modes(order);
        firstModes = modesBeside(grid.axis(0), second);
        thirdModes = modesBeside(grid.axis(2), second);
        Regions counted = new Regions();
        pairStarts = IntStream.of(firstModes).map(counted::reserve).toArray();
        pairs = Regions.stride(counted.size());
        slabStride = Regions.stride(second * columns);
        partialSize = grid.size(0) * slabStride;
        partials = regions.reserve(arrays * partialSize);
        byPair = regions.reserve(pairs * columns);
        sums = regions.reserve(pairs * thirdModes[0]);
        third = regions.reserve(thirdModes[0] * columns);
        for (int d = 0; d < 2; d++) {
            projecting[d] = new Matrix(grid.axis(d).modes(order), grid.size(d));
            evaluating[d] = new Matrix(grid.size(d), grid.axis(d).modes(order));
        }
        coefficients = new Matrix(pairs, thirdModes[0]);
        modes = listModes();

        fromSlab = Schedule.record(
                allocator,
                work -> work.product(projecting[1])
                        .size(second, slab.rows(), columns)
                        .from(0, columns)
                        .into(partials, columns, 1));
        toPairs = Schedule.record(
                allocator,
                work -> IntStream.range(0, second)
                        .forEach(b -> work.product(projecting[0])
                                .size(firstModes[b], grid.size(0), columns)
                                .from(partials + b * columns, slabStride)
                                .into(byPair + pairStarts[b], 1, pairs)));
        toPartial = Schedule.record(
                allocator,
                work -> IntStream.range(0, second).forEach(b -> {
                    work.product(coefficients, coefficients.corner(pairStarts[b], 0))
                            .size(firstModes[b], thirdModes[b], columns)
                            .from(third, columns)
                            .into(byPair, columns, 1);
                    work.product(evaluating[0])
                            .size(grid.size(0), firstModes[b], columns)
                            .from(byPair, columns)
                            .into(partials + b * columns, slabStride, 1);
                }));
        toSlab = Schedule.record(
                allocator,
                work -> work.product(evaluating[1])
                        .size(slab.rows(), second, columns)
                        .from(partials, columns)
                        .into(0, columns, 1));
    }

    private int[] modesBeside(Axis axis, int second) {
        return IntStream.range(0, second)
                .map(b -> axis.modes(basis.order() - b * grid.axis(1).step()))
                .toArray();
    }

    private int[] listModes() {
        IntStream.Builder list = IntStream.builder();
        for (int b = 0; b < pairStarts.length; b++) {
            for (int a = 0; a < firstModes[b]; a++) {
                for (int c = 0; c < thirdModes[b]; c++) {
                    int index = indexOf(
                            a * grid.axis(0).step(),
                            b * grid.axis(1).step(),
                            c * grid.axis(2).step());
                    if (index >= 0) {
                        list.add(index).add(pairStarts[b] + a).add(c);
                    }
                }
            }
        }
        return list.build().toArray();
    }

    /** The number of coefficients. */
    int size() {
        return basis.size();
    }

    /** The position of the coefficient with a degree along each axis, or -1. */
    int indexOf(int first, int second, int last) {
        return Species.indexOf(grid, basis, first, second, last);
    }

    /** Takes the weighted test functions, by axis, mode and node. */
    void setProjection(Vectors work, double[][][] functions) {
        for (int d = 0; d < 2; d++) {
            for (int mode = 0; mode < projecting[d].rows(); mode++) {
                for (int node = 0; node < projecting[d].columns(); node++) {
                    projecting[d].set(mode, node, functions[d][mode][node]);
                }
            }
        }
        setThird(work, functions[2], 1, thirdModes[0]);
    }

    /** Takes the functions of the expansion, by axis, mode and node. */
    void setEvaluation(Vectors work, double[][][] functions) {
        for (int d = 0; d < 2; d++) {
            for (int mode = 0; mode < evaluating[d].columns(); mode++) {
                evaluating[d].setColumn(mode, functions[d][mode]);
            }
        }
        setThird(work, functions[2], columns, 1);
    }

    private void setThird(Vectors work, double[][] functions, int modeStride, int columnStride) {
        for (int mode = 0; mode < thirdModes[0]; mode++) {
            for (int column = 0, node = 0; column < columns; column++) {
                for (int lane = 0; lane < lanes; lane++, node++) {
                    double value = node < functions[mode].length ? functions[mode][node] : 0;
                    work.set(third + mode * modeStride + column * columnStride, lane, value);
                }
            }
        }
    }

    /** Takes in slab i of one of the arrays that are on their way. */
    void addSlab(Vectors work, int array, int i, int from) {
        work.run(fromSlab, from, array * partialSize + i * slabStride);
    }

    /** Writes the coefficients of an array whose slabs are all in. Those that a mirror forbids are not written. */
    void project(Vectors work, int array, double[] result) {
        work.run(toPairs, array * partialSize, 0);
        for (int b = 0; b < pairStarts.length; b++) {
            work.laneProduct(work, third, thirdModes[0])
                    .size(thirdModes[b], columns, firstModes[b])
                    .from(work, byPair + pairStarts[b], pairs)
                    .into(sums + pairStarts[b], pairs, 1);
        }
        for (int at = 0; at < modes.length; at += 3) {
            result[modes[at]] = work.sumLanes(sums + modes[at + 2] * pairs + modes[at + 1]);
        }
    }

    /** Prepares the slabs of a multiple of an expansion. */
    void evaluate(Vectors work, double factor, double[] expansion) {
        for (int at = 0; at < modes.length; at += 3) {
            coefficients.set(modes[at + 1], modes[at + 2], factor * expansion[modes[at]]);
        }
        work.run(toPartial, 0, 0);
    }

    void writeSlab(Vectors work, int i, int to) {
        work.run(toSlab, i * slabStride, to);
    }
}
