package dev.sonine.flow;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;

/** Refuses what would break the symmetry of short states. */
final class SymmetryRules {
    /** A mean velocity that should be zero may be this share of the thermal speed, from round-off. */
    private static final double ROUND_OFF = 1e-12;

    private SymmetryRules() {}

    static void checkFlux(Basis basis, int axis) {
        if (!basis.symmetry().allowsFlowAlong(axis)) {
            throw new IllegalArgumentException(
                    "a flux along axis " + axis + " would break the symmetry " + basis.symmetry());
        }
    }

    static void checkFrame(Basis basis, String name, Frame frame) {
        for (int axis = 0; axis < 3; axis++) {
            checkVelocity(basis, name, axis, frame.velocity(axis), frame.temperature());
        }
    }

    static void checkVelocity(Basis basis, String name, int axis, double velocity, double temperature) {
        if (!basis.symmetry().allowsFlowAlong(axis) && Math.abs(velocity) > ROUND_OFF * Math.sqrt(temperature)) {
            throw new IllegalArgumentException("the velocity " + velocity + " of " + name + " along axis " + axis
                    + " would break the symmetry " + basis.symmetry());
        }
    }
}
