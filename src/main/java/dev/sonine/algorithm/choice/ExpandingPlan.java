package dev.sonine.algorithm.choice;

import dev.sonine.algorithm.Evaluator;
import dev.sonine.algorithm.Footprint;
import dev.sonine.algorithm.Plan;
import dev.sonine.algorithm.SphericalState;
import dev.sonine.distribution.Basis;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Serves a short basis with an algorithm for the full one: expands the state, evaluates, and restricts. */
record ExpandingPlan(Plan full, Basis basis) implements Plan {
    @Override
    public Footprint tables() {
        return full.tables();
    }

    @Override
    public Footprint evaluator() {
        return full.evaluator().plus(Footprint.ofDoubles(2L * basis.full().size()));
    }

    @Override
    public Footprint worker() {
        return full.worker();
    }

    @Override
    public int tasks() {
        return full.tasks();
    }

    @Override
    public Supplier<Evaluator> build(@Nullable ForkJoinPool pool) {
        Supplier<? extends Evaluator> evaluators = full.build(pool);
        return () -> new Expanding(evaluators.get(), basis);
    }

    private static final class Expanding implements Evaluator {
        private final Evaluator full;
        private final Basis basis;
        private final double[] state;
        private final double[] rates;

        Expanding(Evaluator full, Basis basis) {
            this.full = full;
            this.basis = basis;
            state = new double[basis.full().size()];
            rates = new double[state.length];
        }

        @Override
        public void evaluate(double temperature, double[] c, double[] q, boolean share) {
            basis.expand(c, 0, state, 0);
            full.evaluate(temperature, state, rates, share);
            basis.restrict(rates, 0, q, 0);
        }

        @Override
        public @Nullable SphericalState sphericalState() {
            return full.sphericalState();
        }
    }
}
