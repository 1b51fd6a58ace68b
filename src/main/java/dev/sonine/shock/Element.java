package dev.sonine.shock;

import static dev.sonine.polynomial.CubicMesh.NODES;
import static dev.sonine.polynomial.CubicMesh.RULE;

import dev.sonine.dense.Dense;
import dev.sonine.polynomial.OrthonormalFamily;
import java.util.Arrays;

/** A cell from -1 to 1, on which a cubic is held by its values at the Gauss nodes. */
final class Element {
    private static final OrthonormalFamily LEGENDRE = OrthonormalFamily.legendre();
    static final double[] LEFT = lagrange(-1);
    static final double[] RIGHT = lagrange(1);

    /** By test and trial node: the weak derivative of a wave that runs forward, with its inflow left out. */
    static final double[][] FORWARD = derivative(LEFT, 1);

    static final double[][] BACKWARD = derivative(RIGHT, -1);

    private Element() {}

    /** The weights of the nodes' values at a place. */
    static double[] lagrange(double at) {
        double[] weights = new double[NODES];
        Arrays.setAll(weights, p -> lagrangeWithout(p, p, at));
        return weights;
    }

    private static double lagrangeWithout(int p, int skipped, double at) {
        double product = 1;
        for (int q = 0; q < NODES; q++) {
            if (q != p) {
                product *= (q == skipped ? 1 : at - RULE.node(q)) / (RULE.node(p) - RULE.node(q));
            }
        }
        return product;
    }

    private static double[][] derivative(double[] inflow, double sign) {
        double[][] matrix = new double[NODES][NODES];
        for (int p = 0; p < NODES; p++) {
            for (int q = 0; q < NODES; q++) {
                matrix[p][q] = sign * inflow[p] * inflow[q];
                for (int skipped = 0; skipped < NODES; skipped++) {
                    matrix[p][q] += skipped == q ? 0 : RULE.weight(p) * lagrangeWithout(q, skipped, RULE.node(p));
                }
            }
        }
        return matrix;
    }

    /** The Radau polynomial that is 1 at the right end and 0 at the left. */
    static double radau(double at) {
        double[] values = LEGENDRE.values(NODES, at);
        return (values[NODES] / Math.sqrt(NODES + 0.5) + values[NODES - 1] / Math.sqrt(NODES - 0.5)) / 2;
    }

    /** A weighted sum of one cell's values, among those of all nodes. */
    static double[] combine(double[] weights, double[][] values, int cell) {
        double[] sum = new double[values[0].length];
        for (int p = 0; p < NODES; p++) {
            Dense.addScaled(weights[p], values[cell * NODES + p], sum);
        }
        return sum;
    }
}
