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

    /** Without an estimate. */
    public Evolution begin(@Nullable ForkJoinPool pool) {
        return builder(mixture(), pool).start(startTime, start.species());
    }

    EvolutionBuilder builder(Mixture gas, @Nullable ForkJoinPool pool) {
        EvolutionBuilder builder = Evolution.of(gas)
                .method(spec.method())
                .stepping(steps.stepping)
                .stepMethod(steps.method)
                .frames(start.ownFrames() ? Frames.OWN : Frames.COMMON)
                .symmetry(steps.usesSymmetry)
                .drive(drive)
                .correction(steps.corrects);
        backgrounds.forEach(builder::background);
        return pool == null ? builder : builder.pool(pool);
    }
}
