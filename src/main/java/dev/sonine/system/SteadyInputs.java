package dev.sonine.system;

import dev.sonine.distribution.Basis;
import java.util.Arrays;
import java.util.List;

/** The checks that shocks and channels make alike. A subject is "a shock" or "a channel". */
public final class SteadyInputs {
    private SteadyInputs() {}

    public static void checkOrder(String subject, int lowest, int order) {
        if (order < lowest || order > Basis.MAX_ORDER) {
            throw new IllegalArgumentException(
                    subject + " needs an order from " + lowest + " to " + Basis.MAX_ORDER + ", not " + order);
        }
    }

    /** One gas needs no amounts. */
    public static List<Double> amounts(int species, double[] given) {
        return given.length == 0 && species == 1
                ? List.of(1.0)
                : Arrays.stream(given).boxed().toList();
    }

    /** The amounts, scaled to add up to 1. */
    public static List<Double> fractions(String subject, int species, List<Double> amounts) {
        double total = amounts.stream().mapToDouble(Double::doubleValue).sum();
        if (amounts.size() != species
                || amounts.stream().anyMatch(x -> x < 0)
                || !(total > 0 && Double.isFinite(total))) {
            throw new IllegalArgumentException(subject + " needs a finite mole fraction for each of its " + species
                    + " gases, none negative and not all zero, unlike " + amounts);
        }
        // Fractions that were scaled before keep their bits.
        double scale = Math.abs(total - 1) < 1e-14 ? 1 : total;
        return amounts.stream().map(x -> x / scale).toList();
    }
}
