package dev.sonine.channel;

import dev.sonine.dense.Require;

/**
 * A plate that reflects by Maxwell's rule, in the mixture's units.
 *
 * @param temperature its temperature
 * @param velocity its velocity in its own plane, along axis 1 of 0, 1 and 2
 * @param accommodation the share of the molecules that leave it diffusely; the rest are mirrored
 */
public record Wall(double temperature, double velocity, double accommodation) {
    /** Checks every value. */
    public Wall {
        Require.positive("a wall's temperature", temperature);
        if (!Double.isFinite(velocity)) {
            throw new IllegalArgumentException("a wall's velocity must be finite, not " + velocity);
        }
        checkAccommodation(accommodation);
    }

    static void checkAccommodation(double accommodation) {
        if (!(accommodation >= 0 && accommodation <= 1)) {
            throw new IllegalArgumentException("a wall's accommodation must be from 0 to 1, not " + accommodation);
        }
    }

    /** A wall that accommodates fully. */
    public static Wall diffuse(double temperature, double velocity) {
        return new Wall(temperature, velocity, 1);
    }
}
