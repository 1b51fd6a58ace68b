package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Moments;
import dev.sonine.estimate.ScaledMoments;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.io.text.Numbers;
import dev.sonine.relaxation.DivergenceException;
import dev.sonine.relaxation.Evolution;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/** Runs of one case at rising orders: what each costs, and how far its moments are from the last one's. */
public final class Convergence {
    private static final String HEADER =
            "order,unknowns,seconds,ms_per_evaluation,memory_mb,max_tail,stress_change,heat_flux_change,m4_change,final_T11,final_m4";

    /** Long enough for the JIT, so that the first order is not charged for it. */
    private static final long WARM_UP_NANOS = 1_500_000_000;

    /** @param history by output time, and then by the species that are present */
    private record Result(
            Case run,
            double seconds,
            long evaluations,
            double maxTail,
            List<List<ScaledMoments>> history,
            List<Distribution> last) {}

    private final @Nullable ForkJoinPool pool;
    private final List<Result> results = new ArrayList<>();

    public Convergence(@Nullable ForkJoinPool pool) {
        this.pool = pool;
    }

    public void warmUp(Case run) {
        try {
            for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
                try (Evolution evolution = Trajectory.start(run, false, pool).evolution()) {
                    double end = run.times().outputAfter(evolution.time());
                    while (evolution.time() < end && System.nanoTime() - start < WARM_UP_NANOS) {
                        evolution.stepTowards(end);
                    }
                }
            }
        } catch (DivergenceException e) {
            // The run itself meets it again, and names it.
        }
    }

    /** Runs the case at one more order, and returns the seconds that it took. */
    public double add(Case run) {
        List<List<ScaledMoments>> history = new ArrayList<>();
        List<Result> rows = new ArrayList<>();
        long[] start = {0};
        Trajectory.follow(run, pool, evolution -> {
            List<Distribution> species = evolution.species();
            history.add(run.start().present().stream()
                    .map(a -> new ScaledMoments(species.get(a).moments()))
                    .toList());
            start[0] = rows.isEmpty() ? System.nanoTime() : start[0];
            double maxTail =
                    Math.max(rows.isEmpty() ? 0 : rows.removeLast().maxTail, MomentColumns.largestTail(species));
            rows.add(new Result(
                    run, (System.nanoTime() - start[0]) / 1e9, evolution.evaluations(), maxTail, history, species));
        });
        results.add(rows.getLast());
        return rows.getLast().seconds;
    }

    /** Lines of CSV, the header first. */
    public List<String> table(Case run) {
        StringBuilder header = new StringBuilder(HEADER);
        if (run.isMixture()) {
            header.append(",velocity_change,temperature_change");
            for (int a = 0; a < run.mixture().size(); a++) {
                header.append(',').append(MomentColumns.of(run.mixture(), a, "final_T"));
            }
        }
        header.append(run.mixture().hasMolecules() ? ",T_rot_change,final_T_rot" : "");
        List<String> lines = new ArrayList<>(List.of(header.toString()));
        results.forEach(result -> lines.add(row(result)
                + (run.isMixture() ? mixtureCells(result) : "")
                + (run.mixture().hasMolecules() ? rotationCells(result) : "")));
        return lines;
    }

    private String row(Result result) {
        MixtureMoments last = MixtureMoments.of(result.run.mixture(), result.last);
        return String.join(
                ",",
                Numbers.row(result.run.spec().basis().order(), result.run.spec().size()),
                Numbers.round(result.seconds, 3),
                Numbers.round(1000 * result.seconds / result.evaluations, 3),
                Numbers.round(result.run.spec().memoryBytes(pool == null ? 1 : pool.getParallelism()) / 1e6, 3),
                Numbers.round(result.maxTail, 3),
                change(result, ScaledMoments::stressChange),
                change(result, ScaledMoments::heatFluxChange),
                change(result, ScaledMoments::fourthMomentChange),
                Numbers.row(last.temperature(0), last.massWeighted(Moments::fourthMoment)));
    }

    private String mixtureCells(Result result) {
        Mixture mixture = result.run.mixture();
        double[] temperatures = new double[mixture.size()];
        for (int a : result.run.start().present()) {
            temperatures[a] =
                    mixture.temperature(a, result.last.get(a).moments().temperature());
        }
        return "," + change(result, ScaledMoments::velocityChange) + ","
                + change(result, ScaledMoments::temperatureChange) + "," + Numbers.row(temperatures);
    }

    private String rotationCells(Result result) {
        double last = MixtureMoments.of(result.run.mixture(), result.last).rotationalTemperature();
        return "," + change(result, ScaledMoments::rotationChange) + ","
                + Numbers.format(Double.isNaN(last) ? 0 : last);
    }

    /** The largest difference over time and the species. */
    private String change(Result result, ToDoubleBiFunction<ScaledMoments, ScaledMoments> measure) {
        Result finest = results.getLast();
        double largest = 0;
        for (int row = 0; row < Math.min(result.history.size(), finest.history.size()); row++) {
            List<ScaledMoments> own = result.history.get(row);
            for (int a = 0; a < own.size(); a++) {
                largest = Math.max(
                        largest,
                        measure.applyAsDouble(
                                own.get(a), finest.history.get(row).get(a)));
            }
        }
        return Numbers.round(largest, 3);
    }
}
