package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.Units;
import dev.sonine.collision.CollisionMethod;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.gas.Mixture;
import dev.sonine.io.text.Json;
import dev.sonine.io.text.Numbers;
import dev.sonine.relaxation.MixtureRelaxation;
import dev.sonine.store.OutputFolder;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a run says of itself: its first and last lines, and run.json. */
final class RunSummary {
    private final Case run;
    private final Units units;
    private final Account account;

    RunSummary(Case run, Account account) {
        this.run = run;
        this.units = run.units();
        this.account = account;
    }

    private double meanCollisionTime() {
        return run.startMoments().meanCollisionTime();
    }

    void printOpening(Distribution f) {
        Frame frame = f.frame();
        account.printOpening(
                (run.spec().method() instanceof CollisionMethod.Exact ? "exact operator" : "paper's pipeline") + ", "
                        + f.basis() + ", " + run.spec().size() + " unknowns"
                        + (run.isMixture() ? " for " + run.mixture().size() + " gases" : ""),
                "frame V = (" + Numbers.round(frame.vx(), 4) + ", " + Numbers.round(frame.vy(), 4) + ", "
                        + Numbers.round(frame.vz(), 4) + "), T = "
                        + units.show(units.temperature(frame.temperature()), "K")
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
        List<String> details = List.of(
                "conservation drift: mass " + Numbers.round(history.largestDrift(0), 2) + ", momentum "
                        + Numbers.round(history.largestDrift(1), 2) + ", energy "
                        + Numbers.round(history.largestDrift(2), 2),
                "tail: " + Numbers.round(history.first("tail"), 2) + " at the start, "
                        + Numbers.round(MomentColumns.largestTail(relaxation.species()), 2) + " now",
                "error estimate: "
                        + companion.map(other -> describe(other, history)).orElse("none"));
        account.printClosing(
                outcome + " in " + account.wallTime() + ", with " + relaxation.evaluations() + " evaluations",
                details,
                folder);
        account.print(Doubts.about(run, relaxation.species(), companion, history));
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
        Map<String, Object> record = Json.object(
                "frame",
                        Json.object(
                                "velocity",
                                new double[] {frame.vx(), frame.vy(), frame.vz()},
                                "temperature",
                                units.temperature(frame.temperature())),
                "mean_collision_time", meanCollisionTime(),
                "equilibrium_correction", f.equilibrium().isPresent(),
                "time", relaxation.time(),
                "evaluations", relaxation.evaluations(),
                "drift",
                        Json.object(
                                "mass",
                                history.largestDrift(0),
                                "momentum",
                                history.largestDrift(1),
                                "energy",
                                history.largestDrift(2)));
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
        return account.record(status, record, Doubts.about(run, relaxation.species(), companion, history));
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
