package dev.sonine.run.shock;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.ShockSettings;
import dev.sonine.io.text.Numbers;
import dev.sonine.problem.Doubts;
import dev.sonine.report.Page;
import dev.sonine.run.Account;
import dev.sonine.run.steady.SteadyProblems;
import dev.sonine.shock.Shock;
import dev.sonine.shock.ShockProgress;
import dev.sonine.shock.ShockSpec;
import dev.sonine.store.ResultFiles;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A case's shocks, one for each Mach number. */
public final class ShockProblems implements SteadyProblems<ShockResult> {
    private final Case run;
    private final List<ShockSpec> specs;

    /** Refuses an order that cannot serve, and prints the warnings about the case. */
    public ShockProblems(Case run, Account account) {
        this.run = run;
        ShockSettings gas = run.upstream();
        double[] fractions =
                gas.fractions().stream().mapToDouble(Double::doubleValue).toArray();
        int order = run.spec().basis().order();
        try {
            specs = gas.machs().stream()
                    .sorted()
                    .map(mach -> ShockSpec.of(run.mixture(), mach, gas.density(), gas.temperature(), fractions)
                            .withOrder(order))
                    .toList();
            Shock.checkMemory(specs.getFirst(), account.threads());
        } catch (IllegalArgumentException e) {
            throw run.refusal("basis.order cannot be used: " + e.getMessage());
        }
        run.notes().forEach(account::warn);
        Doubts.aboutDensity(run.mixture(), "shock.density", gas.density()).ifPresent(account::warn);
    }

    @Override
    public Words words() {
        return new Words("shocks", "Mach", "mach", "basis.order and shock.mach");
    }

    @Override
    public ResultFiles files() {
        return ResultFiles.SHOCK;
    }

    @Override
    public List<Double> values() {
        return specs.stream().map(ShockSpec::mach).toList();
    }

    @Override
    public String describe() {
        ShockSettings gas = run.upstream();
        return values().stream().map(Numbers::format).collect(Collectors.joining(", ", "Mach ", ""))
                + " into density " + run.units().show(gas.density(), "1/m^3") + " at T = "
                + run.units().show(gas.temperature(), "K")
                + (gas.orderIsGiven() ? "" : "; basis.order is left at its default");
    }

    @Override
    public ShockResult solve(double mach, @Nullable ForkJoinPool pool, Consumer<String> progress) {
        ShockSpec spec = specs.get(values().indexOf(mach));
        return new ShockResult(
                run, run.goal().shock(spec, run.basis().frames(), pool, step -> progress.accept(show(step))));
    }

    private String show(ShockProgress step) {
        return "order " + step.order()
                + (run.basis().tolerance().isPresent()
                        ? ""
                        : " of " + run.spec().basis().order())
                + " on " + step.cells() + " cells, Newton step " + step.step() + ", residual "
                + Numbers.round(step.residual(), 2);
    }

    @Override
    public List<Page.Panel> panels(List<ShockResult> results) {
        return new ThicknessCurve(results).panels();
    }
}
