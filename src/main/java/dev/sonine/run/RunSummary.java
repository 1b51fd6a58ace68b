package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.collision.CollisionMethod;
import dev.sonine.collision.MixtureSpec;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Symmetry;
import dev.sonine.estimate.EstimatedRun;
import dev.sonine.gas.Mixture;
import dev.sonine.io.text.Json;
import dev.sonine.io.text.Numbers;
import dev.sonine.relaxation.Evolution;
import dev.sonine.store.Checkpoint.Counts;
import dev.sonine.store.ExportAxes;
import dev.sonine.store.OutputFolder;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a run says of itself: its first and last lines, and run.json. */
record RunSummary(Case run, Account account, ExportAxes axes, Counts earlier) {

    private double meanCollisionTime() {
        return run.startMoments().meanCollisionTime();
    }

    void printOpening(Evolution evolution) {
        Frame frame = axes.frameOf(evolution.species());
        Basis basis = run.spec().basis();
        Symmetry symmetry = evolution.symmetry();
        int stepped = symmetry == Symmetry.NONE ? 0 : new MixtureSpec(run.mixture(), basis.with(symmetry)).size();
        account.printOpening(
                (run.spec().method() instanceof CollisionMethod.Exact ? "exact operator" : "paper's pipeline") + ", "
                        + basis
                        + (run.mixture().hasMolecules()
                                ? ", internal order " + run.mixture().internalOrder()
                                : "") + ", " + run.spec().size() + " unknowns"
                        + (run.isMixture() ? " for " + run.mixture().size() + " gases" : "")
                        + (stepped == 0 ? "" : ", of which its " + nameOf(symmetry) + " leaves " + stepped),
                (evolution.hasOwnFrames()
                                ? "a frame for each gas, which follows it"
                                : "frame V = (" + Numbers.round(frame.vx(), 4) + ", " + Numbers.round(frame.vy(), 4)
                                        + ", " + Numbers.round(frame.vz(), 4) + "), T = "
                                        + run.units().show(run.units().temperature(frame.temperature()), "K"))
                        + "; mean collision time " + run.units().show(meanCollisionTime(), "s")
                        + run.coulombLogarithm().stream()
                                .mapToObj(value -> "; Coulomb logarithm " + Numbers.round(value, 4))
                                .collect(Collectors.joining()));
    }

    private static String nameOf(Symmetry symmetry) {
        return symmetry.name().toLowerCase(Locale.ROOT);
    }

    void printClosing(boolean over, EstimatedRun gas, History history, OutputFolder folder) throws IOException {
        Evolution evolution = gas.evolution();
        String time = "t = " + run.units().show(evolution.time(), "s");
        String outcome = !over
                ? "Interrupted at " + time + " (go on with --resume)"
                : evolution.time() < run.times().end() ? "Reached equilibrium at " + time : "Reached " + time;
        List<String> details = List.of(
                "conservation drift: mass " + Numbers.round(history.largestDrift(0), 2)
                        + (history.isClosed()
                                ? ", momentum " + Numbers.round(history.largestDrift(1), 2) + ", energy "
                                        + Numbers.round(history.largestDrift(2), 2)
                                : "; the backgrounds take momentum and energy"),
                "tail: " + Numbers.round(history.first("tail"), 2) + " at the start, "
                        + Numbers.round(MomentColumns.largestTail(evolution.species()), 2) + " now",
                "error estimate: " + describeEstimate(gas));
        account.printClosing(
                outcome + " in " + account.wallTime() + ", with "
                        + earlier.plus(evolution).evaluations() + " evaluations"
                        + (evolution.isStiff() ? ", stiff steps" : "")
                        + (evolution.hasOwnFrames()
                                ? ", " + earlier.plus(evolution).frameChanges() + " changes of frame"
                                : ""),
                details,
                folder);
        if (axes.follows() && !run.export().formats().isEmpty()) {
            account.talk().println("  the snapshots follow the gas, and snapshots/axes_*.json has the axes of each");
        }
        account.print(RunWarnings.about(run, gas, history));
    }

    private static String describeEstimate(EstimatedRun gas) {
        if (gas.companionOrder().isEmpty()) {
            return "none";
        }
        return Double.isFinite(gas.errorEstimate())
                ? Numbers.round(gas.errorEstimate(), 2) + " in " + gas.compared()
                : "unknown, since order " + gas.companionOrder().getAsInt() + " failed";
    }

    Map<String, Object> record(String status, EstimatedRun gas, History history) {
        Evolution evolution = gas.evolution();
        Distribution f = evolution.species().getFirst();
        Map<String, Object> record = Json.object(
                "order",
                f.basis().order(),
                "symmetry",
                nameOf(evolution.symmetry()),
                "frames",
                evolution.hasOwnFrames() ? "own" : "common",
                "frame",
                axes.describeFrame(0, axes.frameOf(evolution.species())),
                "frame_changes",
                earlier.plus(evolution).frameChanges(),
                "step_method",
                evolution.isStiff() ? "stiff" : "explicit",
                "mean_collision_time",
                meanCollisionTime(),
                "equilibrium_correction",
                f.equilibrium().isPresent(),
                "time",
                evolution.time(),
                "evaluations",
                earlier.plus(evolution).evaluations(),
                "drift",
                Json.object(
                        "mass",
                        history.largestDrift(0),
                        "momentum",
                        history.largestDrift(1),
                        "energy",
                        history.largestDrift(2)));
        if (run.mixture().hasMolecules()) {
            record.put("internal_order", run.mixture().internalOrder());
        }
        run.coulombLogarithms()
                .ifPresent(logarithms -> record.putAll(Json.object(
                        "coulomb_logarithm", logarithms.leading(), "coulomb_logarithms", logarithms.byPair())));
        if (run.drive().acts()) {
            record.put(MomentColumns.WORK, evolution.work());
        }
        if (evolution.symmetry() == Symmetry.AXIS || evolution.symmetry() == Symmetry.MIRROR) {
            record.put("symmetry_direction", evolution.symmetryDirection());
        }
        gas.companionOrder().ifPresent(order -> {
            record.put(MomentColumns.ERROR_ESTIMATE, gas.errorEstimate());
            record.put("companion_order", order);
        });
        if (run.isMixture()) {
            record.put(
                    "gases",
                    IntStream.range(0, run.mixture().size())
                            .mapToObj(a -> describeGas(a, evolution.species().get(a), history))
                            .toList());
        } else if (run.export().hasGrid()) {
            record.put("grid", axes.describeGrid(0, f));
        }
        return account.record(status, record, RunWarnings.about(run, gas, history));
    }

    private Map<String, Object> describeGas(int species, Distribution last, History history) {
        Mixture mixture = run.mixture();
        Map<String, Object> gas = Json.object(
                "label",
                mixture.label(species),
                "mass",
                mixture.mass(species),
                "mass_drift",
                history.largestMassDrift(species),
                "frame",
                axes.describeFrame(species, last.frame()));
        String estimate = MomentColumns.of(mixture, species, MomentColumns.ERROR_ESTIMATE);
        if (history.names().contains(estimate)) {
            gas.put(MomentColumns.ERROR_ESTIMATE, history.largest(estimate));
        }
        if (run.export().hasGrid()) {
            gas.put("grid", axes.describeGrid(species, last));
        }
        return gas;
    }
}
