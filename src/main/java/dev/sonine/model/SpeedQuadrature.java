package dev.sonine.model;

import dev.sonine.dense.Dense;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.polynomial.GaussRule;
import dev.sonine.polynomial.OrthonormalFamily;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Rules for {@code ∫ F(g) d_l(g) dg}, where F is a product of two radial functions at any variance in a narrow range.
 * The nodes resolve F alone. The weights are the integrals of {@code d_l} times the nodes' Lagrange polynomials, so
 * they take in every kink and resonance of the kernel.
 */
final class SpeedQuadrature {
    private static final int POINTS = 24;

    /** The phase of F across one cell, for which a polynomial through the nodes is good to about 1e-11. */
    private static final double PHASE_A_CELL = 13;

    /**
     * In units of {@code sqrt(2θ)}: the lowest speed that counts, and how far a radial function outlasts its last zero.
     */
    private static final double LOWEST_SPEED = 0.0055;

    private static final double DECAY = 4.2;

    /** Two nodes give a piece that is this share of its cell to 1e-8, and a long table has little else. */
    private static final double SLIVER = 2e-3;

    private static final OrthonormalFamily LEGENDRE = OrthonormalFamily.legendre();

    /** By their size over 4. */
    private static final GaussRule[] RULES = new GaussRule[POINTS / 4 + 1];

    private static final double[][] AT_NODES = new double[POINTS][];

    static {
        Arrays.setAll(RULES, i -> LEGENDRE.gaussRule(Math.max(2, 4 * i)));
        Arrays.setAll(AT_NODES, i -> LEGENDRE.values(POINTS - 1, RULES[POINTS / 4].node(i)));
    }

    final double[] speeds;

    /** By l and node. */
    final double[][] weights;

    private final CollisionKernel kernel;
    private final int[] degrees;

    SpeedQuadrature(CollisionKernel kernel, int order, int[] degrees, double lowestVariance, double highestVariance) {
        this.kernel = kernel;
        this.degrees = degrees;
        double[] edges = edges(order, Math.sqrt(2 * lowestVariance), Math.sqrt(2 * highestVariance));
        speeds = new double[(edges.length - 1) * POINTS];
        weights = new double[order + 1][speeds.length];
        double[] knots = kernel.knots();
        for (int cell = 0; cell < edges.length - 1; cell++) {
            addCell(cell * POINTS, edges[cell], edges[cell + 1], knots);
        }
    }

    /** Cells grow geometrically from zero, where {@code d_l} is singular, up to the width that F allows. */
    private static double[] edges(int order, double slowUnit, double fastUnit) {
        double turningPoint = Math.sqrt(2.0 * order + 3);
        double widest = slowUnit * PHASE_A_CELL / (turningPoint + Math.sqrt(4.0 * order + 3) + 6);
        double last = fastUnit * (turningPoint + DECAY);
        DoubleStream.Builder edges = DoubleStream.builder();
        for (double g = slowUnit * LOWEST_SPEED; g < last; g = Math.min(4 * g, g + widest)) {
            edges.add(g);
        }
        return edges.add(last).build().toArray();
    }

    private void addCell(int offset, double from, double to, double[] knots) {
        double[][] moments = new double[weights.length][POINTS];
        double start = from;
        for (double knot : knots) {
            if (knot > start && knot < to) {
                addPiece(moments, from, to, start, knot);
                start = knot;
            }
        }
        addPiece(moments, from, to, start, to);
        GaussRule rule = RULES[POINTS / 4];
        for (int i = 0; i < POINTS; i++) {
            speeds[offset + i] = from + (to - from) * (1 + rule.node(i)) / 2;
            for (int l : degrees) {
                weights[l][offset + i] = rule.weight(i) * Dense.dot(AT_NODES[i], moments[l]);
            }
        }
    }

    /** Adds a smooth piece of the cell to the Legendre moments of each {@code d_l}. */
    private void addPiece(double[][] moments, double from, double to, double start, double end) {
        double share = Math.max((end - start) / (to - from), (end - start) / end);
        GaussRule rule = RULES[share < SLIVER ? 0 : Math.min(POINTS / 4, 2 + (int) (6 * Math.sqrt(share)))];
        double[] polynomials = new double[POINTS];
        for (int i = 0; i < rule.size(); i++) {
            double speed = start + (end - start) * (1 + rule.node(i)) / 2;
            LEGENDRE.values(2 * (speed - from) / (to - from) - 1, polynomials);
            for (int l : degrees) {
                double value = rule.weight(i) * (end - start) / 2 * kernel.eigenvalue(l, speed);
                Dense.addScaled(value, polynomials, moments[l]);
            }
        }
    }
}
