package dev.sonine.distribution;

import dev.sonine.polynomial.SpeedMoments;

/** One term of a {@link Start}. */
interface Part {
    /**
     * What the choice of a frame needs to know.
     *
     * @param hottest the temperature of the hottest Maxwellian in the part, along any axis
     */
    record Outline(double density, double vx, double vy, double vz, double temperature, double hottest) {
        double squaredDistanceTo(double x, double y, double z) {
            return (vx - x) * (vx - x) + (vy - y) * (vy - y) + (vz - z) * (vz - z);
        }
    }

    Outline outline();

    SpeedMoments speedMoments(double[] centre);

    /** In a basis with no symmetry and no layers. */
    double[] coefficients(Basis basis, Frame frame);

    /** Whether it has a rotation of its own. Otherwise a molecule rotates at the part's mean temperature. */
    default boolean rotates() {
        return false;
    }

    /** In a basis with no symmetry. */
    default double[] layers(Basis basis, Frame frame) {
        return Layers.thermal(
                basis, coefficients(basis.velocities(), frame), outline().temperature() / frame.temperature());
    }

    /**
     * {@code ∫ e^k f} of the rotational energy over the mass, divided by its value at unit temperature: {@code n T^k}
     * in equilibrium.
     */
    default double rotationalMoment(int degrees, int k) {
        return outline().density() * Math.pow(outline().temperature(), k);
    }
}
