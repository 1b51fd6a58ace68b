package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.collision.CollisionMethod;
import dev.sonine.collision.CollisionOperator;
import dev.sonine.collision.OperatorSpec;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.io.text.Numbers;
import dev.sonine.relaxation.DivergenceException;
import dev.sonine.relaxation.Relaxation;
import dev.sonine.relaxation.Stepping;
import dev.sonine.store.CompanionState;
import dev.sonine.store.RunState;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The same run four orders lower, whose difference from the run estimates the error. */
public final class Companion implements AutoCloseable {
    static final int ORDER_GAP = 4;

    /** Below this order a basis does not hold m4. */
    private static final int LOWEST_ORDER = 4;

    /** For a run with no useful order below it. One that is only four higher can be as wrong, in the same way. */
    private static final int ORDER_FOR_LOW_RUNS = 12;

    private final CollisionOperator operator;
    private final Relaxation relaxation;
    private String failure;

    public Companion(Case run, CompanionState from, Function<OperatorSpec, CollisionOperator> operators) {
        OperatorSpec main = run.spec();
        Basis basis = from.state().species().getFirst().basis();
        // A fixed step that suits the run may be unstable at a higher order.
        Stepping stepping = basis.order() > main.basis().order() && run.times().stepping() instanceof Stepping.Fixed
                ? Stepping.adaptive()
                : run.times().stepping();
        operator = operators.apply(new OperatorSpec(main.kernel(), basis, methodAt(basis.order(), main)));
        try {
            relaxation = Trajectory.resume(operator, from.state(), stepping);
        } catch (RuntimeException e) {
            operator.close();
            throw e;
        }
        failure = from.failure();
    }

    /** Where the companion of a new run starts, if the case wants one. */
    public static Optional<CompanionState> start(Case run) {
        if (!run.times().estimatesError()) {
            return Optional.empty();
        }
        Distribution f = run.start().f();
        int order = f.basis().order();
        Distribution own = order - ORDER_GAP >= LOWEST_ORDER
                ? f.in(Basis.of(order - ORDER_GAP, f.basis().space()), f.frame())
                : run.start()
                        .in(Basis.of(ORDER_FOR_LOW_RUNS, f.basis().space()), run.mixture())
                        .getFirst();
        return Optional.of(new CompanionState(Trajectory.start(run, own), ""));
    }

    /** The paper's settings keep their proportion to the order. */
    private static CollisionMethod methodAt(int order, OperatorSpec main) {
        if (!(main.method() instanceof CollisionMethod.Paper paper)) {
            return main.method();
        }
        int mainOrder = main.basis().order();
        return new CollisionMethod.Paper(
                Math.clamp(
                        Math.ceilDiv(paper.vbarNodes() * (order + 1), mainOrder + 1), 1, CollisionMethod.Paper.LIMIT),
                Math.clamp(Math.ceilDiv(paper.innerDegree() * order, mainOrder), 2, CollisionMethod.Paper.LIMIT));
    }

    int order() {
        return operator.spec().basis().order();
    }

    /** Why it stopped, if it has. */
    Optional<String> failure() {
        return failure.isEmpty() ? Optional.empty() : Optional.of(failure);
    }

    /** Whether it can step towards a time. */
    boolean isBefore(double target) {
        return failure.isEmpty() && relaxation.time() < target;
    }

    void stepTowards(double target) {
        try {
            relaxation.stepTowards(target);
        } catch (DivergenceException e) {
            failure = "diverged after t = " + Numbers.round(relaxation.time(), 4);
        }
    }

    /** The error estimate for the run's species at the same time; infinite once the companion has failed. */
    double changeFrom(List<Distribution> species) {
        return failure.isEmpty()
                ? ScaledMoments.largestChange(species, List.of(relaxation.state()))
                : Double.POSITIVE_INFINITY;
    }

    CompanionState state() {
        return new CompanionState(RunState.of(relaxation.snapshot()), failure);
    }

    @Override
    public void close() {
        operator.close();
    }
}
