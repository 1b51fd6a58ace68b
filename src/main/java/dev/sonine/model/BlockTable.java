package dev.sonine.model;

import dev.sonine.dense.Dense;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.polynomial.Factorials;
import dev.sonine.polynomial.GaussRule;
import dev.sonine.polynomial.OrthonormalFamily;
import dev.sonine.simd.Matrix;
import java.util.Arrays;

/**
 * The inner blocks of a kernel that is no power law, over its whole range of variances.
 *
 * <p>The products of two radial functions of one l span only {@code M = rows + columns - 1} dimensions: those of the
 * orthonormal functions {@code ψ_k(x) = x^(l+1/2) exp(-x/2) L_k^(2l+1)(x)} at {@code x = 2s}. So a block is exactly a
 * sum over the M Gauss nodes of that family, and only its M weights depend on the variance. They are held as Chebyshev
 * series on equal panels in ln θ.
 */
final class BlockTable {
    private static final double WIDEST_PANEL = 0.5;

    private final int order;
    private final int[] degrees;
    private final int terms;
    private final double start;
    private final double width;

    /** The radial functions by l, node and n. */
    private final double[][][] radial;

    /** By panel, l, and node times the number of terms plus the term. */
    private final double[][][] series;

    BlockTable(CollisionKernel kernel, int order, int[] degrees) {
        this.order = order;
        this.degrees = degrees;
        terms = terms(order);
        series = new double[panels(kernel)][order + 1][];
        start = StrictMath.log(kernel.lowestVariance());
        width = span(kernel) / series.length;
        radial = new double[order + 1][][];
        double[][][] cardinal = new double[order + 1][][];
        for (int l : degrees) {
            OrthonormalFamily family = OrthonormalFamily.laguerre(2.0 * l + 1);
            GaussRule rule = family.gaussRule(nodes(order, l));
            radial[l] = new double[rule.size()][];
            cardinal[l] = new double[rule.size()][];
            for (int j = 0; j < rule.size(); j++) {
                radial[l][j] = InnerBlocks.radial(l, (2 * order - l) / 2 + 1, rule.node(j) / 2);
                cardinal[l][j] = cardinal(family, l, rule, j);
            }
        }
        for (int panel = 0; panel < series.length; panel++) {
            fit(kernel, panel, cardinal);
        }
    }

    private static int nodes(int order, int l) {
        return (order - l) / 2 + (2 * order - l) / 2 + 1;
    }

    private static int terms(int order) {
        return 14 + order / 2;
    }

    private static double span(CollisionKernel kernel) {
        return Math.max(1e-3, StrictMath.log(kernel.highestVariance() / kernel.lowestVariance()));
    }

    private static int panels(CollisionKernel kernel) {
        return (int) Math.ceil(span(kernel) / WIDEST_PANEL);
    }

    static long bytes(CollisionKernel kernel, int order) {
        long doubles = 0;
        for (int l = 1; l <= order; l++) {
            long nodes = nodes(order, l);
            doubles += (nodes + 1) * ((long) panels(kernel) * terms(order) + order + nodes + 8);
        }
        return Double.BYTES * doubles;
    }

    /** The coefficients in the {@code ψ_k} of the function that is 1 at one node and 0 at the others. */
    private static double[] cardinal(OrthonormalFamily family, int l, GaussRule rule, int node) {
        double x = rule.node(node);
        double envelope = StrictMath.pow(x, l + 0.5) * StrictMath.exp(-x / 2);
        double[] psi = Arrays.stream(family.values(rule.size() - 1, x))
                .map(value -> value * envelope)
                .toArray();
        double norm = Arrays.stream(psi).map(value -> value * value).sum();
        return Arrays.stream(psi).map(value -> value / norm).toArray();
    }

