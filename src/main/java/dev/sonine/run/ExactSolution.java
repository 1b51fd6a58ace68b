package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Moments;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.io.format.Grid;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.util.MathArrays;

/**
 * What is known in closed form for one gas of atoms with β = 0: the stresses and energy fluxes of any start, and all of
 * the BKW solution.
 */
public final class ExactSolution {
    /** The BKW solution and our error are below 1e-10 beyond this speed, and so their squares below round-off. */
    private static final double BKW_REACH = 7;

    private final Moments start;
    private final double startTime;
    private final double stressRate;
    private final boolean bkw;

    private ExactSolution(Case run) {
        start = run.start().species().getFirst().moments();
        startTime = run.times().start();
        stressRate = -run.mixture().kernel(0, 0).angularEigenvalue(2) * start.density() / 2;
        bkw = run.start().types().equals(List.of("bkw")) && run.units().mass() == 1;
    }

    public static Optional<ExactSolution> of(Case run) {
        CollisionKernel kernel = run.mixture().kernel(0, 0);
        return !run.isMixture()
                        && !run.drive().acts()
                        && !run.mixture().hasMolecules()
                        && kernel.isPowerLaw()
                        && kernel.beta() == 0
                ? Optional.of(new ExactSolution(run))
                : Optional.empty();
    }

    boolean isBkw() {
        return bkw;
    }

    private double stress(int i, int j, double time) {
        double pressure = i == j ? start.density() * start.temperature() : 0;
        return pressure + (start.stress(i, j) - pressure) * Math.exp(-stressRate * (time - startTime));
    }

    double temperature(int axis, double time) {
        return stress(axis, axis, time) / start.density();
    }

    double momentumFlux(int i, int j, double time) {
        return start.momentumFlux(i, j) + stress(i, j, time) - start.stress(i, j);
    }

    double energyFlux(int i, double time) {
        double flux = start.energyFlux(i) + start.heatFlux(i) * Math.expm1(-2 * stressRate / 3 * (time - startTime));
        for (int j = 0; j < 3; j++) {
            flux += start.velocity(j) * (stress(i, j, time) - start.stress(i, j));
        }
        return flux;
    }

    /** K, the temperature of the BKW solution's Gaussian core. */
    private double core(double time) {
        return -Math.expm1(-startTime / 6 - stressRate / 3 * (time - startTime));
    }

    double bkwFourthMoment(double time) {
        return 15 * core(time) * (2 - core(time));
    }

    double[] bkwValues(double time, double[] vx, double[] vy, double[] vz) {
        return bkw(core(time), false, vx, vy, vz);
    }

    /** The BKW solution of core K on a grid, or its derivative by K. */
    public static double[] bkw(double core, boolean derivative, double[] vx, double[] vy, double[] vz) {
        double[][] gaussians = Arrays.stream(new double[][] {vx, vy, vz})
                .map(axis -> Arrays.stream(axis)
                        .map(v -> Math.exp(-v * v / (2 * core)) / Math.sqrt(2 * Math.PI * core))
                        .toArray())
                .toArray(double[][]::new);
        double[] values = new double[vx.length * vy.length * vz.length];
        for (int i = 0, at = 0; i < vx.length; i++) {
            for (int j = 0; j < vy.length; j++) {
                for (int k = 0; k < vz.length; k++, at++) {
                    double s = (vx[i] * vx[i] + vy[j] * vy[j] + vz[k] * vz[k]) / (2 * core);
                    double shape = derivative
                            ? (1 - core) * (s * s - 5 * s + 3.75) / (core * core)
                            : 1 + (1 - core) * (s - 1.5) / core;
                    values[at] = shape * gaussians[0][i] * gaussians[1][j] * gaussians[2][k];
                }
            }
        }
        return values;
    }

    /** An even grid through 0, fine enough for the trapezoid rule to integrate squared errors at an order. */
    public static double[] errorAxis(int order) {
        double spacing = Math.min(0.4, 1.6 / Math.sqrt(order));
        return Grid.evenAxis(-BKW_REACH, BKW_REACH, 2 * (int) Math.ceil(BKW_REACH / spacing) + 1);
    }

    /** The L2 norm and the maximum of the difference from the BKW solution. */
    public double[] bkwErrors(Distribution f, double time) {
        double[] axis = errorAxis(f.basis().order());
        double[] values = f.valuesOn(axis, axis, axis);
        double[] exact = bkwValues(time, axis, axis, axis);
        return new double[] {
            MathArrays.distance(values, exact) * Math.pow(axis[1] - axis[0], 1.5), MathArrays.distanceInf(values, exact)
        };
    }
}
