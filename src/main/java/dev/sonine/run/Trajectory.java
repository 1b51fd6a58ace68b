package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.TimeSettings;
import dev.sonine.collision.CollisionOperator;
import dev.sonine.distribution.Distribution;
import dev.sonine.relaxation.Relaxation;
import java.util.function.ObjDoubleConsumer;

/** Runs a case in memory, for the commands that compare runs and keep no files. */
public final class Trajectory {
    private Trajectory() {}

    public static Relaxation.Snapshot start(Case run) {
        return new Relaxation.Snapshot(run.times().start(), run.start().f(), 0);
    }

    /** Whether a run that stands at an output time is over. */
    static boolean isOver(TimeSettings times, Relaxation relaxation) {
        return relaxation.time() >= times.end() || relaxation.residual() < times.equilibriumTolerance();
    }

    /** Shows the observer the state at each output time, and returns the finished relaxation. */
    public static Relaxation follow(Case run, CollisionOperator operator, ObjDoubleConsumer<Distribution> observer) {
        TimeSettings times = run.times();
        Relaxation relaxation = Relaxation.uncorrected(operator, start(run), times.stepping());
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
