package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.gas.Units;
import dev.sonine.distribution.Diagnostics;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.distribution.Moments;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.io.text.Numbers;
import dev.sonine.system.FinalState;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The columns of moments.csv. Their names are a contract: add, but never rename. */
final class MomentColumns {
    static final String ERROR_ESTIMATE = "error_estimate";
    static final String WORK = "work";
    static final String ROTATION = "T_rot";

    private static final int[][] PAIRS = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {0, 2}, {1, 2}};

    private final Case run;
    private final Units units;
    private final Mixture mixture;
    private final List<Integer> present;
    private final Optional<ExactSolution> exact;
    private final List<String> names;

    MomentColumns(Case run, boolean withEstimate) {
        this.run = run;
        units = run.units();
        mixture = run.mixture();
        present = run.start().present();
        exact = ExactSolution.of(run);
        Map<String, Double> first = named(run.times().start(), run.start().species());
        addWork(first, 0);
        if (withEstimate) {
            addEstimates(first, new double[mixture.size()]);
        }
        names = List.copyOf(first.keySet());
    }

    /** The name of a species' own column. One gas has only the plain ones. */
    static String of(Mixture mixture, int species, String name) {
        return mixture.size() == 1 ? name : mixture.label(species) + "." + name;
    }

    /** Adds the error estimate of each species, and the largest of them. */
    void addEstimates(Map<String, Double> row, double[] estimates) {
        row.put(ERROR_ESTIMATE, Arrays.stream(estimates).max().orElseThrow());
        for (int a = 0; a < estimates.length; a++) {
            row.put(of(mixture, a, ERROR_ESTIMATE), estimates[a]);
        }
    }

    void addWork(Map<String, Double> row, double work) {
        if (run.drive().acts()) {
            row.put(WORK, work);
        }
    }

    List<String> names() {
        return names;
    }

    /** The exact solution, if all of f is known. */
    Optional<ExactSolution> bkw() {
        return exact.filter(ExactSolution::isBkw);
    }

    /** All but the error estimate. */
    Map<String, Double> row(double time, List<Distribution> species) {
        Map<String, Double> row = named(time, species);
        row.forEach((name, value) -> {
            if (!Double.isFinite(value)) {
                throw new RunFailure(name + " overflows at t = " + Numbers.format(time)
                        + (time > run.times().start() && run.drive().acts()
                                ? "; the drive heats the gas without bound, so lower time.end"
                                : "; rescale the case, or use a frame that suits the start"));
            }
        });
        return row;
    }

    private Map<String, Double> named(double time, List<Distribution> species) {
        Optional<List<Maxwellian>> ends = Trajectory.setup(run).ends(species);
        Map<Integer, Diagnostics> diagnostics = new TreeMap<>();
        present.forEach(a -> diagnostics.put(
                a,
                ends.map(all -> species.get(a).diagnostics(all.get(a).frame()))
                        .orElseGet(species.get(a)::diagnostics)));
        Map<String, Double> plain = describe(time, species, diagnostics);
        Map<String, Double> row = new LinkedHashMap<>(Map.of("t", time));
        row.putAll(plain);
        for (int a = 0; a < mixture.size() && mixture.size() > 1; a++) {
            Diagnostics own = diagnostics.get(a);
            Map<String, Double> values =
                    own == null ? Map.of() : describe(time, FinalState.alone(species, List.of(a)), Map.of(a, own));
            for (String name : plain.keySet()) {
                if (!name.equals(ROTATION) || mixture.rotation(a).degrees() > 0) {
                    row.put(of(mixture, a, name), values.getOrDefault(name, 0.0));
                }
            }
        }
        return row;
    }

    /** @param diagnostics of each species that is present */
    private Map<String, Double> describe(
            double time, List<Distribution> species, Map<Integer, Diagnostics> diagnostics) {
        MixtureMoments moments = MixtureMoments.of(mixture, species);
        Map<String, Double> row = new LinkedHashMap<>();
        row.put("density", moments.density());
        for (int axis = 0; axis < 3; axis++) {
            row.put(name("V", axis), moments.velocity(axis));
        }
        row.put("T", moments.temperature());
        for (int axis = 0; axis < 3; axis++) {
            row.put(name("T", axis, axis), moments.temperature(axis));
        }
        for (int[] pair : PAIRS) {
            row.put(name("P", pair), moments.massWeighted(own -> own.momentumFlux(pair[0], pair[1])));
        }
        IntStream.range(0, 3)
                .forEach(axis -> row.put(name("q", axis), moments.massWeighted(own -> own.energyFlux(axis))));
        row.put("m4", moments.massWeighted(Moments::fourthMoment));
        row.put("tail", largestTail(species));
        bkw().map(solution -> solution.bkwErrors(species.getFirst(), time)).ifPresent(errors -> {
            row.put("l2_error", errors[0]);
            row.put("max_error", errors[1]);
        });
        for (int[] pair : PAIRS) {
            row.put(name("stress", pair), moments.stress(pair[0], pair[1]));
        }
        for (int axis = 0; axis < 3; axis++) {
            row.put(name("heat_flux", axis), moments.heatFlux(axis));
        }
        diagnostics.forEach((a, own) -> {
            double share = moments.densities()[a] / moments.density();
            row.merge("entropy", own.entropy(), Double::sum);
            row.merge("equilibrium_distance", share * own.distanceFromEquilibrium(), Double::sum);
            row.merge("negativity", share * own.negativity(), Double::sum);
        });
        if (mixture.hasMolecules()) {
            boolean anyRotates = diagnostics.keySet().stream()
                    .anyMatch(a -> mixture.rotation(a).degrees() > 0);
            row.put(ROTATION, anyRotates ? moments.rotationalTemperature() : 0);
        }
        return row;
    }

    static double largestTail(List<Distribution> species) {
        return species.stream().mapToDouble(Distribution::tail).max().orElseThrow();
    }

    /** Those columns that have a closed form in this case. */
    Map<String, Double> exactValues(double time) {
        Map<String, Double> row = new LinkedHashMap<>();
        exact.ifPresent(solution -> {
            for (int[] pair : PAIRS) {
                row.put(name("P", pair), solution.momentumFlux(pair[0], pair[1], time));
            }
            for (int axis = 0; axis < 3; axis++) {
                row.put(name("T", axis, axis), units.temperature(solution.temperature(axis, time)));
                row.put(name("q", axis), solution.energyFlux(axis, time));
            }
            if (solution.isBkw()) {
                row.put("m4", solution.bkwFourthMoment(time));
            }
        });
        return row;
    }

    private static String name(String stem, int... axes) {
        StringBuilder name = new StringBuilder(stem);
        for (int axis : axes) {
            name.append(axis + 1);
        }
        return name.toString();
    }
}
