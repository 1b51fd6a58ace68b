package dev.sonine.collision;

import dev.sonine.algorithm.Evaluator;
import dev.sonine.algorithm.InnerOperator;
import dev.sonine.algorithm.Plan;
import dev.sonine.algorithm.Workers;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Backend;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * The Boltzmann collision operator on one basis: it gives {@code dc/dt} for coefficients c, in any frame.
 *
 * <p>Any number of threads may use one operator at once. It works on the calling thread, helped by the pool if it was
 * given one, and the result has the same bits either way. Without a pool, the methods that write to the caller's
 * buffers allocate nothing once warm.
 *
 * <p>A buffer holds exactly {@link Basis#size()} doubles for each state, in the basis's order and native byte order.
 * Wrong sizes, an output that overlaps an input, and values that are not finite throw {@link IllegalArgumentException};
 * use after {@link #close} throws {@link IllegalStateException}.
 */
public final class CollisionOperator implements AutoCloseable {
    private static final double UNIT_MAXWELLIAN = StrictMath.pow(Math.PI, -0.75);

    private final OperatorSpec spec;
    private final int size;
    private final Arena arena = Arena.ofShared();
    private final AtomicBoolean closed = new AtomicBoolean();
    private final Workers<Session> sessions;
    private final int batchSize;
    private final double unitRateBound;

    private CollisionOperator(OperatorSpec spec, @Nullable ForkJoinPool pool) {
        this.spec = spec;
        size = spec.basis().size();
        try {
            Allocator allocator = Backend.active().allocator(arena);
            Plan plan = spec.plan(allocator);
            MemoryBudget.of(plan, spec.basis(), allocator, pool == null ? 1 : pool.getParallelism())
                    .check();
            Supplier<Evaluator> evaluators = plan.build(pool);
            sessions = new Workers<>(() -> new Session(evaluators.get(), size), pool);
            Session first = sessions.borrow();
            batchSize = first.inputs.length;
            sessions.giveBack(first);
        } catch (RuntimeException | OutOfMemoryError e) {
            arena.close();
            throw e;
        }
        unitRateBound = InnerOperator.norm(spec.kernel(), spec.basis().maxDegree());
    }

    /** The exact operator, on the calling thread. */
    public static CollisionOperator of(CollisionKernel kernel, Basis basis) {
        return of(new OperatorSpec(kernel, basis));
    }

    /** An operator that works on the calling thread. One that cannot fit in memory is refused, with the figure. */
    public static CollisionOperator of(OperatorSpec spec) {
        return new CollisionOperator(spec, null);
    }

    /** An operator whose calls use as many threads as the pool's parallelism, the caller's included. */
    public static CollisionOperator of(OperatorSpec spec, ForkJoinPool pool) {
        return new CollisionOperator(spec, Objects.requireNonNull(pool, "pool"));
    }

    /** Which kernels this JVM runs: {@code vector512}, {@code vector256}, {@code vector128} or {@code plain}. */
    public static String backend() {
        return Backend.active().label();
    }

    /** What defines this operator. */
    public OperatorSpec spec() {
        return spec;
    }

    /** Q(f), in the basis and frame of f. */
    public Distribution collide(Distribution f) {
        if (!f.basis().equals(spec.basis())) {
            throw new IllegalArgumentException(
                    "the distribution has " + f.basis() + ", but the operator " + spec.basis());
        }
        double[] q = new double[size];
        collide(f.frame(), f.coefficients(), q);
        return Distribution.of(f.basis(), f.frame(), q);
    }

    /** Writes Q(f) to {@code q}. */
    public void collide(Frame frame, double[] f, double[] q) {
        quadratic(frame, f, q);
    }

    /** Writes Q(f) to {@code q}. */
    public void collide(Frame frame, MemorySegment f, MemorySegment q) {
        quadratic(frame, f, q);
    }

    /** Writes the symmetric bilinear form Q(f, g), for which Q(f, f) = Q(f). It costs two evaluations. */
    public void collide(Frame frame, double[] f, double[] g, double[] q) {
        bilinear(frame, f, Objects.requireNonNull(g, "g"), q);
    }

    /** Writes the symmetric bilinear form Q(f, g), for which Q(f, f) = Q(f). It costs two evaluations. */
    public void collide(Frame frame, MemorySegment f, MemorySegment g, MemorySegment q) {
        bilinear(frame, f, Objects.requireNonNull(g, "g"), q);
    }

    /** Writes the linearised operator 2 Q(M, h), where M is the frame's Maxwellian of unit density. */
    public void linearized(Frame frame, double[] h, double[] q) {
        bilinear(frame, h, null, q);
    }

    /** Writes the linearised operator 2 Q(M, h), where M is the frame's Maxwellian of unit density. */
    public void linearized(Frame frame, MemorySegment h, MemorySegment q) {
        bilinear(frame, h, null, q);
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

    /**
     * A bound on the fastest decay rate near the frame's Maxwellian of this density. Forward Euler is stable for steps
     * below 2 over it, and classical Runge–Kutta below 2.78 over it; far from that Maxwellian, leave a margin.
     */
    public double rateBound(Frame frame, double density) {
        if (!(density >= 0) || !Double.isFinite(density)) {
            throw new IllegalArgumentException("density must be finite and not negative, not " + density);
        }
        return unitRateBound * density * rate(frame.temperature());
    }

    /** Frees the off-heap memory. A call that is running on another thread ends with an exception. */
    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            arena.close();
        }
    }

    private double rate(double frameTemperature) {
        return Math.pow(2 * frameTemperature, spec.kernel().beta() / 2);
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
            Buffers.read("f", f, 0, session.inputs[0]);
            session.quadratic(rate(frame.temperature()));
            Buffers.write(session.outputs[0], q, 0);
        } finally {
            sessions.giveBack(session);
        }
    }

    /** With no g, twice the unit Maxwellian takes its place. */
    private void bilinear(Frame frame, Object f, @Nullable Object g, Object q) {
        checkCall(f, q, size);
        Session session = sessions.borrow();
        try {
            Buffers.read("f", f, 0, session.inputs[0]);
            if (g == null) {
                Arrays.fill(session.other, 0);
                session.other[0] = 2 * UNIT_MAXWELLIAN;
            } else {
                Buffers.checkInput("g", g, size, q);
                Buffers.read("g", g, 0, session.other);
            }
            session.bilinear(rate(frame.temperature()));
            Buffers.write(session.outputs[0], q, 0);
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
        int batches = Math.ceilDiv(cells, batchSize);
        if (sessions.canShare(batches)
                && Buffers.isShareable(temperatures)
                && Buffers.isShareable(f)
                && Buffers.isShareable(q)) {
            sessions.forEach(batches, true, (batch, session) -> batch(session, batch, temperatures, cells, f, q));
            return;
        }
        Session session = sessions.borrow();
        try {
            for (int batch = 0; batch < batches; batch++) {
                batch(session, batch, temperatures, cells, f, q);
            }
        } finally {
            sessions.giveBack(session);
        }
    }

    private void batch(Session session, int batch, Object temperatures, int cells, Object f, Object q) {
        int first = batch * batchSize;
        int count = Math.min(batchSize, cells - first);
        for (int i = 0; i < count; i++) {
            Buffers.read("f", f, first + i, session.inputs[i]);
        }
        session.quadratics(count);
        for (int i = 0; i < count; i++) {
            MathArrays.scaleInPlace(rate(Buffers.get(temperatures, first + i)), session.outputs[i]);
            Buffers.write(session.outputs[i], q, first + i);
        }
    }
}
