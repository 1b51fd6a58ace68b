package dev.sonine.bench;

import java.util.stream.DoubleStream;

/**
 * The least of some times in milliseconds, since a shared host can only add to them.
 *
 * @param excess how far their median lies above it, as a share
 */
record Timing(double least, double excess) {
    static Timing of(DoubleStream times) {
        double[] sorted = times.sorted().toArray();
        return new Timing(sorted[0], sorted[sorted.length / 2] / sorted[0] - 1);
    }
}
