package dev.sonine.system;

import dev.sonine.gas.Mixture;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A picture of a trace of ions in a field, before anything is solved: at each speed, the heating by the field balances
 * the loss by recoil (docs/internals/solvers.md). That is Davydov's distribution for light particles, and gives
 * Wannier's energy for Maxwell molecules. It tells which temperatures to prepare for, whether there is a steady state,
 * and how far off a solution for light particles is.
 */
public final class DriftBalance {
    private static final double LOG_STEP = 1.0 / 128;

    /** The speeds that are looked at, in those of the unheated ions. */
    private static final double SLOWEST = 1e-2;

    private static final double FASTEST = 1e8;

    /** A share of the energy. */
    private static final double NOTICEABLE = 1e-3;

    /** Beyond this exponent a weight is zero. */
    private static final double UNDERFLOW = 800;

    /** The sums here are within 2e-5 of the closed forms for Maxwell molecules. */
    private static final double QUADRATURE = 1e-4;

    /** Stands for a rate of zero. */
    private static final double TINY = 1e-140;

    private final Mixture mixture;
    private final int ion;
    private final double[] densities;
    private final int[] partners;
    private final double temperature;
    private final double acceleration;
    private final double velocity;
    private final double meanSquare;
    private final double error;
    private final Speeds speeds;
    private final boolean runsAway;

    /** The densities are of the species that the ion meets, at rest at one temperature; its own is not read. */
    public DriftBalance(Mixture mixture, int ion, double[] densities, double temperature, double field) {
        this.mixture = mixture;
        this.ion = ion;
        this.densities = densities;
        this.temperature = temperature;
        partners = IntStream.range(0, densities.length)
                .filter(b ->
                        b != ion && densities[b] != 0 && mixture.kernel(ion, b).collides())
                .toArray();
        acceleration = Math.abs(mixture.chargeOverMass(ion) * field);
        double cold = mixture.variance(ion, temperature);
        double limit = Math.min(FASTEST / 10 * Math.sqrt(cold), endOfFallingData());
        double exponent = 0;
        double count = 0;
        double drift = 0;
        double energy = 0;
        double beyond = 0;
        double lopsided = 0;
        DoubleStream.Builder allSpeeds = DoubleStream.builder();
        DoubleStream.Builder weights = DoubleStream.builder();
        for (int i = 0; i * LOG_STEP < Math.log(FASTEST / SLOWEST) && exponent < UNDERFLOW; i++) {
            double speed = SLOWEST * Math.sqrt(cold) * StrictMath.exp(i * LOG_STEP);
            double friction = friction(speed);
            double slope = speed * speed / localVariance(speed);
            double weight = speed * speed * speed * StrictMath.exp(-exponent - slope * LOG_STEP / 2);
            exponent += slope * LOG_STEP;
            allSpeeds.add(speed);
            weights.add(weight);
            count += weight;
            drift += weight * slope * acceleration / (3 * friction);
            energy += weight * speed * speed;
            lopsided += weight * Math.min(1, StrictMath.pow(acceleration / (friction * speed), 2));
            beyond += speed > limit ? weight * speed * speed : 0;
        }
        speeds = new Speeds(allSpeeds.build().toArray(), weights.build().toArray());
        velocity = drift / count;
        meanSquare = energy / count;
        double recoil =
                Arrays.stream(partners).mapToDouble(b -> 1 - recoil(b)).max().orElse(1);
        error = QUADRATURE + 3 * recoil + lopsided / count / 2;
        runsAway = !(beyond <= NOTICEABLE * energy)
                || Arrays.stream(partners)
                        .mapToObj(b -> mixture.kernel(ion, b))
                        .allMatch(kernel -> kernel.isPowerLaw() && kernel.beta() < -1);
    }

    /** The slope of ln f at a speed is that of a Maxwellian with this {@code kT/m}. */
    private double localVariance(double speed) {
        return mixture.variance(ion, temperature) + acceleration / friction(speed) * (acceleration / (3 * loss(speed)));
    }

    private double friction(double speed) {
        return TINY
                + Arrays.stream(partners).mapToDouble(b -> friction(b, speed)).sum();
    }

    private double loss(double speed) {
        return TINY
                + Arrays.stream(partners)
                        .mapToDouble(b -> friction(b, speed) * (1 - recoil(b)))
                        .sum();
    }

    /** The share, up to 1, by which drift or energy would differ if collisions kept the ions a Maxwellian. */
    public double changeIfMaxwellian() {
        double variance = meanSquare / 3;
        // Undamped, the balance of energy would swing for a rising cross-section.
        for (int step = 0; step < 40; step++) {
            Speeds even = Speeds.of(Math.sqrt(2 * variance), 2);
            double balanced = even.mean(v -> loss(v) * v * v * localVariance(v)) / even.mean(v -> loss(v) * v * v);
            variance *= StrictMath.pow(balanced / variance, 0.2);
        }
        double drift =
                Speeds.of(Math.sqrt(2 * variance), 2).mean(v -> v * v / friction(v)) * acceleration / (3 * variance);
        double change = Math.max(Math.abs(drift / velocity - 1), Math.abs(3 * variance / meanSquare - 1));
        return change < 1 ? change : 1;
    }

    private double recoil(int b) {
        return mixture.reducedMass(ion, b) / mixture.mass(ion);
    }

    /** The rate at which an ion of some speed loses its momentum to one species. */
    private double friction(int b, double speed) {
        double relative = Math.sqrt(speed * speed + 3 * mixture.variance(b, temperature));
        return -densities[b] * recoil(b) * mixture.kernel(ion, b).eigenvalue(1, relative);
    }

    private double drag(double speed) {
        return speed * friction(speed);
    }

    /** Where a table ends while the drag falls, only the rule that continues it would stop the ions. */
    private double endOfFallingData() {
        return Arrays.stream(partners)
                .mapToObj(b -> mixture.kernel(ion, b).knots())
                .filter(knots -> knots.length > 0)
                .mapToDouble(knots -> knots[knots.length - 1])
                .filter(last -> drag(0.95 * last) < drag(0.85 * last))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Whether the drag gives way to the field, so that nothing else here holds. */
    public boolean runsAway() {
        return runsAway;
    }

    /**
     * A bound on the relative error of the drift and the variance. Davydov's equation drops the mass ratio, and the
     * square of the velocity that is gained between two collisions over the speed. Their factors cover what order 20
     * gave for five cross-sections at mass ratios from 10 to 1e5. For ions it is above 1.
     */
    public double error() {
        return error;
    }

    public Speeds speeds() {
        return speeds;
    }

    /** The speed of the drift. */
    public double velocity() {
        return velocity;
    }

    /** The ions' {@code kT/m} about their drift. */
    public double variance() {
        double cold = mixture.variance(ion, temperature);
        return cold
                + Math.max(0, meanSquare / 3 - cold)
                        * Arrays.stream(partners)
                                .mapToDouble(this::recoil)
                                .max()
                                .orElse(1);
    }

    /** The same as a temperature, which is also about that of their collisions. */
    public double temperature() {
        return mixture.temperature(ion, variance());
    }
}
