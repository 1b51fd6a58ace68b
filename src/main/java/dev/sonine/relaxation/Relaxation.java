package dev.sonine.relaxation;

import dev.sonine.collision.CollisionOperator;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Moments;
import dev.sonine.ode.Norms;
import dev.sonine.ode.RightHandSide;
import dev.sonine.ode.RungeKutta;
import dev.sonine.ode.StepController;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A gas relaxing under {@code df/dt = Q(f)}. It lands exactly on each time it is advanced to, and allocates nothing in
 * a step. One thread uses it at a time; many may share its operator.
 */
public final class Relaxation {
    private static final String REMEDY = "; the expansion does not resolve f, so use a hotter frame or a higher order";

    /** Adaptive steps this far below the stability limit mean that the solution is blowing up. */
    private static final double COLLAPSED_STEP = 1e-6;

    /**
     * All that a relaxation needs to go on with the same bits.
     *
     * @param time the time reached
     * @param state the distribution then
     * @param nextStep the adaptive step to try next, or 0 to choose one
     */
    public record Snapshot(double time, Distribution state, double nextStep) implements Serializable {
        /** Checks that the time is finite and the step not negative. */
        public Snapshot {
            Objects.requireNonNull(state, "state");
            if (!Double.isFinite(time) || !Double.isFinite(nextStep) || nextStep < 0) {
                throw new IllegalArgumentException(
                        "the time must be finite and the next step finite and not negative, not " + time + " and "
                                + nextStep);
            }
        }
    }

    private final CollisionOperator operator;
    private final Basis basis;
    private final Frame frame;
    private final Stepping stepping;
    private final RungeKutta method;
    private final Soundness soundness;
    private final double rateBound;
    private final double collisionTime;
    private double time;
    private double nextStep;

    /** Steps up to this one were found stable, and stiffness up to this was found harmless. */
    private double stableStep;

    private double harmlessStiffness = StabilityLimit.CLASSICAL;

    private Relaxation(CollisionOperator operator, Snapshot from, Stepping stepping) {
        this.operator = operator;
        this.stepping = Objects.requireNonNull(stepping, "stepping");
        basis = from.state.basis();
        frame = from.state.frame();
        if (!basis.equals(operator.spec().basis())) {
            throw new IllegalArgumentException("the start has " + basis + ", but the operator "
                    + operator.spec().basis());
        }
        Moments moments = from.state.moments();
        collisionTime = operator.spec().kernel().meanCollisionTime(moments.density(), moments.temperature());
        rateBound = operator.rateBound(frame, moments.density());
        RightHandSide system = (c, slope) -> operator.collide(frame, c, slope);
        method = stepping instanceof Stepping.Fixed
                ? RungeKutta.classical(system, from.state.coefficients())
                : RungeKutta.dormandPrince(system, from.state.coefficients());
        soundness = new Soundness(basis, method.state());
        time = from.time;
        nextStep = from.nextStep > 0 ? from.nextStep : 0.1 / rateBound;
        // The bound holds near equilibrium; this far below it, no start needs the costly check.
        stableStep = 1.5 / rateBound;
    }

    /** Starts at time 0, with adaptive steps. The start needs a positive density and temperature. */
    public static Relaxation of(CollisionOperator operator, Distribution start) {
        return of(operator, start, Stepping.adaptive());
    }

    /** Starts at time 0. */
    public static Relaxation of(CollisionOperator operator, Distribution start, Stepping stepping) {
        return resume(operator, new Snapshot(0, start, 0), stepping);
    }

    /** Goes on from a snapshot, which is also the way to start at another time. */
    public static Relaxation resume(CollisionOperator operator, Snapshot snapshot, Stepping stepping) {
        return new Relaxation(operator, snapshot, stepping);
    }

    /** The time reached. */
    public double time() {
        return time;
    }

    /** The distribution now. */
    public Distribution state() {
        return Distribution.of(basis, frame, method.state());
    }

    /** The state to {@link #resume} from. */
    public Snapshot snapshot() {
        return new Snapshot(time, state(), nextStep);
    }

