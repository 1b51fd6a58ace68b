package dev.sonine.distribution;

import dev.sonine.dense.Require;
import dev.sonine.transform.Cube;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;

/**
 * A gas in equilibrium, in which a molecule's rotation has the temperature of its motion.
 *
 * @param density its density, which may be zero
 * @param frame its velocity and temperature
 */
public record Maxwellian(double density, Frame frame) implements Serializable {
    /** Checks that the density is finite and not negative. */
    public Maxwellian {
        Objects.requireNonNull(frame, "frame");
        Require.notNegative("density", density);
    }

    /** The Maxwellian with the same mass, momentum and energy, that of rotation included. */
    public static Maxwellian of(Moments moments) {
        double temperature = moments.rotation() == 0
                ? moments.temperature()
                : (3 * moments.temperature() + moments.rotation() * moments.rotationalTemperature())
                        / (3 + moments.rotation());
        return new Maxwellian(
                moments.density(),
                new Frame(moments.velocity(0), moments.velocity(1), moments.velocity(2), temperature));
    }

    /** Its projection on a basis in any frame. */
    public double[] coefficients(Basis basis, Frame in) {
        return coefficients(basis, in, frame.temperature());
    }

    /** The same with another temperature in the layers of a molecule, as {@code kT/m}. */
    public double[] coefficients(Basis basis, Frame in, double rotationalTemperature) {
        double[] velocity = {frame.vx(), frame.vy(), frame.vz()};
        double[] temperatures = {frame.temperature(), frame.temperature(), frame.temperature()};
        return density == 0
                ? new double[basis.size()]
                : basis.shortened(
                        "the Maxwellian",
                        Layers.thermal(
                                basis.full(),
                                new MaxwellianPart(density, velocity, temperatures, 0)
                                        .coefficients(basis.velocities().full(), in),
                                rotationalTemperature / in.temperature()));
    }

    /** Adds its values on a grid, with the last index fastest. */
    void addValues(double[] vx, double[] vy, double[] vz, double[] values) {
        Cube.addProduct(density, gaussian(0, vx), gaussian(1, vy), gaussian(2, vz), values);
    }

    private double[] gaussian(int axis, double[] velocities) {
        double norm = Math.sqrt(Math.PI) * frame.thermalSpeed();
        return Arrays.stream(frame.scaled(axis, velocities))
                .map(x -> Math.exp(-x * x) / norm)
                .toArray();
    }
}
