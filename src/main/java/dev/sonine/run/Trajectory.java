package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.TimeSettings;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.gas.Mixture;
import dev.sonine.io.text.InputException;
import dev.sonine.relaxation.Evolution;
import dev.sonine.relaxation.EvolutionBuilder;
import dev.sonine.relaxation.Frames;
import dev.sonine.scattering.OutOfRangeException;
import dev.sonine.system.FinalState;
import dev.sonine.system.KineticSystem;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A case's evolution: how it is set up, when it is over, and a run in memory for the commands that keep no files. */
public final class Trajectory {
    private Trajectory() {}

    static EvolutionBuilder builder(Case run, @Nullable ForkJoinPool pool) {
        return builder(run, run.mixture(), pool);
    }

    static EvolutionBuilder builder(Case run, Mixture mixture, @Nullable ForkJoinPool pool) {
        EvolutionBuilder builder = Evolution.of(mixture)
                .method(run.spec().method())
                .stepping(run.times().stepping())
                .stepMethod(run.times().method())
                .frames(run.start().ownFrames() ? Frames.OWN : Frames.COMMON)
                .symmetry(run.basis().usesSymmetry())
                .drive(run.drive())
                .correction(run.times().correctsEquilibrium());
        run.gases().backgrounds().forEach(builder::background);
        return pool == null ? builder : builder.pool(pool);
    }

    /** Also refuses a case that would never end. */
    static Evolution start(Case run, @Nullable ForkJoinPool pool) {
        try {
            if (run.times().equilibriumTolerance() > 0 && ends(run).isEmpty()) {
                throw new IllegalArgumentException(
                        "time.stop_at_equilibrium needs a final Maxwellian, which this gas does not have");
            }
            return builder(run, pool).start(run.times().start(), run.start().species());
        } catch (IllegalArgumentException e) {
            throw new InputException(run.document().path() + ": " + e.getMessage());
        }
    }

    /** The final Maxwellian of each species, if there is one. */
    static Optional<List<Maxwellian>> ends(Case run, List<Distribution> species) {
        return FinalState.of(
                KineticSystem.of(run.mixture(), species, run.gases().backgrounds(), run.drive()), species);
    }

    static Optional<List<Maxwellian>> ends(Case run) {
        return ends(run, run.start().species());
    }

    /** Whether a run that stands at an output time is over. */
    static boolean isOver(TimeSettings times, Evolution evolution) {
        return evolution.time() >= times.end()
                || (times.equilibriumTolerance() > 0
                        && evolution.distanceFromEquilibrium() < times.equilibriumTolerance());
    }

    static RunFailure leftRange(OutOfRangeException cause) {
        return new RunFailure("the gas has left the range of its cross-sections: " + cause.getMessage()
                + "; give min_temperature and max_temperature for a wider one, and start again");
    }

    /** Shows the observer the evolution at each output time. */
    public static void follow(Case run, @Nullable ForkJoinPool pool, Consumer<Evolution> observer) {
        try (Evolution evolution = start(run, pool)) {
            observer.accept(evolution);
            for (long rows = 1; !isOver(run.times(), evolution); rows++) {
                checkRows(rows);
                observer.accept(evolution.advanceTo(run.times().outputAfter(evolution.time())));
            }
        } catch (OutOfRangeException e) {
            throw leftRange(e);
        }
    }

    static void checkRows(long rows) {
        if (rows >= TimeSettings.MAX_OUTPUTS) {
            throw new RunFailure("the run has not ended after " + TimeSettings.MAX_OUTPUTS
                    + " outputs, which is the limit; raise time.output_every");
        }
    }
}
