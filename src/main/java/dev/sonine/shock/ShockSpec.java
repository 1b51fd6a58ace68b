package dev.sonine.shock;

import dev.sonine.distribution.Basis;
import dev.sonine.gas.Mixture;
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
        checkPositive("density", density);
        fractions = Arrays.stream(normalised(
                        mixture.size(),
                        fractions.stream().mapToDouble(Double::doubleValue).toArray()))
                .boxed()
                .toList();
        if (order < MIN_ORDER || order > Basis.MAX_ORDER) {
            throw new IllegalArgumentException(
                    "a shock needs an order from " + MIN_ORDER + " to " + Basis.MAX_ORDER + ", not " + order);
        }
        if (maxSteps < 1) {
            throw new IllegalArgumentException("a shock needs at least one Newton step, not " + maxSteps);
        }
    }

    /** At the default order. One gas needs no fractions. */
    public static ShockSpec of(Mixture mixture, double mach, double density, double temperature, double... fractions) {
        List<Double> amounts = fractions.length == 0 && mixture.size() == 1
                ? List.of(1.0)
                : Arrays.stream(fractions).boxed().toList();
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
        Arrays.stream(masses).forEach(mass -> checkPositive("mass", mass));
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
        checkPositive("temperature", temperature);
    }

    private static void checkPositive(String name, double value) {
        if (!(value > 0) || !Double.isFinite(value)) {
            throw new IllegalArgumentException("the upstream " + name + " must be finite and positive, not " + value);
        }
    }

    private static double[] normalised(int species, double[] amounts) {
        double total = Arrays.stream(amounts).sum();
        if (amounts.length != species || Arrays.stream(amounts).anyMatch(x -> x < 0) || !(total > 0)) {
            throw new IllegalArgumentException("a shock needs a mole fraction for each of its " + species
                    + " gases, none negative and not all zero, unlike " + Arrays.toString(amounts));
        }
        checkPositive("sum of the fractions", total);
        // Fractions that were scaled before keep their bits.
        return Math.abs(total - 1) < 1e-14
                ? amounts
                : Arrays.stream(amounts).map(x -> x / total).toArray();
    }
}
