package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.collision.CollisionMethod;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Moments;
import dev.sonine.estimate.EstimatedRun;
import dev.sonine.problem.Doubts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Warnings about a run's results, each with what to change. */
final class RunWarnings {
    /** An uncorrected run settles on its Maxwellian if the frame is this close to it, relative to its temperature. */
    private static final double SAME_FRAME = 0.01;

    private RunWarnings() {}

    static List<String> about(Case run, EstimatedRun gas, History history) {
        List<Distribution> last = gas.evolution().species();
        LeftOut leftOut = Collections.max(Losses.inRun(run, gas.evolution()));
        List<String> warnings = new ArrayList<>(leftOut.warnings(run));
        // No order mends the share of what is left out.
        if (gas.errorEstimate() - leftOut.share() > run.goal().bar()) {
            warnings.addAll(gas.warnings());
        }
        if (run.basis().tolerance().isPresent()) {
            warnings.addAll(Advice.aboutStart(run));
        }
        Doubts.aboutNegativity(run.mixture(), run.start(), history.largestBySpecies("negativity"))
                .ifPresent(doubt -> warnings.add(doubt + " of those rows of moments.csv whose negativity is large"));
        if (last.getFirst().equilibrium().isEmpty()
                && Trajectory.ends(run).isPresent()
                && run.spec().method() instanceof CollisionMethod.Exact
                && run.times().correctsEquilibrium()
                && !isInOwnFrame(last.getFirst())) {
            warnings.add("this run began without the equilibrium correction and goes on without it, so in this frame it"
                    + " may settle on a wrong state; start it again with --force, or in another --out");
        }
        return warnings;
    }

    /** Only runs of one gas are older than the correction. */
    private static boolean isInOwnFrame(Distribution f) {
        Moments moments = f.moments();
        double offset = Math.abs(f.frame().temperature() - moments.temperature());
        for (int axis = 0; axis < 3; axis++) {
            offset += Math.pow(f.frame().velocity(axis) - moments.velocity(axis), 2);
        }
        return offset <= SAME_FRAME * moments.temperature();
    }
}
