package dev.sonine.scattering;

import java.util.Optional;

/** How two molecules collide, whatever their masses, and the rules that give unlike molecules their law. */
public sealed interface PairLaw {
    /** Variable soft spheres, whose diameter holds at the reference temperature. */
    record Spheres(double diameter, double omega, double alpha, double referenceTemperature) implements PairLaw {
        /** SPARTA's rule. */
        public Spheres mean(Spheres other) {
            return new Spheres(
                    (diameter + other.diameter) / 2,
                    (omega + other.omega) / 2,
                    (alpha + other.alpha) / 2,
                    (referenceTemperature + other.referenceTemperature) / 2);
        }

        /** The diameter of the same spheres, were their reference temperature another. */
        public double diameterAt(double temperature) {
            return diameter * StrictMath.pow(referenceTemperature / temperature, (omega - 0.5) / 2);
        }

        /** How many times wider spheres of other exponents must be, for the same viscosity at the reference. */
        public double widening(double otherOmega, double otherAlpha) {
            return Math.sqrt(viscosityFactor(otherOmega, otherAlpha) / viscosityFactor(omega, alpha));
        }

        private static double viscosityFactor(double omega, double alpha) {
            return (alpha + 1) * (alpha + 2) / (alpha * (5 - 2 * omega) * (7 - 2 * omega));
        }
    }

    record LennardJones(double epsilon, double sigma) implements PairLaw {}

    /** The built-in potential between two noble gases. */
    record Noble(String first, String second) implements PairLaw {}

    /** Between two charges. The scale multiplies the Coulomb logarithm. */
    record Coulomb(double scale) implements PairLaw {}

    /** A finished kernel or interaction, with no parameters to mix. */
    record Given(Object source) implements PairLaw {}

    /** The law between molecules of this law and of another, if there is a rule for them. */
    default Optional<PairLaw> pairedWith(PairLaw other) {
        return Optional.ofNullable(
                switch (this) {
                    case PairLaw same when same.equals(other) -> same;
                    case Spheres a when other instanceof Spheres b -> a.mean(b);
                    case LennardJones a
                    when other instanceof LennardJones b ->
                        new LennardJones(Math.sqrt(a.epsilon * b.epsilon), (a.sigma + b.sigma) / 2);
                    case Noble a
                    when other instanceof Noble b && a.first.equals(a.second) && b.first.equals(b.second) ->
                        new Noble(a.first, b.first);
                    default -> null;
                });
    }
}
