package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.collision.CollisionMethod;
import dev.sonine.collision.MixtureOperator;
import dev.sonine.collision.MixtureSpec;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Space;
import dev.sonine.io.text.Numbers;
import dev.sonine.relaxation.DivergenceException;
import dev.sonine.relaxation.MixtureRelaxation;
import dev.sonine.relaxation.Stepping;
import dev.sonine.store.CompanionState;
import dev.sonine.system.Orders;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The same run four orders lower, whose difference from the run estimates the error. */
public final class Companion implements AutoCloseable {

    private final MixtureOperator operator;
    private final MixtureRelaxation relaxation;
    private String failure;

    public Companion(Case run, CompanionState from, Function<MixtureSpec, MixtureOperator> operators) {
        MixtureSpec main = run.spec();
        Basis basis = from.state().species().getFirst().basis();
        // A fixed step that suits the run may be unstable at a higher order.
        Stepping stepping = basis.order() > main.basis().order() && run.times().stepping() instanceof Stepping.Fixed
                ? Stepping.adaptive()
                : run.times().stepping();
        operator = operators.apply(new MixtureSpec(main.mixture(), basis, methodAt(basis.order(), main)));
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
        int order = Orders.companionOf(run.spec().basis().order());
        boolean lower = order < run.spec().basis().order();
        Basis basis = Basis.of(order, lower ? run.spec().basis().space() : Space.TOTAL);
        List<Distribution> own = lower
                ? run.start().species().stream()
                        .map(f -> f.in(basis, f.frame()))
                        .toList()
                : run.start().in(basis, run.mixture());
        return Optional.of(new CompanionState(Trajectory.start(run, own), ""));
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

    /** The error estimate of each of the run's species at the same time; infinite once the companion has failed. */
    double[] changesFrom(List<Distribution> species) {
        return failure.isEmpty()
                ? ScaledMoments.changes(species, relaxation.species())
                : species.stream().mapToDouble(_ -> Double.POSITIVE_INFINITY).toArray();
    }

    CompanionState state() {
        return new CompanionState(relaxation.snapshot(), failure);
    }

    @Override
    public void close() {
        operator.close();
    }
}
