package dev.sonine.bench;

import java.util.stream.DoubleStream;

/** For the tools that time too many small things to give each a JMH run. */
public final class Stopwatch {
    private Stopwatch() {}

    /** The median milliseconds of the calls in the given time, of which there are at least three. */
    public static double median(double seconds, Runnable action) {
        DoubleStream.Builder times = DoubleStream.builder();
        long deadline = System.nanoTime() + (long) (seconds * 1e9);
        for (int calls = 0; calls < 3 || System.nanoTime() < deadline; calls++) {
            long start = System.nanoTime();
            action.run();
            times.add((System.nanoTime() - start) / 1e6);
        }
        double[] sorted = times.build().sorted().toArray();
        return sorted[sorted.length / 2];
    }
}
