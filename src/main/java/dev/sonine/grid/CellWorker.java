package dev.sonine.grid;

import dev.sonine.algorithm.Buffers;
import dev.sonine.dense.Dense;
import java.util.ArrayDeque;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One thread's share of a call. It reads cells until those of one rung fill the lanes, collides them together, and
 * writes their results. A waiting cell is only its coefficients, and its values are read again to write it.
 */
final class CellWorker {
    private final GridPlan plan;
    private final CellPasses passes;
    private final PowerSums[] sums;
    private final CellMoments moments;
    private final LaneRates rates;
    private final double[][] scratch;
    private final double[] figure = new double[1];

    /** Made by the first step. */
    private @Nullable LaneSteps steps;

    /** A stepped cell that must be looked at before the host gets it. */
    private final double[] held;

    private final Positivity positivity;

    /** By rung: the cells that wait, and their number. */
    private final Cell[][] waiting;

    private final int[] counts;
    private final ArrayDeque<Cell> idle = new ArrayDeque<>();

    CellWorker(GridPlan plan) {
        this.plan = plan;
        passes = new CellPasses(plan);
        sums = Arrays.stream(plan.species)
                .map(a -> new PowerSums(a, passes.slabs[a.number()]))
                .toArray(PowerSums[]::new);
        moments = new CellMoments(plan, passes, sums);
        rates = new LaneRates(plan);
        scratch = new double[plan.allocator.lanes()][plan.stateSize];
        held = new double[plan.cellSize];
        positivity = new Positivity(plan, sums, held);
        waiting = new Cell[plan.ladder.rungs()][plan.allocator.lanes()];
        counts = new int[waiting.length];
    }

    void run(Call call) {
        // A call that failed may have left some.
        Arrays.fill(counts, 0);
        for (int index = call.takeCell(); index >= 0; index = call.takeCell()) {
            Cell cell = idle.isEmpty() ? new Cell(plan.species, plan.stateSize) : idle.pop();
            cell.index = index;
            cell.step = call.stepOf(index);
            if (!mustWait(call, cell)) {
                idle.push(cell);
            } else {
                waiting[cell.rung][counts[cell.rung]++] = cell;
                if (counts[cell.rung] == scratch.length) {
                    finish(call, cell.rung);
                }
            }
        }
        for (int rung = 0; rung < counts.length; rung++) {
            if (counts[rung] > 0) {
                finish(call, rung);
            }
        }
    }

    /** Does all of a cell that needs no collisions, and tells whether any are left to do. */
    private boolean mustWait(Call call, Cell cell) {
        try {
            switch (call.job) {
                case MOMENTS -> moments.writeMoments(cell, call.input, call.output);
                case FLUXES -> moments.writeFluxes(cell, call.input, call.output);
                case MAXWELLIANS -> moments.writeMaxwellian(cell, call.input, call.output);
                default -> {
                    if (passes.read(call, cell)) {
                        call.note(cell);
                        return true;
                    }
                    writeEmpty(call, cell);
                }
            }
        } catch (IllegalArgumentException | ArithmeticException e) {
            call.refuse(cell.index, e);
        }
        return false;
    }

    private void writeEmpty(Call call, Cell cell) {
        long first = (long) cell.index * plan.cellSize;
        if (call.job == Call.Job.RATES) {
            Buffers.clear(call.output, first, plan.cellSize);
        } else if (call.job == Call.Job.ERRORS) {
            Buffers.clear(call.output, cell.index, 1);
        }
        if (call.frequencies != null) {
            Buffers.clear(call.frequencies, first, plan.cellSize);
        }
    }

    private void finish(Call call, int rung) {
        Cell[] cells = waiting[rung];
        int count = counts[rung];
        counts[rung] = 0;
        rates.begin(cells, count);
        if (call.job == Call.Job.RATES || call.job == Call.Job.ERRORS) {
            addRates(cells, count);
        } else {
            if (steps == null) {
                steps = new LaneSteps(plan, rates, plan.rung(rung).linear());
            }
            steps.step(cells, count, call.job == Call.Job.IMPLICIT_STEP);
        }
        for (int lane = 0; lane < count; lane++) {
            try {
                write(call, cells[lane]);
            } catch (ArithmeticException e) {
                call.refuse(cells[lane].index, e);
            }
            idle.push(cells[lane]);
        }
    }

    private void addRates(Cell[] cells, int count) {
        for (int lane = 0; lane < count; lane++) {
            Arrays.fill(scratch[lane], 0);
        }
        rates.evaluate(cells, count, scratch, scratch);
        for (int lane = 0; lane < count; lane++) {
            Dense.addScaled(cells[lane].density, scratch[lane], cells[lane].gain);
        }
    }

    private void write(Call call, Cell cell) {
        long first = (long) cell.index * plan.cellSize;
        if (call.job == Call.Job.ERRORS) {
            passes.errors.ofOrder(cell);
            figure[0] = cell.error(call.cause);
            Buffers.write(figure, call.output, cell.index);
        } else if (call.job == Call.Job.RATES) {
            passes.write(cell, call.input, 0, call.output, first);
            if (call.frequencies != null) {
                passes.writeFrequencies(cell, call.frequencies);
            }
        } else if (!writeStep(call, cell, first) || !cell.isSolved) {
            call.unsolved.incrementAndGet();
        }
    }

    /** False if the cell had to be left as it was. */
    private boolean writeStep(Call call, Cell cell, long first) {
        boolean isOnGrid = cell.isOnGrid();
        if (isOnGrid && !plan.spec.isNonNegative()) {
            passes.write(cell, call.input, 1, call.output, first);
            return true;
        }
        passes.write(cell, call.input, 1, held, 0);
        boolean isKept = (isOnGrid || staysAGas(cell)) && (!plan.spec.isNonNegative() || positivity.restore(cell));
        if (isKept) {
            Buffers.write(held, call.output, cell.index);
        }
        return isKept;
    }

    /** An equilibrium that the grid cannot hold may come out as ripples of any size. */
    private boolean staysAGas(Cell cell) {
        passes.marginals.read(held, 0);
        for (Species species : plan.species) {
            if (cell.holds(species) && !passes.marginals.isGas(species.number())) {
                return false;
            }
        }
        return true;
    }
}
