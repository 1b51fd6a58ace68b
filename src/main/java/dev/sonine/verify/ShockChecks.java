package dev.sonine.verify;

import dev.sonine.Sonine;
import dev.sonine.gas.Mixture;
import dev.sonine.shock.FlowState;
import dev.sonine.shock.Shock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** Shocks beside those of other methods. */
final class ShockChecks {
    /** The lowest order whose own error is well below that of reading a figure. */
    private static final int ORDER = 10;

    private static final double LIMIT = 0.01;

    /** Pure noise passes this many standard errors somewhere among a hundred values once in 150 runs. */
    private static final double SIGMAS = 4;

    private record Problem(double mach, double massRatio, double fraction) {}

    private ShockChecks() {}

    /** Hard spheres, as they were read from the published figures. */
    static void mixtures(Scorecard card) {
        card.section("Shocks in mixtures: the largest distance from Kosuge, Aoki and Takata's curves", "");
        Map<Problem, Shock> shocks = new LinkedHashMap<>();
        Map<String, Double> distances = new TreeMap<>();
        for (String[] row : ReferenceTable.rows("shock-kosuge.csv")) {
            Shock shock = shocks.computeIfAbsent(
                    new Problem(Double.parseDouble(row[0]), Double.parseDouble(row[1]), Double.parseDouble(row[2])),
                    ShockChecks::solve);
            double ours = normalised(shock, row[3], Double.parseDouble(row[4]));
            distances.merge(
                    "Mach " + row[0] + ", mass ratio " + row[1] + ", " + row[3],
                    Math.abs(ours - Double.parseDouble(row[5])),
                    Math::max);
        }
        distances.forEach((name, distance) -> card.atMost(name, distance, LIMIT));
    }

    static void strongShock(Scorecard card) {
        card.section(
                "Mach 8 in argon: the largest distance from SPARTA's profile, as a share of the jump", "its noise");
        Shock shock = Sonine.of("argon").shock(8, 1e21, 300);
        List<String[]> rows = ReferenceTable.rows("shock-sparta.csv");
        double[] noise = ReferenceTable.numbers(rows.getFirst(), 1);
        List<String> names = List.of("density", "velocity", "T11", "T22");
        List<ToDoubleFunction<FlowState>> quantities = List.of(
                FlowState::density, FlowState::velocity, FlowState::temperatureAlong, FlowState::temperatureAcross);
        for (int column = 0; column < names.size(); column++) {
            ToDoubleFunction<FlowState> quantity = quantities.get(column);
            double ahead = quantity.applyAsDouble(shock.upstream());
            double jump = quantity.applyAsDouble(shock.downstream()) - ahead;
            double distance = 0;
            for (String[] text : rows.subList(1, rows.size())) {
                double[] row = ReferenceTable.numbers(text, 0);
                double ours = (quantity.applyAsDouble(shock.at(row[0])) - ahead) / jump;
                distance = Math.max(distance, Math.abs(ours - row[column + 1]));
            }
            card.atMost(names.get(column), noise[column], distance, SIGMAS * noise[column]);
        }
    }

    private static Shock solve(Problem problem) {
        Mixture mixture = GradientChecks.twoGases(problem.massRatio).build();
        return Sonine.of(mixture)
                .fractions(1 - problem.fraction, problem.fraction)
                .order(ORDER)
                .shock(problem.mach, 1, 1);
    }

    /** A quantity such as TA, from 0 at its lower end to 1. The kernel has πd² = 1, so a mean free path is 1/√2. */
    private static double normalised(Shock shock, String name, double meanFreePaths) {
        int species = shock.spec().mixture().indexOf(name.substring(1));
        ToDoubleFunction<FlowState> quantity = switch (name.charAt(0)) {
            case 'n' -> FlowState::density;
            case 'u' -> FlowState::velocity;
            default -> FlowState::temperature;
        };
        double share = name.charAt(0) == 'n' ? shock.spec().fractions().get(species) : 1;
        double value = quantity.applyAsDouble(shock.at(meanFreePaths / Math.sqrt(2), species)) / share;
        double ahead = quantity.applyAsDouble(shock.upstream());
        double behind = quantity.applyAsDouble(shock.downstream());
        return (value - Math.min(ahead, behind)) / Math.abs(behind - ahead);
    }
}
