package dev.sonine.bench;

import dev.sonine.collision.CollisionOperator;
import dev.sonine.collision.FlopCount;
import dev.sonine.simd.kernel.FmaPeak;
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

/** Runs the benchmarks, each in a JVM of its own, and prints them as Markdown tables. */
public final class ComparisonTable {
    /** A workload and its target in milliseconds, on a core whose peak is 100 GFLOP/s; NaN if it has none. */
    private record Target(String name, double time) {}

    private static final List<Target> TARGETS = List.of(
            new Target("argon-8", 0.014),
            new Target("argon-16", 0.31),
            new Target("argon-24", Double.NaN),
            new Target("argon-32", 19),
            new Target("argon-64", 2200),
            new Target("mirror-16", Double.NaN),
            new Target("mirror-32", Double.NaN),
            new Target("axis-16", 0.03),
            new Target("axis-32", 1.1),
            new Target("axis-64", 50),
            new Target("radial-32", Double.NaN),
            new Target("argoncells-8", 1000.0 / 70_000),
            new Target("argoncells-12", Double.NaN),
            new Target("argoncells-16", Double.NaN),
            new Target("mirrorcells-16", 0.056),
            new Target("axiscells-16", 0.0028),
            new Target("axiscells-32", Double.NaN),
            new Target("radialcells-16", 0.0028),
            new Target("spheres-8", Double.NaN),
            new Target("spheres-16", 0.3),
            new Target("spherescells-16", Double.NaN),
            new Target("spheres-32", 7),
            new Target("spheres-64", 600),
            new Target("potential-16", Double.NaN),
            new Target("potentialcells-16", Double.NaN),
            new Target("potentialframedcells-16", 0.18),
            new Target("coulomb-16", Double.NaN),
            new Target("mixture-16", Double.NaN),
            new Target("mixture-32", Double.NaN),
            new Target("molecule-12", Double.NaN),
            new Target("moleculecells-12", Double.NaN),
            new Target("axismolecule-12", Double.NaN),
            new Target("axismoleculecells-12", Double.NaN),
            new Target("molecule-16", Double.NaN),
            new Target("molecule-32", Double.NaN),
            new Target("paper-8", 1.5),
            new Target("paper-16", 80));

    /** Here a target is in cells of a batch at N = 16. */
    private static final List<Target> GRID_TARGETS = List.of(
            new Target("pass-8", Double.NaN),
            new Target("shakhov-8", Double.NaN),
            new Target("collide-8", 0.6),
            new Target("collide-12", 1),
            new Target("collide-16", Double.NaN),
            new Target("implicit-near-8", 0.85),
            new Target("implicit-8", Double.NaN),
            new Target("advance-near-8", Double.NaN),
            new Target("advance-8", Double.NaN));

    /** The workloads that are also run on all threads, with AVX2 and on plain loops. */
    private static final List<String> VARIED =
            List.of("argon-16", "argon-24", "argon-32", "argoncells-8", "spheres-32");

    private final double peak = FmaPeak.flopsPerBurst()
            / time("KernelBenchmark.peak", options -> {}).median()
            / 1e6;
    private final int threads = Runtime.getRuntime().availableProcessors();
    private final Map<String, Double> medians = new HashMap<>();

    private ComparisonTable() {}

    public static void main(String[] args) {
        ComparisonTable table = new ComparisonTable();
        System.out.printf(
                Locale.ROOT,
                "%s, JDK %s, FMA peak %.1f GFLOP/s%n",
                CollisionOperator.backend(),
                Runtime.version(),
                table.peak);
        if (List.of(args).contains("grid")) {
            table.printGrid();
        } else {
            table.print();
        }
    }

    private void printGrid() {
        double unit = operator("argoncells-16", 1).median();
        header(
                "A cell of 32³ nodes",
                "ms",
                "Spread",
                "Over argoncells-16, " + digits(unit) + " ms",
                "Target",
                "Of peak");
        for (Target target : GRID_TARGETS) {
            Timing timing = grid(target.name, 1);
            medians.put(target.name, timing.median());
            row(
                    target.name,
                    digits(timing.median()),
                    percent(timing.spread()),
                    digits(timing.median() / unit),
                    Double.isNaN(target.time) ? "" : digits(target.time),
                    target.name.startsWith("collide")
                            ? percent(GridWorkload.flops(target.name) / timing.median() / 1e6 / peak)
                            : "");
        }
        header("Workload", "ms", "Beside", "Ratio", "Target");
        for (int order : List.of(8, 12)) {
            String base = "collide-" + order;
            printRatio("mirror", grid("collide-mirror-" + order, 1).median(), base, "0.6");
            printRatio("potential", grid("collide-potential-" + order, 1).median(), base, "1.3");
            printRatio(threads + " threads", grid(base, threads).median(), base, digits(1 / (0.9 * threads)));
            printRatio("Shakhov's model", medians.get("shakhov-8"), base, "0.5");
        }
    }

