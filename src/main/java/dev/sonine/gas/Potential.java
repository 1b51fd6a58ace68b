package dev.sonine.gas;

import dev.sonine.dense.Require;
import dev.sonine.scattering.EnergyTable;
import dev.sonine.scattering.NobleGasPotential;
import dev.sonine.scattering.PairLaw;
import dev.sonine.scattering.PairLaw.LennardJones;
import dev.sonine.scattering.PairLaw.Noble;
import dev.sonine.scattering.PotentialScattering;
import dev.sonine.scattering.PotentialSpline;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A pair potential V(r), from which molecules scatter classically: with orbiting, and with no angular cut-off. An
 * instance remembers the cross-sections that it has computed, so a second kernel from it is quick.
 */
public final class Potential extends Interaction {
    /** A core must be this many times the temperature high, or molecules would pass through each other. */
    private static final double LOWEST_CORE = 20;

    private static final Map<List<String>, Potential> BUILT_IN = new ConcurrentHashMap<>();

    private final DoubleUnaryOperator energy;
    private final PotentialScattering scattering;

    private Potential(DoubleUnaryOperator energy, double length, @Nullable PairLaw law, Assumption... assumptions) {
        super(law, assumptions);
        this.energy = energy;
        scattering = new PotentialScattering(energy, length);
    }

    /** {@code 4 ε ((σ/r)^12 - (σ/r)^6)}. */
    public static Potential lennardJones(double epsilon, double sigma) {
        Require.positive("epsilon", epsilon);
        Require.positive("sigma", sigma);
        DoubleUnaryOperator energy = r -> {
            double ratio = sigma / r;
            double cube = ratio * ratio * ratio;
            return 4 * epsilon * cube * cube * (cube * cube - 1);
        };
        return new Potential(energy, sigma, new LennardJones(epsilon, sigma));
    }

    /** The published potential of a noble gas, in SI units, by name or symbol. */
    public static Potential named(String gas) {
        return between(gas, gas);
    }

    /** The potential between two noble gases, in SI units. Those of unlike pairs are Sonine's own fits. */
    public static Potential between(String first, String second) {
        List<String> names =
                Stream.of(first, second).map(Gas::fullName).sorted().toList();
        return BUILT_IN.computeIfAbsent(names, _ -> {
            NobleGasPotential form = new NobleGasPotential(names.getFirst(), names.getLast());
            return new Potential(
                    form,
                    form.wellPosition(),
                    new Noble(names.getFirst(), names.getLast()),
                    new Assumption(
                            form.fittedUpTo(), true, "the fit of " + String.join(" with ", names) + " has no data"));
        });
    }

    /**
     * A smooth curve through the rows of a table, whose distances rise. Beyond each end it goes on as the power of r
     * that it has there, so a table that ends in zero stays zero.
     */
    public static Potential tabulated(double[] distances, double[] energies) {
        PotentialSpline spline = new PotentialSpline(distances, energies);
        return new Potential(
                spline,
                spline.size(),
                null,
                new Assumption(
                        spline.highest(),
                        true,
                        spline.turnsOver()
                                ? "the potential turns over, and its core is taken as a hard wall"
                                : "the table has ended and its core is extrapolated"),
                // Grazing collisions feel a tail that is far weaker than their energy.
                new Assumption(
                        10 * spline.lastEnergy(),
                        false,
                        "the potential beyond the table's last row counts, and is extrapolated"));
    }

    /**
     * Any function with a repulsive core that falls like {@code 1/r²} or faster. It may be infinite within a hard core.
     * Inside its highest point, if it has one, it is a hard wall. A feature under 1 % of r wide may be missed.
     *
     * @param length any distance within a few decades of the molecule's size
     */
    public static Potential of(DoubleUnaryOperator energy, double length) {
        Require.positive("length", length);
        return new Potential(energy, length, null);
    }

    /** V at a distance. */
    public double energy(double distance) {
        return energy.applyAsDouble(distance);
    }

    @Override
    void check(double highest, boolean si) {
        // A form that turns over stands for a wall there, and gets a warning instead.
        boolean hasWall = energy instanceof PotentialSpline spline && spline.turnsOver();
        if (!hasWall && scattering.coreHeight() < LOWEST_CORE * highest) {
            throw new IllegalArgumentException("the potential has no repulsive core for temperatures up to "
                    + EnergyLaw.show(highest, si) + ": it rises only to " + EnergyLaw.show(scattering.coreHeight(), si)
                    + ", and needs " + (int) LOWEST_CORE + " times the temperature");
        }
    }

    @Override
    EnergyTable table(double lowestEnergy, double highestEnergy) {
        return scattering.table(lowestEnergy, highestEnergy);
    }

    @Override
    public List<String> warnings(double reducedMass, double lowest, double highest) {
        // A rule of thumb: the limits are for pairs with helium, pairs with neon, and the rest.
        double daltons = reducedMass / Gas.DALTON;
        double classicalFrom = daltons < 4.1 ? 250 : daltons < 18 ? 100 : 20;
        List<String> warnings = super.warnings(reducedMass, lowest, highest);
        if (lowest < classicalFrom) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "scattering is classical here, but at %.4g K quantum effects matter for molecules this light; below"
                            + " about %.0f K, give quantum cross-sections as a table",
                    lowest,
                    classicalFrom));
        }
        return warnings;
    }
}
