package dev.sonine.gas;

import dev.sonine.dense.Require;
import dev.sonine.scattering.EnergyTable;
import dev.sonine.scattering.PairLaw;
import dev.sonine.scattering.PairLaw.Given;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hipparchus.special.Gamma;
import org.jspecify.annotations.Nullable;

/**
 * How two molecules scatter at every energy, whatever their masses. An energy is that of the relative motion, {@code μ
 * g²/2}, over Boltzmann's constant: so in SI it is in K, with lengths in m. Any thread may use an instance.
 */
public abstract sealed class Interaction permits Potential, CrossSections {
    /** The energies, in units of the temperature, that the operator of the highest order can feel. */
    private static final double LOWEST_ENERGY = 3e-5;

    private static final double HIGHEST_ENERGY = 250;
    private static final double WIDEST_RANGE = 1e8;

    /** A warning is due when this share of the viscosity's collision integral rests on an assumption. */
    private static final double NOTICEABLE = 1e-3;

    /** Energies below or above a limit at which the data give way to an assumption. */
    record Assumption(double limit, boolean above, String what) {}

    final PairLaw law;
    private final List<Assumption> assumptions;

    Interaction(@Nullable PairLaw law, Assumption... assumptions) {
        this.law = law == null ? new Given(this) : law;
        this.assumptions = List.of(assumptions);
    }

    /** The kernel of one gas, in SI units, for temperatures from {@code lowest} to {@code highest} K. */
    public final CollisionKernel kernel(double mass, double lowest, double highest) {
        Require.positive("mass", mass);
        return kernel(mass / 2, lowest, highest, true);
    }

    /**
     * The kernel of one gas with the molecular mass and Boltzmann's constant equal to 1, for a range of temperatures.
     */
    public final CollisionKernel kernelWithoutUnits(double lowest, double highest) {
        return kernel(0.5, lowest, highest, false);
    }

    final CollisionKernel kernel(double reducedMass, double lowest, double highest, boolean si) {
        if (!(lowest > 0 && lowest <= highest && highest <= WIDEST_RANGE * lowest && Double.isFinite(highest))) {
            throw new IllegalArgumentException("a range of temperatures must be positive, rise, and span at most eight"
                    + " decades, unlike " + EnergyLaw.show(lowest, si) + " to " + EnergyLaw.show(highest, si));
        }
        check(highest, si);
        EnergyTable table = table(LOWEST_ENERGY * lowest, HIGHEST_ENERGY * highest);
        return new CollisionKernel(new EnergyLaw(table, reducedMass / (si ? Gas.BOLTZMANN : 1), lowest, highest, si));
    }

    /** Refuses what cannot serve up to a temperature. */
    abstract void check(double highest, boolean si);

    abstract EnergyTable table(double lowestEnergy, double highestEnergy);

    /** Why results in SI units may be off at temperatures from {@code lowest} to {@code highest} K; mostly nothing. */
    public List<String> warnings(double reducedMass, double lowest, double highest) {
        List<String> warnings = new ArrayList<>();
        for (Assumption assumption : assumptions) {
            double temperature = assumption.above ? highest : lowest;
            double s = Math.min(assumption.limit / temperature, HIGHEST_ENERGY);
            double share = assumption.above ? Gamma.regularizedGammaQ(4, s) : Gamma.regularizedGammaP(4, s);
            if (share > NOTICEABLE) {
                warnings.add(String.format(
                        Locale.ROOT,
                        "at %.4g K, about %.1f %% of the viscosity comes from energies %s %.4g K, where %s",
                        temperature,
                        100 * share,
                        assumption.above ? "above" : "below",
                        assumption.limit,
                        assumption.what));
            }
        }
        return warnings;
    }
}
