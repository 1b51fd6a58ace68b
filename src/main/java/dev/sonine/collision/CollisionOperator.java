package dev.sonine.collision;

import dev.sonine.dense.Require;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.simd.Backend;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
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
 * rates that overflow throw {@link ArithmeticException}, and use after {@link #close} {@link IllegalStateException}. A
 * call gives its whole result or throws, and no thread touches its buffers once it has ended.
 */
public final class CollisionOperator implements AutoCloseable {
    private final OperatorSpec spec;
    private final MixtureOperator operator;
    private final double[] unitDensity = {1};

    private CollisionOperator(OperatorSpec spec, @Nullable ForkJoinPool pool) {
        this.spec = spec;
        operator = new MixtureOperator(spec.asMixture(), pool);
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

    /** This operator, as that of a mixture of one species. Closing either closes both. */
    public MixtureOperator asMixture() {
        return operator;
    }

    /** Q(f), in the basis and frame of f. */
    public Distribution collide(Distribution f) {
        return operator.collide(List.of(f)).getFirst();
    }

    /** Writes Q(f) to {@code q}. */
    public void collide(Frame frame, double[] f, double[] q) {
        operator.collide(frame, f, q);
    }

    /** Writes Q(f) to {@code q}. */
    public void collide(Frame frame, MemorySegment f, MemorySegment q) {
        operator.collide(frame, f, q);
    }

    /** Writes the symmetric bilinear form Q(f, g), for which Q(f, f) = Q(f). It costs nearly two evaluations. */
    public void collide(Frame frame, double[] f, double[] g, double[] q) {
        operator.collide(frame, f, g, q);
    }

    /** Writes the symmetric bilinear form Q(f, g), for which Q(f, f) = Q(f). It costs nearly two evaluations. */
    public void collide(Frame frame, MemorySegment f, MemorySegment g, MemorySegment q) {
        operator.collide(frame, f, g, q);
    }

    /** Writes the linearised operator 2 Q(M, h), where M is the frame's Maxwellian of unit density. */
    public void linearized(Frame frame, double[] h, double[] q) {
        operator.linearized(frame, unitDensity, h, q);
    }

    /** Writes the linearised operator 2 Q(M, h), where M is the frame's Maxwellian of unit density. */
    public void linearized(Frame frame, MemorySegment h, MemorySegment q) {
        operator.linearized(frame, unitDensity, h, q);
    }

    /**
     * Writes Q(f) for many cells, whose states follow one another. A frame's velocity does not enter, so each cell's
     * frame is given by its temperature. The result equals that of {@link #collide} to round-off.
     */
    public void collideCells(double[] frameTemperatures, double[] f, double[] q) {
        operator.collideCells(frameTemperatures, f, q);
    }

    /** The same for segments. Those of a confined arena keep the work on the calling thread. */
    public void collideCells(MemorySegment frameTemperatures, MemorySegment f, MemorySegment q) {
        operator.collideCells(frameTemperatures, f, q);
    }

    /**
     * A bound on the fastest decay rate near the frame's Maxwellian of this density. Forward Euler is stable for steps
     * below 2 over it, and classical Runge–Kutta below 2.78 over it; far from that Maxwellian, leave a margin.
     */
    public double rateBound(Frame frame, double density) {
        Require.notNegative("density", density);
        return density * operator.rateBound(frame, unitDensity);
    }

    /** Frees the off-heap memory. A call that is running on another thread ends with an exception. */
    @Override
    public void close() {
        operator.close();
    }
}
