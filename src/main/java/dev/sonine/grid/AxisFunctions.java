package dev.sonine.grid;

import dev.sonine.dense.Cholesky;
import dev.sonine.dense.Dense;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The Hermite functions of a cell's frame at the nodes of a species' axes: the matrices P and E. */
final class AxisFunctions {
    /** A Gaussian is cut off below the exponential of this, or the product of three would be denormal, and slow. */
    static final double LOWEST_EXPONENT = -200;

    /** The grid's sums of an expansion are exact up to this degree, which is that of the heat flux. */
    private static final int EXACT_DEGREE = 3;

    /** A correction above this loses digits, and is followed by another. */
    private static final double LARGE_CORRECTION = 0.1;

    /** The first Hermite polynomial. */
    static final double FIRST = StrictMath.pow(Math.PI, -0.25);

    /** By axis, mode and node: {@code w h_a}, and the corrected {@code h_a exp(−ξ²)/√(2T_f)}. */
    final double[][][] tests;

    final double[][][] trials;

    private final Species species;
    private final int order;
    private final double[][] scaled;

    /** By axis, degree and node. */
    private final double[][][] hermite;

    private final double[][] gram = new double[EXACT_DEGREE + 1][EXACT_DEGREE + 1];
    private final double[][] blends;
    private final double[][] lowest;

    AxisFunctions(Species species, int order) {
        this.species = species;
        this.order = order;
        scaled = species.byNode();
        tests = byMode(species, order);
        trials = byMode(species, order);
        hermite =
                Arrays.stream(scaled).map(x -> new double[order + 1][x.length]).toArray(double[][][]::new);
        blends = new double[order + 1][EXACT_DEGREE + 1];
        lowest = new double[EXACT_DEGREE + 1]
                [Arrays.stream(scaled).mapToInt(x -> x.length).max().orElseThrow()];
    }

    static double[][][] byMode(Species species, int order) {
        return IntStream.range(0, 3)
                .mapToObj(species::axis)
                .map(axis -> new double[axis.modes(order)][axis.size()])
                .toArray(double[][][]::new);
    }

    void fillTests(Cell cell) {
        double scale = scale(cell);
        for (int d = 0; d < 3; d++) {
            Axis axis = species.axis(d);
            double[] x = scaled[d];
            double[][] h = hermite[d];
            for (int i = 0; i < x.length; i++) {
                x[i] = (axis.nodes()[i] - cell.velocity[d]) * scale;
                h[0][i] = FIRST;
            }
            for (int n = 0; n < order; n++) {
                raise(x, Math.sqrt(2.0 / (n + 1)), h[n], Math.sqrt(n / (n + 1.0)), h[Math.max(0, n - 1)], h[n + 1]);
            }
            for (int mode = 0; mode < tests[d].length; mode++) {
                multiply(axis.step(), axis.weights(), h[mode * axis.step()], tests[d][mode]);
            }
        }
    }

    /** Fills the tests too. */
    void fillTrials(Cell cell) {
        fillTests(cell);
        for (int d = 0; d < 3; d++) {
            double[] envelope = scaled[d];
            for (int i = 0; i < envelope.length; i++) {
                envelope[i] = gaussian(-envelope[i] * envelope[i]);
            }
            int step = species.axis(d).step();
            for (int mode = 0; mode < trials[d].length; mode++) {
                multiply(scale(cell), envelope, hermite[d][mode * step], trials[d][mode]);
            }
            int low = species.axis(d).modes(Math.min(order, EXACT_DEGREE));
            if (correct(cell, tests[d], trials[d], low) > LARGE_CORRECTION) {
                correct(cell, tests[d], trials[d], low);
            }
        }
    }

    static double gaussian(double exponent) {
        return exponent < LOWEST_EXPONENT ? 0 : StrictMath.exp(exponent);
    }

    private double scale(Cell cell) {
        return Math.sqrt(species.mass() / (2 * cell.frame));
    }

    /** Adds to each trial a blend of the lowest, so that the lowest tests see it as they would without a grid. */
    private double correct(Cell cell, double[][] test, double[][] trial, int low) {
        for (int a = 0; a < trial.length; a++) {
            testLowest(test, low, trial[a], blends[a]);
            if (a < low) {
                System.arraycopy(blends[a], 0, gram[a], 0, low);
            }
            for (int b = 0; b < blends[a].length; b++) {
                blends[a][b] = b < low ? (a == b ? 1 : 0) - blends[a][b] : 0;
            }
        }
        if (!Cholesky.factor(gram, low)) {
            throw new ArithmeticException("the gas of cell " + cell.index + " lies on too few nodes of its grid");
        }
        for (int b = 0; b < low; b++) {
            System.arraycopy(trial[b], 0, lowest[b], 0, trial[b].length);
        }
        double largest = 0;
        for (int a = 0; a < trial.length; a++) {
            Cholesky.solve(gram, low, blends[a]);
            Dense.addFourRows(blends[a], 0, lowest, 0, trial[a]);
            for (int b = 0; b < low; b++) {
                largest = Math.max(largest, Math.abs(blends[a][b]));
            }
        }
        return largest;
    }

    /**
     * Four sums at once, since each alone would wait for its own additions. Those from {@code low} on are of no use.
     */
    private static void testLowest(double[][] test, int low, double[] trial, double[] sums) {
        double[] first = test[0], second = test[Math.min(1, low - 1)];
        double[] third = test[Math.min(2, low - 1)], fourth = test[low - 1];
        double a = 0, b = 0, c = 0, d = 0;
        for (int i = 0; i < trial.length; i++) {
            a += first[i] * trial[i];
            b += second[i] * trial[i];
            c += third[i] * trial[i];
            d += fourth[i] * trial[i];
        }
        sums[0] = a;
        sums[1] = b;
        sums[2] = c;
        sums[3] = d;
    }

    private static void raise(double[] x, double up, double[] current, double back, double[] previous, double[] next) {
        for (int i = 0; i < next.length; i++) {
            next[i] = up * x[i] * current[i] - back * previous[i];
        }
    }

    private static void multiply(double factor, double[] first, double[] second, double[] product) {
        for (int i = 0; i < product.length; i++) {
            product[i] = factor * first[i] * second[i];
        }
    }
}
