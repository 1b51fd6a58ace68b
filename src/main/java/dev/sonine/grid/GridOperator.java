package dev.sonine.grid;

import dev.sonine.algorithm.Buffers;
import dev.sonine.algorithm.Workers;
import dev.sonine.simd.Backend;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * The Boltzmann operator for values on a host's own grid of velocities. It keeps the grid's sums of mass, momentum and
 * energy to round-off, and the grid's Maxwellians are at rest under it.
 *
 * <p>A buffer holds any number of cells, one after another, each as {@link GridSpec} describes it. A cell's result
 * depends on neither the threads nor the other cells. Empty cells are left alone. If a cell is refused, its output is
 * not touched, every other cell is done, and the call then throws for the first such cell.
 *
 * <p>Any number of threads may call an operator at once. A warm call on one thread allocates nothing.
 */
public final class GridOperator implements AutoCloseable {
    private final GridSpec spec;
    private final int size;
    private final int threads;
    private final Arena arena = Arena.ofShared();
    private final AtomicBoolean closed = new AtomicBoolean();
    private final AtomicBoolean warned = new AtomicBoolean();
    private final Workers<CellWorker> workers;
    private final Workers<Call> calls = new Workers<>(Call::new, null);

    private GridOperator(GridSpec spec, @Nullable ForkJoinPool pool) {
        this.spec = spec;
        threads = pool == null ? 1 : pool.getParallelism();
        try {
            size = spec.size();
            GridPlan plan = new GridPlan(spec, Backend.active().allocator(arena));
            workers = new Workers<>(() -> new CellWorker(plan), pool);
            workers.giveBack(workers.borrow());
        } catch (RuntimeException | OutOfMemoryError e) {
            arena.close();
            throw e;
        }
    }

    /** An operator that works on the calling thread. */
    public static GridOperator of(GridSpec spec) {
        return new GridOperator(spec, null);
    }

    /** An operator that shares the cells of a call among as many threads as the pool's parallelism. */
    public static GridOperator of(GridSpec spec, ForkJoinPool pool) {
        return new GridOperator(spec, Objects.requireNonNull(pool, "pool"));
    }

    /** What defines this operator. */
    public GridSpec spec() {
        return spec;
    }

    /** The number of doubles in a cell. */
    public int size() {
        return size;
    }

    /** The number of a cell's {@link #moments}: five for one species. */
    public int momentsSize() {
        return CellMoments.size(spec.mixture().size());
    }

    /** Writes Q(f) to {@code q}. */
    public void collide(double[] f, double[] q) {
        rates(f, q, null);
    }

    /** The same for segments. */
    public void collide(MemorySegment f, MemorySegment q) {
        rates(f, q, null);
    }

    /** Also writes the loss frequency at each node, laid out like f. The gain is then {@code q + nu f}. */
    public void collide(double[] f, double[] q, double[] nu) {
        rates(f, q, Objects.requireNonNull(nu, "nu"));
    }

    /** The same for segments. */
    public void collide(MemorySegment f, MemorySegment q, MemorySegment nu) {
        rates(f, q, Objects.requireNonNull(nu, "nu"));
    }

    /**
     * Solves {@code df/dt = Q(f)} over a time, in place. Any step is stable, and a long one ends at the Maxwellian.
     *
     * @return the number of cells that were not solved, which is 0 unless the grid is far too coarse or too narrow
     */
    public int advance(double dt, double[] f) {
        return step(Call.Job.EXACT_STEP, dt, null, f);
    }

    /** The same for segments. */
    public int advance(double dt, MemorySegment f) {
        return step(Call.Job.EXACT_STEP, dt, null, f);
    }

    /** As {@link #advance(double, double[])}, with a step for each cell. */
    public int advance(double[] dt, double[] f) {
        return step(Call.Job.EXACT_STEP, 0, Objects.requireNonNull(dt, "dt"), f);
    }

    /** The same for segments. */
    public int advance(double[] dt, MemorySegment f) {
        return step(Call.Job.EXACT_STEP, 0, Objects.requireNonNull(dt, "dt"), f);
    }

    /**
     * Replaces f with the g that solves {@code g = f + dt Q(g)}. Any step is stable, and a stiff one leaves the stress
     * and the heat flux of Navier and Stokes, as an IMEX scheme needs.
     *
     * @return the number of cells that were not solved, which is 0 unless the grid is far too coarse or too narrow
     */
    public int implicitStep(double dt, double[] f) {
        return step(Call.Job.IMPLICIT_STEP, dt, null, f);
    }

    /** The same for segments. */
    public int implicitStep(double dt, MemorySegment f) {
        return step(Call.Job.IMPLICIT_STEP, dt, null, f);
    }

    /** As {@link #implicitStep(double, double[])}, with a step for each cell. */
    public int implicitStep(double[] dt, double[] f) {
        return step(Call.Job.IMPLICIT_STEP, 0, Objects.requireNonNull(dt, "dt"), f);
    }

    /** The same for segments. */
    public int implicitStep(double[] dt, MemorySegment f) {
        return step(Call.Job.IMPLICIT_STEP, 0, Objects.requireNonNull(dt, "dt"), f);
    }

    /**
     * Writes {@link #momentsSize} numbers for each cell: the density of each species, the three components of the
     * velocity, and the temperature. That is the temperature of equilibrium, so it counts the rotation of molecules. An
     * empty cell has zeros.
     */
    public void moments(double[] f, double[] moments) {
        summarise(Call.Job.MOMENTS, f, moments, momentsSize(), null);
    }

    /** The same for segments. */
    public void moments(MemorySegment f, MemorySegment moments) {
        summarise(Call.Job.MOMENTS, f, moments, momentsSize(), null);
    }

