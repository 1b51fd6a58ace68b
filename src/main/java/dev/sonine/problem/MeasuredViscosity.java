package dev.sonine.problem;

import dev.sonine.gas.Gas;
import dev.sonine.gas.Molecule;
import dev.sonine.io.text.Numbers;
import dev.sonine.scattering.PairLaw.Spheres;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Holds the built-in molecules' spheres against measurement. docs/problems/molecules.md has the sources. */
public final class MeasuredViscosity {
    private static final double[] KELVIN = {100, 200, 300, 600, 1000};

    /** In µPa s. A shorter row lacks the coldest value. */
    private static final Map<String, double[]> VISCOSITIES = Map.of(
            "N2", new double[] {6.90, 12.89, 17.88, 29.57, 41.54},
            "O2", new double[] {7.70, 14.69, 20.63, 34.71, 49.11},
            "NO", new double[] {13.61, 19.22, 32.16, 44.88},
            "CO", new double[] {6.68, 12.77, 17.76, 29.22, 40.60},
            "CO2", new double[] {10.14, 14.99, 27.86, 41.18},
            "CH4", new double[] {3.81, 7.85, 11.24, 19.49, 28.22});

    private static final double NOTICEABLE = 0.1;

    private MeasuredViscosity() {}

    /** The built-in spheres miss most where the gas is coldest. Spheres of the user's own need no warning. */
    public static Optional<String> warning(String name, String label, Gas gas, double coldest) {
        double[] measured =
                Objects.requireNonNull(VISCOSITIES.get(Molecule.formula(name).orElseThrow()));
        int first = KELVIN.length - measured.length;
        double temperature = Math.clamp(coldest, KELVIN[first], KELVIN[KELVIN.length - 1]);
        int row = first;
        while (KELVIN[row + 1] < temperature) {
            row++;
        }
        double omega =
                Math.log(measured[row - first + 1] / measured[row - first]) / Math.log(KELVIN[row + 1] / KELVIN[row]);
        Spheres spheres = new Spheres(gas.diameter(), gas.omega(), gas.alpha(), gas.referenceTemperature());
        double ratio = viscosity(spheres, gas.mass(), temperature)
                / (1e-6 * measured[row - first] * Math.pow(temperature / KELVIN[row], omega));
        if (Math.abs(ratio - 1) <= NOTICEABLE) {
            return Optional.empty();
        }
        Spheres steeper = new Spheres(spheres.diameter(), omega, spheres.alpha(), gas.referenceTemperature());
        double diameter = spheres.diameter()
                * Math.sqrt(ratio
                        * viscosity(steeper, gas.mass(), temperature)
                        / viscosity(spheres, gas.mass(), temperature));
        return Optional.of("the built-in spheres of " + label + " suit hotter gas: at "
                + Numbers.round(temperature, 3) + " K their viscosity is " + Numbers.round(ratio, 3)
                + " times the measured one; diameter = " + Numbers.round(diameter, 4) + " and omega = "
                + Numbers.round(omega, 3)
                + " fit from " + Numbers.format(KELVIN[row]) + " to " + Numbers.format(KELVIN[row + 1]) + " K");
    }

    /** The first approximation, which is within 1 %. */
    private static double viscosity(Spheres spheres, double mass, double temperature) {
        double diameter = spheres.diameterAt(temperature) * spheres.widening(0.5, 1);
        return 5.0 / 16 * Math.sqrt(mass * Gas.BOLTZMANN * temperature / Math.PI) / (diameter * diameter);
    }
}
