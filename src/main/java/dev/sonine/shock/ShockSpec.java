package dev.sonine.shock;

import dev.sonine.dense.Require;
import dev.sonine.gas.Mixture;
import dev.sonine.system.SteadyInputs;
import java.util.Arrays;
import java.util.List;

/**
 * A normal shock, given by the gas ahead of it in the mixture's units.
 *
 * @param mixture the gas
 * @param mach the upstream Mach number, from 1.05 to 25
 * @param density the total upstream number density
 * @param temperature the upstream temperature
 * @param fractions each species' upstream mole fraction; they are scaled to add up to 1, and some may be zero
 * @param order the highest polynomial degree in velocity, from 8 to 64
 * @param maxSteps the most Newton steps on any one order and mesh
 */
public record ShockSpec(
        Mixture mixture,
        double mach,
        double density,
        double temperature,
        List<Double> fractions,
        int order,
        int maxSteps) {
    /** The weakest shock. */
    public static final double MIN_MACH = 1.05;

    /** The strongest shock. */
    public static final double MAX_MACH = 25;

    /** The lowest order that leaves room for the error estimate. */
    public static final int MIN_ORDER = 8;

    /** The order that {@link #of} takes. */
    public static final int DEFAULT_ORDER = 16;

    private static final int DEFAULT_STEPS = 80;

    /**
     * The temperatures that kernels from potentials and cross-sections must serve.
     *
     * @param lowest a little below the upstream temperature
     * @param highest a little above both the downstream temperature and the frame's
     */
    public record TemperatureRange(double lowest, double highest) {}

    /** Checks every value. */
    public ShockSpec {
        if (mixture.hasCharges()) {
            throw new IllegalArgumentException(
                    "a shock is not solved for charged gases, since it lacks the field that holds them together");
        }
        checkUpstream(mach, temperature);
        Require.positive("the upstream density", density);
        fractions = SteadyInputs.fractions("a shock", mixture.size(), fractions);
        SteadyInputs.checkOrder("a shock", MIN_ORDER, order);
        if (maxSteps < 1) {
            throw new IllegalArgumentException("a shock needs at least one Newton step, not " + maxSteps);
        }
    }

    /** At the default order. One gas needs no fractions. */
    public static ShockSpec of(Mixture mixture, double mach, double density, double temperature, double... fractions) {
        List<Double> amounts = SteadyInputs.amounts(mixture.size(), fractions);
        return new ShockSpec(mixture, mach, density, temperature, amounts, DEFAULT_ORDER, DEFAULT_STEPS);
    }

    /** The same shock at another order. */
    public ShockSpec withOrder(int newOrder) {
        return new ShockSpec(mixture, mach, density, temperature, fractions, newOrder, maxSteps);
    }

    ShockSpec withInternalOrder(int highestLayer) {
        return new ShockSpec(
                mixture.withInternalOrder(highestLayer), mach, density, temperature, fractions, order, maxSteps);
    }

    /** The same shock with another limit on the Newton steps. */
    public ShockSpec withMaxSteps(int steps) {
        return new ShockSpec(mixture, mach, density, temperature, fractions, order, steps);
    }

    /** What to give {@link Mixture.Builder#temperatures} for a shock in atoms, at any order. */
    public static TemperatureRange temperatureRange(
            double mach, double temperature, double[] masses, double[] fractions) {
        checkUpstream(mach, temperature);
        Arrays.stream(masses).forEach(mass -> Require.positive("the upstream mass", mass));
        return rangeOf(Jump.of(mach, masses, normalised(masses.length, fractions), 0), temperature);
    }

    /** The same with molecules. Only the mixture's masses and rotations are read, so its kernels may be any. */
    public static TemperatureRange temperatureRange(
            double mach, double temperature, Mixture mixture, double[] fractions) {
        checkUpstream(mach, temperature);
        return rangeOf(Jump.of(mach, mixture, normalised(mixture.size(), fractions)), temperature);
    }

    private static TemperatureRange rangeOf(Jump jump, double temperature) {
        return new TemperatureRange(0.99 * temperature, 1.01 * temperature * jump.hottest());
    }

    private static void checkUpstream(double mach, double temperature) {
        if (!(mach >= MIN_MACH && mach <= MAX_MACH)) {
            throw new IllegalArgumentException("the Mach number must be from 1.05 to 25, not " + mach);
        }
        Require.positive("the upstream temperature", temperature);
    }

    private static double[] normalised(int species, double[] amounts) {
        return SteadyInputs.fractions(
                        "a shock", species, Arrays.stream(amounts).boxed().toList())
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }
}
