package dev.sonine.grid;

import dev.sonine.dense.Cholesky;
import dev.sonine.dense.Norms;
import java.util.Arrays;

/**
 * Step 2: finds the Gaussians of one centre and one temperature whose sums on the grids are a cell's momentum and
 * energy. With {@code x = (v − u)/√T} they are {@code exp(m (p·x − b |x|²/2))}. The sums are the gradient of a convex
 * function of p and b, so Newton's method finds them even where the grid cuts the gas off.
 */
final class GridMaxwellian {
    private static final int MAX_ITERATIONS = 40;

    /** A few units in the last place of the sums. */
    private static final double ROUND_OFF = 2e-15;

    /** Below this a miss that no longer falls is round-off too. */
    private static final double NEARLY = 1e-13;

    /** A Gaussian that must be this much wider is all but flat on its grid, which is too narrow for the gas. */
    private static final double FLATTEST = 0.01;

    private final Species[] species;
    private final double[] slopes = new double[3];
    private double curvature;
    private final double[] miss = new double[4];
    private final double[][] hessian = new double[4][4];

    GridMaxwellian(Species[] species) {
        this.species = species;
    }

    /** Fills a cell's Gaussians, and tells whether they have its moments. If none do, it takes the plain ones. */
    boolean fit(Cell cell) {
        reset();
        double previous = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MAX_ITERATIONS && curvature > FLATTEST; iteration++) {
            double size = sample(cell);
            if (size < ROUND_OFF || (size < NEARLY && size > previous / 2)) {
                return true;
            }
            previous = size;
            if (!Cholesky.factor(hessian, 4)) {
                break;
            }
            Cholesky.solve(hessian, 4, miss);
            // At most half of the curvature, and a few widths, at a time.
            double reach = Math.max(
                    Math.abs(miss[3]) * 2 / curvature,
                    Norms.euclidean(miss, 0, 3) * Math.sqrt(meanMass(cell) / curvature) / 3);
            double share = 1 / Math.max(1, reach);
            for (int d = 0; d < 3; d++) {
                slopes[d] += share * miss[d];
            }
            curvature -= share * miss[3];
        }
        reset();
        sample(cell);
        return false;
    }

    private void reset() {
        Arrays.fill(slopes, 0);
        curvature = 1;
    }

    private double meanMass(Cell cell) {
        double mass = 0;
        for (Species own : species) {
            mass += cell.fractions[own.number()] * own.mass();
        }
        return mass;
    }

    /** Samples the Gaussians, and returns the relative size of what they miss. */
    private double sample(Cell cell) {
        Arrays.fill(miss, 0);
        for (double[] row : hessian) {
            Arrays.fill(row, 0);
        }
        for (Species own : species) {
            double fraction = cell.fractions[own.number()];
            if (fraction > 0) {
                for (int d = 0; d < 3; d++) {
                    sampleAxis(cell, own, d);
                }
                double half = own.rotation().activeDegrees() / 2.0;
                miss[3] += fraction * half * (1 - 1 / curvature);
                hessian[3][3] += fraction * half / (curvature * curvature);
                double[] means = cell.rotationalMeans[own.number()];
                means[0] = 1;
                for (int k = 1; k < means.length; k++) {
                    means[k] = means[k - 1] * (own.rotation().degrees() / 2.0 + k - 1) * cell.temperature / curvature;
                }
            }
        }
        return Math.max(Norms.euclidean(miss, 0, 3) / Math.sqrt(meanMass(cell)), Math.abs(miss[3]));
    }

    private void sampleAxis(Cell cell, Species own, int d) {
        Axis axis = own.axis(d);
        double[] gaussian = cell.gaussians[own.number()][d];
        double mass = own.mass();
        double scale = 1 / Math.sqrt(cell.temperature);
        double peak = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < gaussian.length; i++) {
            double x = (axis.nodes()[i] - cell.velocity[d]) * scale;
            gaussian[i] = mass * x * (slopes[d] - curvature * x / 2);
            peak = gaussian[i] > peak ? gaussian[i] : peak;
        }
        double sum = 0, first = 0, second = 0, third = 0, fourth = 0;
        for (int i = 0; i < gaussian.length; i++) {
            double x = (axis.nodes()[i] - cell.velocity[d]) * scale;
            gaussian[i] = AxisFunctions.gaussian(gaussian[i] - peak);
            double term = axis.weight(i) * gaussian[i];
            sum += term;
            first += term * x;
            second += term * x * x;
            third += term * x * x * x;
            fourth += term * x * x * x * x;
        }
        for (int i = 0; i < gaussian.length; i++) {
            gaussian[i] *= 1 / sum;
        }
        double mean = axis.mirrored() ? 0 : first / sum;
        double square = second / sum;
        double share = cell.fractions[own.number()];
        miss[d] -= share * mass * mean;
        miss[3] += share * (1 - mass * square) / 2;
        hessian[d][d] += share * mass * mass * (square - mean * mean);
        hessian[3][d] += axis.mirrored() ? 0 : share * mass * mass * (third / sum - mean * square) / 2;
        hessian[3][3] += share * mass * mass * (fourth / sum - square * square) / 4;
    }
}
