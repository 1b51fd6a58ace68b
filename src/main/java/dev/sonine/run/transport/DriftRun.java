package dev.sonine.run.transport;

import dev.sonine.algorithm.Workers;
import dev.sonine.casefile.Case;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.distribution.Moments;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.problem.Goal;
import dev.sonine.run.Advice;
import dev.sonine.run.LeftOut;
import dev.sonine.run.Losses;
import dev.sonine.run.transport.DriftReport.Row;
import dev.sonine.system.DriftBalance;
import dev.sonine.system.FinalState;
import dev.sonine.system.FrameRule;
import dev.sonine.system.OrderSearch.Found;
import dev.sonine.system.Speeds;
import dev.sonine.transport.DriftException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the steady drift of a case's one charged gas in all the others, field by field. */
public final class DriftRun {
    /** In V m². */
    private static final double TOWNSEND = 1e-21;

    /** Backgrounds may differ by this much, which is far above the round-off of their frames. */
    private static final double ALIKE = 1e-5;

    /** Within this error Davydov's tail is better than one from moments: in argon those were ten times too thin. */
    private static final double LIGHT = 0.1;

    private final Case run;
    private final int ion;
    private final double unit;
    private final double temperature;

    /** Over the density of the gas, which the ions are no part of. */
    private final double[] fractions;

    private final List<String> warnings;

    private DriftRun(Case run) {
        this.run = run;
        Mixture gas = run.mixture();
        warnings = new ArrayList<>(run.notes());
        unit = gas.isSi() ? TOWNSEND : 1;
        int[] charged = IntStream.range(0, gas.size())
                .filter(a -> gas.charge(a) != 0 && !run.gases().backgrounds().contains(a))
                .toArray();
        if (charged.length != 1) {
            throw run.refusal(
                    charged.length == 0
                            ? "--fields has no charge to act on: every gas is neutral or a background"
                            : "--fields follows one charged gas, but the case has " + charged.length
                                    + "; make the others backgrounds, or leave them out");
        }
        if (run.drive().hasGradient()) {
            throw run.refusal("--fields needs a gas at rest; leave drive.velocity_gradient out, or use 'sonine run'");
        }
        ion = charged[0];
        List<Integer> others = IntStream.range(0, gas.size())
                .filter(a -> a != ion
                        && (run.initial() == null || run.start().present().contains(a)))
                .boxed()
                .toList();
        if (others.isEmpty()) {
            throw run.refusal("--fields needs a gas for " + gas.label(ion) + " to drift in");
        }
        fractions = new double[gas.size()];
        if (run.initial() == null) {
            others.forEach(a -> fractions[a] = 1.0 / others.size());
            temperature = run.gases().referenceTemperature();
            warnings.add("the case has no [[initial]], so the gas is taken at T = "
                    + run.units().show(temperature, "K") + (others.size() > 1 ? " and in equal parts" : ""));
        } else {
            MixtureMoments background =
                    MixtureMoments.of(gas, FinalState.alone(run.start().species(), others));
            Arrays.setAll(fractions, a -> run.startMoments().densities()[a] / background.density());
            temperature = restingTemperature(run, others, true);
        }
    }

    /**
     * That at which some gases of the start end. Backgrounds cannot change, and so must be in that state already.
     *
     * @param atRest whether they may not even move together
     */
    static double restingTemperature(Case run, List<Integer> gases, boolean atRest) {
        List<Distribution> start = run.start().species();
        List<Integer> held =
                gases.stream().filter(run.gases().backgrounds()::contains).toList();
        MixtureMoments end = MixtureMoments.of(run.mixture(), FinalState.alone(start, held.isEmpty() ? gases : held));
        for (int b : held) {
            Maxwellian own = end.equilibrium(b);
            Frame frame = atRest ? Frame.atRest(own.frame().temperature()) : own.frame();
            if (FinalState.distance(
                                    run.start()
                                            .sources()
                                            .get(b)
                                            .project(run.mixture().basis(b, Basis.of(4)), frame),
                                    own)
                            > ALIKE
                    || FrameRule.offset(frame, own.frame()) > ALIKE) {
                throw run.refusal("transport needs backgrounds that are one Maxwellian"
                        + (atRest ? " at rest" : "") + ", but the [[initial]] of "
                        + held.stream().map(run.mixture()::label).collect(Collectors.joining(" and "))
                        + " is not; 'sonine run' takes backgrounds as they are");
            }
        }
        return end.finalTemperature();
    }

