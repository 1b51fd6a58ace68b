package dev.sonine.run.channel;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.ChannelSettings;
import dev.sonine.casefile.ChannelSettings.Extent;
import dev.sonine.casefile.gas.Units;
import dev.sonine.channel.Channel;
import dev.sonine.channel.ChannelConditions;
import dev.sonine.channel.ChannelProgress;
import dev.sonine.channel.ChannelSpec;
import dev.sonine.channel.Wall;
import dev.sonine.gas.Mixture;
import dev.sonine.io.text.Numbers;
import dev.sonine.problem.Doubts;
import dev.sonine.problem.ServedGas;
import dev.sonine.report.Page;
import dev.sonine.run.Account;
import dev.sonine.run.steady.SteadyProblems;
import dev.sonine.store.ResultFiles;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A case's flows between two plates, one for each gap that it lists. */
public final class ChannelProblems implements SteadyProblems<ChannelResult> {
    private final Case run;
    private final ChannelSettings settings;
    private final int order;
    private final Mixture mixture;

    /** Refuses an order or a gap that cannot serve, and prints the warnings about the case. */
    public ChannelProblems(Case run, Account account) {
        this.run = run;
        settings = run.channel();
        order = run.spec().basis().order();
        if (order < ChannelSpec.MIN_ORDER) {
            throw run.refusal("basis.order must be at least " + ChannelSpec.MIN_ORDER + " for a channel, not " + order);
        }

        run.notes().forEach(account::warn);
        Doubts.aboutDensity(run.mixture(), "channel.density", settings.density())
                .ifPresent(account::warn);
        aboutWalls().ifPresent(account::warn);
        double hottest = values().stream()
                .mapToDouble(value -> checked(value).expectedHottest(settings.conditions()))
                .max()
                .orElseThrow();
        ServedGas gas = ServedGas.forWalls(run.gases(), settings.fractions(), settings.walls())
                .heatedTo(run.gases(), hottest);
        run.gases().warnings(gas.coldest(), gas.hottest()).forEach(account::warn);
        mixture = gas.mixture();
    }

    private ChannelSpec checked(double value) {
        try {
            ChannelSpec spec = settings.spec(run.mixture(), value, order);
            Channel.check(spec, settings.conditions());
            return spec;
        } catch (IllegalArgumentException e) {
            throw run.refusal(
                    "at channel." + settings.extent().key + " = " + Numbers.format(value) + ", " + e.getMessage());
        }
    }

    private Optional<String> aboutWalls() {
        Wall first = settings.accommodatingWalls().getFirst();
        Wall last = settings.accommodatingWalls().getLast();
        if (first.temperature() != last.temperature()
                || first.velocity() != last.velocity()
                || settings.acceleration() != 0
                || settings.conditions().hasGradients()) {
            return Optional.empty();
        }
        return Optional.of("nothing drives the gas, so it stays in equilibrium with the walls; give two walls that"
                + " accommodate unlike velocities or temperatures, or set a gradient or channel.acceleration");
    }

    @Override
    public Words words() {
        return new Words(
                "channels",
                settings.extent().symbol,
                settings.extent().key,
                "basis.order, channel.max_sweeps, channel.acceleration, the gradients and those of [[wall]]");
    }

    @Override
    public ResultFiles files() {
        return ResultFiles.CHANNEL;
    }

    @Override
    public List<Double> values() {
        return settings.values();
    }

    @Override
    public String describe() {
        Units units = run.units();
        String unit = settings.extent() == Extent.GAP && units.isSi() ? " m" : "";
        ChannelConditions along = settings.conditions();
        return values().stream().map(Numbers::format).collect(Collectors.joining(", ", words().parameter() + " ", unit))
                + " at density " + units.show(settings.density(), "1/m^3")
                + unlessZero("acceleration", settings.acceleration(), "m/s^2")
                + unlessZero("dp/dy", along.pressureGradient(), "Pa/m")
                + unlessZero("dT/dy", along.temperatureGradient(), "K/m")
                + (along.fractionGradients().isEmpty()
                        ? ""
                        : ", gradients of the fractions " + bySpecies(along.fractionGradients()))
                + "\n  walls at " + describe(settings.walls().getFirst(), along.firstAccommodations())
                + "; and " + describe(settings.walls().getLast(), along.secondAccommodations());
    }

    private String unlessZero(String name, double value, String unit) {
        return value == 0 ? "" : ", " + name + " " + run.units().show(value, unit);
    }

    private String describe(Wall wall, List<Double> own) {
        return "T = " + run.units().show(wall.temperature(), "K") + ", V2 = "
                + run.units().show(wall.velocity(), "m/s") + ", accommodation "
                + (own.isEmpty() ? Numbers.format(wall.accommodation()) : bySpecies(own));
    }

    private String bySpecies(List<Double> values) {
        return IntStream.range(0, values.size())
                .mapToObj(a -> mixture.label(a) + " " + Numbers.format(values.get(a)))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    @Override
    public ChannelResult solve(double value, @Nullable ForkJoinPool pool, Consumer<String> progress) {
        ChannelSpec spec = settings.spec(mixture, value, order);
        Channel flow = run.goal().channel(spec, settings.conditions(), pool, step -> progress.accept(show(step)));
        return new ChannelResult(run.units(), flow, settings, value);
    }

    private String show(ChannelProgress step) {
        return "order " + step.order() + (run.basis().tolerance().isPresent() ? "" : " of " + order) + " on "
                + step.cells() + " cells, sweep " + step.sweep() + ", residual " + Numbers.round(step.residual(), 2);
    }

    @Override
    public List<Page.Panel> panels(List<ChannelResult> results) {
        return new Curves(results, settings.extent()).panels();
    }
}
