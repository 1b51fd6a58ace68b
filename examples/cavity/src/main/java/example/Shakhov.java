package example;

import dev.sonine.grid.Velocities;
import dev.sonine.transport.Transport;
import java.util.Arrays;

/**
 * Shakhov's model, {@code Q = ν (S - f)}, with the true viscosity and Prandtl number of hard spheres. S is the
 * Maxwellian times {@code 1 + (1 - Pr) q·c (c²/T - 5)/(5 p T)}. The grid's last axis must be mirrored.
 */
final class Shakhov implements Cavity.Collisions {
    private final double[][] nodes = new double[3][];
    private final double[][] weights = new double[3][];
    private final double[][] gaussians = new double[3][];
    private final int size;
    private final double viscosity;
    private final double prandtl;

    /** Takes the transport coefficients at the temperature 1. */
    Shakhov(Velocities grid, Transport transport) {
        Arrays.setAll(nodes, grid::nodes);
        Arrays.setAll(weights, grid::weights);
        Arrays.setAll(gaussians, grid::nodes);
        size = grid.size();
        viscosity = transport.viscosity();
        prandtl = transport.prandtl();
    }

    private record Moments(double density, double ux, double uy, double temperature, double qx, double qy) {}

    @Override
    public void collide(double[] f, double[] q, double[] nu) {
        for (int cell = 0; cell < f.length; cell += size) {
            Moments gas = moments(f, cell);
            double t = gas.temperature();
            double pressure = gas.density() * t;
            double rate = pressure / (viscosity * Math.sqrt(t));
            double scale =
                    gas.density() / (gaussian(0, gas.ux(), t) * gaussian(1, gas.uy(), t) * 2 * gaussian(2, 0, t));
            double skew = (1 - prandtl) / (5 * pressure * t * t);
            for (int i = 0, node = cell; i < nodes[0].length; i++) {
                for (int j = 0; j < nodes[1].length; j++) {
                    double cx = nodes[0][i] - gas.ux();
                    double cy = nodes[1][j] - gas.uy();
                    double plain = scale * gaussians[0][i] * gaussians[1][j];
                    double slope = plain * skew * (gas.qx() * cx + gas.qy() * cy);
                    double level = plain + slope * (cx * cx + cy * cy - 5 * t);
                    for (int k = 0; k < nodes[2].length; k++, node++) {
                        q[node] = rate * (gaussians[2][k] * (level + slope * nodes[2][k] * nodes[2][k]) - f[node]);
                    }
                }
            }
            Arrays.fill(nu, cell, cell + size, rate);
        }
    }

    /** Samples a Gaussian along an axis, and returns its sum. */
    private double gaussian(int axis, double centre, double temperature) {
        double sum = 0;
        for (int i = 0; i < nodes[axis].length; i++) {
            double c = nodes[axis][i] - centre;
            gaussians[axis][i] = Math.exp(-c * c / (2 * temperature));
            sum += weights[axis][i] * gaussians[axis][i];
        }
        return sum;
    }

    /** Sums about the origin in one pass, and then moves the sums to the gas's velocity. */
    private Moments moments(double[] f, int cell) {
        double n = 0, x = 0, y = 0, xx = 0, xy = 0, yy = 0, energy = 0, xEnergy = 0, yEnergy = 0;
        for (int i = 0, node = cell; i < nodes[0].length; i++) {
            for (int j = 0; j < nodes[1].length; j++) {
                double mass = 0;
                double zz = 0;
                for (int k = 0; k < nodes[2].length; k++, node++) {
                    double part = weights[2][k] * f[node];
                    mass += part;
                    zz += part * nodes[2][k] * nodes[2][k];
                }
                double weight = 2 * weights[0][i] * weights[1][j];
                double vx = nodes[0][i];
                double vy = nodes[1][j];
                double own = weight * (mass * (vx * vx + vy * vy) + zz) / 2;
                mass *= weight;
                n += mass;
                x += mass * vx;
                y += mass * vy;
                xx += mass * vx * vx;
                xy += mass * vx * vy;
                yy += mass * vy * vy;
                energy += own;
                xEnergy += own * vx;
                yEnergy += own * vy;
            }
        }
        double ux = x / n;
        double uy = y / n;
        double bulk = n * (ux * ux + uy * uy);
        return new Moments(
                n,
                ux,
                uy,
                (2 * energy - bulk) / (3 * n),
                xEnergy - ux * (energy - bulk + xx) - uy * xy,
                yEnergy - uy * (energy - bulk + yy) - ux * xy);
    }
}
