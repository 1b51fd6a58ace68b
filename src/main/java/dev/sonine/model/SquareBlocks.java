package dev.sonine.model;

import dev.sonine.gas.CollisionKernel;
import dev.sonine.simd.Matrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The part of the {@link InnerBlocks} that the linearised operator reads, for a kernel that is no power law. It is
 * square and symmetric. A mode of degree l holds a relative mode λ only beside a mean one of degree λ - l or more, so
 * viscosity and diffusion need a twentieth of what the whole operator does.
 */
final class SquareBlocks {
    private SquareBlocks() {}

    /** By λ, what the linearised blocks up to {@code highestL} need. */
    static Matrix[] at(CollisionKernel kernel, int order, int highestL, double variance) {
        kernel.checkVariance(variance);
        int[] degrees = IntStream.rangeClosed(1, (order + highestL) / 2).toArray();
        SpeedQuadrature rule = new SpeedQuadrature(kernel, order, degrees, variance, variance);
        double[] s = Arrays.stream(rule.speeds).map(g -> g * g / (2 * variance)).toArray();
        double[] lowest = Arrays.stream(s)
                .map(x -> Math.sqrt(2 * Math.sqrt(x / Math.PI) * StrictMath.exp(-x)))
                .toArray();
        Matrix[] blocks = new Matrix[order + 1];
        Arrays.fill(blocks, new Matrix(1, 1));
        for (int lambda : degrees) {
            double[] weights = new double[s.length];
            for (int i = 0; i < s.length; i++) {
                lowest[i] *= Math.sqrt(s[i] / (lambda + 0.5));
                weights[i] = rule.weights[lambda][i] * rule.speeds[i] / variance;
            }
            int size = (order - lambda - Math.max(0, lambda - highestL)) / 2 + 1;
            blocks[lambda] = products(radial(lambda + 0.5, size, s, lowest), weights);
        }
        return blocks;
    }

    /** {@link InnerBlocks#radial} by n and node, from that of n = 0, with the recurrence run on all nodes at once. */
    private static double[][] radial(double alpha, int count, double[] s, double[] lowest) {
        double[][] values = new double[count][s.length];
        values[0] = lowest;
        for (int n = 0; n + 1 < count; n++) {
            double diagonal = 2 * n + alpha + 1;
            double back = Math.sqrt(n * (n + alpha));
            double scale = 1 / Math.sqrt((n + 1) * (n + 1 + alpha));
            double[] previous = values[Math.max(0, n - 1)];
            double[] current = values[n];
            double[] next = values[n + 1];
            for (int i = 0; i < s.length; i++) {
                next[i] = ((diagonal - s[i]) * current[i] - back * previous[i]) * scale;
            }
        }
        return values;
    }

    private static Matrix products(double[][] radial, double[] weights) {
        Matrix block = new Matrix(radial.length, radial.length);
        double[] weighted = new double[weights.length];
        for (int n = 0; n < radial.length; n++) {
            for (int i = 0; i < weights.length; i++) {
                weighted[i] = weights[i] * radial[n][i];
            }
            for (int p = 0; p <= n; p++) {
                double sum = dot(weighted, radial[p]);
                block.set(p, n, sum);
                block.set(n, p, sum);
            }
        }
        return block;
    }

    /** Four sums hide the latency of an addition. Every cell of the rule has a multiple of four nodes. */
    private static double dot(double[] one, double[] other) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        for (int i = 0; i < one.length; i += 4) {
            a += one[i] * other[i];
            b += one[i + 1] * other[i + 1];
            c += one[i + 2] * other[i + 2];
            d += one[i + 3] * other[i + 3];
        }
        return (a + b) + (c + d);
    }
}
