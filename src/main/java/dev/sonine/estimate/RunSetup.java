package dev.sonine.estimate;

import dev.sonine.collision.MixtureSpec;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.distribution.Start;
import dev.sonine.gas.Drive;
import dev.sonine.gas.Mixture;
import dev.sonine.relaxation.Evolution;
import dev.sonine.relaxation.EvolutionBuilder;
import dev.sonine.relaxation.Frames;
import dev.sonine.relaxation.StepMethod;
import dev.sonine.relaxation.Stepping;
import dev.sonine.system.FinalState;
import dev.sonine.system.KineticSystem;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/**
 * A run at one order.
 *
 * @param end the time up to which it is meant to go, which may be infinite
 */
public record RunSetup(
        MixtureSpec spec,
        Initial start,
        Set<Integer> backgrounds,
        Drive drive,
        double startTime,
        double end,
        Steps steps) {
    /** The tolerance of the steps is relative to all of f. Below this size of a response it shrinks along. */
    private static final double WEAK_RESPONSE = 1e-3;

    /** Round-off stalls the steps not far below this. */
    private static final double LEAST_TOLERANCE = 1e-14;

    /** How it steps, as {@link EvolutionBuilder} takes it. */
    public record Steps(Stepping stepping, StepMethod method, boolean usesSymmetry, boolean corrects) {}

    /** From time 0, with the command's defaults. */
    public static RunSetup of(
            Mixture mixture, int order, List<Start> starts, Set<Integer> backgrounds, Drive drive, double end) {
        Basis basis = Basis.of(order);
        boolean follows = drive.acts() && !mixture.hasMolecules();
        return new RunSetup(
                new MixtureSpec(mixture, basis),
                Initial.of(mixture, basis, starts, backgrounds, Frames.AUTO, follows, null, List.of()),
                backgrounds,
                drive,
                0,
                end,
                new Steps(Stepping.adaptive(), StepMethod.AUTO, true, true));
    }

    /** The same for the same species with other kernels. */
    public RunSetup with(Mixture gas) {
        return new RunSetup(
                new MixtureSpec(gas, spec.basis(), spec.method()), start, backgrounds, drive, startTime, end, steps);
    }

    public Mixture mixture() {
        return spec.mixture();
    }

    public int order() {
        return spec.basis().order();
    }

    KineticSystem system(List<Distribution> species) {
        return KineticSystem.of(mixture(), species, backgrounds, drive);
    }

    /** The final Maxwellian of each species, if there is one. */
    public Optional<List<Maxwellian>> ends(List<Distribution> species) {
        return FinalState.of(system(species), species);
    }

    void refuseFastBeam(double until) {
        start.fastBeam(mixture(), backgrounds, until - startTime).ifPresent(reason -> {
            throw new IllegalArgumentException(reason);
        });
    }

    Evolution begin(@Nullable ForkJoinPool pool) {
        refuseFastBeam(end);
        return builder(mixture(), pool).start(startTime, start.species());
    }

    double weakestResponse() {
        return drive.acts() ? new Response(this, start.species(), Double.POSITIVE_INFINITY).weakest() : 1;
    }

    Stepping stepping() {
        if (!(steps.stepping instanceof Stepping.Adaptive(double asked))) {
            return steps.stepping;
        }
        double share = weakestResponse() / WEAK_RESPONSE;
        return new Stepping.Adaptive(Math.min(asked, Math.max(LEAST_TOLERANCE, asked * share)));
    }

    EvolutionBuilder builder(Mixture gas, @Nullable ForkJoinPool pool) {
        EvolutionBuilder builder = Evolution.of(gas)
                .method(spec.method())
                .stepping(stepping())
                .stepMethod(steps.method)
                .frames(start.ownFrames() ? Frames.OWN : Frames.COMMON)
                .symmetry(steps.usesSymmetry)
                .drive(drive)
                .correction(steps.corrects);
        backgrounds.forEach(builder::background);
        return pool == null ? builder : builder.pool(pool);
    }
}
