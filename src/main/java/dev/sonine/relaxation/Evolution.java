package dev.sonine.relaxation;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.scattering.OutOfRangeException;
import dev.sonine.system.Axes;
import dev.sonine.system.Collisions;
import dev.sonine.system.FinalState;
import dev.sonine.system.FrameRule;
import dev.sonine.system.KineticSystem;
import dev.sonine.system.Rates;
import dev.sonine.system.Work;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A homogeneous gas or mixture in time, by all that Sonine has: it steps only the modes that the start's symmetry
 * leaves, gives each species a frame that follows it where the common one would fail, holds backgrounds, and takes
 * stiff steps where they pay. What it shows is always in the caller's axes and basis. It owns its operator, so close
 * it. One thread uses it at a time, and its results do not depend on the pool.
 */
public final class Evolution implements AutoCloseable {
    /** The frames may change this often while no species' velocity or temperature does. */
    private static final int MAX_IDLE_CHANGES = 100;

    /**
     * All that an evolution needs to go on.
     *
     * @param time the time reached
     * @param species the distribution of each then, which is read around a Maxwellian if the run is corrected
     * @param nextStep the adaptive step to try next, or 0 to choose one
     * @param ownFrames whether the frames follow the species
     * @param memory the same state as it is stepped, which gives the same bits; empty to start from {@code species}
     */
    public record Snapshot(
            double time, List<Distribution> species, double nextStep, boolean ownFrames, List<Double> memory)
            implements Serializable {
        /** Checks that there is a species, that the time is finite and that the step is not negative. */
        public Snapshot {
            species = List.copyOf(species);
            if (species.isEmpty()) {
                throw new IllegalArgumentException("a snapshot needs at least one species");
            }
            Clock.check(time, nextStep);
            memory = List.copyOf(memory);
        }
    }

    private final EvolutionBuilder settings;
    private final boolean ownFrames;
    private final boolean driven;
    private final Axes axes;
    private final @Nullable FrameRule rule;
    private final Collisions collisions;

    /** The species in the caller's axes when the frames were last set. The working frames always derive from these. */
    private List<Distribution> shown;

    private Stepper stepper;
    private double work;
    private long earlierEvaluations;
    private int frameChanges;
    private int idleChanges;
    private List<Frame> lastProgress = List.of();

    Evolution(EvolutionBuilder settings, Snapshot from) {
        this.settings = settings;
        ownFrames = from.ownFrames;
        driven = settings.drive().acts();
        shown = from.species;
        SteppedState stepped = SteppedState.of(from, settings);
        axes = stepped.axes();
        work = stepped.work();
        double[] state = stepped.coefficients();
        rule = ownFrames ? new FrameRule(axes.workingBasis()) : null;
        List<Distribution> working = working(shown, state);
        KineticSystem system = settings.systemOf(working, axes.toWorking(settings.drive()));
        collisions = settings.collisionsOf(system, system.densities(state), ownFrames);
        try {
            stepper = stepper(system, working, stepped.clock());
        } catch (RuntimeException | OutOfMemoryError e) {
            collisions.close();
            throw e;
        }
    }

    /** Starts to describe the evolution of a mixture. */
    public static EvolutionBuilder of(Mixture mixture) {
        return new EvolutionBuilder(mixture);
    }

    private Stepper stepper(KineticSystem system, List<Distribution> start, Clock clock) {
        return new Stepper(system, new Rates(system, collisions), start, settings.policy(ownFrames, axes), clock);
    }

    private List<Distribution> working(List<Distribution> inCase, double[] state) {
        List<Distribution> species = new ArrayList<>();
        int offset = 0;
        for (Distribution own : inCase) {
            Basis basis = axes.workingBasis(own);
            Distribution f = Distribution.of(
                    basis, axes.toWorking(own.frame()), Arrays.copyOfRange(state, offset, offset + basis.size()));
            species.add(own.equilibrium()
                    .map(end -> f.around(new Maxwellian(end.density(), axes.toWorking(end.frame()))))
                    .orElse(f));
            offset += basis.size();
        }
        return species;
    }

    /** The time reached. */
    public double time() {
        return stepper.time();
    }

    /** The distribution of each species now, in its present frame. */
    public List<Distribution> species() {
        List<Distribution> working = stepper.species();
        return IntStream.range(0, shown.size())
                .mapToObj(a -> {
                    Distribution f =
                            Distribution.of(shown.get(a).basis(), shown.get(a).frame(), axes.toCase(working.get(a)));
                    return shown.get(a).equilibrium().map(f::around).orElse(f);
                })
                .toList();
    }

    /** The state to {@link EvolutionBuilder#resume} from. */
    public Snapshot snapshot() {
        Clock clock = stepper.clock();
        List<Double> memory = new SteppedState(axes, stepper.state(), work, clock).memory(driven);
        return new Snapshot(time(), species(), clock.nextStep(), ownFrames, memory);
    }

    /** The symmetry that the steps use. */
    public Symmetry symmetry() {
        return axes.symmetry();
    }

    /** The unit vector along its axis, or normal to its mirror. For a sphere or none it means nothing. */
    public double[] symmetryDirection() {
        return axes.direction();
    }

    /** Whether each species has a frame of its own. */
    public boolean hasOwnFrames() {
        return ownFrames;
    }

    /** How often the frames have changed since it was started or resumed. */
    public int frameChanges() {
        return frameChanges;
    }

    /** The work that the drive has done since the start, on a mean molecule of the species that are no backgrounds. */
    public double work() {
        return work;
    }

    /** Whether the steps are stiff ones by now. */
    public boolean isStiff() {
        return stepper.isStiff();
    }

