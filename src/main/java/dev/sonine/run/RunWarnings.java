package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.collision.CollisionMethod;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Moments;
import dev.sonine.io.text.Numbers;
import dev.sonine.system.Orders;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Warnings about a run's results, each with what to change. */
final class RunWarnings {

    private static final double LARGE_NEGATIVITY = 0.05;

    /** An uncorrected run settles on its Maxwellian if the frame is this close to it, relative to its temperature. */
    private static final double SAME_FRAME = 0.01;

    private RunWarnings() {}

    static List<String> about(Case run, List<Distribution> last, Optional<Companion> companion, History history) {
        List<String> doubts = new ArrayList<>();
        companion.flatMap(other -> aboutError(run, other, history)).ifPresent(doubts::add);
        double estimate = companion.isPresent() ? history.largest(MomentColumns.ERROR_ESTIMATE) : 0;
        run.basis().tolerance().stream()
                .filter(tolerance -> estimate > tolerance)
                .forEach(tolerance -> doubts.add(
                        Orders.shortfall(tolerance, run.spec().basis().order(), estimate)));
        if (run.basis().tolerance().isPresent()) {
            doubts.addAll(Advice.aboutStart(run));
        }
        int worst = worst(run, history, "negativity");
        double negativity = history.largest(MomentColumns.of(run.mixture(), worst, "negativity"));
        if (negativity > LARGE_NEGATIVITY) {
            // No remedy is named: for cold beams a higher order rings even more, while the moments converge.
            doubts.add("the negativity" + Advice.of(run, worst) + " reaches " + Numbers.round(negativity, 2)
                    + ": the moments may still be good, but not the entropy, pictures and exports of those rows"
                    + " of moments.csv whose negativity is large");
        }
        if (last.getFirst().equilibrium().isEmpty()
                && Trajectory.ends(run).isPresent()
                && run.spec().method() instanceof CollisionMethod.Exact
                && run.times().correctsEquilibrium()
                && !isInOwnFrame(last.getFirst())) {
            doubts.add("this run began without the equilibrium correction and goes on without it, so in this frame it"
                    + " may settle on a wrong state; start it again with --force, or in another --out");
        }
        return doubts;
    }

    private static int worst(Case run, History history, String column) {
        return Advice.worst(run, a -> history.largest(MomentColumns.of(run.mixture(), a, column)));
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

    private static Optional<String> aboutError(Case run, Companion companion, History history) {
        int order = run.spec().basis().order();
        double estimate = history.largest(MomentColumns.ERROR_ESTIMATE);
        if (!Double.isFinite(estimate)) {
            return Optional.of("the error is unknown and may be large, since the companion run at order "
                    + companion.order() + " " + companion.failure().orElse("has moments that no gas can have") + "; "
                    + tryOrder(run, Orders.advised(order, estimate)));
        }
        if (estimate <= Orders.DOUBTFUL) {
            return Optional.empty();
        }
        if (estimate == companion.largestProbed()) {
            return Optional.of("the error estimate is " + Numbers.round(estimate, 2) + ": the cross-sections"
                    + Advice.of(run, worst(run, history, MomentColumns.ERROR_ESTIMATE)) + " are too rough for order "
                    + order + ", whose transport coefficients differ by that much from order " + Basis.MAX_ORDER
                    + "'s; " + tryOrder(run, Orders.advised(order, estimate)));
        }
        return Optional.of("the error estimate is " + Numbers.round(estimate, 2) + ": "
                + (run.isMixture() || run.drive().acts() ? "velocity, temperature, " : "")
                + (run.mixture().hasMolecules() ? "T_rot, " : "") + "stress, heat flux or m4"
                + Advice.of(run, worst(run, history, MomentColumns.ERROR_ESTIMATE)) + " differ by that much from order "
                + companion.order() + "; " + tryOrder(run, Orders.advised(order, estimate))
                + (run.mixture().hasMolecules() ? "; if that does not help, raise basis.internal_order" : ""));
    }

    private static String tryOrder(Case run, int likely) {
        if (likely <= Basis.MAX_ORDER) {
            return Advice.finer(run, "try basis.order = " + likely);
        }
        return run.spec().basis().order() == Basis.MAX_ORDER
                ? Advice.finer(run, "no higher order is offered")
                : Advice.finer(run, "try basis.order = " + Basis.MAX_ORDER) + ", though even that may fall short";
    }
}
