package dev.sonine.run;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** How fast a run advances. Until the JIT has done its work the pace says nothing of the rest, and is not used. */
final class Pace {
    private static final long WINDOW_NANOS = 1_000_000_000;

    /** The JIT can rest on a plateau at first, so this many windows never count. */
    private static final int COLD_WINDOWS = 2;

    /** A window that evaluates this much faster than the one before it is still warming up. */
    private static final double STILL_RISING = 1.25;

    private record Sample(long nanos, double time, long evaluations) {}

    private @Nullable Sample windowStart;
    private @Nullable Sample warmSince;
    private int windows;
    private double lastRate;
    private double timePerSecond;

    void note(long nanos, double time, long evaluations) {
        Sample start = windowStart;
        if (start != null && nanos - start.nanos < WINDOW_NANOS) {
            return;
        }
        windowStart = new Sample(nanos, time, evaluations);
        if (start == null) {
            return;
        }
        double rate = (double) (evaluations - start.evaluations) / (nanos - start.nanos);
        if (warmSince == null && ++windows > COLD_WINDOWS && rate <= STILL_RISING * lastRate) {
            warmSince = start;
        }
        lastRate = rate;
        if (warmSince != null) {
            timePerSecond = 1e9 * (time - warmSince.time) / (nanos - warmSince.nanos);
        }
    }

    /** The wall time to an end, as of the last whole window, once the pace is known. */
    OptionalDouble secondsTo(double end) {
        return windowStart != null && timePerSecond > 0
                ? OptionalDouble.of((end - windowStart.time) / timePerSecond)
                : OptionalDouble.empty();
    }
}
