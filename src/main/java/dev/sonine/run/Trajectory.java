package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.TimeSettings;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.estimate.EstimatedRun;
import dev.sonine.estimate.RunSetup;
import dev.sonine.io.text.Numbers;
import dev.sonine.relaxation.Evolution;
import dev.sonine.scattering.OutOfRangeException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A case's evolution: how it is set up, when it is over, and a run in memory for the commands that keep no files. */
public final class Trajectory {
    private Trajectory() {}

    static RunSetup setup(Case run) {
        TimeSettings times = run.times();
        return new RunSetup(
                run.spec(),
                run.start(),
                run.gases().backgrounds(),
                run.drive(),
                times.start(),
                times.end(),
                new RunSetup.Steps(
                        times.stepping(), times.method(), run.basis().usesSymmetry(), times.correctsEquilibrium()));
    }

    /** Also refuses a case that would never end. */
    static EstimatedRun start(Case run, boolean estimates, @Nullable ForkJoinPool pool) {
        try {
            if (run.times().equilibriumTolerance() > 0 && ends(run).isEmpty()) {
                throw new IllegalArgumentException(
                        "time.stop_at_equilibrium needs a final Maxwellian, which this gas does not have");
            }
            return EstimatedRun.start(setup(run), estimates, pool);
        } catch (IllegalArgumentException e) {
            throw run.refusal(String.valueOf(e.getMessage()));
        }
    }

    static Optional<List<Maxwellian>> ends(Case run) {
        return setup(run).ends(run.start().species());
    }

    /** Whether a run that stands at an output time is over. */
    static boolean isOver(TimeSettings times, Evolution evolution) {
        return evolution.time() >= times.end()
                || (times.equilibriumTolerance() > 0
                        && evolution.distanceFromEquilibrium() < times.equilibriumTolerance());
    }

    /** Words what the library refuses in the middle of a run. */
    static RunFailure failure(RuntimeException cause, Evolution evolution) {
        return new RunFailure(
                cause instanceof OutOfRangeException
                        ? "the gas has left the range of its cross-sections: " + cause.getMessage()
                                + "; give min_temperature and max_temperature for a wider one, and start again"
                        : "the run cannot go on after t = " + Numbers.round(evolution.time(), 6) + ": "
                                + cause.getMessage());
    }

    /** Shows the observer the evolution at each output time. */
    public static void follow(Case run, @Nullable ForkJoinPool pool, Consumer<Evolution> observer) {
        Evolution evolution = start(run, false, pool).evolution();
        try (evolution) {
            observer.accept(evolution);
            for (long rows = 1; !isOver(run.times(), evolution); rows++) {
                checkRows(rows);
                observer.accept(evolution.advanceTo(run.times().outputAfter(evolution.time())));
            }
        } catch (OutOfRangeException | ArithmeticException e) {
            throw failure(e, evolution);
        }
    }

    static void checkRows(long rows) {
        if (rows >= TimeSettings.MAX_OUTPUTS) {
            throw new RunFailure("the run has not ended after " + TimeSettings.MAX_OUTPUTS
                    + " outputs, which is the limit; raise time.output_every");
        }
    }
}
