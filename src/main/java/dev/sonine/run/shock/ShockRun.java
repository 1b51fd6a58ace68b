package dev.sonine.run.shock;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.ShockSettings;
import dev.sonine.distribution.Basis;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import dev.sonine.run.Account;
import dev.sonine.run.Advice;
import dev.sonine.run.ProgressLine;
import dev.sonine.run.RunFailure;
import dev.sonine.shock.Shock;
import dev.sonine.shock.ShockException;
import dev.sonine.shock.ShockMethod;
import dev.sonine.shock.ShockProgress;
import dev.sonine.shock.ShockSpec;
import dev.sonine.store.OutputFolder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Solves a case's shocks and tells how it goes. Nothing is written or removed until all have been tried. */
public final class ShockRun {
    private final Case run;
    private final Account account;
    private final List<ShockSpec> specs;
    private final ShockMethod method;
    private final ProgressLine progress;

    private final List<ShockResult> results = new ArrayList<>();
    private final Map<Double, String> failures = new TreeMap<>();

    /** Refuses an order that cannot serve, and prints the warnings about the case. */
    public ShockRun(Case run, Account account) {
        this.run = run;
        this.account = account;
        progress = new ProgressLine(account.talk());
        ShockSettings gas = run.upstream();
        double[] fractions =
                gas.fractions().stream().mapToDouble(Double::doubleValue).toArray();
        OptionalDouble tolerance = run.basis().tolerance();
        method = tolerance.isPresent() ? ShockMethod.fixed().within(tolerance.getAsDouble()) : ShockMethod.fixed();
        int order = run.spec().basis().order();
        try {
            specs = gas.machs().stream()
                    .sorted()
                    .map(mach -> ShockSpec.of(run.mixture(), mach, gas.density(), gas.temperature(), fractions)
                            .withOrder(tolerance.isPresent() ? Basis.MAX_ORDER : order))
                    .toList();
            Shock.checkMemory(specs.getFirst().withOrder(order), account.threads());
        } catch (IllegalArgumentException e) {
            throw new InputException(run.document().path() + ": basis.order cannot be used: " + e.getMessage());
        }
        run.notes().forEach(account::warn);
        if (run.units().isSi() && gas.density() < Advice.DENSEST_IN_KILOGRAMS) {
            account.warn(
                    "shock.density is " + Numbers.round(gas.density(), 4)
                            + ", likely in kg/m^3, but it must count molecules in 1/m^3; as it stands x, the densities and the heat flux are out of scale");
        }
    }

    /** Solves and writes, and ends in a {@link RunFailure} if any shock has no profile that can be trusted. */
    public void into(OutputFolder folder) throws IOException {
        printOpening();
        specs.forEach(this::attempt);
        boolean keepsEarlier = !failures.isEmpty() && !folder.results().isEmpty();
        if (keepsEarlier) {
            throw failure("Nothing was written, and the earlier results in " + folder.path() + " are as they were"
                    + (results.isEmpty() ? "" : "; another --out would keep the shocks that were solved"));
        }
        if (results.isEmpty()) {
            throw failure("Nothing was written");
        }
        ShockFiles files = new ShockFiles(run, folder, account);
        if (isList()) {
            files.writeList(results, failures);
        } else {
            files.writeOne(results.getFirst());
        }
        printClosing(folder);
        if (!failures.isEmpty()) {
            throw failure(folder.path() + " holds only the shocks that were solved");
        }
    }

    private boolean isList() {
        return specs.size() > 1;
    }

    private void attempt(ShockSpec spec) {
        String mach = "Mach " + Numbers.format(spec.mach());
        try {
            results.add(new ShockResult(run, solve(spec, step -> show(mach, step))));
        } catch (ShockException e) {
            failures.put(spec.mach(), String.valueOf(e.getMessage()));
        } catch (IllegalArgumentException e) {
            // One mesh that outgrows the memory must not cost the rest of a list.
            if (!isList()) {
                throw e;
            }
            failures.put(spec.mach(), "at " + mach + ", " + e.getMessage());
        }
        if (isList()) {
            account.talk()
                    .println("  "
                            + (failures.containsKey(spec.mach())
                                    ? mach + ": failed"
                                    : results.getLast().oneLine()));
        }
    }

    private Shock solve(ShockSpec spec, Consumer<ShockProgress> steps) {
        try (ForkJoinPool pool = new ForkJoinPool(account.threads())) {
            return Shock.solve(spec, method, account.threads() == 1 ? null : pool, steps);
        } finally {
            progress.erase();
        }
    }

    private void show(String mach, ShockProgress step) {
        if (progress.isDue()) {
            progress.show(mach + ": order " + step.order()
                    + (run.basis().tolerance().isPresent()
                            ? ""
                            : " of " + run.spec().basis().order()) + " on " + step.cells() + " cells, Newton step "
                    + step.step() + ", residual " + Numbers.round(step.residual(), 2));
        }
    }

    private void printOpening() {
        ShockSettings gas = run.upstream();
        account.printOpening(
                order(run) + (gas.orderIsGiven() ? "" : " (the default of basis.order)"),
                machs(gas.machs()) + " into density " + run.units().show(gas.density(), "1/m^3") + " at T = "
                        + run.units().show(gas.temperature(), "K"));
    }

    private void printClosing(OutputFolder folder) throws IOException {
        String count = isList() ? results.size() + " of " + specs.size() + " shocks " : "";
        account.printClosing(
                "Solved " + count + "in " + account.wallTime(),
                isList() ? List.of() : results.getFirst().summary(),
                folder);
        results.forEach(result -> account.print(isList() ? result.namedWarnings() : result.warnings));
    }

    private RunFailure failure(String aftermath) {
        String reasons = String.join("\n  ", failures.values());
        return new RunFailure((isList() ? "no profile at " + machs(failures.keySet()) + ":\n  " : "") + reasons
                + "\nThe keys are basis.order and shock.mach. " + aftermath + ".");
    }

    static String order(Case run) {
        OptionalDouble tolerance = run.basis().tolerance();
        return tolerance.isPresent()
                ? "the lowest order within " + Numbers.format(tolerance.getAsDouble())
                : "order " + run.spec().basis().order();
    }

    static String machs(Collection<Double> machs) {
        return machs.stream().sorted().map(Numbers::format).collect(Collectors.joining(", ", "Mach ", ""));
    }
}