    private static Timing grid(String name, int threads) {
        Timing timing = time(
                "GridBenchmark.call", options -> options.param("name", name).param("threads", String.valueOf(threads)));
        return new Timing(timing.median() / GridWorkload.CELLS, timing.spread());
    }

    private void print() {
        header("Workload", "ms", "Spread", "ms at 100 GFLOP/s", "Target", "Of peak", "Memory MB");
        TARGETS.forEach(this::printOperator);
        header("Workload", "ms", "Beside", "Ratio", "Target");
        printRatio("coulomb-16", medians.get("coulomb-16"), "argon-16", "1");
        printRatio("molecule-16", medians.get("molecule-16"), "argon-16", "7");
        printRatio("molecule-32", medians.get("molecule-32"), "argon-32", "7");
        printRatio("moleculecells-12", medians.get("moleculecells-12"), "molecule-12", "0.7");
        printRatio("axismoleculecells-12", medians.get("axismoleculecells-12"), "axismolecule-12", "0.3");
        printRatio("own frames", ownFrames("evaluate"), "mixture-16", "1.2");
        printRatio("a change of frames", ownFrames("changeFrames"), "mixture-16", "20 ms");
        header("Workload", "Gain of " + threads + " threads", "Over AVX2", "Over plain loops");
        VARIED.forEach(this::printVariants);
        header("Product", "GFLOP/s", "OpenBLAS");
        for (String shape : List.of("25x9x32", "49x17x32", "17x24x32", "33x48x32")) {
            row(
                    shape,
                    product("sonine", shape),
                    ProductBenchmark.dgemm().isPresent() ? product("openBlas", shape) : "not installed");
        }
    }

    private void printOperator(Target target) {
        Timing timing = operator(target.name, 1);
        medians.put(target.name, timing.median());
        row(
                target.name,
                digits(timing.median()),
                percent(timing.spread()),
                digits(timing.median() * peak / 100),
                Double.isNaN(target.time) ? "" : digits(target.time),
                percent(FlopCount.of(Workload.spec(target.name), Workload.isBatched(target.name))
                        / timing.median()
                        / 1e6
                        / peak),
                digits(Workload.spec(target.name).memoryBytes(1) / 1e6));
    }

    private void printRatio(String name, double median, String base, String target) {
        row(name, digits(median), base, digits(median / medians.get(base)), target);
    }

    private static double ownFrames(String benchmark) {
        return time("OwnFramesBenchmark." + benchmark, options -> {}).median();
    }

    private void printVariants(String name) {
        double median = medians.get(name);
        boolean avx512 = CollisionOperator.backend().equals("vector512");
        row(
                name,
                digits(median / operator(name, threads).median()),
                avx512 ? digits(operator(name, 1, "-XX:UseAVX=2").median() / median) : "",
                digits(operator(name, 1, "-Dsonine.backend=plain").median() / median));
    }

    private static String product(String benchmark, String shape) {
        Timing timing = time("ProductBenchmark." + benchmark, options -> options.param("shape", shape));
        return digits(
                Arrays.stream(ProductBenchmark.sizes(shape)).reduce(2, Math::multiplyExact) / timing.median() / 1e6);
    }

    private static Timing operator(String name, int threads, String... flags) {
        Timing timing = time(
                "OperatorBenchmark.collide",
                options -> options.param("name", name)
                        .param("threads", String.valueOf(threads))
                        .jvmArgsAppend(flags));
        return new Timing(timing.median() / Workload.evaluations(name), timing.spread());
    }

    private static Timing time(String benchmark, Consumer<ChainedOptionsBuilder> settings) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(benchmark + "$")
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true);
        settings.accept(options);
        try {
            return Timing.of(new Runner(options.build())
                    .runSingle().getBenchmarkResults().stream()
                            .flatMap(fork -> fork.getIterationResults().stream())
                            .mapToDouble(
                                    iteration -> iteration.getPrimaryResult().getScore() / 1e6));
        } catch (RunnerException e) {
            throw new IllegalStateException(benchmark + " failed", e);
        }
    }

    private static void header(String... names) {
        System.out.println();
        row(names);
        System.out.println("|---" + "|--:".repeat(names.length - 1) + "|");
    }

    private static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    private static String percent(double share) {
        return Math.round(100 * share) + " %";
    }

    private static String digits(double value) {
        return value >= 1000 ? String.valueOf(Math.round(value)) : String.format(Locale.ROOT, "%.3g", value);
    }
}
