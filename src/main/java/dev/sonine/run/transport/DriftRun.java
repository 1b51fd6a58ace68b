package dev.sonine.run.transport;

import dev.sonine.casefile.Case;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import dev.sonine.run.Advice;
import dev.sonine.system.DriftBalance;
import dev.sonine.system.FinalState;
import dev.sonine.system.Orders;
import dev.sonine.transport.Drift;
import dev.sonine.transport.DriftException;
import dev.sonine.transport.Swarm;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the steady drift of a case's one charged gas in all the others, field by field. */
public final class DriftRun {
    /** In V m². */
    private static final double TOWNSEND = 1e-21;

    /** The search for an order ends here, since a field then takes seconds. */
    private static final int HIGHEST_TRIED = 40;

    private final Case run;
    private final int ion;
    private final double unit;
    private final double temperature;
    private final double[] fractions;
    private final List<String> warnings;
    private final Map<Integer, Swarm> swarms = new HashMap<>();

    private DriftRun(Case run) {
        this.run = run;
        Mixture gas = run.mixture();
        warnings = new ArrayList<>(run.notes());
        unit = gas.isSi() ? TOWNSEND : 1;
        int[] charged = IntStream.range(0, gas.size())
                .filter(a -> gas.charge(a) != 0 && !run.gases().backgrounds().contains(a))
                .toArray();
        if (charged.length != 1) {
            throw refusal(
                    charged.length == 0
                            ? "--fields has no charge to act on: every gas is neutral or a background"
                            : "--fields follows one charged gas, but the case has " + charged.length
                                    + "; make the others backgrounds, or leave them out");
        }
        ion = charged[0];
        List<Integer> others = IntStream.range(0, gas.size())
                .filter(a -> a != ion
                        && (run.initial() == null || run.start().present().contains(a)))
                .boxed()
                .toList();
        if (others.isEmpty()) {
            throw refusal("--fields needs a gas for " + gas.label(ion) + " to drift in");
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
            others.forEach(a -> fractions[a] = background.densities()[a] / background.density());
            temperature = background.finalTemperature();
        }
    }

    /** The fields are E/n, in townsend if the case has units. */
    public static TransportReport over(Case run, double[] fields, PrintWriter err) {
        DriftRun sweep = new DriftRun(run);
        try {
            List<DriftReport.Row> rows = sweep.rows(fields);
            Advice.print(sweep.warnings, err);
            return new DriftReport(run, run.mixture().label(sweep.ion), sweep.temperature, rows, sweep.warnings);
        } catch (IllegalArgumentException e) {
            throw sweep.refusal(String.valueOf(e.getMessage()));
        } finally {
            sweep.swarms.values().forEach(Swarm::close);
        }
    }

    private InputException refusal(String reason) {
        return new InputException(run.document().path() + ": " + reason);
    }

    private List<DriftReport.Row> rows(double[] fields) {
        // The first gas may lack the energies that tell how far the second must reach.
        Mixture gas = heated(heated(run.mixture(), fields), fields);
        List<DriftReport.Row> rows =
                Arrays.stream(fields).mapToObj(field -> row(gas, field)).toList();
        List<Drift> found = rows.stream().flatMap(row -> row.drift().stream()).toList();
        warnings.addAll(run.gases()
                .warnings(
                        temperature,
                        found.stream().mapToDouble(Drift::temperatureAcross).reduce(temperature, Math::max)));
        rows.stream()
                .filter(row -> row.drift().isEmpty())
                .collect(Collectors.groupingBy(
                        DriftReport.Row::failure,
                        LinkedHashMap::new,
                        Collectors.summarizingDouble(DriftReport.Row::field)))
                .forEach((failure, at) -> warnings.add("at E/n = " + show(at.getMin())
                        + (at.getCount() > 1 ? " to " + show(at.getMax()) : "") + ", " + failure));
        double bar = Math.min(Orders.DOUBTFUL, run.basis().tolerance().orElse(1));
        long doubtful =
                found.stream().filter(drift -> drift.errorEstimate() > bar).count();
        found.stream()
                .max(Comparator.comparingDouble(Drift::errorEstimate))
                .filter(_ -> doubtful > 0)
                .ifPresent(worst -> warnings.add("at E/n = " + show(worst.reducedField() / unit)
                        + (doubtful > 1 ? ", the worst of " + doubtful + " doubtful rows" : "") + ", the error "
                        + (Double.isFinite(worst.errorEstimate())
                                ? "estimate is " + Numbers.round(worst.errorEstimate(), 2)
                                : "is unknown and may be large")
                        + advice(worst)));
        return rows;
    }

    private String advice(Drift worst) {
        OptionalDouble tolerance = run.basis().tolerance();
        if (tolerance.isEmpty()) {
            return "; try a higher basis.order";
        }
        return worst.errorEstimate() > tolerance.getAsDouble()
                ? ", and no order that was tried does better"
                : "; try a lower basis.tolerance";
    }

    private String show(double field) {
        return run.units().show(field, "Td");
    }

    private Mixture heated(Mixture gas, double[] fields) {
        if (IntStream.range(0, gas.size()).allMatch(b -> gas.kernel(ion, b).isPowerLaw())) {
            return gas;
        }
        return run.gases()
                .overEstimate(
                        temperature,
                        Arrays.stream(fields)
                                .mapToObj(field -> new DriftBalance(gas, ion, fractions, temperature, unit * field))
                                .filter(balance -> !balance.runsAway())
                                .mapToDouble(DriftBalance::temperature)
                                .reduce(temperature, Math::max));
    }

    /** With {@code order = "auto"}, the first order within the tolerance, or else the best. */
    private DriftReport.Row row(Mixture gas, double field) {
        DriftReport.Row best = row(gas, field, run.spec().basis().order());
        if (new DriftBalance(gas, ion, fractions, temperature, unit * field).runsAway()) {
            return best;
        }
        double tolerance = run.basis().tolerance().orElse(Double.POSITIVE_INFINITY);
        for (int order = best.order() + Orders.GAP;
                order <= HIGHEST_TRIED && best.errorEstimate() > tolerance;
                order += Orders.GAP) {
            DriftReport.Row next = row(gas, field, order);
            best = next.errorEstimate() < best.errorEstimate() ? next : best;
        }
        return best;
    }

    private DriftReport.Row row(Mixture gas, double field, int order) {
        Swarm swarm = swarms.computeIfAbsent(order, _ -> Swarm.of(gas, ion, order, temperature, fractions));
        try {
            return new DriftReport.Row(field, order, Optional.of(swarm.at(unit * field)), "");
        } catch (DriftException e) {
            return new DriftReport.Row(field, order, Optional.empty(), String.valueOf(e.getMessage()));
        }
    }
}
