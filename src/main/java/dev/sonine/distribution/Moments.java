package dev.sonine.distribution;

import dev.sonine.polynomial.LowMoments;
import java.util.Arrays;
import java.util.Objects;

/**
 * The moments of a distribution, exact for its expansion. Axes are 0, 1 and 2. None holds the molecular mass: multiply
 * by it for pressures and energy fluxes in SI units.
 */
public final class Moments {
    private final double variance;
    private final double spread;
    private final double[] velocity = new double[3];
    private final LowMoments raw;
    private final LowMoments central;
    private final int rotation;

    /** {@code ∫ e f} and {@code ∫ e c_i f}, for the rotational energy e over the mass. */
    private final double rotationalEnergy;

    private final double[] rotationalFlux = new double[3];

    Moments(Basis basis, Frame frame, double[] coefficients) {
        variance = frame.temperature();
        spread = Math.sqrt(variance);
        raw = new LowMoments(basis::coefficient).read(coefficients, 0);
        Arrays.setAll(velocity, axis -> frame.velocity(axis) + spread * (raw.first(axis) / raw.density()));
        raw.shift(frame.vx() / spread, frame.vy() / spread, frame.vz() / spread);
        central = new LowMoments(basis::coefficient).read(coefficients, 0).centre();
        rotation = basis.rotation();
        // Λ_1 = (δ/2 - I) / √(δ/2).
        LowMoments layer =
                new LowMoments((c, offset, i, j, k) -> basis.coefficient(c, offset, 1, i, j, k)).read(coefficients, 0);
        double root = Math.sqrt(rotation / 2.0);
        rotationalEnergy = variance * (rotation / 2.0 * density() - root * layer.density());
        for (int axis = 0; rotation > 0 && axis < 3; axis++) {
            double drift = (velocity[axis] - frame.velocity(axis)) / spread;
            rotationalFlux[axis] = variance * spread * root * (drift * layer.density() - layer.first(axis));
        }
    }

    /** {@code ∫ f}. */
    public double density() {
        return raw.density();
    }

    /** The mean velocity V. */
    public double velocity(int axis) {
        return velocity[Objects.checkIndex(axis, 3)];
    }

    /** The degrees of rotational freedom, which are 0 for an atom. */
    public int rotation() {
        return rotation;
    }

    /** {@code ∫ e f}, where e is a molecule's rotational energy over its mass. It is zero for an atom. */
    public double rotationalEnergy() {
        return rotationalEnergy;
    }

    /** The temperature of a molecule's rotation, as {@code kT/m}. An atom throws {@link IllegalStateException}. */
    public double rotationalTemperature() {
        if (rotation == 0) {
            throw new IllegalStateException("an atom has no rotational temperature");
        }
        return 2 * rotationalEnergy / (rotation * density());
    }

    /** {@code ∫ c_i e f}: the part of {@link #heatFlux} that rotation carries. */
    public double rotationalHeatFlux(int i) {
        return rotationalFlux[Objects.checkIndex(i, 3)];
    }

    /** The mean of the three directional temperatures, which leaves rotation out. */
    public double temperature() {
        return (temperature(0) + temperature(1) + temperature(2)) / 3;
    }

    /** The variance of the velocity along one axis. */
    public double temperature(int axis) {
        return stress(axis, axis) / density();
    }

    /** {@code P_ij = ∫ v_i v_j f}. */
    public double momentumFlux(int i, int j) {
        return variance * raw.second(i, j);
    }

    /** {@code q_i = ∫ v_i (½|v|² + e) f}. */
    public double energyFlux(int i) {
        double flux = variance * spread * raw.third(i) / 2;
        return rotation == 0 ? flux : flux + rotationalFlux[i] + velocity[i] * rotationalEnergy;
    }

    /** {@code ∫ c_i c_j f} with {@code c = v - V}: the pressure tensor, its isotropic part included. */
    public double stress(int i, int j) {
        return variance * central.second(i, j);
    }

    /** {@code ∫ c_i (½|c|² + e) f} with {@code c = v - V}. */
    public double heatFlux(int i) {
        double flux = variance * spread * central.third(i) / 2;
        return rotation == 0 ? flux : flux + rotationalFlux[i];
    }

    /** {@code ∫ |v|⁴ f}. */
    public double fourthMoment() {
        return variance * (variance * raw.fourth());
    }
}
