package dev.sonine.algorithm.batch;

import dev.sonine.simd.Vectors;

/** Steps 2 and 3 for one pair of species. Threads may share it. */
@FunctionalInterface
interface PairRates {
    /** Adds the pair's rates, times each cell's factor, in the first {@code width} vectors of cells. */
    void add(Vectors work, int width);
}
