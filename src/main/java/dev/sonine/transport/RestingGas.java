package dev.sonine.transport;

import dev.sonine.algorithm.linear.LinearizedBlocks;
import dev.sonine.dense.Require;
import dev.sonine.distribution.Basis;
import dev.sonine.gas.Mixture;
import dev.sonine.model.Model;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The gas at rest whose small disturbances give the coefficients. */
final class RestingGas {
    /** Stands for an absent species. Every coefficient has a limit at zero density, and is at it to round-off here. */
    private static final double TRACE = 1e-40;

    final Mixture mixture;
    final double temperature;
    final double[] fractions;

    RestingGas(Mixture mixture, double temperature, double[] amounts) {
        Require.positive("the temperature", temperature);
        double total = Arrays.stream(amounts).sum();
        if (amounts.length != mixture.size()
                || !(total > 0 && Double.isFinite(total))
                || Arrays.stream(amounts).anyMatch(amount -> amount < 0)) {
            throw new IllegalArgumentException(
                    mixture + " needs one finite amount for each gas, none negative and not all zero, unlike "
                            + Arrays.toString(amounts));
        }
        this.mixture = mixture;
        this.temperature = temperature;
        fractions = Arrays.stream(amounts)
                .map(amount -> Math.max(TRACE, amount / total))
                .toArray();
    }

    int species() {
        return fractions.length;
    }

    boolean isAbsent(int species) {
        return fractions[species] == TRACE;
    }

    double variance(int species) {
        return mixture.variance(species, temperature);
    }

    double meanMass() {
        return IntStream.range(0, species())
                .mapToDouble(a -> fractions[a] * mixture.mass(a))
                .sum();
    }

    /** The degrees of a species' rotation that follow the temperature. */
    int rotation(int species) {
        return mixture.rotation(species).activeDegrees();
    }

    /** Whether a field moves the species against each other. */
    boolean conducts() {
        return IntStream.range(1, species()).anyMatch(a -> mixture.chargeOverMass(a) != mixture.chargeOverMass(0));
    }

    boolean sharesRotation() {
        return IntStream.range(0, species()).anyMatch(a -> rotation(a) > 0);
    }

    /** At constant volume, over Boltzmann's constant. */
    double heatCapacity() {
        return mixture.heatCapacity(fractions);
    }

    LinearizedBlocks blocks(int order, int internalOrder, int highestL) {
        Model model =
                Model.linearized(mixture.withInternalOrder(internalOrder), Basis.of(order), variance(0), highestL);
        return new LinearizedBlocks(model, fractions);
    }
}