    /** The fields are E/n, in townsend if the case has units. */
    public static TransportReport over(Case run, double[] fields, ForkJoinPool pool, PrintWriter err) {
        DriftRun sweep = new DriftRun(run);
        Row[] rows = new Row[fields.length];
        try {
            new Workers<>(() -> run, pool).forEach(rows.length, true, (i, _) -> rows[i] = sweep.row(fields[i]));
        } catch (IllegalArgumentException e) {
            throw run.refusal(String.valueOf(e.getMessage()));
        }
        sweep.warnOf(List.of(rows));
        Advice.print(sweep.warnings, err);
        return new DriftReport(run, run.mixture().label(sweep.ion), sweep.temperature, List.of(rows), sweep.warnings);
    }

    private void warnOf(List<Row> rows) {
        List<Row> found = rows.stream().filter(row -> row.drift().isPresent()).toList();
        warnings.addAll(run.gases()
                .warnings(
                        temperature,
                        found.stream()
                                .mapToDouble(row -> row.drift().orElseThrow().temperatureAcross())
                                .reduce(temperature, Math::max)));
        rows.stream()
                .filter(row -> row.drift().isEmpty())
                .collect(Collectors.groupingBy(
                        Row::remark, LinkedHashMap::new, Collectors.summarizingDouble(Row::field)))
                .forEach((failure, at) -> warnings.add("at E/n = " + show(at.getMin())
                        + (at.getCount() > 1 ? " to " + show(at.getMax()) : "") + ", " + failure));
        warnOfWorst(found, row -> row.leftOut().share(), row -> row.leftOut().warning());
        warnOfWorst(
                found, Row::errorOfOrder, row -> run.goal().aboutDrift(row.order(), row.errorOfOrder(), row.remark()));
    }

    private void warnOfWorst(List<Row> rows, ToDoubleFunction<Row> error, Function<Row, String> warning) {
        List<Row> doubtful = rows.stream()
                .filter(row -> error.applyAsDouble(row) > run.goal().bar())
                .toList();
        doubtful.stream()
                .max(Comparator.comparingDouble(error))
                .ifPresent(worst -> warnings.add("at E/n = " + show(worst.field())
                        + (doubtful.size() > 1 ? ", the worst of " + doubtful.size() + " doubtful rows, " : ", ")
                        + warning.apply(worst)));
    }

    private String show(double field) {
        return run.units().show(field, "Td");
    }

    private DriftBalance balance(Mixture gas, double field) {
        return new DriftBalance(gas, ion, fractions, temperature, unit * field);
    }

    /** Each row has tables of its own, and so does not depend on the others. The gases' builder takes one at a time. */
    private synchronized Mixture heated(Mixture gas, double field) {
        if (!run.gases().needsRange()) {
            return gas;
        }
        DriftBalance balance = balance(gas, field);
        return run.gases().overEstimate(temperature, balance.runsAway() ? temperature : balance.temperature());
    }

    private Row row(double field) {
        // The first gas may lack the energies that tell how far the second must reach.
        Mixture gas = heated(heated(run.mixture(), field), field);
        List<Maxwellian> states = IntStream.range(0, gas.size())
                .mapToObj(a -> new Maxwellian(fractions[a], Frame.atRest(gas.variance(a, temperature))))
                .collect(Collectors.toCollection(ArrayList::new));
        int order = run.spec().basis().order();
        DriftBalance balance = balance(gas, field);
        try {
            Found<Goal.Drifting> found = run.goal().drift(gas, ion, fractions, temperature, unit * field);
            Distribution ions = found.result().ions();
            Frame state = Maxwellian.of(ions.moments()).frame();
            states.set(ion, new Maxwellian(fractions[ion], state));
            Losses losses = new Losses(run.gases(), gas, states, ion);
            boolean meetsItself = fractions[ion] > 0 && gas.kernel(ion, ion).collides();
            LeftOut leftOut = losses.inelastic(
                            b -> balance.error() < LIGHT
                                    ? balance.speeds()
                                    : Speeds.of(ions, states.get(b).frame()),
                            Double.POSITIVE_INFINITY)
                    .plus(meetsItself ? losses.ownCollisions(balance.speeds(), limit(balance, ions)) : LeftOut.NOTHING)
                    .plus(LeftOut.relativity(gas, ion, state));
            return leftOut.decides()
                    ? Row.failed(field, found.order(), leftOut.warning())
                    : new Row(field, found.order(), Optional.of(found.result().drift()), leftOut, found.shortfall());
        } catch (DriftException e) {
            boolean lacksLosses = new Losses(run.gases(), gas, states, ion).hasInelastic();
            return Row.failed(field, order, e.getMessage() + (lacksLosses ? "; " + Losses.WOULD_HOLD : ""));
        }
    }

    /** A Maxwellian has another drift and energy, and one temperature for all directions. */
    private static double limit(DriftBalance balance, Distribution ions) {
        Moments own = ions.moments();
        return Math.max(balance.changeIfMaxwellian(), Math.abs(own.temperature(0) / own.temperature() - 1));
    }
}
