package dev.sonine.channel;

import dev.sonine.dense.Require;
import dev.sonine.system.OrderSearch;
import dev.sonine.system.OrderSearch.Trial;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Solves the orders that the search asks for, each from the one below. */
final class Search {
    private Solver.@Nullable Pair last;

    private Search() {}

    /** @param estimate throws a {@link ChannelException} for a pair that is of no use */
    static Solver.Pair within(
            double tolerance,
            ChannelSpec spec,
            ChannelConditions conditions,
            ToDoubleFunction<Solver.Pair> estimate,
            @Nullable ForkJoinPool pool,
            Consumer<ChannelProgress> progress) {
        Require.positive("the tolerance", tolerance);
        Search search = new Search();
        return new OrderSearch(tolerance, spec.order())
                .run(order -> {
                    Solver.Pair pair = search.next(new Solver(spec.withOrder(order), conditions), pool, progress);
                    return new Trial<>(pair, estimate.applyAsDouble(pair));
                })
                .result();
    }

    private Solver.Pair next(Solver solver, @Nullable ForkJoinPool pool, Consumer<ChannelProgress> progress) {
        Solver.Pair below = last;
        // An order that fails leaves nothing to go on from.
        last = null;
        last = below == null ? solver.climb(pool, progress) : solver.climbFrom(below, pool, progress);
        return last;
    }
}