    /** How often the time steps have evaluated the operator. */
    public long evaluations() {
        return earlierEvaluations + stepper.evaluations();
    }

    /**
     * The largest relative distance of a species' coefficients from those of its final Maxwellian; NaN if there is no
     * such end. Without the correction a run settles beside it, so the part that the cut at the order explains is left
     * out, and the change in one mean collision time counts too.
     */
    public double distanceFromEquilibrium() {
        KineticSystem system = stepper.system();
        List<Distribution> species = stepper.species();
        double[] densities = system.densities(stepper.state());
        boolean corrected = species.getFirst().equilibrium().isPresent();
        double change = corrected
                ? 0
                : stepper.changeIn(MixtureMoments.of(system.mixture(), species).meanCollisionTime());
        return FinalState.of(system, species)
                .map(ends -> IntStream.range(0, densities.length)
                        .filter(a -> system.moves(a, densities))
                        .mapToDouble(
                                a -> FinalState.distance(withoutFrozenLayers(system, a, species.get(a)), ends.get(a))
                                        - (corrected ? 0 : FinalState.cut(species.get(a), ends.get(a))))
                        .reduce(change, Math::max))
                .orElse(Double.NaN);
    }

    /** Rotation of probability 0 never comes to the temperature of the motion. */
    private static Distribution withoutFrozenLayers(KineticSystem system, int species, Distribution f) {
        return system.mixture().rotation(species).probability() > 0 ? f : f.velocities();
    }

    /**
     * Advances to a time, on which it lands exactly.
     *
     * @throws DivergenceException if the state stops describing a gas, or a fixed step is unstable
     * @throws java.util.concurrent.CancellationException if the thread is interrupted. Its flag stays set, and the gas
     *     stands at its last step, from where it can go on.
     */
    public Evolution advanceTo(double target) {
        checkStepTo(target);
        while (time() < target) {
            stepper.checkInterrupted();
            stepTowards(target);
        }
        return this;
    }

    /**
     * Checks, without advancing, that {@link #advanceTo} can set out for a time.
     *
     * @throws IllegalArgumentException if the time is past, or if a fixed step is unstable from the outset; the message
     *     then names one that works
     */
    public void checkStepTo(double target) {
        settings.drive().checkUntil(target);
        stepper.checkStepTo(target);
    }

    /** Takes one step towards a time, if that is still ahead. */
    public void stepTowards(double target) {
        if (rule != null && time() < target) {
            follow(rule);
        }
        if (driven) {
            stepDriven(target);
        } else {
            stepper.stepTowards(target);
        }
    }

    private void stepDriven(double target) {
        settings.drive().checkUntil(target);
        double before = time();
        double[] state = stepper.state().clone();
        double[] slope = stepper.slope().clone();
        stepper.stepTowards(target);
        work += Work.atEnd(stepper.system(), before, state, slope, time() - before)
                + Work.atEnd(stepper.system(), time(), stepper.state(), stepper.slope(), before - time());
    }

    private void follow(FrameRule frames) {
        KineticSystem system = stepper.system();
        try {
            List<Frame> suited = frames.ofState(system, stepper.state());
            if (system.blocks().stream()
                    .anyMatch(
                            block -> FrameRule.offset(block.frame(), suited.get(block.species())) > FrameRule.STALE)) {
                changeFrames(suited);
            }
        } catch (OutOfRangeException e) {
            throw e;
        } catch (IllegalArgumentException | ArithmeticException e) {
            throw new DivergenceException(
                    time(), "the frames cannot follow the gas, since " + e.getMessage() + "; end the run sooner");
        }
    }

    private void changeFrames(List<Frame> suited) {
        List<Distribution> before = stepper.species();
        checkProgress(before);
        List<Distribution> moved = new ArrayList<>();
        List<Distribution> inCase = new ArrayList<>();
        for (int a = 0; a < before.size(); a++) {
            Frame frame =
                    suited.get(a).equals(before.get(a).frame()) ? shown.get(a).frame() : axes.toCase(suited.get(a));
            moved.add(FrameRule.moved(before.get(a), axes.toWorking(frame)));
            inCase.add(Distribution.of(shown.get(a).basis(), frame, axes.toCase(moved.getLast())));
        }
        List<Distribution> renewed =
                shown.getFirst().equilibrium().isPresent() ? settings.corrected(inCase, true) : inCase;
        double[] state = KineticSystem.join(moved);
        List<Distribution> working = working(renewed, state);
        KineticSystem system = stepper.system().in(working);
        collisions.moveTo(system, system.densities(state));
        Stepper next = stepper(system, working, stepper.clock().withoutJacobian());
        earlierEvaluations += stepper.evaluations();
        frameChanges++;
        stepper = next;
        shown = renewed;
    }

    private void checkProgress(List<Distribution> species) {
        List<Frame> gases = species.stream()
                .filter(f -> f.coefficient(0, 0, 0) != 0)
                .map(f -> Maxwellian.of(f.moments()).frame())
                .toList();
        if (lastProgress.isEmpty()
                || IntStream.range(0, gases.size())
                        .anyMatch(a -> FrameRule.offset(lastProgress.get(a), gases.get(a)) > FrameRule.STALE)) {
            lastProgress = gases;
            idleChanges = 0;
        } else if (++idleChanges > MAX_IDLE_CHANGES) {
            throw new DivergenceException(
                    time(),
                    "the frames have changed " + MAX_IDLE_CHANGES
                            + " times while the gas has not; use another order, or the common frame");
        }
    }

    /** Frees the operator's memory. */
    @Override
    public void close() {
        collisions.close();
    }
}
