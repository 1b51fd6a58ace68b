package dev.sonine.system;

import dev.sonine.collision.SolverException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * The search for the lowest order whose error estimate is within a tolerance. Every solver uses it, so all stop by the
 * same rule (docs/reference/accuracy.md, "Choosing the order").
 *
 * @param freeUpTo up to this order trials cost next to nothing, so giving up would save nothing
 * @param progress takes a sentence before each further trial
 */
public record OrderSearch(double tolerance, int first, int highest, int freeUpTo, Consumer<String> progress) {
    /** Estimates do not fall evenly: a lucky one can stay the best for two more trials. */
    private static final int PATIENCE = 3;

    /**
     * Short of the tolerance, higher orders help if the slower of the last two steps would gain this much from order 8
     * to the highest. A hot minority comes to 4000, and Couette flow, whose walls leave a jump in f, to 33.
     */
    private static final double WORTHWHILE_GAIN = 100;

    /** A trial that gets this much further than the best is better, whatever its estimate. */
    private static final double FURTHER = 1.1;

    /**
     * What one order gives.
     *
     * @param reach how much of the problem the estimate covers, such as a span of time; infinite for all of it
     * @param isLast whether the solver knows that no higher order is of use
     */
    public record Trial<T>(T result, double estimate, double reach, boolean isLast) {
        public Trial(T result, double estimate) {
            this(result, estimate, Double.POSITIVE_INFINITY, false);
        }
    }

    /** The shortfall says why the search ended above the tolerance, and is empty if it did not. */
    public record Found<T>(int order, T result, String shortfall) {}

    public OrderSearch {
        if (!(tolerance > 0)) {
            throw new IllegalArgumentException("the tolerance must be positive, not " + tolerance);
        }
    }

    /** Through the orders 8, 12, … in silence. */
    public OrderSearch(double tolerance, int highest) {
        this(tolerance, Orders.FIRST_TRIED, highest, 0, _ -> {});
    }

    /**
     * The first trial within the tolerance, or else the best. The solver throws a {@link SolverException} for an order
     * that fails, and an {@link IllegalArgumentException} for one that does not fit, which ends the search. If no order
     * has a result, the last of those is passed on.
     */
    public <T> Found<T> run(IntFunction<Trial<T>> solver) {
        Trial<T> best = null;
        int bestOrder = first - Orders.GAP;
        List<Double> gains = new ArrayList<>();
        RuntimeException failure = new IllegalStateException("no order was tried");
        String shortfall = "";
        for (int order = first; shortfall.isEmpty(); order += Orders.GAP) {
            String outcome = "fails";
            try {
                Trial<T> trial = solver.apply(order);
                if (trial.estimate <= tolerance && Double.isInfinite(trial.reach)) {
                    return new Found<>(order, trial.result, "");
                }
                boolean further = best == null || trial.reach > FURTHER * best.reach;
                if (best == null || further || (trial.reach >= best.reach && trial.estimate < best.estimate)) {
                    if (further || order > bestOrder + Orders.GAP) {
                        gains.clear();
                    }
                    gains.add(trial.estimate);
                    best = trial;
                    bestOrder = order;
                }
                shortfall = trial.isLast ? "the order is not what limits it" : "";
                outcome = Double.isFinite(trial.estimate)
                        ? String.format(Locale.ROOT, "misses basis.tolerance with %.2g", trial.estimate)
                        : outcome;
            } catch (SolverException e) {
                failure = e;
            } catch (IllegalArgumentException e) {
                failure = e;
                shortfall = "order " + order + " cannot be used: " + e.getMessage();
            }
            shortfall = shortfall.isEmpty() ? reasonToStop(order, bestOrder, gains) : shortfall;
            if (shortfall.isEmpty()) {
                progress.accept("Order " + order + " " + outcome + ", so order " + (order + Orders.GAP) + " is tried");
            }
        }
        if (best == null) {
            throw failure;
        }
        return new Found<>(bestOrder, best.result, shortfall);
    }

    /**
     * Empty while higher orders may help.
     *
     * @param gains the estimates of the trials in a row, up to the best, of which each was better than all before it
     */
    private String reasonToStop(int order, int bestOrder, List<Double> gains) {
        if (order + Orders.GAP > highest) {
            return "the search ends at order " + order;
        }
        if (order < freeUpTo) {
            return "";
        }
        if (order - bestOrder >= PATIENCE * Orders.GAP) {
            return "the orders up to " + order + " do no better";
        }
        if (order > bestOrder || gains.size() < 3) {
            return "";
        }
        // Errors fall geometrically at best, so this errs on the side of going on.
        double last = gains.getLast();
        double before = gains.get(gains.size() - 2);
        double earliest = gains.get(gains.size() - 3);
        boolean arrives = last * StrictMath.pow(last / earliest, (highest - order) / (2.0 * Orders.GAP)) <= tolerance;
        double pace = Math.min(earliest / before, before / last);
        return !arrives && StrictMath.pow(pace, (double) (highest - Orders.FIRST_TRIED) / Orders.GAP) < WORTHWHILE_GAIN
                ? "the estimate falls too slowly to get there by order " + highest
                : "";
    }
}
