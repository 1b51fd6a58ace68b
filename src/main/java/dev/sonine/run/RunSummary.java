package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.Units;
import dev.sonine.collision.CollisionMethod;
import dev.sonine.collision.CollisionOperator;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Moments;
import dev.sonine.io.text.Json;
import dev.sonine.io.text.Numbers;
import dev.sonine.relaxation.Relaxation;
import dev.sonine.store.OutputFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a run says of itself: its first and last lines, and run.json. */
public final class RunSummary {
    private final Case run;
    private final Units units;
    private final int threads;
    private final List<String> warnings;
    private final PrintWriter talk;
    private final PrintWriter err;
    private final long startNanos = System.nanoTime();

    public RunSummary(Case run, int threads, List<String> warnings, PrintWriter talk, PrintWriter err) {
        this.run = run;
        this.units = run.units();
        this.threads = threads;
        this.warnings = warnings;
        this.talk = talk;
        this.err = err;
    }

    private double meanCollisionTime() {
        Moments moments = run.start().f().moments();
        return run.spec().kernel().meanCollisionTime(moments.density(), moments.temperature());
    }

    private double seconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    void printOpening(Distribution f) {
        Frame frame = f.frame();
        talk.println(run.title().replaceAll("\\p{Cntrl}", " "));
        talk.println(
                "  " + (run.spec().method() instanceof CollisionMethod.Exact ? "exact operator" : "paper's pipeline")
                        + ", " + f.basis() + ", " + f.basis().size() + " unknowns; " + CollisionOperator.backend()
                        + " on " + threads + (threads == 1 ? " thread" : " threads"));
        talk.println("  frame V = (" + Numbers.round(frame.vx(), 4) + ", " + Numbers.round(frame.vy(), 4) + ", "
                + Numbers.round(frame.vz(), 4) + "), T = " + units.show(units.temperature(frame.temperature()), "K")
                + "; mean collision time " + units.show(meanCollisionTime(), "s"));
    }

    void printClosing(
            boolean over, Relaxation relaxation, Optional<Companion> companion, History history, OutputFolder folder)
            throws IOException {
        String time = "t = " + units.show(relaxation.time(), "s");
        String outcome = !over
                ? "Interrupted at " + time + " (go on with --resume)"
                : relaxation.time() < run.times().end() ? "Reached equilibrium at " + time : "Reached " + time;
        talk.println(outcome + " in " + Numbers.round(seconds(), 3) + " s of wall time, with "
                + relaxation.evaluations() + " evaluations");
        talk.println("  conservation drift: mass " + Numbers.round(history.largestDrift(0), 2) + ", momentum "
                + Numbers.round(history.largestDrift(1), 2) + ", energy " + Numbers.round(history.largestDrift(2), 2));
        talk.println("  tail: " + Numbers.round(history.first("tail"), 2) + " at the start, "
                + Numbers.round(relaxation.state().tail(), 2) + " now");
        talk.println("  error estimate: "
                + companion.map(other -> describe(other, history)).orElse("none"));
        talk.println("  wrote " + folder.path() + ": "
                + folder.results().stream()
                        .map(file -> folder.path().relativize(file).getName(0).toString())
                        .distinct()
                        .collect(Collectors.joining(", ")));
        Advice.print(Doubts.about(run, relaxation.state(), companion, history), err);
    }

    private static String describe(Companion companion, History history) {
        double estimate = history.largest(MomentColumns.ERROR_ESTIMATE);
        return Double.isFinite(estimate)
                ? Numbers.round(estimate, 2) + " in stress, heat flux and m4, against order " + companion.order()
                : "unknown, since order " + companion.order() + " failed";
    }

    Map<String, Object> record(String status, Relaxation relaxation, Optional<Companion> companion, History history) {
        Distribution f = relaxation.state();
        Frame frame = f.frame();
        List<String> doubts = Doubts.about(run, f, companion, history);
        Map<String, Object> record = Json.object(
                "title", run.title(),
                "status", status,
                "units", !units.isSi() ? "none" : "SI",
                "case_file", run.document().path(),
                "overrides", run.document().overrides(),
                "case", run.resolved(),
                "frame",
                        Json.object(
                                "velocity",
                                new double[] {frame.vx(), frame.vy(), frame.vz()},
                                "temperature",
                                units.temperature(frame.temperature())),
                "mean_collision_time", meanCollisionTime(),
                "equilibrium_correction", f.equilibrium().isPresent(),
                "warnings", Stream.concat(warnings.stream(), doubts.stream()).toList(),
                "time", relaxation.time(),
                "evaluations", relaxation.evaluations(),
                "wall_seconds", seconds(),
                "drift",
                        Json.object(
                                "mass",
                                history.largestDrift(0),
                                "momentum",
                                history.largestDrift(1),
                                "energy",
                                history.largestDrift(2)),
                "threads", threads,
                "machine", Machine.describe());
        companion.ifPresent(other -> {
            record.put(MomentColumns.ERROR_ESTIMATE, history.largest(MomentColumns.ERROR_ESTIMATE));
            record.put("companion_order", other.order());
        });
        if (run.export().hasGrid()) {
            double[][] axes = run.export().axes(frame);
            record.put(
                    "grid",
                    Json.object(
                            "points", run.export().points(),
                            "lower",
                                    Arrays.stream(axes)
                                            .mapToDouble(axis -> axis[0])
                                            .toArray(),
                            "upper",
                                    Arrays.stream(axes)
                                            .mapToDouble(axis -> axis[axis.length - 1])
                                            .toArray()));
        }
        return record;
    }
}
