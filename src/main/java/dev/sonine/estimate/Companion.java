package dev.sonine.estimate;

import dev.sonine.collision.CollisionMethod;
import dev.sonine.collision.MixtureSpec;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Space;
import dev.sonine.gas.Mixture;
import dev.sonine.relaxation.DivergenceException;
import dev.sonine.relaxation.Evolution;
import dev.sonine.relaxation.EvolutionBuilder;
import dev.sonine.relaxation.StepMethod;
import dev.sonine.relaxation.Stepping;
import dev.sonine.system.Orders;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/**
 * The same run four orders lower, and with one more layer for molecules, whose difference from the run estimates the
 * error.
 */
final class Companion implements AutoCloseable {
    private final Evolution evolution;
    private final int order;
    private String failure;

    private Companion(int order, Evolution evolution, String failure) {
        this.order = order;
        this.evolution = evolution;
        this.failure = failure;
    }

    static Companion resume(RunSetup run, CompanionState from, @Nullable ForkJoinPool pool) {
        int order = from.state().species().getFirst().basis().order();
        return new Companion(order, builder(run, order, pool).resume(from.state()), from.failure());
    }

    static Companion start(RunSetup run, @Nullable ForkJoinPool pool) {
        int order = Orders.companionOf(run.order());
        boolean lower = order < run.order();
        Basis basis = Basis.of(order, lower ? run.spec().basis().space() : Space.TOTAL);
        return new Companion(order, builder(run, order, pool).start(run.startTime(), start(run, basis, lower)), "");
    }

    private static List<Distribution> start(RunSetup run, Basis basis, boolean lower) {
        Initial start = run.start();
        if (!lower) {
            return start.in(basis, mixture(run), run.backgrounds());
        }
        // The run's own coefficients lack the layer that molecules gain here.
        return run.mixture().hasMolecules()
                ? mixture(run).project(basis, start.frame(), start.sources())
                : start.species().stream().map(f -> f.in(basis, f.frame())).toList();
    }

    private static Mixture mixture(RunSetup run) {
        return run.mixture().withInternalOrder(Math.min(run.mixture().internalOrder() + 1, Mixture.MAX_INTERNAL_ORDER));
    }

    private static EvolutionBuilder builder(RunSetup run, int order, @Nullable ForkJoinPool pool) {
        MixtureSpec main = run.spec();
        EvolutionBuilder builder = run.builder(mixture(run), pool)
                .method(methodAt(order, main))
                .correction(run.steps().corrects() && main.method() instanceof CollisionMethod.Exact);
        // Steps that suit the run may be unstable, or too large, at a higher order.
        return order < main.basis().order()
                ? builder
                : builder.stepMethod(StepMethod.AUTO)
                        .stepping(run.stepping() instanceof Stepping.Fixed ? Stepping.adaptive() : run.stepping());
    }

    /**
     * The paper's settings keep their proportion to a lower order. At a higher one its pipeline would dwarf the run.
     */
    private static CollisionMethod methodAt(int order, MixtureSpec main) {
        if (!(main.method() instanceof CollisionMethod.Paper paper)
                || order > main.basis().order()) {
            return CollisionMethod.exact();
        }
        int mainOrder = main.basis().order();
        return new CollisionMethod.Paper(
                Math.clamp(
                        Math.ceilDiv(paper.vbarNodes() * (order + 1), mainOrder + 1), 1, CollisionMethod.Paper.LIMIT),
                Math.clamp(Math.ceilDiv(paper.innerDegree() * order, mainOrder), 2, CollisionMethod.Paper.LIMIT));
    }

    int order() {
        return order;
    }

    /** Why it stopped, if it has. */
    Optional<String> failure() {
        return failure.isEmpty() ? Optional.empty() : Optional.of(failure);
    }

    /** Whether it can step towards a time. */
    boolean isBefore(double target) {
        return failure.isEmpty() && evolution.time() < target;
    }

    void stepTowards(double target) {
        try {
            evolution.stepTowards(target);
        } catch (DivergenceException e) {
            failure = "diverged after t = " + (float) evolution.time();
        }
    }

    List<Distribution> species() {
        return evolution.species();
    }

    CompanionState state() {
        return new CompanionState(evolution.snapshot(), failure);
    }

    @Override
    public void close() {
        evolution.close();
    }
}
