package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.Units;
import dev.sonine.distribution.Diagnostics;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Moments;
import dev.sonine.io.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The columns of moments.csv. Their names are a contract: add, but never rename. */
final class MomentColumns {
    static final String ERROR_ESTIMATE = "error_estimate";

    private static final int[][] PAIRS = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {0, 2}, {1, 2}};

    private final Units units;
    private final Optional<ExactSolution> exact;
    private final List<String> names;

    MomentColumns(Case run, boolean withEstimate) {
        units = run.units();
        exact = ExactSolution.of(run);
        names = new ArrayList<>(named(run.times().start(), run.start().f()).keySet());
        if (withEstimate) {
            names.add(ERROR_ESTIMATE);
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
    Map<String, Double> row(double time, Distribution f) {
        Map<String, Double> row = named(time, f);
        row.forEach((name, value) -> {
            if (!Double.isFinite(value)) {
                throw new RunFailure(name + " overflows at t = " + Numbers.format(time)
                        + "; rescale the case, or use a frame that suits the start");
            }
        });
        return row;
    }

    private Map<String, Double> named(double time, Distribution f) {
        Moments moments = f.moments();
        Map<String, Double> row = new LinkedHashMap<>();
        row.put("t", time);
        row.put("density", moments.density());
        for (int axis = 0; axis < 3; axis++) {
            row.put(name("V", axis), moments.velocity(axis));
        }
        row.put("T", units.temperature(moments.temperature()));
        for (int axis = 0; axis < 3; axis++) {
            row.put(name("T", axis, axis), units.temperature(moments.temperature(axis)));
        }
        for (int[] pair : PAIRS) {
            row.put(name("P", pair), moments.momentumFlux(pair[0], pair[1]));
        }
        for (int axis = 0; axis < 3; axis++) {
            row.put(name("q", axis), moments.energyFlux(axis));
        }
        row.put("m4", moments.fourthMoment());
        row.put("tail", f.tail());
        bkw().map(solution -> solution.bkwErrors(f, time)).ifPresent(errors -> {
            row.put("l2_error", errors[0]);
            row.put("max_error", errors[1]);
        });
        for (int[] pair : PAIRS) {
            row.put(name("stress", pair), units.mass() * moments.stress(pair[0], pair[1]));
        }
        for (int axis = 0; axis < 3; axis++) {
            row.put(name("heat_flux", axis), units.mass() * moments.heatFlux(axis));
        }
        Diagnostics diagnostics = f.diagnostics();
        row.put("entropy", diagnostics.entropy());
        row.put("equilibrium_distance", diagnostics.distanceFromEquilibrium());
        row.put("negativity", diagnostics.negativity());
        return row;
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
