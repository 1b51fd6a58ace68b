package dev.sonine.collision;

import dev.sonine.algorithm.Buffers;
import dev.sonine.algorithm.Evaluator;
import dev.sonine.algorithm.Plan;
import dev.sonine.algorithm.Workers;
import dev.sonine.algorithm.choice.MemoryBudget;
import dev.sonine.dense.Require;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.gas.Mixture;
import dev.sonine.model.Model;
import dev.sonine.simd.Backend;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The Boltzmann collision operator of a {@link Mixture}: it gives {@code dc/dt} for every species. The rules on
 * threads, buffers and errors are those of {@link CollisionOperator}, which is this operator for a single species.
 *
 * <p>A state holds {@link MixtureSpec#size()} doubles, the coefficients of each species in turn. All species share one
 * frame, which is given as that of the first: see {@link Mixture#frame}.
 */
public final class MixtureOperator implements AutoCloseable {
    private final MixtureSpec spec;
    private final int size;
    private final Arena arena = Arena.ofShared();
    private final AtomicBoolean closed = new AtomicBoolean();
    private final Model model;
    private final Workers<Session> sessions;
    private final Workers<CellTasks> cellTasks;
    private final int cellThreads;
    private final Plan plan;
    private final @Nullable ForkJoinPool pool;
    private @Nullable Supplier<? extends Evaluator> evaluators;

    MixtureOperator(MixtureSpec spec, @Nullable ForkJoinPool pool) {
        this.spec = spec;
        size = spec.size();
        this.pool = pool;
        MemoryBudget budget = spec.budget(Backend.active().allocator(arena));
        model = budget.model();
        plan = budget.plan();
        cellThreads = budget.admit(pool);
        sessions = new Workers<>(() -> new Session(this::newEvaluator, size), pool);
        cellTasks = new Workers<>(() -> new CellTasks(budget.batchPlan()), null);
    }

    /** The tables for single states wait for the first, since a caller with only batches needs none. */
    private synchronized Evaluator newEvaluator() {
        if (evaluators == null) {
            evaluators = plan.build(pool);
        }
        return evaluators.get();
    }

    /** The exact operator, on the calling thread. */
    public static MixtureOperator of(Mixture mixture, Basis basis) {
        return of(new MixtureSpec(mixture, basis));
    }

    /** An operator that works on the calling thread. One that cannot fit in memory is refused, with the figure. */
    public static MixtureOperator of(MixtureSpec spec) {
        return new MixtureOperator(spec, null);
    }

    /** An operator whose calls use as many threads as the pool's parallelism, the caller's included. */
    public static MixtureOperator of(MixtureSpec spec, ForkJoinPool pool) {
        return new MixtureOperator(spec, Objects.requireNonNull(pool, "pool"));
    }

    /** What defines this operator. */
    public MixtureSpec spec() {
        return spec;
    }

    /** The rates of each species, in its basis and frame. The frames must be those of {@link Mixture#frame}. */
    public List<Distribution> collide(List<Distribution> species) {
        Mixture mixture = spec.mixture();
        if (species.size() != mixture.size()) {
            throw new IllegalArgumentException(
                    mixture + " needs " + mixture.size() + " distributions, not " + species.size());
        }

        Frame frame = species.getFirst().frame();
        double[] f = new double[size];
        for (int a = 0; a < mixture.size(); a++) {
            checkFits(species.get(a), a, mixture.frame(a, frame));
            System.arraycopy(
                    species.get(a).coefficients(),
                    0,
                    f,
                    spec.offset(a),
                    spec.basis(a).size());
        }
        double[] q = new double[size];
        collide(frame, f, q);
        return IntStream.range(0, mixture.size())
                .mapToObj(a -> Distribution.of(
                        spec.basis(a),
                        species.get(a).frame(),
                        Arrays.copyOfRange(
                                q,
                                spec.offset(a),
                                spec.offset(a) + spec.basis(a).size())))
                .toList();
    }

    private void checkFits(Distribution f, int species, Frame common) {
        if (!f.basis().equals(spec.basis(species))) {
            throw new IllegalArgumentException(
                    "the distribution has " + f.basis() + ", but the operator " + spec.basis(species));
        }
        Frame own = f.frame();
        if (own.vx() != common.vx()
                || own.vy() != common.vy()
                || own.vz() != common.vz()
                || Math.abs(own.temperature() - common.temperature()) > 8 * Math.ulp(common.temperature())) {
            throw new IllegalArgumentException(spec.mixture().label(species) + " is in " + own
                    + ", but the common frame is " + common + " for it");
        }
    }

    /** Writes Q(f) to {@code q}. */
    public void collide(Frame frame, double[] f, double[] q) {
        quadratic(frame, f, q);
    }

    /** Writes Q(f) to {@code q}. */
    public void collide(Frame frame, MemorySegment f, MemorySegment q) {
        quadratic(frame, f, q);
    }

    /** Writes the symmetric bilinear form Q(f, g), for which Q(f, f) = Q(f). It costs nearly two evaluations. */
    public void collide(Frame frame, double[] f, double[] g, double[] q) {
        bilinear(frame, f, g, q);
    }

    /** Writes the symmetric bilinear form Q(f, g), for which Q(f, f) = Q(f). It costs nearly two evaluations. */
    public void collide(Frame frame, MemorySegment f, MemorySegment g, MemorySegment q) {
        bilinear(frame, f, g, q);
    }

    /** Writes the linearised operator 2 Q(M, h), where M holds the frame's Maxwellians of the given densities. */
    public void linearized(Frame frame, double[] densities, double[] h, double[] q) {
        linear(frame, densities, h, q);
    }

    /** Writes the linearised operator 2 Q(M, h), where M holds the frame's Maxwellians of the given densities. */
    public void linearized(Frame frame, double[] densities, MemorySegment h, MemorySegment q) {
        linear(frame, densities, h, q);
    }

    /**
     * Writes Q(f) for many cells, whose states follow one another. A frame's velocity does not enter, so each cell's
     * frame is given by its temperature. The result equals that of {@link #collide} to round-off.
     */
    public void collideCells(double[] frameTemperatures, double[] f, double[] q) {
        cells(frameTemperatures, frameTemperatures.length, f, q);
    }

    /** The same for segments. Those of a confined arena keep the work on the calling thread. */
    public void collideCells(MemorySegment frameTemperatures, MemorySegment f, MemorySegment q) {
        cells(frameTemperatures, Math.toIntExact(frameTemperatures.byteSize() / Double.BYTES), f, q);
    }

    /** As {@link CollisionOperator#rateBound}, near the frame's Maxwellians of the given densities. */
    public double rateBound(Frame frame, double[] densities) {
        checkDensities(densities);
        return model.rateBound(frame.temperature(), densities);
    }

    /** Frees the off-heap memory. A call that is running on another thread ends with an exception. */
    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            arena.close();
        }
    }

    private void checkDensities(double[] densities) {
        Buffers.checkLength("densities", densities, spec.mixture().size());
        for (double density : densities) {
            Require.notNegative("density", density);
        }
    }

    private void checkCall(Object f, Object q, long doubles) {
        if (closed.get()) {
            throw new IllegalStateException("the collision operator is closed");
        }
        Buffers.checkOutput(q, doubles);
        Buffers.checkInput("f", f, doubles, q);
    }

    private void quadratic(Frame frame, Object f, Object q) {
        checkCall(f, q, size);
        Session session = sessions.borrow();
        try {
            Buffers.read("f", f, Buffers.ONLY_STATE, session.input);
            session.evaluator().evaluate(frame.temperature(), session.input, session.output, true);
            Buffers.write(session.output, q, Buffers.ONLY_STATE);
        } finally {
            sessions.giveBack(session);
        }
    }

    private void bilinear(Frame frame, Object f, Object g, Object q) {
        checkCall(f, q, size);
        Buffers.checkInput("g", g, size, q);
        Session session = sessions.borrow();
        try {
            Buffers.read("f", f, Buffers.ONLY_STATE, session.input);
            Buffers.read("g", g, Buffers.ONLY_STATE, session.other);
            session.evaluator().evaluateBilinear(frame.temperature(), session.input, session.other, session.output);
            Buffers.write(session.output, q, Buffers.ONLY_STATE);
        } finally {
            sessions.giveBack(session);
        }
    }

    private void linear(Frame frame, double[] densities, Object h, Object q) {
        checkCall(h, q, size);
        checkDensities(densities);
        Session session = sessions.borrow();
        try {
            Buffers.read("f", h, Buffers.ONLY_STATE, session.input);
            session.linearize(model, frame.temperature(), densities);
            Buffers.write(session.output, q, Buffers.ONLY_STATE);
        } finally {
            sessions.giveBack(session);
        }
    }

    private void cells(Object temperatures, int cells, Object f, Object q) {
        checkCall(f, q, (long) cells * size);
        Buffers.checkInput("frameTemperatures", temperatures, cells, q);
        for (int cell = 0; cell < cells; cell++) {
            double temperature = Buffers.get(temperatures, cell);
            if (!(temperature > 0) || !Double.isFinite(temperature)) {
                throw new IllegalArgumentException(
                        "frameTemperatures[" + cell + "] must be finite and positive, not " + temperature);
            }
        }
        boolean share = cellThreads > 1
                && Buffers.isShareable(temperatures)
                && Buffers.isShareable(f)
                && Buffers.isShareable(q);
        CellTasks tasks = cellTasks.borrow();
        try {
            int count = tasks.cut(temperatures, cells);
            if (share && count > 1) {
                sessions.forEach(count, cellThreads, (task, session) -> tasks.run(task, session, temperatures, f, q));
            } else {
                runHere(tasks, count, temperatures, f, q);
            }
        } finally {
            tasks.release();
            cellTasks.giveBack(tasks);
        }
    }

    /** With no lambda, which would be allocated. */
    private void runHere(CellTasks tasks, int count, Object temperatures, Object f, Object q) {
        Session session = sessions.borrow();
        try {
            for (int task = 0; task < count; task++) {
                tasks.run(task, session, temperatures, f, q);
            }
        } finally {
            sessions.giveBack(session);
        }
    }
}
