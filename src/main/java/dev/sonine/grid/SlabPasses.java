package dev.sonine.grid;

import dev.sonine.simd.Allocator;
import dev.sonine.simd.Regions;
import dev.sonine.simd.Vectors;
import dev.sonine.simd.kernel.Place;
import dev.sonine.simd.kernel.Slab;
import java.util.Arrays;

/**
 * The passes over one array of a species in a host's buffer. Each does all its work on a slab before it takes the next,
 * so nothing here is as large as a cell. One thread uses it at a time.
 */
final class SlabPasses {
    /** The degree up to which {@link #sum} goes. */
    static final int MOMENT_DEGREE = 4;

    /** Rows of φ lie 8 to an octave, which leaves 5e-4 of the hard spheres' loss frequency. */
    private static final int ROW_BITS = 3;

    private final Species species;
    private final int lanes;
    private final int length;
    private final Slab values;

    /** A second slab, for what is removed or for the result. */
    private final int beside;

    /** A third, for rows that do not fill their vectors, as the host has them. One copy is far faster than many. */
    private final int packed;

    private final Slab.Marginals marginals;
    private final int slabSums;
    private final int sumsSize;
    private final Slab.Departure departure;
    private final int table;
    private final GridTransform expansion;
    private final GridTransform moments;
    private final AxisFunctions functions;
    private final Vectors work;

    /** By axis and node: {@code (v − u)²} in the units of the table of φ. */
    private final double[][] squares;

    private final double[] row;
    private final Place source = new Place();
    private final Place result = new Place();

    SlabPasses(Species species, int order, Allocator allocator) {
        this.species = species;
        Velocities grid = species.grid();
        lanes = allocator.lanes();
        length = grid.size(2);
        int rows = grid.size(1);
        int columns = Math.ceilDiv(length, lanes);
        Regions regions = new Regions();
        values = new Slab(regions.reserve(rows * columns), rows, columns);
        beside = regions.reserve(values.size());
        packed = regions.reserve(values.size() + 2);
        int columnWeights = regions.reserve(columns);
        sumsSize = 2 * (rows + columns + grid.size(0));
        int rowSums = regions.reserve(sumsSize);
        marginals = new Slab.Marginals(values, weights(1), columnWeights, rowSums, rowSums + 2 * rows);
        slabSums = marginals.columnSums() + 2 * columns;
        departure =
                new Slab.Departure(values, regions.reserve(columns), new double[rows], new int[rows], new double[rows]);
        table = regions.reserve(((SpeedTable.OCTAVES << ROW_BITS) + 1) * columns);
        expansion = new GridTransform(grid, order, values, 2, regions, allocator);
        moments = new GridTransform(grid, MOMENT_DEGREE, values, 1, regions, allocator);
        functions = new AxisFunctions(species, order);
        squares = species.byNode();
        row = new double[length];
        work = allocator.allocate(regions.size());
        work.read(weights(2), 0, length, columnWeights);
    }

    private double[] weights(int axis) {
        double[] weights = new double[species.grid().size(axis)];
        Arrays.setAll(weights, species.axis(axis)::weight);
        return weights;
    }

    /** Writes what each node of each axis adds to {@code ⟨f⟩} and to {@code ⟨|f|⟩}. */
    void marginals(Object buffer, long first, double[][] signed, double[][] absolute) {
        work.clear(marginals.rowSums(), sumsSize);
        for (int i = 0; i < signed[0].length; i++) {
            work.addMarginals(marginals, find(buffer, first, i), species.axis(0).weight(i), slabSums + 2 * i);
        }
        letGo();
        collect(0, signed);
        collect(1, absolute);
    }

    private void collect(int part, double[][] sums) {
        for (int i = 0; i < sums[0].length; i++) {
            sums[0][i] = work.sumLanes(slabSums + 2 * i + part);
        }
        for (int j = 0; j < sums[1].length; j++) {
            sums[1][j] = marginals.rowWeights()[j] * work.sumLanes(marginals.rowSums() + 2 * j + part);
        }
        for (int k = 0; k < length; k++) {
            sums[2][k] = species.axis(2).weight(k) * work.get(marginals.columnSums() + k / lanes * 2 + part, k % lanes);
        }
    }

    /** Writes the sums of an array with the products of three functions, given by axis, mode and node. */
    void sum(Object buffer, long first, double[][][] weightedFunctions, double[] sums) {
        moments.setProjection(work, weightedFunctions);
        for (int i = 0; i < squares[0].length; i++) {
            read(buffer, first, i);
            moments.addSlab(work, 0, i, values.at());
        }
        moments.project(work, 0, sums);
    }

    /** Where {@link #sum} puts a product, or -1. */
    int indexOfSum(int first, int second, int third) {
        return moments.indexOf(first, second, third);
    }

    void prepareToProject(Cell cell) {
        functions.fillTests(cell);
        expansion.setProjection(work, functions.tests);
        prepare(cell);
    }

    /** Writes {@code P h} and {@code P(φ h)}, where h is the array less so much of the grid's Maxwellian. */
    void project(Cell cell, Object buffer, long first, double amount, double[] whole, double[] removed) {
        for (int i = 0; i < squares[0].length; i++) {
            prepareSlab(cell, i, amount);
            work.depart(departure, find(buffer, first, i), beside);
            expansion.addSlab(work, 0, i, values.at());
            expansion.addSlab(work, 1, i, beside);
        }
        letGo();
        expansion.project(work, 0, whole);
        expansion.project(work, 1, removed);
    }

