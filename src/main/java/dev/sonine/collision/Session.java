package dev.sonine.collision;

import dev.sonine.algorithm.Evaluator;
import dev.sonine.algorithm.Footprint;

/** What one thread needs to evaluate: an evaluator, and arrays into which the caller's buffers are copied. */
final class Session {
    final Evaluator evaluator;
    final double[] temperatures;
    final double[][] inputs;
    final double[][] outputs;
    final double[] other;

    Session(Evaluator evaluator, int size, int batchSize) {
        this.evaluator = evaluator;
        temperatures = new double[batchSize];
        inputs = new double[batchSize][size];
        outputs = new double[batchSize][size];
        other = new double[size];
    }

    static Footprint footprint(int size, int batchSize) {
        return Footprint.ofDoubles((2L * batchSize + 1) * size);
    }

    /** Evaluates the first {@code count} inputs. */
    void evaluateBatch(int count) {
        for (int unused = count; unused < inputs.length; unused++) {
            temperatures[unused] = temperatures[0];
            System.arraycopy(inputs[0], 0, inputs[unused], 0, inputs[0].length);
        }
        evaluator.evaluateTogether(temperatures, inputs, outputs);
    }
}
