package dev.sonine.problem;

import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.estimate.Initial;
import dev.sonine.gas.Mixture;
import dev.sonine.io.text.Numbers;
import dev.sonine.scattering.Codata;
import dev.sonine.system.FrameRule;
import java.util.List;
import java.util.Optional;

/** Warnings that no error estimate gives, each with what to change. */
public final class Doubts {
    /** A density below this is far likelier to be in kg/m³ than to count the molecules in a cubic metre. */
    public static final double DENSEST_IN_KILOGRAMS = 1e3;

    /** Above this tail the low moments may still be good, but f is not. */
    private static final double UNRESOLVED_TAIL = 0.25;

    private static final double LARGE_NEGATIVITY = 0.05;

    /** The mean of {@code v²/c²} at a tenth of the speed of light. */
    private static final double RELATIVISTIC = 0.01;

    private Doubts() {}

    /** Words that name a species, if there are several. */
    public static String of(Mixture gas, int species) {
        return gas.size() > 1 ? " of " + gas.label(species) : "";
    }

    public static Optional<String> aboutDensity(Mixture gas, String key, double density) {
        return gas.isSi() && density < DENSEST_IN_KILOGRAMS
                ? Optional.of(
                        key + " is " + Numbers.round(density, 4)
                                + ", likely in kg/m^3, but it must count molecules in 1/m^3; as it stands x, the densities and the heat flux are out of scale")
                : Optional.empty();
    }

    public static Optional<String> aboutVibration(String label, double onset, double hottest) {
        return hottest > onset
                ? Optional.of("the vibration of " + label
                        + " is left out; it adds more than 5 % to the heat capacity from about "
                        + Numbers.round(onset, 2) + " K, and this case reaches " + Numbers.round(hottest, 4) + " K")
                : Optional.empty();
    }

    /** The mean of {@code v²/c²}, which is the size of relativity's corrections. */
    public static double overLightSquared(Frame state) {
        double squared = 3 * state.temperature() + FrameRule.squaredDrift(state, Frame.atRest(1));
        return squared / (Codata.LIGHT_SPEED * Codata.LIGHT_SPEED);
    }

    public static Optional<String> aboutRelativity(Mixture gas, int a, Frame state) {
        return gas.isSi() && overLightSquared(state) >= RELATIVISTIC
                ? Optional.of(gas.label(a) + " moves at " + Numbers.round(Math.sqrt(overLightSquared(state)), 2)
                        + " times the speed of light, but relativity is left out")
                : Optional.empty();
    }

    public static Optional<String> aboutTail(Mixture gas, Initial start) {
        List<Distribution> species = start.species();
        int worst = start.worst(a -> species.get(a).tail());
        Distribution f = species.get(worst);
        if (f.tail() <= UNRESOLVED_TAIL) {
            return Optional.empty();
        }
        return Optional.of("the start" + of(gas, worst) + " is under-resolved (tail " + Numbers.round(f.tail(), 2)
                + "): low moments may still be good, but f is not; "
                + (start.types().contains("particles")
                        ? "if this is sampling noise, use more particles; otherwise "
                        : "")
                + start.finer("raise basis.order") + ", and compare orders with 'sonine converge'");
    }

    /** No remedy is named: for cold beams a higher order rings even more, while the moments converge. */
    public static Optional<String> aboutNegativity(Mixture gas, Initial start, double[] bySpecies) {
        int worst = start.worst(a -> bySpecies[a]);
        return bySpecies[worst] > LARGE_NEGATIVITY
                ? Optional.of("the negativity" + of(gas, worst) + " reaches " + Numbers.round(bySpecies[worst], 2)
                        + ": the moments may still be good, but not the entropy, pictures and exports")
                : Optional.empty();
    }
}
