package dev.sonine.channel;

import dev.sonine.dense.Require;
import dev.sonine.gas.Mixture;
import dev.sonine.system.SteadyInputs;
import dev.sonine.transport.Transport;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A gas between two plates, in the mixture's units. Axis 0 crosses the gap, and walls and force act along axis 1.
 *
 * @param mixture the gas
 * @param gap the distance between the walls
 * @param density the total number density, as a mean over the gap
 * @param fractions each species' share of the molecules; they are scaled to add up to 1, and some may be zero
 * @param first the wall at x = 0
 * @param second the wall at x = gap
 * @param acceleration that of every molecule, by a body force
 * @param order the highest polynomial degree in velocity, from 8 to 64
 * @param maxSweeps the most sweeps at any one order
 */
public record ChannelSpec(
        Mixture mixture,
        double gap,
        double density,
        List<Double> fractions,
        Wall first,
        Wall second,
        double acceleration,
        int order,
        int maxSweeps) {
    /** The lowest Knudsen number that is solved. */
    public static final double MIN_KNUDSEN = 1e-3;

    /** The highest. */
    public static final double MAX_KNUDSEN = 1e3;

    /** The lowest order that leaves room for the error estimate. */
    public static final int MIN_ORDER = 8;

    /** The order that {@link #of} takes. */
    public static final int DEFAULT_ORDER = 16;

    /** Where a search for the order should end. Errors fall like a power of it, and the cost grows like a high one. */
    public static final int HIGHEST_SEARCHED = 32;

    /** The limit on the sweeps that {@link #of} takes. */
    public static final int DEFAULT_SWEEPS = 400;

    /** How far a force may heat the gas depends on the viscosity; no order resolves more than this factor. */
    private static final double MOST_HEATING = 30;

    /**
     * The temperatures that kernels from potentials and cross-sections must serve.
     *
     * @param lowest a little below the colder wall's
     * @param highest above all that friction can heat the gas to
     */
    public record TemperatureRange(double lowest, double highest) {}

    /** Checks every value. The Knudsen number is left to {@link Channel#check}. */
    public ChannelSpec {
        if (mixture.hasCharges()) {
            throw new IllegalArgumentException(
                    "a channel is not solved for charged gases, since it lacks the field of the walls' sheaths");
        }
        Require.positive("the gap", gap);
        Require.positive("the density", density);
        fractions = SteadyInputs.fractions("a channel", mixture.size(), fractions);
        if (first.accommodation() == 0 && second.accommodation() == 0) {
            throw new IllegalArgumentException(
                    "two walls with no accommodation exchange nothing with the gas, so it has"
                            + " no single steady state; give one of them an accommodation above 0");
        }
        if (!Double.isFinite(acceleration)) {
            throw new IllegalArgumentException("the acceleration must be finite, not " + acceleration);
        }
        SteadyInputs.checkOrder("a channel", MIN_ORDER, order);
        if (maxSweeps < 1) {
            throw new IllegalArgumentException("a channel needs at least one sweep, not " + maxSweeps);
        }
    }

    /** With no force, at the default order. One gas needs no fractions. */
    public static ChannelSpec of(
            Mixture mixture, double gap, double density, Wall first, Wall second, double... fractions) {
        List<Double> amounts = SteadyInputs.amounts(mixture.size(), fractions);
        return new ChannelSpec(mixture, gap, density, amounts, first, second, 0, DEFAULT_ORDER, DEFAULT_SWEEPS);
    }

    /** The same flow with the gap that gives a Knudsen number. */
    public ChannelSpec withKnudsen(double knudsen) {
        Require.positive("the Knudsen number", knudsen);
        return withGap(meanFreePath() / knudsen);
    }

    /** The same flow with the gap that gives a {@linkplain #rarefaction rarefaction parameter}. */
    public ChannelSpec withRarefaction(double rarefaction) {
        Require.positive("the rarefaction parameter", rarefaction);
        return withGap(rarefaction * viscousLength());
    }

    private ChannelSpec withGap(double newGap) {
        return new ChannelSpec(mixture, newGap, density, fractions, first, second, acceleration, order, maxSweeps);
    }

    ChannelSpec withWalls(Wall newFirst, Wall newSecond) {
        return new ChannelSpec(mixture, gap, density, fractions, newFirst, newSecond, acceleration, order, maxSweeps);
    }

    /** The same flow with a body force. */
    public ChannelSpec withAcceleration(double newAcceleration) {
        return new ChannelSpec(mixture, gap, density, fractions, first, second, newAcceleration, order, maxSweeps);
    }

    /** The same flow at another order. */
    public ChannelSpec withOrder(int newOrder) {
        return new ChannelSpec(mixture, gap, density, fractions, first, second, acceleration, newOrder, maxSweeps);
    }

    /** The same flow with another limit on the sweeps. */
    public ChannelSpec withMaxSweeps(int sweeps) {
        return new ChannelSpec(mixture, gap, density, fractions, first, second, acceleration, order, sweeps);
    }

    ChannelSpec withInternalOrder(int highestLayer) {
        return withMixture(mixture.withInternalOrder(highestLayer));
    }

    /** The same flow of another gas with as many species. */
    public ChannelSpec withMixture(Mixture newMixture) {
        return new ChannelSpec(newMixture, gap, density, fractions, first, second, acceleration, order, maxSweeps);
    }

    /** As {@link Channel#MEAN_FREE_PATH_DEFINITION} has it. */
    public double meanFreePath() {
        Transport transport = Transport.of(mixture, Transport.MIN_ORDER, temperature(), amounts());
        double speed = Math.sqrt(2 * Math.PI * mixture.boltzmann() * temperature() / meanMass());
        return 3.2 * transport.viscosity() / transport.viscosityCorrection() / (density * meanMass() * speed);
    }

    /** The mean free path over the gap. */
    public double knudsen() {
        return meanFreePath() / gap;
    }

    /** {@code δ = p gap / (μ √(2kT/m))}, with the mean mass, and the viscosity of order 16 at any order. */
    public double rarefaction() {
        return gap / viscousLength();
    }

    private double viscousLength() {
        return Transport.of(mixture, DEFAULT_ORDER, temperature(), amounts()).viscosity() * thermalSpeed() / pressure();
    }

    /** What to give {@link Mixture.Builder#temperatures} for a flow, at any gap and order. */
    public static TemperatureRange temperatureRange(
            Wall first, Wall second, double acceleration, double heaviestMass, double boltzmann) {
        Require.positive("the mass", heaviestMass);
        Require.positive("Boltzmann's constant", boltzmann);
        double shear = first.velocity() - second.velocity();
        double hottest =
                Math.max(first.temperature(), second.temperature()) + heaviestMass * shear * shear / (3 * boltzmann);
        return new TemperatureRange(
                0.99 * Math.min(first.temperature(), second.temperature()),
                (acceleration == 0 ? 1.01 : MOST_HEATING) * hottest);
    }

    /** About the highest temperature of the gas or its frame, by the Navier–Stokes equations with slip. */
    public double expectedHottest() {
        return expectedHottest(ChannelConditions.NONE);
    }

    /** The same under some conditions. */
    public double expectedHottest(ChannelConditions conditions) {
        ChannelSpec applied = conditions.appliedTo(this);
        return new FirstGuess(applied, conditions, applied.knudsen()).hottest();
    }

    boolean wallsDiffer(ToDoubleFunction<Wall> quantity) {
        return ofWalls(quantity).getMin() != ofWalls(quantity).getMax();
    }

    /** Of those that the gas feels. */
    DoubleSummaryStatistics ofWalls(ToDoubleFunction<Wall> quantity) {
        return Stream.of(first, second)
                .filter(wall -> wall.accommodation() > 0)
                .mapToDouble(quantity)
                .summaryStatistics();
    }

    double temperature() {
        return ofWalls(Wall::temperature).getAverage();
    }

    double velocity() {
        return ofWalls(Wall::velocity).getAverage();
    }

    double pressure() {
        return density * mixture.boltzmann() * temperature();
    }

    /** Whether the walls or a force move the gas along. */
    boolean isPushed() {
        return acceleration != 0 || wallsDiffer(Wall::velocity);
    }

    /** What the force adds to the velocity of a molecule between two collisions, in thermal speeds. */
    double kick() {
        return Math.abs(acceleration) * meanFreePath() / (thermalSpeed() * thermalSpeed());
    }

    /** Of the walls that have any. */
    double leastAccommodation() {
        return ofWalls(Wall::accommodation).getMin();
    }

    double[] amounts() {
        return fractions.stream().mapToDouble(Double::doubleValue).toArray();
    }

    IntStream presentSpecies() {
        return IntStream.range(0, mixture.size()).filter(a -> fractions.get(a) > 0);
    }

    double meanMass() {
        return presentSpecies()
                .mapToDouble(a -> fractions.get(a) * mixture.mass(a))
                .sum();
    }

    /** The degrees of rotational freedom of a mean molecule. */
    double meanRotation() {
        return presentSpecies()
                .mapToDouble(a -> fractions.get(a) * mixture.rotation(a).degrees())
                .sum();
    }

    /** {@code √(2kT/m)}, with the mean mass. */
    double thermalSpeed() {
        return Math.sqrt(2 * mixture.boltzmann() * temperature() / meanMass());
    }
}
