package dev.sonine.casefile;

import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Interaction;
import dev.sonine.gas.Mixture;

/** How two molecules collide, as one table of a case gives it: for a species, or for a pair of them. */
sealed interface Law {
    record Spheres(Gas gas) implements Law {}

    record PowerLaw(CollisionKernel kernel) implements Law {}

    record Scattering(Interaction interaction) implements Law {}

    default Mixture.Builder addTo(Mixture.Builder mixture, String label, double mass) {
        return switch (this) {
            case Spheres(Gas gas) -> mixture.add(label, gas);
            case PowerLaw(CollisionKernel kernel) -> mixture.add(label, mass, kernel);
            case Scattering(Interaction interaction) -> mixture.add(label, mass, interaction);
        };
    }
}
