package dev.sonine;

import dev.sonine.dense.Require;
import dev.sonine.distribution.Start;
import dev.sonine.gas.Mixture;
import java.util.Arrays;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** One part of the start of {@link Sonine#evolve}, as an {@code [[initial]]} is in a case. Parts add up. Immutable. */
public final class Population {
    /** Kelvin becomes {@code kT/m} only once the species is known. */
    final BiFunction<Mixture, Integer, Start> start;

    final boolean isHeld;
    private final @Nullable String label;

    private Population(BiFunction<Mixture, Integer, Start> start, @Nullable String label, boolean isHeld) {
        this.start = start;
        this.label = label;
        this.isHeld = isHeld;
    }

    /** A Maxwellian at a temperature in K, if the gas has units. Its velocity has three components, or none at rest. */
    public static Population maxwellian(double density, double temperature, double... velocity) {
        return maxwellian(density, new double[] {temperature, temperature, temperature}, velocity);
    }

    /** The same with a temperature along each axis. */
    public static Population maxwellian(double density, double[] temperatures, double... velocity) {
        double[] kelvin = temperatures.clone();
        double[] drift = velocity.length == 0 ? new double[3] : velocity.clone();
        Arrays.stream(kelvin).forEach(value -> Require.positive("a population's temperature", value));
        return new Population(
                (gas, a) -> Start.maxwellian(
                        density,
                        drift,
                        Arrays.stream(kelvin)
                                .map(value -> gas.variance(a, value))
                                .toArray()),
                null,
                false);
    }

    /** Any other start, such as particles or a grid. A temperature inside a {@link Start} is {@code kT/m}. */
    public static Population from(Start start) {
        return new Population((_, _) -> start, null, false);
    }

    /** The same as a part of one gas of a mixture. */
    public Population of(String gas) {
        return new Population(start, gas, isHeld);
    }

    /** The same as a background, which acts on the other gases and never changes. */
    public Population held() {
        return new Population(start, label, true);
    }

    /** The same with the rotation of its molecules at a temperature of its own. */
    public Population withRotationalTemperature(double temperature) {
        return new Population(
                (gas, a) -> {
                    if (gas.rotation(a).degrees() == 0) {
                        throw new IllegalArgumentException(
                                gas.label(a) + " is an atom, and has no rotational temperature");
                    }
                    return start.apply(gas, a).withRotationalTemperature(gas.variance(a, temperature));
                },
                label,
                isHeld);
    }

    int speciesIn(Mixture gas) {
        if (label == null && gas.size() > 1) {
            throw new IllegalArgumentException(
                    "in a mixture each population names its gas, as in .of(\"" + gas.label(0) + "\")");
        }
        return label == null ? 0 : gas.indexOf(label);
    }
}