    private void fit(CollisionKernel kernel, int panel, double[][][] cardinal) {
        double from = start + panel * width;
        SpeedQuadrature rule =
                new SpeedQuadrature(kernel, order, degrees, StrictMath.exp(from), StrictMath.exp(from + width));
        for (int l : degrees) {
            series[panel][l] = new double[cardinal[l].length * terms];
        }
        double[] cosines = new double[terms];
        for (int point = 0; point < terms; point++) {
            double angle = Math.PI * (point + 0.5) / terms;
            Arrays.setAll(cosines, k -> (k == 0 ? 1.0 : 2.0) / terms * StrictMath.cos(k * angle));
            double[][] moments =
                    moments(rule, StrictMath.exp(from + width * (1 + StrictMath.cos(angle)) / 2), StrictMath.exp(from));
            for (int l : degrees) {
                for (int j = 0; j < cardinal[l].length; j++) {
                    double weight = Dense.dot(moments[l], cardinal[l][j]);
                    for (int k = 0; k < terms; k++) {
                        series[panel][l][j * terms + k] += weight * cosines[k];
                    }
                }
            }
        }
    }

    /** {@code ∫ ψ_k(2s) d_l ds} by l and k. */
    private double[][] moments(SpeedQuadrature rule, double variance, double lowestVariance) {
        int size = rule.speeds.length;
        double[] x = new double[size];
        double[] ground = new double[size];
        for (int i = 0; i < size; i++) {
            x[i] = rule.speeds[i] * rule.speeds[i] / variance;
            ground[i] = rule.speeds[i] / variance * Math.sqrt(x[i]) * StrictMath.exp(-x[i] / 2);
        }
        double[][] moments = new double[order + 1][];
        double[] previous = new double[size];
        double[] current = new double[size];
        int first = 0;
        for (int l = 1; l <= order; l++) {
            // Below this speed every product of radial functions is under 1e-20, and would soon underflow.
            double slowest =
                    Math.sqrt(lowestVariance / order * StrictMath.pow(1e-10 * Factorials.factorial(l), 2.0 / l));
            while (rule.speeds[first] < slowest) {
                first++;
            }
            double step = 1 / Math.sqrt(2.0 * l * (2 * l + 1));
            for (int i = first; i < size; i++) {
                ground[i] *= step * x[i];
                previous[i] = 0;
                current[i] = ground[i] * rule.weights[l][i];
            }
            moments[l] = new double[Arrays.binarySearch(degrees, l) < 0 ? 0 : nodes(order, l)];
            for (int k = 0; k < moments[l].length; k++) {
                moments[l][k] = sum(current, first);
                raise(k, 2.0 * l + 1, x, previous, current, first);
            }
        }
        return moments;
    }

    /** Laguerre's recurrence from degree k. */
    private static void raise(int k, double alpha, double[] x, double[] previous, double[] current, int first) {
        double diagonal = 2.0 * k + alpha + 1;
        double back = Math.sqrt(k * (k + alpha));
        double scale = 1 / Math.sqrt((k + 1) * (k + 1 + alpha));
        for (int i = first; i < x.length; i++) {
            double value = current[i];
            current[i] = ((diagonal - x[i]) * value - back * previous[i]) * scale;
            previous[i] = value;
        }
    }

    private static double sum(double[] values, int first) {
        double sum = 0;
        int i = first;
        // In fours, so that the additions do not all wait for each other.
        for (; i + 4 <= values.length; i += 4) {
            sum += (values[i] + values[i + 1]) + (values[i + 2] + values[i + 3]);
        }
        for (; i < values.length; i++) {
            sum += values[i];
        }
        return sum;
    }

    /** Adds the blocks at a variance within the range. */
    void addTo(double variance, Matrix[] blocks) {
        double position = (StrictMath.log(variance) - start) / width;
        int panel = Math.clamp((int) position, 0, series.length - 1);
        double x = 2 * (position - panel) - 1;
        for (int l : degrees) {
            for (int j = 0; j < radial[l].length; j++) {
                InnerBlocks.addProduct(blocks[l], chebyshev(series[panel][l], j * terms, x), radial[l][j]);
            }
        }
    }

    /** Clenshaw's sum. */
    private double chebyshev(double[] coefficients, int offset, double x) {
        double next = 0;
        double current = 0;
        for (int k = terms - 1; k > 0; k--) {
            double value = 2 * x * current + (coefficients[offset + k] - next);
            next = current;
            current = value;
        }
        return x * current + coefficients[offset] - next;
    }
}
