package dev.sonine.grid;

import dev.sonine.algorithm.Workers;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The arguments of one call, and how far its threads have come. It is used again, so that a call allocates nothing. */
final class Call implements Workers.Task<CellWorker> {
    enum Job {
        RATES,
        EXACT_STEP,
        IMPLICIT_STEP,
        ERRORS,
        MOMENTS,
        FLUXES,
        MAXWELLIANS
    }

    /** Of the densest cell. Thinner gas, as at the front of an expansion, is often off its grid and does no harm. */
    private static final double THIN = 1e-3;

    private static final double[] NOTHING = {};

    Job job = Job.RATES;
    int cells;

    /** Each a {@code double[]} or a {@code MemorySegment}. */
    Object input = NOTHING;

    Object output = NOTHING;

    @Nullable
    Object frequencies;

    /** The step of all cells, unless each has its own. */
    double step;

    double @Nullable [] steps;

    /** The cause of error that is asked for, or null for all. */
    @Nullable
    Resolution cause;

    final AtomicInteger unsolved = new AtomicInteger();
    private final AtomicInteger next = new AtomicInteger();
    private @Nullable RuntimeException refusal;
    private int refusedCell;
    private double densest;

    /** The densest cell that its grid does not resolve. */
    private double offGridDensity;

    private int offGridCell;

    @Override
    public void run(int index, CellWorker worker) {
        worker.run(this);
    }

    /** The number of a cell that no thread has taken, or -1. */
    int takeCell() {
        int cell = next.getAndIncrement();
        return cell >= 0 && cell < cells ? cell : -1;
    }

    synchronized void note(Cell cell) {
        densest = Math.max(densest, cell.density);
        if (!cell.isOnGrid() && cell.density > offGridDensity) {
            offGridDensity = cell.density;
            offGridCell = cell.index;
        }
    }

    /** A cell that matters and that its grid does not resolve, or -1. */
    synchronized int offGridCell() {
        return job != Job.ERRORS && offGridDensity > THIN * densest ? offGridCell : -1;
    }

    double stepOf(int cell) {
        return steps == null ? step : steps[cell];
    }

    /**
     * The other cells go on, and the first refusal is kept, so what a failed call leaves does not depend on threads.
     */
    synchronized void refuse(int cell, RuntimeException reason) {
        if (refusal == null || cell < refusedCell) {
            refusal = reason;
            refusedCell = cell;
        }
    }

    synchronized void throwRefusal() {
        if (refusal != null) {
            throw refusal;
        }
    }

    /** Lets go of the host's buffers. */
    synchronized void clear() {
        input = NOTHING;
        output = NOTHING;
        frequencies = null;
        steps = null;
        cause = null;
        refusal = null;
        densest = 0;
        offGridDensity = 0;
        unsolved.set(0);
        next.set(0);
    }
}
