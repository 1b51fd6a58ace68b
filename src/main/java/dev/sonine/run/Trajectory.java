package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.TimeSettings;
import dev.sonine.collision.CollisionMethod;
import dev.sonine.collision.MixtureOperator;
import dev.sonine.distribution.Distribution;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.relaxation.MixtureRelaxation;
import dev.sonine.relaxation.MixtureRelaxation.Snapshot;
import dev.sonine.relaxation.Stepping;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;

/** Runs a case in memory, for the commands that compare runs and keep no files. */
public final class Trajectory {
    private Trajectory() {}

    public static Snapshot start(Case run) {
        return start(run, run.start().species());
    }

    /** The case's start in some basis. It carries its Maxwellians if the run has the equilibrium correction. */
    static Snapshot start(Case run, List<Distribution> species) {
        boolean corrected = run.times().correctsEquilibrium() && run.spec().method() instanceof CollisionMethod.Exact;
        MixtureMoments whole = MixtureMoments.of(run.mixture(), species);
        List<Distribution> start = IntStream.range(0, species.size())
                .mapToObj(a -> corrected ? species.get(a).around(whole.equilibrium(a)) : species.get(a))
                .toList();
        return new Snapshot(run.times().start(), start, 0);
    }

    /** The state, not the case, says whether the run is corrected, so that a stored run stays the run that it was. */
    public static MixtureRelaxation resume(MixtureOperator operator, Snapshot state, Stepping stepping) {
        return isCorrected(state.species())
                ? MixtureRelaxation.resume(operator, state, stepping)
                : MixtureRelaxation.uncorrected(operator, state, stepping);
    }

    static boolean isCorrected(List<Distribution> species) {
        return species.getFirst().equilibrium().isPresent();
    }

    /** Whether a run that stands at an output time is over. */
    static boolean isOver(TimeSettings times, MixtureRelaxation relaxation) {
        return relaxation.time() >= times.end() || relaxation.residual() < times.equilibriumTolerance();
    }

    /** Shows the observer the state at each output time, and returns the finished relaxation. */
    public static MixtureRelaxation follow(
            Case run, MixtureOperator operator, ObjDoubleConsumer<List<Distribution>> observer) {
        TimeSettings times = run.times();
        MixtureRelaxation relaxation = resume(operator, start(run), times.stepping());
        observer.accept(relaxation.species(), relaxation.time());
        for (long rows = 1; !isOver(times, relaxation); rows++) {
            checkRows(rows);
            relaxation.advanceTo(times.outputAfter(relaxation.time()));
            observer.accept(relaxation.species(), relaxation.time());
        }
        return relaxation;
    }

    static void checkRows(long rows) {
        if (rows >= TimeSettings.MAX_OUTPUTS) {
            throw new RunFailure("the run has not ended after " + TimeSettings.MAX_OUTPUTS
                    + " outputs, which is the limit; raise time.output_every");
        }
    }
}
