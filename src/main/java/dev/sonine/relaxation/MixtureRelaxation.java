package dev.sonine.relaxation;

import dev.sonine.collision.CollisionMethod;
import dev.sonine.collision.MixtureOperator;
import dev.sonine.dense.Dense;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.system.Axes;
import dev.sonine.system.KineticSystem;
import dev.sonine.system.Rates;
import dev.sonine.system.Term;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A mixture relaxing under {@code df_a/dt = Σ Q_ab}. The rules on threads, steps and the equilibrium correction are
 * those of {@link Relaxation}, which is this class for a single species. All species end at one velocity and
 * temperature, and each is stepped to the tolerance however rare it is.
 *
 * <p>{@link Mixture#project} makes a start. Each species needs a positive density and temperature, or must be all zero.
 *
 * @deprecated Use {@link dev.sonine.Sonine#evolve(dev.sonine.Population...) Sonine.evolve}, or {@link Evolution} to
 *     choose the steps.
 */
@Deprecated
public final class MixtureRelaxation {
    /**
     * All that a relaxation needs to go on with the same bits.
     *
     * @param time the time reached
     * @param species the distribution of each then
     * @param nextStep the adaptive step to try next, or 0 to choose one
     */
    public record Snapshot(double time, List<Distribution> species, double nextStep) implements Serializable {
        /** Checks that there is a species, that the time is finite and that the step is not negative. */
        public Snapshot {
            species = new Evolution.Snapshot(time, species, nextStep, false, List.of()).species();
        }
    }

    /** Far more than round-off makes conserved moments drift. */
    private static final double DRIFT = 1e-7;

    private final Mixture mixture;
    private final Stepper stepper;
    private final double collisionTime;

    private MixtureRelaxation(MixtureOperator operator, Snapshot from, Stepping stepping, boolean corrected) {
        mixture = operator.spec().mixture();
        MixtureMoments whole = MixtureMoments.of(mixture, from.species);
        Frame frame = from.species.getFirst().frame();
        collisionTime = whole.meanCollisionTime();
        List<Distribution> start = new ArrayList<>();
        for (int a = 0; a < mixture.size(); a++) {
            Distribution f = from.species.get(a);
            check(f, a, operator.spec().basis(a), mixture.frame(a, frame));
            start.add(
                    corrected
                            ? around(f, whole.equilibrium(a))
                            : Distribution.of(f.basis(), f.frame(), f.coefficients()));
        }
        KineticSystem system = KineticSystem.of(mixture, start);
        stepper = new Stepper(
                system,
                new Rates(system, termOf(operator, frame, whole.densities())),
                start,
                new Stepper.Policy(
                        stepping,
                        StepMethod.EXPLICIT,
                        false,
                        Axes.unchanged(operator.spec().basis())),
                new Clock(from.time, from.nextStep));
    }

    /** The caller's own operator, as a term. */
    private static Term termOf(MixtureOperator operator, Frame frame, double[] densities) {
        double[] product = new double[operator.spec().size()];
        double bound = operator.rateBound(frame, densities);
        return new Term() {
            @Override
            public void addRates(double time, double[] state, double[] rates) {
                operator.collide(frame, state, product);
                Dense.addScaled(1, product, rates);
            }

            @Override
            public void addDerivative(double time, double[] state, double[] direction, double[] change) {
                operator.collide(frame, state, direction, product);
                Dense.addScaled(2, product, change);
            }

            @Override
            public double rateBound() {
                return bound;
            }
        };
    }

    private void check(Distribution f, int species, Basis basis, Frame common) {
        if (!f.basis().equals(basis)) {
            throw new IllegalArgumentException("the start has " + f.basis() + ", but the operator " + basis);
        }
        if (!EvolutionBuilder.areClose(f.frame(), common, 1e-14)) {
            throw new IllegalArgumentException(
                    mixture.label(species) + " is in " + f.frame() + ", but the common frame is " + common + " for it");
        }
        EvolutionBuilder.checkIsGas(mixture, species, f);
    }

    /**
     * A snapshot brings its Maxwellians along: its moments have drifted by round-off, and would give other bits. Those
     * that a species has from a run with other partners are replaced.
     */
    private static Distribution around(Distribution f, Maxwellian end) {
        return f.around(f.equilibrium()
                .filter(own -> Math.abs(own.density() - end.density()) <= DRIFT * end.density()
                        && EvolutionBuilder.areClose(own.frame(), end.frame(), DRIFT))
                .orElse(end));
    }

    /** Starts at time 0, with adaptive steps. */
    public static MixtureRelaxation of(MixtureOperator operator, List<Distribution> start) {
        return of(operator, start, Stepping.adaptive());
    }

    /** Starts at time 0. */
    public static MixtureRelaxation of(MixtureOperator operator, List<Distribution> start, Stepping stepping) {
        return resume(operator, new Snapshot(0, start, 0), stepping);
    }

    /** Goes on from a snapshot, which is also the way to start at another time. */
    public static MixtureRelaxation resume(MixtureOperator operator, Snapshot snapshot, Stepping stepping) {
        return new MixtureRelaxation(
                operator, snapshot, stepping, operator.spec().method() instanceof CollisionMethod.Exact);
    }

    /** The same without the equilibrium correction. */
    public static MixtureRelaxation uncorrected(MixtureOperator operator, Snapshot snapshot, Stepping stepping) {
        return new MixtureRelaxation(operator, snapshot, stepping, false);
    }

    Stepper stepper() {
        return stepper;
    }

    /** The time reached. */
    public double time() {
        return stepper.time();
    }

    /** The distribution of each species now. */
    public List<Distribution> species() {
        return stepper.species();
    }

    /** The moments of the whole gas now. */
    public MixtureMoments moments() {
        return MixtureMoments.of(mixture, species());
    }

    /** The state to {@link #resume} from. */
    public Snapshot snapshot() {
        return new Snapshot(time(), species(), stepper.nextStep());
    }

    /** How often the time steps have evaluated the operator. */
    public long evaluations() {
        return stepper.evaluations();
    }

    /** The largest {@link Relaxation#residual} of a species, over the mean collision time of the whole gas. */
    public double residual() {
        return stepper.changeIn(collisionTime);
    }

    /** As {@link Relaxation#advanceTo(double)}. */
    public MixtureRelaxation advanceTo(double target) {
        return advanceTo(target, relaxation -> {});
    }

    /** The same, with an observer that is called after each step. */
    public MixtureRelaxation advanceTo(double target, Consumer<? super MixtureRelaxation> observer) {
        return stepper.advanceTo(target, this, observer);
    }

    /** As {@link Relaxation#stepTowards}. */
    public void stepTowards(double target) {
        stepper.stepTowards(target);
    }

    /** As {@link Relaxation#checkStepTo}. */
    public void checkStepTo(double target) {
        stepper.checkStepTo(target);
    }
}
