package dev.sonine.casefile;

import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Interaction;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Potential;

/** How two molecules collide, as one table of a case gives it: for a species, or for a pair of them. */
sealed interface Law {
    record Spheres(Gas gas) implements Law {}

    record PowerLaw(CollisionKernel kernel) implements Law {}

    record LennardJones(double epsilon, double sigma) implements Law {}

    record Scattering(Interaction interaction) implements Law {}

    /** Whether its kernel serves only a range of temperatures. */
    default boolean hasRange() {
        return this instanceof LennardJones || this instanceof Scattering;
    }

    default Mixture.Builder addTo(Mixture.Builder mixture, String label, double mass) {
        return switch (this) {
            case Spheres(Gas gas) -> mixture.add(label, gas);
            case PowerLaw(CollisionKernel kernel) -> mixture.add(label, mass, kernel);
            case LennardJones(double epsilon, double sigma) ->
                mixture.add(label, mass, Potential.lennardJones(epsilon, sigma));
            case Scattering(Interaction interaction) -> mixture.add(label, mass, interaction);
        };
    }

    default Mixture.Builder addPairTo(Mixture.Builder mixture, String first, String second) {
        return switch (this) {
            case Spheres(Gas gas) -> mixture.pair(first, second, gas);
            case PowerLaw(CollisionKernel kernel) -> mixture.pair(first, second, kernel);
            case LennardJones(double epsilon, double sigma) ->
                mixture.pair(first, second, Potential.lennardJones(epsilon, sigma));
            case Scattering(Interaction interaction) -> mixture.pair(first, second, interaction);
        };
    }
}
