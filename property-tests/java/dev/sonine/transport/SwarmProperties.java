package dev.sonine.transport;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.CrossSections;
import dev.sonine.gas.Mixture;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Light charges in a heavy gas at unit temperature, against Lorentz's mobility and Davydov's distribution. */
class SwarmProperties {
    private static final double[] ENERGIES = IntStream.range(0, 400)
            .mapToDouble(row -> Math.exp(row / 20.0 - 11))
            .toArray();
    private static final double STEP = 1e-3;

    /** A power of the energy, with a dip of up to thirtyfold. */
    private static DoubleUnaryOperator crossSection(Random random) {
        double power = random.nextDouble(-0.3, 0.7);
        double depth = random.nextDouble(0, 3.4);
        double centre = random.nextDouble(0, 2.5);
        return energy ->
                Math.pow(0.1 + energy, power) * Math.exp(-depth * Math.exp(-Math.pow(Math.log(energy) - centre, 2)));
    }

    private static Swarm swarm(DoubleUnaryOperator crossSection, double mass, int order) {
        Mixture gas = Mixture.withoutUnits()
                .add("light", 1, CollisionKernel.none())
                .charge("light", -1)
                .add("heavy", mass, CollisionKernel.none())
                .pair(
                        "light",
                        "heavy",
                        CrossSections.isotropic(
                                ENERGIES,
                                Arrays.stream(ENERGIES).map(crossSection).toArray()))
                .temperatures(0.5, 300)
                .build();
        return Swarm.of(gas, 0, order, 1, 0, 1);
    }

    /** The drift and the mean energy, from {@code d ln f/dE = −1/(1 + M field²/(6 E σ²))}. */
    private static double[] davydov(DoubleUnaryOperator crossSection, double mass, double field) {
        double exponent = 0;
        double count = 0;
        double drift = 0;
        double heat = 0;
        for (int i = -12_000; i < 8_000; i++) {
            double energy = Math.exp(i * STEP);
            double sigma = crossSection.applyAsDouble(energy);
            double slope = 1 / (1 + mass * field * field / (6 * energy * sigma * sigma));
            double weight = Math.pow(energy, 1.5) * Math.exp(-exponent - slope * energy * STEP / 2);
            exponent += slope * energy * STEP;
            count += weight;
            drift += weight * slope * field * Math.sqrt(2 * energy) / (3 * sigma);
            heat += weight * energy;
        }
        return new double[] {drift / count, heat / count};
    }

    /** The mean of {@code v/3σ} over a Maxwellian. */
    private static double lorentz(DoubleUnaryOperator crossSection) {
        return IntStream.range(-12_000, 5_000)
                        .mapToDouble(i -> Math.exp(i * STEP))
                        .map(energy -> energy * energy * Math.exp(-energy) / crossSection.applyAsDouble(energy))
                        .sum()
                * STEP
                * Math.sqrt(8 / Math.PI)
                / 3;
    }

    @Property(seed = "31", tries = 5, shrinking = ShrinkingMode.OFF)
    void theEstimateIsAboutTheErrorAndNoFieldChangesAnother(@ForAll Random random) {
        DoubleUnaryOperator crossSection = crossSection(random);
        double mass = Math.pow(10, random.nextDouble(4, 7));
        double field = Math.pow(10, random.nextDouble(-1, 0.5)) / Math.sqrt(mass);
        double weak = 1e-4 / Math.sqrt(mass);
        try (Swarm swarm = swarm(crossSection, mass, random.nextInt(8, 15))) {
            Drift drift = swarm.at(field);
            Drift slow = swarm.at(weak);

            double[] truth = davydov(crossSection, mass, field);
            double error =
                    Math.max(Math.abs(drift.velocity() / truth[0] - 1), Math.abs(drift.meanEnergy() / truth[1] - 1));
            assertThat(drift.errorEstimate()).isBetween(error / 1.5, error + 0.02);
            double weakError = Math.abs(slow.mobilityTimesDensity() / lorentz(crossSection) - 1);
            assertThat(slow.errorEstimate()).isBetween(weakError / 1.5, weakError + 0.002);
            assertThat(swarm.at(field)).isEqualTo(drift);
        }
    }
}
