package dev.sonine.gas;

import java.util.Optional;

/** How a pair collides, in the form in which it was given to a {@link Mixture.Builder}. */
sealed interface PairLaw {
    record Spheres(Gas gas) implements PairLaw {}

    record Ready(CollisionKernel kernel) implements PairLaw {}

    record Scattering(Interaction interaction) implements PairLaw {}

    /** The law between two species, from those within each, if there is a rule for them. */
    static Optional<PairLaw> byRule(PairLaw first, PairLaw second, boolean sameMass) {
        if (first instanceof Spheres(Gas one) && second instanceof Spheres(Gas other)) {
            return Optional.of(new Spheres(one.pairedWith(other)));
        }
        // A finished kernel that is no power law holds for one reduced mass only.
        if (first.equals(second)
                && !(first instanceof Ready(CollisionKernel kernel) && !kernel.isPowerLaw() && !sameMass)) {
            return Optional.of(first);
        }
        if (first instanceof Scattering(Potential one) && second instanceof Scattering(Potential other)) {
            return one.pairedWith(other).map(Scattering::new);
        }
        return Optional.empty();
    }
}
