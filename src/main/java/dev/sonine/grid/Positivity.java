package dev.sonine.grid;

import dev.sonine.dense.Cholesky;
import dev.sonine.dense.Norms;
import java.util.Arrays;

/**
 * Cuts the negative values of a cell off, and restores each species' invariants with the factor {@code exp(a + b·x + c
 * |x|²)}. A linear factor would turn negative itself in a strong front. One thread uses it at a time.
 */
final class Positivity {
    private static final int INVARIANTS = 5;
    private static final int MAX_ITERATIONS = 50;
    private static final double ROUND_OFF = 3e-15;

    /** Below this a miss that no longer falls is round-off too. */
    private static final double NEARLY = 3e-14;

    /** The largest exponent, which keeps the product of three factors finite. */
    private static final double STEEPEST = 100;

    private final double[] values;
    private final GridPlan plan;
    private final PowerSums[] sums;
    private final double[] wanted = new double[INVARIANTS];
    private final double[] exponent = new double[INVARIANTS];
    private final double[] miss = new double[INVARIANTS];
    private final double[][] hessian = new double[INVARIANTS][INVARIANTS];

    /** @param values where each cell stands on its way to the host */
    Positivity(GridPlan plan, PowerSums[] sums, double[] values) {
        this.plan = plan;
        this.sums = sums;
        this.values = values;
    }

    /** False if no such factor is found, as for gas on a few nodes only. */
    boolean restore(Cell cell) {
        for (Species species : plan.species) {
            for (int array = 0; array < species.arrays() && cell.holds(species); array++) {
                if (hasNegative(species, array) && !restore(cell, species, array)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean hasNegative(Species species, int array) {
        for (int i = species.offset(array), end = species.offset(array + 1); i < end; i++) {
            if (values[i] < 0) {
                return true;
            }
        }
        return false;
    }

    private boolean restore(Cell cell, Species species, int array) {
        PowerSums own = sums[species.number()];
        double scale = Math.sqrt(species.mass() / cell.temperature);
        int first = species.offset(array);
        own.read(values, first, cell.velocity, scale);
        for (int k = 0; k < INVARIANTS; k++) {
            wanted[k] = own.of(k, PowerSums.ONE);
        }
        for (int i = first, end = species.offset(array + 1); i < end; i++) {
            values[i] = values[i] < 0 ? 0 : values[i];
        }
        boolean isFound = wanted[PowerSums.ONE] > 0 && findFactor(cell, species, first, scale);
        if (isFound) {
            multiply(first, own.factors);
        }
        own.resetFactors();
        return isFound;
    }

    /** By Newton's method, which reads the values again for each factor but changes none. */
    private boolean findFactor(Cell cell, Species species, int first, double scale) {
        PowerSums own = sums[species.number()];
        Arrays.fill(exponent, 0);
        double previous = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            own.read(values, first, cell.velocity, scale);
            double size = 0;
            for (int k = 0; k < INVARIANTS; k++) {
                miss[k] = (wanted[k] - own.of(k, PowerSums.ONE)) / wanted[PowerSums.ONE];
                size = Math.max(
                        size, Math.abs(miss[k]) / Math.max(1, wanted[PowerSums.SQUARE] / wanted[PowerSums.ONE]));
                for (int j = 0; j <= k; j++) {
                    hessian[k][j] = own.of(k, j) / wanted[PowerSums.ONE];
                }
            }
            if (size < ROUND_OFF || (size < NEARLY && size > previous / 2)) {
                return true;
            }
            previous = size;
            if (!Cholesky.factor(hessian, INVARIANTS) || !move(cell, species, scale)) {
                return false;
            }
        }
        return false;
    }

    /** Takes Newton's step, shortened while the factor is far off. False if the factor grows without bound. */
    private boolean move(Cell cell, Species species, double scale) {
        Cholesky.solve(hessian, INVARIANTS, miss);
        double share = 1 / Math.max(1, Norms.euclidean(miss));
        for (int k = 0; k < INVARIANTS; k++) {
            exponent[k] += share * miss[k];
        }
        for (int d = 0; d < 3; d++) {
            double[] factor = sums[species.number()].factors[d];
            for (int i = 0; i < factor.length; i++) {
                double x = (species.axis(d).nodes()[i] - cell.velocity[d]) * scale;
                double power = exponent[PowerSums.ONE] / 3 + x * (exponent[d] + x * exponent[PowerSums.SQUARE]);
                if (!(power < STEEPEST)) {
                    return false;
                }
                factor[i] = AxisFunctions.gaussian(power);
            }
        }
        return true;
    }

    private void multiply(int at, double[][] factors) {
        for (double first : factors[0]) {
            for (double second : factors[1]) {
                for (double third : factors[2]) {
                    values[at++] *= first * second * third;
                }
            }
        }
    }
}
