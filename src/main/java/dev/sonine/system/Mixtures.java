package dev.sonine.system;

import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import java.util.Arrays;

/** Mixtures that are made from another, for the cheap solves that judge a costly one. */
public final class Mixtures {
    private Mixtures() {}

    /** Starts one in the same units. */
    public static Mixture.Builder like(Mixture other) {
        return other.isSi() ? Mixture.si() : Mixture.withoutUnits();
    }

    /** Some species alone, with their kernels and rotations and the default internal order. */
    public static Mixture part(Mixture whole, int... members) {
        Mixture.Builder part = like(whole);
        for (int i = 0; i < members.length; i++) {
            int a = members[i];
            part.add(whole.label(a), whole.mass(a), whole.kernel(a, a)).rotation(whole.label(a), whole.rotation(a));
            Arrays.stream(members, 0, i).forEach(b -> part.pair(whole.label(b), whole.label(a), whole.kernel(a, b)));
        }
        return part.build();
    }

    /** The nearest temperature that all kernels were built for. */
    public static double served(Mixture gas, double temperature) {
        for (int a = 0; a < gas.size(); a++) {
            for (int b = 0; b <= a; b++) {
                double inertia = gas.reducedMass(a, b) / gas.boltzmann();
                CollisionKernel kernel = gas.kernel(a, b);
                temperature =
                        Math.clamp(temperature, inertia * kernel.lowestVariance(), inertia * kernel.highestVariance());
            }
        }
        return temperature;
    }
}
