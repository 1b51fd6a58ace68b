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

    Moments(Basis basis, Frame frame, double[] coefficients) {
        variance = frame.temperature();
        spread = Math.sqrt(variance);
        raw = new LowMoments(basis::coefficient).read(coefficients, 0);
        Arrays.setAll(velocity, axis -> frame.velocity(axis) + spread * (raw.first(axis) / raw.density()));
        raw.shift(frame.vx() / spread, frame.vy() / spread, frame.vz() / spread);
        central = new LowMoments(basis::coefficient).read(coefficients, 0).centre();
    }

    /** {@code ∫ f}. */
    public double density() {
        return raw.density();
    }

    /** The mean velocity V. */
    public double velocity(int axis) {
        return velocity[Objects.checkIndex(axis, 3)];
    }

    /** The mean of the three directional temperatures. */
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

    /** {@code q_i = ½ ∫ v_i |v|² f}. */
    public double energyFlux(int i) {
        return variance * spread * raw.third(i) / 2;
    }

    /** {@code ∫ c_i c_j f} with {@code c = v - V}: the pressure tensor, its isotropic part included. */
    public double stress(int i, int j) {
        return variance * central.second(i, j);
    }

    /** {@code ½ ∫ c_i |c|² f} with {@code c = v - V}. */
    public double heatFlux(int i) {
        return variance * spread * central.third(i) / 2;
    }

    /** {@code ∫ |v|⁴ f}. */
    public double fourthMoment() {
        return variance * (variance * raw.fourth());
    }
}