    /**
     * Writes nine numbers for each cell: the pressure tensor in the order 00, 11, 22, 01, 02, 12, and the heat flux.
     * Both are taken about the cell's velocity, and the heat flux includes the rotational energy.
     */
    public void fluxes(double[] f, double[] fluxes) {
        summarise(Call.Job.FLUXES, f, fluxes, CellMoments.FLUXES, null);
    }

    /** The same for segments. */
    public void fluxes(MemorySegment f, MemorySegment fluxes) {
        summarise(Call.Job.FLUXES, f, fluxes, CellMoments.FLUXES, null);
    }

    /** Writes for each cell the Maxwellian whose sums on the grid are the given {@link #moments}, to round-off. */
    public void maxwellian(double[] moments, double[] f) {
        maxwellians(moments, f);
    }

    /** The same for segments. */
    public void maxwellian(MemorySegment moments, MemorySegment f) {
        maxwellians(moments, f);
    }

    /**
     * Writes a number for each cell that estimates the relative error of its collisions, from all causes. It costs
     * about as much as {@link #collide}.
     */
    public void errorEstimates(double[] f, double[] estimates) {
        summarise(Call.Job.ERRORS, f, estimates, 1, null);
    }

    /** The same for segments. */
    public void errorEstimates(MemorySegment f, MemorySegment estimates) {
        summarise(Call.Job.ERRORS, f, estimates, 1, null);
    }

    /** Writes the part of that estimate which has one cause. */
    public void errorEstimates(Resolution cause, double[] f, double[] estimates) {
        summarise(Call.Job.ERRORS, f, estimates, 1, Objects.requireNonNull(cause, "cause"));
    }

    /** The same for segments. */
    public void errorEstimates(Resolution cause, MemorySegment f, MemorySegment estimates) {
        summarise(Call.Job.ERRORS, f, estimates, 1, Objects.requireNonNull(cause, "cause"));
    }

    private void rates(Object f, Object q, @Nullable Object nu) {
        int cells = Buffers.cells("f", f, size);
        long doubles = (long) cells * size;
        checkOutput("q", q, doubles, f);
        if (nu != null) {
            checkOutput("nu", nu, doubles, f);
            Buffers.checkApart("nu", nu, q);
        }
        Call call = begin(Call.Job.RATES, cells, f, q);
        call.frequencies = nu;
        run(call);
    }

    private int step(Call.Job job, double dt, double @Nullable [] steps, Object f) {
        int cells = Buffers.cells("f", f, size);
        Buffers.checkOutput("f", f, (long) cells * size);
        if (steps != null && steps.length != cells) {
            throw new IllegalArgumentException(
                    "dt must hold a step for each of " + cells + " cells, not " + steps.length);
        }
        for (int cell = 0; cell < (steps == null ? 1 : cells); cell++) {
            double own = steps == null ? dt : steps[cell];
            if (!(own >= 0 && Double.isFinite(own))) {
                throw new IllegalArgumentException("the step dt" + (steps == null ? "" : " of cell " + cell)
                        + " must be finite and not negative, not " + own);
            }
        }
        Call call = begin(job, cells, f, f);
        call.step = dt;
        call.steps = steps;
        return run(call);
    }

    private void summarise(Call.Job job, Object f, Object output, int each, @Nullable Resolution cause) {
        int cells = Buffers.cells("f", f, size);
        checkOutput("the output", output, (long) cells * each, f);
        Call call = begin(job, cells, f, output);
        call.cause = cause;
        run(call);
    }

    private void maxwellians(Object moments, Object f) {
        int cells = Buffers.cells("moments", moments, momentsSize());
        Buffers.checkOutput("f", f, (long) cells * size);
        Buffers.checkApart("moments", moments, f);
        run(begin(Call.Job.MAXWELLIANS, cells, moments, f));
    }

    private static void checkOutput(String name, Object output, long doubles, Object f) {
        Buffers.checkOutput(name, output, doubles);
        Buffers.checkApart("f", f, output);
    }

    private Call begin(Call.Job job, int cells, Object input, Object output) {
        if (closed.get()) {
            throw new IllegalStateException("the operator is closed");
        }
        Call call = calls.borrow();
        call.job = job;
        call.cells = cells;
        call.input = input;
        call.output = output;
        return call;
    }

    private int run(Call call) {
        try {
            boolean shares = threads > 1
                    && Buffers.isShareable(call.input)
                    && Buffers.isShareable(call.output)
                    && (call.frequencies == null || Buffers.isShareable(call.frequencies));
            int tasks = shares ? Math.min(threads, call.cells) : 1;
            workers.forEach(tasks, tasks, call);
            call.throwRefusal();
            int unsolved = call.unsolved.get();
            if ((unsolved > 0 || call.offGridCell() >= 0) && !warned.getAndSet(true)) {
                warn(unsolved, call.offGridCell());
            }
            return unsolved;
        } finally {
            call.clear();
            calls.giveBack(call);
        }
    }

    private static void warn(int unsolved, int offGrid) {
        String what = offGrid >= 0
                ? "the grid is too coarse or too narrow for the gas of cell " + offGrid
                : "a step was not solved in " + unsolved + " cells";
        String message = what
                + ", so the result conserves but may be wrong; GridOperator.errorEstimates shows where and why. This operator will not warn again";
        System.getLogger("dev.sonine").log(System.Logger.Level.WARNING, message);
    }

    /** Frees the memory off the heap. No call may be under way. */
    @Override
    public void close() {
        if (!closed.getAndSet(true)) {
            arena.close();
        }
    }
}
