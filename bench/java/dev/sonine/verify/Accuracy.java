package dev.sonine.verify;

import dev.sonine.bench.Stopwatch;
import dev.sonine.bench.Workload;
import java.util.List;
import java.util.Locale;

/** Prints, by order, the largest error of Q on BKW and the time of a hard-sphere evaluation, which has no short cut. */
public final class Accuracy {
    private Accuracy() {}

    public static void main(String[] args) {
        System.out.println("method,size,error,ms");
        for (int order : List.of(8, 12, 16, 20, 22, 24, 28, 32, 34, 40, 48, 56, 64)) {
            try (Workload workload = new Workload("spheres-" + order, 1)) {
                Stopwatch.median(2, workload::run);
                double time = Stopwatch.median(1, workload::run);
                System.out.printf(
                        Locale.ROOT,
                        "Sonine at order N,%d,%.2e,%.3g%n",
                        order,
                        HighOrderChecks.bkwRateError(order),
                        time);
            }
        }
    }
}
