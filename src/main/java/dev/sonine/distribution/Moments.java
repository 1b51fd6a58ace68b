package dev.sonine.distribution;

import dev.sonine.polynomial.HermiteConstants;
import java.util.Objects;

/**
 * The moments of a distribution, exact for its expansion. Axes are 0, 1 and 2. None holds the molecular mass: multiply
 * by it for pressures and energy fluxes in SI units.
 */
public final class Moments {
    static final int HIGHEST = 4;

    private final Distribution f;
    private final double density;
    private final double[] velocity = new double[3];

    /** By axis and power: the Hermite series of that power of v, and of v less the mean velocity. */
    private final double[][][] raw = new double[3][][];

    private final double[][][] central = new double[3][][];

    Moments(Distribution f) {
        this.f = f;
        double speed = f.frame().thermalSpeed();
        density = f.coefficient(0, 0, 0) * HermiteConstants.PI_TO_THREE_QUARTERS;
        for (int axis = 0; axis < 3; axis++) {
            double drift = speed
                    * f.coefficient(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0)
                    / (Math.sqrt(2) * f.coefficient(0, 0, 0));
            velocity[axis] = f.frame().velocity(axis) + drift;
            raw[axis] = HermiteSeries.powers(HIGHEST, speed, f.frame().velocity(axis));
            central[axis] = HermiteSeries.powers(HIGHEST, speed, -drift);
        }
    }

    /** {@code ∫ f}. */
    public double density() {
        return density;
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
        return stress(axis, axis) / density;
    }

    /** {@code P_ij = ∫ v_i v_j f}. */
    public double momentumFlux(int i, int j) {
        return integral(raw, i, j);
    }

    /** {@code q_i = ½ ∫ v_i |v|² f}. */
    public double energyFlux(int i) {
        return (integral(raw, i, 0, 0) + integral(raw, i, 1, 1) + integral(raw, i, 2, 2)) / 2;
    }

    /** {@code ∫ c_i c_j f} with {@code c = v - V}: the pressure tensor, its isotropic part included. */
    public double stress(int i, int j) {
        return integral(central, i, j);
    }

    /** {@code ½ ∫ c_i |c|² f} with {@code c = v - V}. */
    public double heatFlux(int i) {
        return (integral(central, i, 0, 0) + integral(central, i, 1, 1) + integral(central, i, 2, 2)) / 2;
    }

    /** {@code ∫ |v|⁴ f}. */
    public double fourthMoment() {
        double sum = 0;
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                sum += integral(raw, i, i, j, j);
            }
        }
        return sum;
    }

    /** The integral of f times one factor for each listed axis. */
    private double integral(double[][][] series, int... axes) {
        int[] powers = new int[3];
        for (int axis : axes) {
            powers[Objects.checkIndex(axis, 3)]++;
        }
        double sum = 0;
        for (int i = 0; i <= powers[0]; i++) {
            for (int j = 0; j <= powers[1]; j++) {
                for (int k = 0; k <= powers[2]; k++) {
                    sum += series[0][powers[0]][i]
                            * series[1][powers[1]][j]
                            * series[2][powers[2]][k]
                            * f.coefficient(i, j, k);
                }
            }
        }
        return sum;
    }
}
