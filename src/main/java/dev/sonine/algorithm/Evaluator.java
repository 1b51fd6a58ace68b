package dev.sonine.algorithm;

/** Computes the quadratic form {@code q(c)} in the frame of thermal speed 1. One thread uses it at a time. */
public interface Evaluator {
    /** Overwrites {@code q}. With {@code share}, the operator's pool may help; the result has the same bits. */
    void evaluate(double[] c, double[] q, boolean share);

    /** How many states {@link #evaluateTogether} takes. */
    default int batchSize() {
        return 1;
    }

    /** Evaluates {@link #batchSize} states on the calling thread. */
    default void evaluateTogether(double[][] c, double[][] q) {
        evaluate(c[0], q[0], false);
    }
}
