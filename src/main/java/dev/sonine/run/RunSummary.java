package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.Units;
import dev.sonine.collision.CollisionMethod;
import dev.sonine.collision.CollisionOperator;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.gas.Mixture;
import dev.sonine.io.text.Json;
import dev.sonine.io.text.Numbers;
import dev.sonine.relaxation.MixtureRelaxation;
import dev.sonine.store.OutputFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
        return run.startMoments().meanCollisionTime();
    }

    private double seconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    void printOpening(Distribution f) {
        Frame frame = f.frame();
        talk.println(run.title().replaceAll("\\p{Cntrl}", " "));
        talk.println("  "
                + (run.spec().method() instanceof CollisionMethod.Exact ? "exact operator" : "paper's pipeline")
                + ", " + f.basis() + ", " + run.spec().size() + " unknowns"
                + (run.isMixture() ? " for " + run.mixture().size() + " gases; " : "; ") + CollisionOperator.backend()
                + " on " + threads + (threads == 1 ? " thread" : " threads"));
        talk.println("  frame V = (" + Numbers.round(frame.vx(), 4) + ", " + Numbers.round(frame.vy(), 4) + ", "
                + Numbers.round(frame.vz(), 4) + "), T = " + units.show(units.temperature(frame.temperature()), "K")
                + "; mean collision time " + units.show(meanCollisionTime(), "s"));
    }

    void printClosing(
            boolean over,
            MixtureRelaxation relaxation,
            Optional<Companion> companion,
            History history,
            OutputFolder folder)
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
                + Numbers.round(MomentColumns.largestTail(relaxation.species()), 2) + " now");
        talk.println("  error estimate: "
                + companion.map(other -> describe(other, history)).orElse("none"));
        talk.println("  wrote " + folder.path() + ": "
                + folder.results().stream()
                        .map(file -> folder.path().relativize(file).getName(0).toString())
                        .distinct()
                        .collect(Collectors.joining(", ")));
        Advice.print(Doubts.about(run, relaxation.species(), companion, history), err);
    }

    private String describe(Companion companion, History history) {
        double estimate = history.largest(MomentColumns.ERROR_ESTIMATE);
        return Double.isFinite(estimate)
                ? Numbers.round(estimate, 2) + " in " + (run.isMixture() ? "each gas's velocity, temperature, " : "")
                        + "stress, heat flux and m4, against order " + companion.order()
                : "unknown, since order " + companion.order() + " failed";
    }

    Map<String, Object> record(
            String status, MixtureRelaxation relaxation, Optional<Companion> companion, History history) {
        Distribution f = relaxation.species().getFirst();
        Frame frame = f.frame();
        List<String> doubts = Doubts.about(run, relaxation.species(), companion, history);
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
        if (run.isMixture()) {
            record.put(
                    "gases",
                    IntStream.range(0, run.mixture().size())
                            .mapToObj(a -> describeGas(a, frame, history))
                            .toList());
        } else if (run.export().hasGrid()) {
            record.put("grid", describeGrid(frame));
        }
        return record;
    }

    private Map<String, Object> describeGas(int species, Frame common, History history) {
        Mixture mixture = run.mixture();
        Map<String, Object> gas = Json.object(
                "label",
                mixture.label(species),
                "mass",
                mixture.mass(species),
                "mass_drift",
                history.largestMassDrift(species));
        String estimate = MomentColumns.of(mixture, species, MomentColumns.ERROR_ESTIMATE);
        if (history.names().contains(estimate)) {
            gas.put(MomentColumns.ERROR_ESTIMATE, history.largest(estimate));
        }
        if (run.export().hasGrid()) {
            gas.put("grid", describeGrid(mixture.frame(species, common)));
        }
        return gas;
    }

    private Map<String, Object> describeGrid(Frame frame) {
        double[][] axes = run.export().axes(frame);
        return Json.object(
                "points", run.export().points(),
                "lower", Arrays.stream(axes).mapToDouble(axis -> axis[0]).toArray(),
                "upper",
                        Arrays.stream(axes)
                                .mapToDouble(axis -> axis[axis.length - 1])
                                .toArray());
    }
}
