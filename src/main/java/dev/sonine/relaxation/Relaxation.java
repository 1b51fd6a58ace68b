package dev.sonine.relaxation;

import dev.sonine.collision.CollisionOperator;
import dev.sonine.distribution.Distribution;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * A gas relaxing under {@code df/dt = Q(f)}. It lands exactly on each time it is advanced to, and allocates nothing in
 * a step. One thread uses it at a time; many may share its operator.
 *
 * <p>With the exact method it applies the equilibrium correction: it steps {@code dc/dt = q(c) - q(P M)}, where P M is
 * the projection of the final Maxwellian, and reads its states {@link Distribution#around} M. So it ends at M in any
 * frame. The paper's method is never corrected.
 *
 * @deprecated Use {@link dev.sonine.Sonine#evolve(dev.sonine.Population...) Sonine.evolve}, or {@link Evolution} to
 *     choose the steps.
 */
@Deprecated
public final class Relaxation {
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
            Clock.check(time, nextStep);
        }

        private MixtureRelaxation.Snapshot ofOneSpecies() {
            return new MixtureRelaxation.Snapshot(time, List.of(state), nextStep);
        }
    }

    private final MixtureRelaxation whole;
    private final Stepper stepper;

    private Relaxation(MixtureRelaxation whole) {
        this.whole = whole;
        stepper = whole.stepper();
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
        return new Relaxation(MixtureRelaxation.resume(operator.asMixture(), snapshot.ofOneSpecies(), stepping));
    }

    /**
     * The same without the equilibrium correction: it steps {@code dc/dt = q(c)}, and reads f as the plain expansion.
     */
    public static Relaxation uncorrected(CollisionOperator operator, Snapshot snapshot, Stepping stepping) {
        return new Relaxation(MixtureRelaxation.uncorrected(operator.asMixture(), snapshot.ofOneSpecies(), stepping));
    }

    /** The time reached. */
    public double time() {
        return stepper.time();
    }

    /** The distribution now. */
    public Distribution state() {
        return stepper.species().getFirst();
    }

    /** The state to {@link #resume} from. */
    public Snapshot snapshot() {
        return new Snapshot(time(), state(), stepper.nextStep());
    }

    /** How often the time steps have evaluated the operator. */
    public long evaluations() {
        return stepper.evaluations();
    }

    /** The relative change of the coefficients in one mean collision time, at the present rate: 0 in equilibrium. */
    public double residual() {
        return whole.residual();
    }

    /** As {@link Evolution#advanceTo}. */
    public Relaxation advanceTo(double target) {
        return advanceTo(target, relaxation -> {});
    }

    /** The same, with an observer that is called after each step. */
    public Relaxation advanceTo(double target, Consumer<? super Relaxation> observer) {
        return stepper.advanceTo(target, this, observer);
    }

    /** As {@link Evolution#stepTowards}. */
    public void stepTowards(double target) {
        stepper.stepTowards(target);
    }

    /** As {@link Evolution#checkStepTo}. */
    public void checkStepTo(double target) {
        stepper.checkStepTo(target);
    }
}
