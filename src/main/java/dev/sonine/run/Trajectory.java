package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.TimeSettings;
import dev.sonine.collision.CollisionMethod;
import dev.sonine.collision.CollisionOperator;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.relaxation.Relaxation;
import dev.sonine.relaxation.Stepping;
import dev.sonine.store.RunState;
import java.util.List;
import java.util.function.ObjDoubleConsumer;

/** Runs a case in memory, for the commands that compare runs and keep no files. */
public final class Trajectory {
    private Trajectory() {}

    public static RunState start(Case run) {
        return start(run, run.start().f());
    }

    /** The case's start in some basis. It carries its Maxwellian if the run has the equilibrium correction. */
    static RunState start(Case run, Distribution f) {
        boolean corrected = run.times().correctsEquilibrium() && run.spec().method() instanceof CollisionMethod.Exact;
        return new RunState(run.times().start(), 0, List.of(corrected ? f.around(Maxwellian.of(f.moments())) : f));
    }

    /** The state, not the case, says whether the run is corrected, so that a stored run stays the run that it was. */
    public static Relaxation resume(CollisionOperator operator, RunState state, Stepping stepping) {
        return state.isCorrected()
                ? Relaxation.resume(operator, state.snapshot(), stepping)
                : Relaxation.uncorrected(operator, state.snapshot(), stepping);
    }

    /** Whether a run that stands at an output time is over. */
    static boolean isOver(TimeSettings times, Relaxation relaxation) {
        return relaxation.time() >= times.end() || relaxation.residual() < times.equilibriumTolerance();
    }

    /** Shows the observer the state at each output time, and returns the finished relaxation. */
    public static Relaxation follow(Case run, CollisionOperator operator, ObjDoubleConsumer<Distribution> observer) {
        TimeSettings times = run.times();
        Relaxation relaxation = resume(operator, start(run), times.stepping());
        observer.accept(relaxation.state(), relaxation.time());
        for (long rows = 1; !isOver(times, relaxation); rows++) {
            checkRows(rows);
            relaxation.advanceTo(times.outputAfter(relaxation.time()));
            observer.accept(relaxation.state(), relaxation.time());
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
