package dev.sonine.bench;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/**
 * Looks for JIT cliffs, in JVMs with no flag but the vector module: five fresh ones, and one that ran other work first.
 */
public final class Stability {
    private static final int FRESH_JVMS = 5;
    private static final double WARM_SECONDS = 2;
    private static final List<String> OTHER_WORK =
            List.of("argon-5", "spheres-21", "paper-7", "argoncells-3", "argon-13");

    /** The JIT reaches the rarest tile shapes last, and until then they make a few bytes of garbage in each call. */
    private static final int MAX_WINDOWS = 30;

    /**
     * Times are seconds from the start of the JVM.
     *
     * @param fullSpeedAfter until a call is within 25 % of the median
     * @param garbageFreeAfter until a whole second of calls allocates nothing; infinite if none does
     */
    private record Sample(double milliseconds, double fullSpeedAfter, double setUp, double garbageFreeAfter) {}

    private Stability() {}

    public static void main(String[] args) throws IOException {
        if (args.length > 0) {
            Sample last = Arrays.stream(args).map(Stability::measure).toList().getLast();
            System.out.println(
                    last.milliseconds + " " + last.fullSpeedAfter + " " + last.setUp + " " + last.garbageFreeAfter);
            return;
        }
        System.out.println(
                "| Workload | Slowest over fastest fresh JVM | Used JVM over fastest | Full speed after (s) | Set-up (s) | No garbage after (s) |");
        System.out.println("|---|---|---|---|---|---|");
        for (String name : List.of("argon-16", "argon-32", "spheres-32", "argoncells-12")) {
            List<Sample> fresh = new ArrayList<>();
            for (int i = 0; i < FRESH_JVMS; i++) {
                fresh.add(inNewJvm(List.of(), name));
            }
            Sample used = inNewJvm(OTHER_WORK, name);
            DoubleSummaryStatistics times =
                    fresh.stream().mapToDouble(Sample::milliseconds).summaryStatistics();
            DoubleSummaryStatistics warm =
                    fresh.stream().mapToDouble(Sample::fullSpeedAfter).summaryStatistics();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.2f | %.2f | %.1f to %.1f | %.2f | %.0f |%n",
                    name,
                    times.getMax() / times.getMin(),
                    used.milliseconds / times.getMin(),
                    warm.getMin(),
                    warm.getMax(),
                    fresh.stream().mapToDouble(Sample::setUp).max().orElseThrow(),
                    Double.isFinite(used.garbageFreeAfter)
                            ? fresh.stream()
                                    .mapToDouble(Sample::garbageFreeAfter)
                                    .max()
                                    .orElseThrow()
                            : used.garbageFreeAfter);
        }
    }

    private static Sample inNewJvm(List<String> before, String name) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-cp",
                System.getProperty("java.class.path"),
                Stability.class.getName()));
        command.addAll(before);
        command.add(name);
        Process child = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String line = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        double[] values = Arrays.stream(line.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Sample(values[0], values[1], values[2], values[3]);
    }

    private static Sample measure(String name) {
        long start = System.nanoTime();
        try (Workload workload = new Workload(name, 1)) {
            double setUp = (System.nanoTime() - start) / 1e9;
            double origin = ManagementFactory.getRuntimeMXBean().getUptime() / 1e3 - System.nanoTime() / 1e9;
            ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
            long[] stamps = new long[1 << 22];
            int end = runUntil(workload, stamps, 0, start + (long) (WARM_SECONDS * 1e9));
            int first;
            long allocated;
            int windows = 0;
            do {
                first = end;
                long before = threads.getCurrentThreadAllocatedBytes();
                end = runUntil(workload, stamps, first, System.nanoTime() + 1_000_000_000);
                allocated = threads.getCurrentThreadAllocatedBytes() - before;
            } while (allocated > 0 && ++windows < MAX_WINDOWS);
            int warm = first;
            long[] durations = new long[end - warm];
            Arrays.setAll(durations, i -> stamps[warm + i + 1] - stamps[warm + i]);
            Arrays.sort(durations);
            double median = (double) durations[durations.length / 2];
            int fast = 0;
            while (stamps[fast + 1] - stamps[fast] > 1.25 * median) {
                fast++;
            }
            return new Sample(
                    median / 1e6,
                    origin + stamps[fast] / 1e9,
                    setUp,
                    allocated > 0 ? Double.POSITIVE_INFINITY : origin + stamps[warm] / 1e9);
        }
    }

    /** Stamps the start and the end of each call, and returns the index of the last stamp. */
    private static int runUntil(Workload workload, long[] stamps, int first, long deadline) {
        int index = first;
        stamps[index] = System.nanoTime();
        while (stamps[index] < deadline) {
            workload.run();
            stamps[++index] = System.nanoTime();
        }
        return index;
    }
}
