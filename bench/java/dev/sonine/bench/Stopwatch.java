package dev.sonine.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** For the tools that time too many small things to give each a JMH run. */
public final class Stopwatch {
    private static final int LEAST_ROUNDS = 20;

    private Stopwatch() {}

    /** The median milliseconds of the calls in the given time, of which there are at least three. */
    public static double median(double seconds, Runnable action) {
        DoubleStream.Builder times = DoubleStream.builder();
        long deadline = System.nanoTime() + (long) (seconds * 1e9);
        for (int calls = 0; calls < 3 || System.nanoTime() < deadline; calls++) {
            times.add(once(action));
        }
        return median(times.build());
    }

    /** The milliseconds of the fastest call in the given time. */
    static double least(Duration budget, Runnable action) {
        double least = Double.POSITIVE_INFINITY;
        long deadline = System.nanoTime() + budget.toNanos();
        do {
            least = Math.min(least, once(action));
        } while (System.nanoTime() < deadline);
        return least;
    }

    /** In milliseconds. */
    static double once(Runnable action) {
        long start = System.nanoTime();
        action.run();
        return (System.nanoTime() - start) / 1e6;
    }

    /**
     * Takes two timings in turn, so that a busy neighbour slows both alike. It returns the median of each and of their
     * ratio, over the later half of the rounds.
     */
    static double[] inTurn(double seconds, DoubleSupplier first, DoubleSupplier second) {
        List<double[]> rounds = new ArrayList<>();
        long deadline = System.nanoTime() + (long) (seconds * 1e9);
        while (rounds.size() < LEAST_ROUNDS || System.nanoTime() < deadline) {
            double one = first.getAsDouble();
            double other = second.getAsDouble();
            rounds.add(new double[] {one, other, one / other});
        }
        List<double[]> warm = rounds.subList(rounds.size() / 2, rounds.size());
        return IntStream.range(0, 3)
                .mapToDouble(i -> median(warm.stream().mapToDouble(round -> round[i])))
                .toArray();
    }

    /** Takes many timings in rounds, so that each meets the quiet spells of a shared host. */
    static List<Timing> inRounds(double seconds, List<DoubleSupplier> timings) {
        List<double[]> rounds = new ArrayList<>();
        long deadline = System.nanoTime() + (long) (seconds * 1e9);
        while (System.nanoTime() < deadline) {
            rounds.add(timings.stream().mapToDouble(DoubleSupplier::getAsDouble).toArray());
        }
        return IntStream.range(0, timings.size())
                .mapToObj(i -> Timing.of(rounds.stream().mapToDouble(round -> round[i])))
                .toList();
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }
}
