package dev.sonine.flow;

import static dev.sonine.polynomial.HermiteConstants.PI_TO_THREE_QUARTERS;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;

/** Reads the moments that {@link Cells#moments} lists from the lowest coefficients of one species. */
final class CellMoments {
    private static final int[][] STRESS_AXES = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {0, 2}, {1, 2}};

    /** The position of the mode that has one degree for each listed axis, or -1. */
    private final int[] first = new int[3];

    private final int[][] second = new int[3][3];

    /** By i and j, for the axes i, j and j. */
    private final int[][] third = new int[3][3];

    /** Moments of {@code u = (v - V_frame)/sqrt(T_frame)}, for unit density: its mean, and its covariance. */
    private final double[] mean = new double[3];

    private final double[][] covariance = new double[3][3];

    CellMoments(Basis basis) {
        for (int i = 0; i < 3; i++) {
            first[i] = position(basis, i);
            for (int j = 0; j < 3; j++) {
                second[i][j] = position(basis, i, j);
                third[i][j] = position(basis, i, j, j);
            }
        }
    }

    private static int position(Basis basis, int... axes) {
        int[] degrees = new int[3];
        for (int axis : axes) {
            degrees[axis]++;
        }
        return basis.indexOf(degrees[0], degrees[1], degrees[2]);
    }

    /** A species that is absent has the frame's velocity and temperature. */
    void write(Frame frame, double temperature, double[] c, int offset, double[] out, int at) {
        double density = c[offset] * PI_TO_THREE_QUARTERS;
        double unit = density == 0 ? 0 : 1 / c[offset];
        double spread = Math.sqrt(temperature);
        for (int i = 0; i < 3; i++) {
            mean[i] = unit * c[offset + first[i]];
            out[at + Cells.VELOCITY + i] = frame.velocity(i) + spread * mean[i];
        }
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                double mode = unit * c[offset + second[i][j]];
                covariance[i][j] = (i == j ? 1 + Math.sqrt(2) * mode : mode) - mean[i] * mean[j];
            }
        }
        out[at + Cells.DENSITY] = density;
        out[at + Cells.TEMPERATURE] = temperature * (covariance[0][0] + covariance[1][1] + covariance[2][2]) / 3;
        for (int k = 0; k < STRESS_AXES.length; k++) {
            out[at + Cells.STRESS + k] = density * temperature * covariance[STRESS_AXES[k][0]][STRESS_AXES[k][1]];
        }
        for (int i = 0; i < 3; i++) {
            double skewness = 0;
            for (int j = 0; j < 3; j++) {
                double mode = third[i][j] < 0 ? 0 : unit * c[offset + third[i][j]];
                double raw = i == j ? Math.sqrt(6) * mode + 3 * mean[i] : Math.sqrt(2) * mode + mean[i];
                skewness += raw - mean[i] * (covariance[j][j] + mean[j] * mean[j]) - 2 * mean[j] * covariance[i][j];
            }
            out[at + Cells.HEAT_FLUX + i] = density * temperature * spread * skewness / 2;
        }
    }
}
