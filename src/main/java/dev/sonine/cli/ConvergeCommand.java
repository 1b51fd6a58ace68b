package dev.sonine.cli;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.CaseDocument;
import dev.sonine.collision.CollisionOperator;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Moments;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import dev.sonine.relaxation.DivergenceException;
import dev.sonine.relaxation.Relaxation;
import dev.sonine.run.Advice;
import dev.sonine.run.ScaledMoments;
import dev.sonine.run.Trajectory;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.ToDoubleBiFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "converge",
        description =
                "Runs a case at several orders, and prints as CSV what each costs and how far its moments are from the highest order's.",
        footer = "  sonine converge examples/hard-spheres.toml --orders 8,12,16,24")
final class ConvergeCommand extends Subcommand {
    private static final String HEADER =
            "order,unknowns,seconds,ms_per_evaluation,memory_mb,max_tail,stress_change,heat_flux_change,m4_change,final_T11,final_m4";

    /** Long enough for the JIT, so that the first order is not charged for it. */
    private static final long WARM_UP_NANOS = 1_500_000_000;

    @Mixin
    CaseOptions options = new CaseOptions();

    @Mixin
    Threads threads = new Threads();

    @Option(names = "--orders", split = ",", paramLabel = "N", description = "The orders (default: 8,12,16,24).")
    List<Integer> orders = List.of(8, 12, 16, 24);

    /** @param history by output time */
    private record Result(
            Case run, double seconds, long evaluations, double maxTail, List<ScaledMoments> history, Moments last) {}

    @Override
    public Integer call() {
        TreeSet<Integer> sorted = new TreeSet<>(orders);
        if (sorted.size() < 2 || sorted.first() < Basis.MIN_ORDER || sorted.last() > Basis.MAX_ORDER) {
            throw new InputException("--orders needs two or more different orders from " + Basis.MIN_ORDER + " to "
                    + Basis.MAX_ORDER + ", not " + orders);
        }
        CaseDocument document = options.document();
        List<Case> cases = sorted.stream()
                .map(order -> Case.read(document.with("basis.order=" + order), Case.Needs.TIME))
                .toList();
        Advice.warn(cases.getLast(), err());
        warmUp(cases.getFirst());
        List<Result> results = new ArrayList<>();
        for (Case run : cases) {
            int order = run.spec().basis().order();
            try {
                results.add(measure(run));
                err().println("order " + order + " took " + Numbers.round(results.getLast().seconds, 3) + " s");
            } catch (DivergenceException | IllegalArgumentException e) {
                err().println("error: order " + order + ": " + e.getMessage());
            }
        }
        out().println(HEADER);
        results.forEach(result -> print(result, results.getLast()));
        return results.size() == cases.size() ? 0 : Main.FAILED;
    }

    private void warmUp(Case run) {
        try (CollisionOperator operator = threads.operator(run.spec())) {
            for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
                operator.collide(run.start().f());
            }
        }
    }

    private Result measure(Case run) {
        List<ScaledMoments> history = new ArrayList<>();
        double[] maxTail = {0};
        try (CollisionOperator operator = threads.operator(run.spec())) {
            long start = System.nanoTime();
            Relaxation relaxation = Trajectory.follow(run, operator, (f, _) -> {
                history.add(new ScaledMoments(f.moments()));
                maxTail[0] = Math.max(maxTail[0], f.tail());
            });
            double seconds = (System.nanoTime() - start) / 1e9;
            return new Result(
                    run,
                    seconds,
                    relaxation.evaluations(),
                    maxTail[0],
                    history,
                    relaxation.state().moments());
        }
    }

    private void print(Result result, Result finest) {
        Basis basis = result.run.spec().basis();
        out().println(String.join(
                ",",
                Numbers.row(basis.order(), basis.size()),
                Numbers.round(result.seconds, 3),
                Numbers.round(1000 * result.seconds / result.evaluations, 3),
                Numbers.round(result.run.spec().memoryBytes(threads.count) / 1e6, 3),
                Numbers.round(result.maxTail, 3),
                change(result, finest, ScaledMoments::stressChange),
                change(result, finest, ScaledMoments::heatFluxChange),
                change(result, finest, ScaledMoments::fourthMomentChange),
                Numbers.row(result.run.units().temperature(result.last.temperature(0)), result.last.fourthMoment())));
    }

    /** The largest difference over time. */
    private static String change(
            Result result, Result finest, ToDoubleBiFunction<ScaledMoments, ScaledMoments> measure) {
        double largest = 0;
        for (int row = 0; row < Math.min(result.history.size(), finest.history.size()); row++) {
            largest = Math.max(largest, measure.applyAsDouble(result.history.get(row), finest.history.get(row)));
        }
        return Numbers.round(largest, 3);
    }
}
