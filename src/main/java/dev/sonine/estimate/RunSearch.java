package dev.sonine.estimate;

import dev.sonine.distribution.Basis;
import dev.sonine.relaxation.DivergenceException;
import dev.sonine.system.OrderSearch;
import dev.sonine.system.OrderSearch.Found;
import dev.sonine.system.OrderSearch.Trial;
import dev.sonine.system.Orders;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The search for a run's order. Each order is run in earnest and given up at its first estimate above the tolerance, so
 * the one that stands is not run twice. If none stands, the best is run to its end: from where it stopped if it was the
 * last, and otherwise anew, which costs little beside the three orders above it.
 */
public final class RunSearch {
    /** The search ends here, since what is left is likely the cut of the layers, and higher orders would take hours. */
    private static final int HIGHEST_FOR_MOLECULES = 32;

    /** One run, in memory or in a folder. */
    @FunctionalInterface
    public interface Attempt<T> {
        /**
         * Gives {@link #givenUp} once the estimate passes the bar or the run diverges, unless the bar is infinite.
         *
         * @param shortfall why the search has given up, if it has
         */
        Trial<Optional<T>> at(int order, double bar, String shortfall);
    }

    private RunSearch() {}

    public static <T> Trial<Optional<T>> stands(T result) {
        return new Trial<>(Optional.of(result), 0);
    }

    public static <T> Trial<Optional<T>> givenUp(EstimatedRun run, boolean diverged) {
        double reach = run.evolution().time() - run.setup().startTime();
        return new Trial<>(Optional.empty(), diverged ? Double.POSITIVE_INFINITY : run.errorEstimate(), reach, false);
    }

    /** Climbs from the order of a setup. */
    public static <T> T from(RunSetup first, double tolerance, Consumer<String> progress, Attempt<T> attempt) {
        int highest = first.mixture().hasMolecules() ? HIGHEST_FOR_MOLECULES : Basis.MAX_ORDER;
        Found<Optional<T>> found = new OrderSearch(tolerance, first.order(), highest, 0, progress)
                .run(order -> attempt.at(order, order < highest ? tolerance : Double.POSITIVE_INFINITY, ""));
        return found.result().orElseGet(() -> {
            progress.accept("The search gives up, since " + found.shortfall() + "; order " + found.order()
                    + " is run to its end");
            return attempt.at(found.order(), Double.POSITIVE_INFINITY, found.shortfall())
                    .result()
                    .orElseThrow();
        });
    }

    /** The run that the search chooses, in memory and at the end of its setup. The caller closes it. */
    public static EstimatedRun within(
            double tolerance, IntFunction<RunSetup> atOrder, @Nullable ForkJoinPool pool, Consumer<String> progress) {
        Deque<EstimatedRun> open = new ArrayDeque<>();
        try {
            return from(atOrder.apply(Orders.FIRST_TRIED), tolerance, progress, (order, bar, shortfall) -> {
                if (!open.isEmpty() && open.getFirst().order() != order) {
                    open.pop().close();
                }
                if (open.isEmpty()) {
                    open.push(EstimatedRun.start(atOrder.apply(order), true, pool));
                }
                EstimatedRun run = open.getFirst().chosenFor(tolerance, shortfall);
                try {
                    return run.advanceTo(run.setup().end(), bar).errorEstimate() <= bar
                            ? stands(open.pop())
                            : givenUp(run, false);
                } catch (DivergenceException e) {
                    if (Double.isInfinite(bar)) {
                        throw e;
                    }
                    return givenUp(run, true);
                }
            });
        } finally {
            open.forEach(EstimatedRun::close);
        }
    }
}
