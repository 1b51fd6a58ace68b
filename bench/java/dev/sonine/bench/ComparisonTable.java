package dev.sonine.bench;

import dev.sonine.collision.CollisionOperator;
import dev.sonine.collision.FlopCount;
import dev.sonine.simd.FmaPeak;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks, each in a JVM of its own, and prints them as one Markdown table. */
public final class ComparisonTable {
    private static final String ROW = "| %-22s | %9s | %9s | %9s | %7s | %7s | %8s | %8s | %9s | %9s |%n";

    /** A workload and its target in milliseconds, on a core whose peak is 100 GFLOP/s. */
    private record Target(String name, double milliseconds) {}

    private static final List<Target> TARGETS = List.of(
            new Target("spheres-8", 0.05),
            new Target("spheres-16", 0.8),
            new Target("spheres-32", 15),
            new Target("spheres-64", 600),
            new Target("cells-8", 0.025),
            new Target("argon-8", 0.25),
            new Target("argon-16", 8),
            new Target("argon-32", 700),
            new Target("paper-8", 1.5),
            new Target("paper-16", 80),
            new Target("paper-32", 7000));

    private final double peak = FmaPeak.flopsPerBurst() / nanoseconds("KernelBenchmark.peak", options -> {});
    private final int threads = Runtime.getRuntime().availableProcessors();
    private final Map<String, Double> times = new HashMap<>();

    private ComparisonTable() {}

    public static void main(String[] args) {
        new ComparisonTable().print();
    }

    private void print() {
        System.out.printf(
                Locale.ROOT,
                "%s, JDK %s, FMA peak %.1f GFLOP/s%n%n",
                CollisionOperator.backend(),
                Runtime.version(),
                peak);
        row(
                "Workload",
                "ms",
                "ms at 100",
                "Target",
                "GFLOP/s",
                "Of peak",
                "Vs plain",
                "Vs AVX2",
                threads + " threads",
                "Memory MB");
        System.out.println(String.format(Locale.ROOT, ROW, (Object[]) new String[10])
                .replaceAll("[^|\n]", "-")
                .strip());
        TARGETS.forEach(this::printOperator);
        for (String shape : List.of("25x9x32", "49x17x32", "17x24x32", "33x48x32")) {
            printProduct("kernel " + shape, "sonine", shape);
            if (ProductBenchmark.dgemm().isPresent()) {
                printProduct("OpenBLAS " + shape, "openBlas", shape);
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%nFrom N = 16 to 64 the time for hard spheres grows as N^%.2f.%n",
                Math.log(times.get("spheres-64") / times.get("spheres-16")) / Math.log(4));
        if (ProductBenchmark.dgemm().isEmpty()) {
            System.out.println("OpenBLAS (libopenblas.so.0) is not installed, so its rows are missing.");
        }
    }

    private void printOperator(Target target) {
        String name = target.name;
        double time = operator(name, 1);
        times.put(name, time);
        double rate = FlopCount.of(Workload.spec(name)) / time;
        boolean avx512 = CollisionOperator.backend().equals("vector512");
        row(
                name,
                digits(time / 1e6),
                digits(time / 1e6 * peak / 100),
                digits(target.milliseconds),
                digits(rate),
                percent(rate),
                digits(operator(name, 1, "-Dsonine.backend=plain") / time),
                avx512 ? digits(operator(name, 1, "-XX:UseAVX=2") / time) : "",
                digits(time / operator(name, threads)),
                digits(Workload.spec(name).memoryBytes(1) / 1e6));
    }

    private void printProduct(String label, String benchmark, String shape) {
        double time = nanoseconds("ProductBenchmark." + benchmark, options -> options.param("shape", shape));
        double rate = Arrays.stream(ProductBenchmark.sizes(shape)).reduce(2, Math::multiplyExact) / time;
        row(label, digits(time / 1e6), "", "", digits(rate), percent(rate), "", "", "", "");
    }

    private static double operator(String name, int threads, String... flags) {
        return nanoseconds("OperatorBenchmark.collide", options -> {
                    options.param("name", name)
                            .param("threads", String.valueOf(threads))
                            .jvmArgsAppend(flags);
                    if (name.equals("paper-32")) {
                        // One call takes seconds, and on plain loops so long that the JIT's share does not show.
                        options.measurementIterations(1)
                                .warmupIterations(List.of(flags).contains("-Dsonine.backend=plain") ? 0 : 1);
                    }
                })
                / Workload.evaluations(name);
    }

    /** The fastest iteration, since a shared machine only ever adds time. */
    private static double nanoseconds(String benchmark, Consumer<ChainedOptionsBuilder> settings) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(benchmark + "$")
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true);
        settings.accept(options);
        try {
            return new Runner(options.build())
                    .runSingle()
                    .getPrimaryResult()
                    .getStatistics()
                    .getMin();
        } catch (RunnerException e) {
            throw new IllegalStateException(benchmark + " failed", e);
        }
    }

    private static void row(String... cells) {
        System.out.printf(Locale.ROOT, ROW, (Object[]) cells);
    }

    private String percent(double rate) {
        return Math.round(100 * rate / peak) + " %";
    }

    private static String digits(double value) {
        return value >= 1000 ? String.valueOf(Math.round(value)) : String.format(Locale.ROOT, "%.3g", value);
    }
}