    void prepareToEvaluate(Cell cell) {
        functions.fillTrials(cell);
        expansion.setEvaluation(work, functions.trials);
        prepare(cell);
    }

    /** Sets the expansion that {@link #relax} adds. */
    void setGain(double factor, double[] coefficients) {
        expansion.evaluate(work, factor, coefficients);
    }

    /** Writes {@code kept f − φ h} plus the gain. The output may be the input. */
    void relax(Cell cell, Object buffer, long first, double amount, double kept, Object output, long to) {
        boolean isDirect = reaches(buffer) && buffer.getClass() == output.getClass();
        for (int i = 0; i < squares[0].length; i++) {
            expansion.writeSlab(work, i, beside);
            prepareSlab(cell, i, amount);
            if (isDirect) {
                work.relax(departure, find(buffer, first, i), kept, beside, result.set(output, start(to, i)));
            } else {
                read(buffer, first, i);
                relaxCopy(kept, output, to, i);
            }
        }
        letGo();
    }

    private void relaxCopy(double kept, Object output, long to, int i) {
        work.relax(departure, work.locate(values.at(), source), kept, beside, work.locate(beside, result));
        write(output, to, i);
    }

    /** Writes φ at each node, which is what {@link #relax} makes of an empty array below a Maxwellian of ones. */
    void writeRemoval(Cell cell, Object output, long first) {
        prepare(cell);
        Arrays.fill(row, 1);
        work.read(row, 0, length, departure.profile());
        work.clear(values.at(), values.size());
        for (int i = 0; i < squares[0].length; i++) {
            prepareSlab(cell, i, 0);
            Arrays.fill(departure.heights(), 1);
            work.clear(beside, values.size());
            relaxCopy(0, output, first, i);
        }
    }

    /** Writes a multiple of the product of a function for each axis. */
    void writeProduct(double amount, double[][] factors, Object output, long first) {
        for (int i = 0; i < factors[0].length; i++) {
            for (int j = 0; j < factors[1].length; j++) {
                double height = amount * factors[0][i] * factors[1][j];
                for (int k = 0; k < length; k++) {
                    row[k] = height * factors[2][k];
                }
                work.read(row, 0, length, beside + j * values.columns());
            }
            write(output, first, i);
        }
    }

    /** Tabulates φ along axis 2, for a ladder of the part of {@code |v − u|²} that the other two axes give. */
    private void prepare(Cell cell) {
        SpeedTable removal = cell.removal[species.number()];
        double reach = 0;
        for (int d = 0; d < 3; d++) {
            double[] nodes = species.axis(d).nodes();
            for (int i = 0; i < nodes.length; i++) {
                double own = nodes[i] - cell.velocity[d];
                squares[d][i] = own * own * removal.scale;
            }
            reach += d < 2 ? Math.max(squares[d][0], squares[d][nodes.length - 1]) : 0;
        }
        int last = SpeedTable.knotBelow(SpeedTable.place(reach), ROW_BITS) + 1;
        for (int knot = 0; knot <= last; knot++) {
            double across = SpeedTable.at(knot, ROW_BITS);
            for (int k = 0; k < length; k++) {
                row[k] = removal.value(across + squares[2][k]);
            }
            work.read(row, 0, length, table + knot * values.columns());
        }
        work.read(cell.gaussians[species.number()][2], 0, length, departure.profile());
    }

    private void prepareSlab(Cell cell, int i, double amount) {
        double[][] gaussians = cell.gaussians[species.number()];
        double height = amount * gaussians[0][i];
        double square = squares[0][i];
        double[] along = squares[1];
        int[] knots = departure.knots();
        double[] fractions = departure.fractions();
        int columns = values.columns();
        for (int j = 0; j < along.length; j++) {
            long place = SpeedTable.place(square + along[j]);
            knots[j] = table + SpeedTable.knotBelow(place, ROW_BITS) * columns;
            fractions[j] = SpeedTable.fraction(place, ROW_BITS);
        }
        double[] heights = departure.heights();
        double[] gaussian = gaussians[1];
        for (int j = 0; j < heights.length; j++) {
            heights[j] = height * gaussian[j];
        }
    }

    /** Whether the passes can work in a buffer itself, so that their arithmetic runs while they wait for memory. */
    private boolean reaches(Object buffer) {
        return length % lanes == 0 && work.reaches(buffer);
    }

    /** Slab i in the buffer, or else a copy of it. */
    private Place find(Object buffer, long first, int i) {
        if (reaches(buffer)) {
            return source.set(buffer, start(first, i));
        }
        read(buffer, first, i);
        return work.locate(values.at(), source);
    }

    /** The places outlive a call, and must not keep the host's buffers from being freed. */
    private void letGo() {
        work.locate(values.at(), source);
        work.locate(beside, result);
    }

    private long start(long first, int i) {
        return first + (long) i * values.rows() * length;
    }

    /** The lanes past a row's end get values of the same slab or zeros, and every pass weighs them with zero. */
    private void read(Object buffer, long first, int i) {
        int size = values.rows() * length;
        if (length % lanes == 0) {
            work.read(buffer, start(first, i), size, values.at());
            return;
        }
        work.clear(packed + size / lanes, 2);
        work.read(buffer, start(first, i), size, packed);
        work.repitch(values, packed, length, values.at(), values.columns() * lanes);
    }

    private void write(Object buffer, long first, int i) {
        int size = values.rows() * length;
        if (length % lanes != 0) {
            work.repitch(values, beside, values.columns() * lanes, packed, length);
        }
        work.write(length % lanes == 0 ? beside : packed, buffer, start(first, i), size);
    }
}
