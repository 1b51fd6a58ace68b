package dev.sonine.ode;

import dev.sonine.dense.Norms;

/** Measures an error against a state. */
@FunctionalInterface
public interface ErrorNorm {
    double relative(double[] error, double[] state);

    /** The largest entry of each block between edges, over the state's. A block of zeros is left out. */
    static ErrorNorm ofBlocks(int... edges) {
        return (error, state) -> Norms.relativeLargest(error, state, edges);
    }
}
