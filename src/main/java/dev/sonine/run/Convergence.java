package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.collision.CollisionOperator;
import dev.sonine.collision.OperatorSpec;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Moments;
import dev.sonine.io.text.Numbers;
import dev.sonine.relaxation.Relaxation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;

/** Runs of one case at rising orders: what each costs, and how far its moments are from the last one's. */
public final class Convergence {
    private static final String HEADER =
            "order,unknowns,seconds,ms_per_evaluation,memory_mb,max_tail,stress_change,heat_flux_change,m4_change,final_T11,final_m4";

    /** Long enough for the JIT, so that the first order is not charged for it. */
    private static final long WARM_UP_NANOS = 1_500_000_000;

    /** @param history by output time */
    private record Result(
            Case run, double seconds, long evaluations, double maxTail, List<ScaledMoments> history, Moments last) {}

    private final Function<OperatorSpec, CollisionOperator> operators;
    private final int threads;
    private final List<Result> results = new ArrayList<>();

    public Convergence(Function<OperatorSpec, CollisionOperator> operators, int threads) {
        this.operators = operators;
        this.threads = threads;
    }

    public void warmUp(Case run) {
        try (CollisionOperator operator = operators.apply(run.spec())) {
            for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
                operator.collide(run.start().f());
            }
        } catch (ArithmeticException overflow) {
            // The run itself meets it again, and names it.
        }
    }

    /** Runs the case at one more order, and returns the seconds that it took. */
    public double add(Case run) {
        List<ScaledMoments> history = new ArrayList<>();
        double[] maxTail = {0};
        try (CollisionOperator operator = operators.apply(run.spec())) {
            long start = System.nanoTime();
            Relaxation relaxation = Trajectory.follow(run, operator, (f, _) -> {
                history.add(new ScaledMoments(f.moments()));
                maxTail[0] = Math.max(maxTail[0], f.tail());
            });
            double seconds = (System.nanoTime() - start) / 1e9;
            Moments last = relaxation.state().moments();
            results.add(new Result(run, seconds, relaxation.evaluations(), maxTail[0], history, last));
            return seconds;
        }
    }

    /** Lines of CSV, the header first. */
    public List<String> table() {
        List<String> lines = new ArrayList<>(List.of(HEADER));
        results.forEach(result -> lines.add(row(result)));
        return lines;
    }

    private String row(Result result) {
        Basis basis = result.run.spec().basis();
        return String.join(
                ",",
                Numbers.row(basis.order(), basis.size()),
                Numbers.round(result.seconds, 3),
                Numbers.round(1000 * result.seconds / result.evaluations, 3),
                Numbers.round(result.run.spec().memoryBytes(threads) / 1e6, 3),
                Numbers.round(result.maxTail, 3),
                change(result, ScaledMoments::stressChange),
                change(result, ScaledMoments::heatFluxChange),
                change(result, ScaledMoments::fourthMomentChange),
                Numbers.row(result.run.units().temperature(result.last.temperature(0)), result.last.fourthMoment()));
    }

    /** The largest difference over time. */
    private String change(Result result, ToDoubleBiFunction<ScaledMoments, ScaledMoments> measure) {
        Result finest = results.getLast();
        double largest = 0;
        for (int row = 0; row < Math.min(result.history.size(), finest.history.size()); row++) {
            largest = Math.max(largest, measure.applyAsDouble(result.history.get(row), finest.history.get(row)));
        }
        return Numbers.round(largest, 3);
    }
}