    /** How often the time steps have evaluated the operator. */
    public long evaluations() {
        return method.evaluations();
    }

    /** The relative change of the coefficients in one mean collision time, at the present rate: 0 in equilibrium. */
    public double residual() {
        return collisionTime * Norms.euclidean(method.slope()) / Norms.euclidean(method.state());
    }

    /**
     * Advances to a time and returns this relaxation.
     *
     * @throws DivergenceException if the state stops describing a gas, or a fixed step is unstable
     */
    public Relaxation advanceTo(double target) {
        return advanceTo(target, relaxation -> {});
    }

    /** The same, with an observer that is called after each step. */
    public Relaxation advanceTo(double target, Consumer<? super Relaxation> observer) {
        checkStepTo(target);
        while (time < target) {
            stepTowards(target);
            observer.accept(this);
        }
        return this;
    }

    /**
     * Takes one step towards a time, if that is still ahead.
     *
     * @throws DivergenceException as {@link #advanceTo} does
     */
    public void stepTowards(double target) {
        checkTarget(target);
        if (time == target) {
            return;
        }
        switch (stepping) {
            case Stepping.Fixed fixed -> stepFixed(target, fixed.step());
            case Stepping.Adaptive adaptive -> stepAdaptive(target, adaptive.tolerance());
        }
    }

    private void checkTarget(double target) {
        if (!(target >= time) || !Double.isFinite(target)) {
            throw new IllegalArgumentException("cannot advance from time " + time + " to " + target);
        }
    }

    /**
     * Checks, without advancing, that {@link #advanceTo} can set out for a time.
     *
     * @throws IllegalArgumentException if the time is past, or if a fixed step is unstable from the outset; the message
     *     then names one that works
     */
    public void checkStepTo(double target) {
        checkTarget(target);
        if (stepping instanceof Stepping.Fixed fixed && target > time) {
            double step = (target - time) / stepsTo(target, fixed.step());
            if (step > stableStep) {
                instability(step).ifPresent(message -> {
                    throw new IllegalArgumentException(message);
                });
                stableStep = 1.001 * step;
            }
        }
    }

    /** A step that fits but for the round-off of the times is not cut. */
    private double stepsTo(double target, double longest) {
        double slack = 1e-6 + 4 * Math.ulp(Math.max(Math.abs(target), Math.abs(time))) / longest;
        return Math.max(1, Math.ceil((target - time) / longest - slack));
    }

    private Optional<String> instability(double step) {
        return StabilityLimit.violation(operator, frame, method.state(), rateBound, step);
    }

    private void stepFixed(double target, double longest) {
        double steps = stepsTo(target, longest);
        double step = (target - time) / steps;
        if (!method.attempt(step)) {
            throw new DivergenceException(time, instability(step).orElse("the coefficients overflowed" + REMEDY));
        }
        double stiffness = method.stiffness(step);
        if (stiffness > harmlessStiffness) {
            instability(step).ifPresent(message -> {
                throw new DivergenceException(
                        time, message + "; if the limit keeps falling" + REMEDY.replace(';', ','));
            });
            harmlessStiffness = 1.1 * stiffness;
        }
        accept(steps == 1 ? target : time + step);
    }

    private void stepAdaptive(double target, double tolerance) {
        while (true) {
            if (nextStep * rateBound < COLLAPSED_STEP) {
                throw new DivergenceException(time, "the time step collapsed" + REMEDY);
            }
            double steps = stepsTo(target, nextStep);
            double step = (target - time) / steps;
            double error = method.attempt(step) ? method.error(step) / tolerance : Double.NaN;
            boolean accepted = StepController.accepts(error);
            if (accepted) {
                accept(steps == 1 ? target : time + step);
            }
            nextStep = StepController.next(nextStep, step, error);
            if (accepted) {
                return;
            }
        }
    }

    private void accept(double newTime) {
        String fault = soundness.fault(method.candidate());
        if (fault != null) {
            throw new DivergenceException(time, fault + REMEDY);
        }
        if (newTime == time) {
            throw new DivergenceException(time, "the step is below the round-off of the time; start nearer to time 0");
        }
        method.accept();
        time = newTime;
    }
}
