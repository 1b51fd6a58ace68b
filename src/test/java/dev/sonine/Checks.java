package dev.sonine;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Assertions that many tests share. */
public final class Checks {
    private Checks() {}

    public static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }

    public static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }

    /** The tolerance is relative to the largest expected entry. */
    public static void assertClose(double[] actual, double[] expected, double tolerance) {
        assertWithin(actual, expected, tolerance * largest(expected));
    }

    public static void assertWithin(double[] actual, double[] expected, double tolerance) {
        assertThat(actual).hasSameSizeAs(expected);
        double[] errors = IntStream.range(0, actual.length)
                .mapToDouble(i -> actual[i] - expected[i])
                .toArray();
        assertThat(largest(errors)).as("the largest error").isLessThanOrEqualTo(tolerance);
    }

    /** Vectors are boxed until C2 has compiled their kernel, so this waits for a stretch of calls with no garbage. */
    public static void assertStopsAllocating(Runnable action) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long deadline = System.nanoTime() + Duration.ofMinutes(2).toNanos();
        long allocated;
        do {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 100; i++) {
                action.run();
            }
            allocated = threads.getCurrentThreadAllocatedBytes() - before;
        } while (allocated > 0 && System.nanoTime() < deadline);
        assertThat(allocated).as("bytes allocated in 100 warm calls").isZero();
    }
}
