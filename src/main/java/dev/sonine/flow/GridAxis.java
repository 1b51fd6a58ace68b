package dev.sonine.flow;

import dev.sonine.polynomial.GaussRule;
import dev.sonine.polynomial.GaussianMeans;
import dev.sonine.polynomial.OrthonormalFamily;
import dev.sonine.simd.Matrix;
import java.util.Arrays;

/** The nodes of a {@link VelocityGrid} along one axis, and the Hermite functions on them. */
final class GridAxis {
    /** In units of {@code √(2T)}: how far the ordinates reach beyond the last zero of the highest polynomial. */
    private static final double MARGIN = 4;

    private static final OrthonormalFamily HERMITE = OrthonormalFamily.hermite();

    private final double centre;
    private final double speed;

    /** In ξ, for integrals with no weight function. */
    private final double[] nodes;

    private final double[] weights;

    /** The degrees that the nodes can tell apart are the multiples of {@code step} below this. */
    private final int degrees;

    private final int step;

    /** By node and degree. */
    private final double[][] polynomials;

    private GridAxis(double centre, double speed, double[] nodes, double[] weights, int degrees, int step) {
        this.centre = centre;
        this.speed = speed;
        this.nodes = nodes;
        this.weights = weights;
        this.degrees = degrees;
        this.step = step;
        polynomials = new double[nodes.length][];
        Arrays.setAll(polynomials, node -> HERMITE.values(degrees, nodes[node]));
    }

    /** A Gauss–Legendre rule in {@code √|ξ|} on each side, with enough nodes to keep the modes orthonormal. */
    static GridAxis ordinates(int order, double centre, double speed) {
        int half = 32 + 2 * order;
        double reach = Math.sqrt(2.0 * order) + MARGIN;
        GaussRule rule = OrthonormalFamily.legendre().gaussRule(half);
        double[] nodes = new double[2 * half];
        double[] weights = new double[2 * half];
        for (int n = 0; n < half; n++) {
            double t = (1 + rule.node(n)) / 2;
            nodes[half + n] = reach * t * t;
            nodes[half - 1 - n] = -nodes[half + n];
            weights[half + n] = reach * t * rule.weight(n);
            weights[half - 1 - n] = weights[half + n];
        }
        return new GridAxis(centre, speed, nodes, weights, order + 1, 1);
    }

    /** An even number of Gauss–Hermite nodes above the order. For an even f, only the upper half. */
    static GridAxis hermite(int order, double centre, double speed, boolean even) {
        int count = order / 2 * 2 + 2;
        int first = even ? count / 2 : 0;
        int step = even ? 2 : 1;
        GaussRule rule = HERMITE.gaussRule(count);
        double[] nodes = new double[count - first];
        double[] weights = new double[count - first];
        Arrays.setAll(nodes, n -> rule.node(first + n));
        Arrays.setAll(weights, n -> step * rule.weight(first + n) * StrictMath.exp(nodes[n] * nodes[n]));
        return new GridAxis(centre, speed, nodes, weights, count, step);
    }

    int size() {
        return nodes.length;
    }

    /** Between the degrees of successive modes. */
    int step() {
        return step;
    }

    double velocity(int node) {
        return centre + speed * nodes[node];
    }

    double weight(int node) {
        return speed * weights[node];
    }

    private double bell(double xi) {
        return StrictMath.exp(-xi * xi) / speed;
    }

    private double mode(int node, int degree) {
        return bell(nodes[node]) * polynomials[node][degree];
    }

    private double test(int degree, int node) {
        return weight(node) * polynomials[node][degree];
    }

    Matrix evaluation(int order) {
        return Matrix.of(size(), order / step + 1, (node, n) -> mode(node, n * step));
    }

    Matrix projection(int order) {
        return Matrix.of(order / step + 1, size(), (n, node) -> test(n * step, node));
    }

    /** The derivative of a mode is {@code -√(2(n+1))} times the next one; that of the last vanishes at the nodes. */
    Matrix derivative() {
        return Matrix.of(size(), size(), (to, from) -> {
            double sum = 0;
            for (int n = 0; n + 1 < degrees; n++) {
                sum -= Math.sqrt(2.0 * (n + 1)) / speed * mode(to, n + 1) * test(n, from);
            }
            return sum;
        });
    }

    /** By node: its share in the value at any velocity. */
    double[] interpolation(double velocity) {
        double xi = (velocity - centre) / speed;
        double bell = bell(xi);
        double[] there = HERMITE.values(degrees, bell == 0 ? 0 : xi);
        double[] shares = new double[size()];
        for (int node = 0; node < shares.length; node++) {
            for (int n = 0; n < degrees; n += step) {
                shares[node] += bell * there[n] * test(n, node);
            }
        }
        return shares;
    }

    /** The values of a normal distribution. */
    double[] gaussian(double mean, double variance) {
        double[] values = new double[size()];
        Arrays.setAll(values, node -> {
            double c = velocity(node) - mean;
            return StrictMath.exp(-c * c / (2 * variance)) / Math.sqrt(2 * Math.PI * variance);
        });
        return values;
    }

    /** Those of its expansion, whose sums give its moments exactly even if it is too narrow for the nodes. */
    double[] expandedGaussian(double mean, double variance) {
        double[] means = new double[degrees];
        GaussianMeans.fill((mean - centre) / speed, variance / (speed * speed), polynomials[0][0], means);
        double[] values = new double[size()];
        for (int node = 0; node < values.length; node++) {
            for (int n = 0; n < degrees; n += step) {
                values[node] += means[n] * mode(node, n);
            }
        }
        return values;
    }
}
