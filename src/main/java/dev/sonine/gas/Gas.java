package dev.sonine.gas;

import dev.sonine.dense.Require;
import dev.sonine.scattering.PairLaw.Spheres;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.hipparchus.special.Gamma;

/**
 * A gas of variable soft spheres, in SI units. With {@code alpha = 1} they are variable hard spheres, and with
 * {@code omega = 0.5} as well, hard spheres. They do not rotate, unless they are part of a {@link Molecule}.
 *
 * @param mass the mass of one molecule, in kg
 * @param diameter the diameter at the reference temperature, in m
 * @param omega Bird's exponent: viscosity grows as {@code T^omega}
 * @param alpha the scattering exponent
 * @param referenceTemperature in K
 */
public record Gas(double mass, double diameter, double omega, double alpha, double referenceTemperature)
        implements Serializable {
    /** Boltzmann's constant, in J/K. */
    public static final double BOLTZMANN = 1.380649e-23;

    /** The atomic mass unit, in kg. */
    static final double DALTON = 1.66053906660e-27;

    private static final double TABLE_TEMPERATURE = 273.15;

    /**
     * Bird's parameters (Molecular Gas Dynamics and the Direct Simulation of Gas Flows, 1994, appendix A), after the
     * standard atomic weight.
     */
    private static final List<Element> ELEMENTS = List.of(
            new Element("helium", "he", 4.002602, 6.65e-27, 0.66, 2.33e-10, 2.30e-10, 1.26),
            new Element("neon", "ne", 20.1797, 33.5e-27, 0.66, 2.77e-10, 2.72e-10, 1.31),
            new Element("argon", "ar", 39.948, 66.3e-27, 0.81, 4.17e-10, 4.11e-10, 1.40),
            new Element("krypton", "kr", 83.798, 139.1e-27, 0.80, 4.76e-10, 4.70e-10, 1.32),
            new Element("xenon", "xe", 131.293, 218.0e-27, 0.85, 5.74e-10, 5.65e-10, 1.44));

    private record Element(
            String name,
            String symbol,
            double atomicWeight,
            double mass,
            double omega,
            double vhsDiameter,
            double vssDiameter,
            double alpha) {}

    /** How a named gas scatters. */
    public enum Model {
        /** Variable soft spheres, which match the gas's viscosity and its diffusion. */
        VSS,
        /** Variable hard spheres, which match its viscosity and scatter isotropically. */
        VHS,
        /** Hard spheres that have the viscosity of the VHS model at 273.15 K. */
        HARD_SPHERES
    }

    /** Checks that omega is from 0.5 to 2 and that the rest is finite and positive. */
    public Gas {
        Require.positive("mass", mass);
        Require.positive("diameter", diameter);
        Require.positive("alpha", alpha);
        Require.positive("the reference temperature", referenceTemperature);
        if (!(omega >= 0.5 && omega <= 2)) {
            throw new IllegalArgumentException("omega must be from 0.5 (hard spheres) to 2, not " + omega
                    + "; it is Bird's viscosity exponent, which is 0.5 more than some codes' omega");
        }
    }

    /** A noble gas as variable soft spheres, by name or symbol in any letter case. */
    public static Gas named(String name) {
        return named(name, Model.VSS);
    }

    /** A noble gas by name or symbol in any letter case. */
    public static Gas named(String name, Model model) {
        Element element = element(name);
        double omega = element.omega;
        return switch (model) {
            case VSS -> new Gas(element.mass, element.vssDiameter, omega, element.alpha, TABLE_TEMPERATURE);
            case VHS -> new Gas(element.mass, element.vhsDiameter, omega, 1, TABLE_TEMPERATURE);
            case HARD_SPHERES -> named(name, Model.VHS).asHardSpheres();
        };
    }

    /** The hard spheres that have the viscosity of these variable hard spheres at the reference temperature. */
    Gas asHardSpheres() {
        return new Gas(
                mass, diameter * Math.sqrt((5 - 2 * omega) * (7 - 2 * omega) / 24), 0.5, 1, referenceTemperature);
    }

    private static Element element(String name) {
        String key = name.strip().toLowerCase(Locale.ROOT);
        return ELEMENTS.stream()
                .filter(candidate -> candidate.name.equals(key) || candidate.symbol.equals(key))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        Molecule.formula(name).isPresent()
                                ? "'" + name + "' is no noble gas, but a molecule that Molecule.named knows"
                                : "unknown gas '" + name + "'; the known ones are " + String.join(", ", names())));
    }

    static String fullName(String name) {
        return element(name).name;
    }

    /** The mass in kg that goes with a noble gas's {@link Potential}. {@link #named} has Bird's rounded one. */
    public static double atomicMass(String name) {
        return element(name).atomicWeight * DALTON;
    }

    /** The names that {@link #named} knows. */
    public static List<String> names() {
        return ELEMENTS.stream().map(Element::name).toList();
    }

    /** The kernel in m³/s, for velocities in m/s and densities in 1/m³. */
    public CollisionKernel kernel() {
        double crossSection = Math.PI
                * diameter
                * diameter
                * StrictMath.pow(4 * thermalVariance(referenceTemperature), omega - 0.5)
                / Gamma.gamma(2.5 - omega);
        double scale = crossSection * alpha * CollisionKernel.UNIT / StrictMath.pow(2, alpha - 1);
        return CollisionKernel.powerLaw(scale, 2 * (1 - omega), alpha - 1, 0);
    }

    /**
     * The gas whose kernel is that between this gas and another, by SPARTA's rule: the means of their parameters, with
     * twice their reduced mass.
     */
    public Gas pairedWith(Gas other) {
        Spheres mean = law().mean(other.law());
        double pairMass = 2 * Mixture.reduced(mass, other.mass);
        return new Gas(pairMass, mean.diameter(), mean.omega(), mean.alpha(), mean.referenceTemperature());
    }

    Spheres law() {
        return new Spheres(diameter, omega, alpha, referenceTemperature);
    }

    /** {@code kT/m} in m²/s², which is what the rest of the library calls temperature. */
    public double thermalVariance(double kelvin) {
        return kelvin * (BOLTZMANN / mass);
    }

    /** The inverse of {@link #thermalVariance}. */
    public double kelvin(double thermalVariance) {
        return thermalVariance / (BOLTZMANN / mass);
    }
}
