package dev.sonine.bench;

import java.util.stream.DoubleStream;

/** The median of some times in milliseconds, and their range as a share of it. */
record Timing(double median, double spread) {
    static Timing of(DoubleStream times) {
        double[] sorted = times.sorted().toArray();
        double median = sorted[sorted.length / 2];
        return new Timing(median, (sorted[sorted.length - 1] - sorted[0]) / median);
    }
}
