package dev.sonine.collision;

import dev.sonine.algorithm.Evaluator;
import dev.sonine.algorithm.PartialSums;
import dev.sonine.distribution.Basis;
import org.hipparchus.util.MathArrays;

/** What one thread needs to evaluate: an evaluator, and arrays into which the caller's buffers are copied. */
final class Session {
    private static final int MAX_BATCH = 8;

    final double[][] inputs;
    final double[][] outputs;
    final double[] other;

    private final Evaluator evaluator;
    private final double[] combination;

    Session(Evaluator evaluator, int size) {
        this.evaluator = evaluator;
        inputs = new double[evaluator.batchSize()][size];
        outputs = new double[evaluator.batchSize()][size];
        other = new double[size];
        combination = new double[size];
    }

    static long bytes(Basis basis) {
        return PartialSums.bytes(2 + 2 * (basis.size() < 1000 ? MAX_BATCH : 1), basis.size());
    }

    /** {@code outputs[0] = rate q(inputs[0])}. */
    void quadratic(double rate) {
        evaluator.evaluate(inputs[0], outputs[0], true);
        MathArrays.scaleInPlace(rate, outputs[0]);
    }

    /** The quadratic form of the first {@code count} inputs, without their rates. */
    void quadratics(int count) {
        for (int unused = count; unused < inputs.length; unused++) {
            System.arraycopy(inputs[0], 0, inputs[unused], 0, inputs[0].length);
        }
        evaluator.evaluateTogether(inputs, outputs);
    }

    /**
     * {@code outputs[0] = rate q(inputs[0], other)}, as {@code (q(f + g) - q(f - g))/4}. That costs what a direct
     * bilinear form would, which has no symmetry to halve its work. Scaling f and g to one size, by powers of two,
     * keeps the difference from cancelling.
     */
    void bilinear(double rate) {
        double[] f = inputs[0];
        double[] q = outputs[0];
        double fSize = magnitude(f);
        double gSize = magnitude(other);
        for (int i = 0; i < f.length; i++) {
            double first = fSize == 0 ? 0 : f[i] / fSize;
            double second = gSize == 0 ? 0 : other[i] / gSize;
            f[i] = first + second;
            other[i] = first - second;
        }
        evaluator.evaluate(f, q, true);
        evaluator.evaluate(other, combination, true);
        double factor = rate / 4 * (fSize * gSize);
        for (int i = 0; i < q.length; i++) {
            q[i] = factor * (q[i] - combination[i]);
        }
    }

    /** A power of two near the largest entry, or 0. */
    private static double magnitude(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest == 0 ? 0 : Math.scalb(1.0, Math.getExponent(largest));
    }
}
