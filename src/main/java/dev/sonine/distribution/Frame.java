package dev.sonine.distribution;

import dev.sonine.dense.Require;
import java.io.Serializable;
import java.util.Arrays;

/**
 * The Maxwellian about which a distribution is expanded.
 *
 * @param vx the first component of its velocity
 * @param vy the second component
 * @param vz the third component
 * @param temperature its temperature as a squared velocity, {@code kT/m}
 */
public record Frame(double vx, double vy, double vz, double temperature) implements Serializable {
    /** Checks that the velocity is finite and the temperature finite and positive. */
    public Frame {
        if (!Double.isFinite(vx) || !Double.isFinite(vy) || !Double.isFinite(vz)) {
            throw new IllegalArgumentException(
                    "a frame's velocity must be finite, not (" + vx + ", " + vy + ", " + vz + ")");
        }
        Require.positive("a frame's temperature", temperature);
    }

    /** The frame with zero velocity. */
    public static Frame atRest(double temperature) {
        return new Frame(0, 0, 0, temperature);
    }

    /** The velocity along axis 0, 1 or 2. */
    public double velocity(int axis) {
        return switch (axis) {
            case 0 -> vx;
            case 1 -> vy;
            case 2 -> vz;
            default -> throw new IllegalArgumentException("axis must be 0, 1 or 2, not " + axis);
        };
    }

    /** {@code sqrt(2 temperature)}, the unit in which the basis measures velocity. */
    public double thermalSpeed() {
        return Math.sqrt(2 * temperature);
    }

    /** Velocities along an axis in its own measure ξ. */
    double[] scaled(int axis, double[] velocities) {
        return Arrays.stream(velocities)
                .map(v -> (v - velocity(axis)) / thermalSpeed())
                .toArray();
    }
}
