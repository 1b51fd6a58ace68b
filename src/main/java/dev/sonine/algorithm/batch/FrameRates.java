package dev.sonine.algorithm.batch;

import dev.sonine.simd.Vectors;

/** The tables of every pair in a frame. Those of power laws serve every frame. Immutable. */
public final class FrameRates {
    /** Steps 2 and 3 for one pair of species. Threads may share it. */
    @FunctionalInterface
    interface OfPair {
        /** Adds the pair's rates, times each cell's factor, in the first {@code width} vectors of cells. */
        void add(Vectors work, int width);
    }

    final double temperature;

    /** In the order of the plan's pairs. */
    final OfPair[] pairs;

    FrameRates(double temperature, OfPair[] pairs) {
        this.temperature = temperature;
        this.pairs = pairs;
    }
}
