package dev.sonine.gas;

import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.distribution.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * The moments of a whole mixture, about its mass-averaged velocity and in its units. Axes are 0, 1 and 2. Species of
 * zero density add nothing. Immutable.
 */
public final class MixtureMoments {
    /** A species that is present, with its mass over that of the first species. */
    private record Term(Moments moments, double mass, Rotation rotation) {}

    private final Mixture mixture;
    private final double[] densities;
    private final List<Term> terms = new ArrayList<>();
    private final double density;
    private final double meanMass;
    private final double[] velocity = new double[3];

    private MixtureMoments(Mixture mixture, List<Distribution> species) {
        mixture.checkCount(species.size(), "distributions");
        this.mixture = mixture;
        densities = new double[species.size()];
        for (int a = 0; a < densities.length; a++) {
            Moments moments = species.get(a).moments();
            densities[a] = moments.density();
            if (densities[a] != 0) {
                terms.add(new Term(moments, mixture.mass(a) / mixture.mass(0), mixture.rotation(a)));
            }
        }
        density = Arrays.stream(densities).sum();
        double inertia = sum(Moments::density);
        meanMass = inertia / density;
        Arrays.setAll(velocity, axis -> sum(own -> own.density() / inertia * own.velocity(axis)));
    }

    /** From the distribution of each species, in any bases and frames. */
    public static MixtureMoments of(Mixture mixture, List<Distribution> species) {
        return new MixtureMoments(mixture, species);
    }

    /** Weighted by the masses. */
    private double sum(ToDoubleFunction<Moments> quantity) {
        double sum = 0;
        for (Term term : terms) {
            sum += term.mass * quantity.applyAsDouble(term.moments);
        }
        return sum;
    }

    /** The number of molecules of all species in a unit volume. */
    public double density() {
        return density;
    }

    /** The density of each species. */
    public double[] densities() {
        return densities.clone();
    }

    /** The mass-averaged velocity V. */
    public double velocity(int axis) {
        return velocity[Objects.checkIndex(axis, 3)];
    }

    /** The temperature of the molecules' motion, which includes the energy of the species' drifts. */
    public double temperature() {
        return mixture.temperature(0, variance());
    }

    /** The temperature of the rotation of all molecules together, which is NaN if none is present. */
    public double rotationalTemperature() {
        double degrees = terms.stream()
                .mapToDouble(term -> term.moments.rotation() * term.moments.density())
                .sum();
        return mixture.temperature(0, 2 * sum(Moments::rotationalEnergy) / degrees);
    }

    /** The temperature that all species end at, when all rotation that can exchange energy has done so. */
    public double finalTemperature() {
        return mixture.temperature(0, finalVariance());
    }

    private double finalVariance() {
        double excess = 0;
        for (Term term : terms) {
            if (term.rotation.activeDegrees() > 0) {
                excess += term.mass * term.moments.rotationalEnergy()
                        - term.rotation.degrees() / 2.0 * term.moments.density() * variance();
            }
        }
        return excess == 0 ? variance() : variance() + excess / (density * mixture.heatCapacity(densities));
    }

    /** The temperature along one axis. */
    public double temperature(int axis) {
        return mixture.temperature(0, variance(axis));
    }

    /** {@code kT/m} of the first species. */
    private double variance() {
        return (variance(0) + variance(1) + variance(2)) / 3;
    }

    private double variance(int axis) {
        return sum(own -> stress(own, axis, axis)) / density;
    }

    /** The pressure tensor {@code Σ m ∫ c_i c_j f}, with {@code c = v - V}. */
    public double stress(int i, int j) {
        return mixture.mass(0) * sum(own -> stress(own, i, j));
    }

    private double stress(Moments own, int i, int j) {
        return own.stress(i, j) + own.density() * drift(own, i) * drift(own, j);
    }

    /** {@code ½ Σ m ∫ c_i |c|² f} and the flux of rotational energy, with all that diffusion carries. */
    public double heatFlux(int i) {
        return mixture.mass(0) * sum(own -> heatFlux(own, i));
    }

    private double heatFlux(Moments own, int i) {
        double flux = own.heatFlux(i) + drift(own, i) * own.rotationalEnergy();
        for (int j = 0; j < 3; j++) {
            flux += drift(own, j) * own.stress(i, j) + drift(own, i) * stress(own, j, j) / 2;
        }
        return flux;
    }

    private double drift(Moments own, int axis) {
        return own.velocity(axis) - velocity[axis];
    }

    /**
     * The sum of a moment such as {@link Moments#momentumFlux}, each species weighted by its mass over the mean mass.
     */
    public double massWeighted(ToDoubleFunction<Moments> moment) {
        return sum(moment) / meanMass;
    }

    /** The Maxwellian that a species ends at. */
    public Maxwellian equilibrium(int species) {
        return new Maxwellian(
                densities[species],
                mixture.frame(species, new Frame(velocity[0], velocity[1], velocity[2], finalVariance())));
    }

    /** {@link Mixture#meanCollisionTime} at that equilibrium. */
    public double meanCollisionTime() {
        return collisionTime(mixture, finalVariance(), densities);
    }

    static double collisionTime(Mixture mixture, double varianceOfFirst, double[] densities) {
        mixture.checkCount(densities.length, "densities");
        double total = Arrays.stream(densities).sum();
        if (Arrays.stream(densities).anyMatch(density -> density < 0)) {
            throw new IllegalArgumentException("no density may be negative, unlike " + Arrays.toString(densities));
        }
        // Rates are in units of the first species' own, so that one gas has its kernel's time to the last bit.
        double unit =
                mixture.kernel(0, 0).collides() ? mixture.kernel(0, 0).meanCollisionTime(total, varianceOfFirst) : 1;
        double rate = 0;
        for (int a = 0; a < mixture.size(); a++) {
            for (int b = 0; b < mixture.size(); b++) {
                double variance = varianceOfFirst * (mixture.mass(0) / (2 * mixture.reducedMass(a, b)));
                double share = densities[a] / total * (densities[b] / total);
                rate += share * unit / mixture.kernel(a, b).meanCollisionTime(total, variance);
            }
        }
        return unit / rate;
    }
}
