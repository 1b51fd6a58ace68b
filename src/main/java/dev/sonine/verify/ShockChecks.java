package dev.sonine.verify;

import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.io.text.Resources;
import dev.sonine.shock.FlowState;
import dev.sonine.shock.Shock;
import dev.sonine.shock.ShockSpec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** The shocks in mixtures of hard spheres of Kosuge, Aoki and Takata, as they were read from the published figures. */
final class ShockChecks {
    /** The lowest order whose own error is well below that of reading a figure. */
    private static final int ORDER = 10;

    private static final double LIMIT = 0.01;

    private record Problem(double mach, double massRatio, double fraction) {}

    private ShockChecks() {}

    static void mixtures(Scorecard card) {
        card.section("Shocks in mixtures: the largest distance from Kosuge, Aoki and Takata's curves", "");
        Map<Problem, Shock> shocks = new LinkedHashMap<>();
        Map<String, Double> distances = new TreeMap<>();
        List<String> lines = Resources.text(ShockChecks.class, "shock-kosuge.csv")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .skip(1)
                .toList();
        for (String line : lines) {
            String[] row = line.split(",", -1);
            Shock shock = shocks.computeIfAbsent(
                    new Problem(Double.parseDouble(row[0]), Double.parseDouble(row[1]), Double.parseDouble(row[2])),
                    ShockChecks::solve);
            double ours = normalised(shock, row[3], Double.parseDouble(row[4]));
            distances.merge(
                    "Mach " + row[0] + ", mass ratio " + row[1] + ", " + row[3],
                    Math.abs(ours - Double.parseDouble(row[5])),
                    Math::max);
        }
        distances.forEach((name, distance) -> card.atMost(name, Double.NaN, distance, LIMIT));
    }

    private static Shock solve(Problem problem) {
        Mixture mixture = Mixture.withoutUnits()
                .add("A", 1, CollisionKernel.hardSpheres())
                .add("B", problem.massRatio, CollisionKernel.hardSpheres())
                .build();
        return Shock.solve(ShockSpec.of(mixture, problem.mach, 1, 1, 1 - problem.fraction, problem.fraction)
                .withOrder(ORDER));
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
