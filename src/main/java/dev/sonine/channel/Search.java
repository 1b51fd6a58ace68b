package dev.sonine.channel;

import dev.sonine.system.Orders;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Climbs through the orders 8, 12, … up to a spec's, each from the one below. */
final class Search {
    private Search() {}

    /**
     * The first pair within a tolerance, or else the best of those that converge and fit.
     *
     * @param estimate throws a {@link ChannelException} for a pair that is of no use
     */
    static Solver.Pair within(
            double tolerance,
            ChannelSpec spec,
            ToDoubleFunction<Solver.Pair> estimate,
            @Nullable ForkJoinPool pool,
            Consumer<ChannelProgress> progress) {
        ChannelSpec.checkPositive("the tolerance", tolerance);
        Solver.Pair last = null;
        Solver.Pair best = null;
        RuntimeException failure = new IllegalStateException("no order was tried");
        double least = Double.POSITIVE_INFINITY;
        List<Double> estimates = new ArrayList<>();
        for (int order = Orders.FIRST_TRIED, idle = 0;
                order <= spec.order() && idle < Orders.PATIENCE;
                order += Orders.GAP) {
            idle++;
            Solver.Pair below = last;
            last = null;
            try {
                Solver solver = new Solver(spec.withOrder(order));
                last = below == null ? solver.climb(pool, progress) : solver.climbFrom(below, pool, progress);
                estimates.add(estimate.applyAsDouble(last));
            } catch (ChannelException e) {
                failure = e;
                continue;
            } catch (IllegalArgumentException tooLarge) {
                failure = tooLarge;
                break;
            }
            if (estimates.getLast() < least) {
                least = estimates.getLast();
                best = last;
                idle = 0;
            }
            if (least <= tolerance || isHopeless(estimates, (spec.order() - order) / Orders.GAP, tolerance)) {
                break;
            }
        }
        if (best == null) {
            throw failure;
        }
        return best;
    }

    /**
     * Whether the estimate would miss even if it fell on all the rungs that are left as fast as on the last two. In a
     * thin gas it falls far more slowly than that, while the cost of a rung soars.
     */
    private static boolean isHopeless(List<Double> estimates, int rungsLeft, double tolerance) {
        if (estimates.size() < 3) {
            return false;
        }
        double fall = estimates.getLast() / estimates.get(estimates.size() - 3);
        return estimates.getLast() * StrictMath.pow(fall, rungsLeft / 2.0) > tolerance;
    }
}
