package dev.sonine.bench;

import dev.sonine.collision.CollisionOperator;
import dev.sonine.collision.FlopCount;
import dev.sonine.simd.kernel.FmaPeak;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks and prints them as Markdown tables. What is compared takes turns in one JVM, where it can. */
public final class ComparisonTable {
    /** A workload and its target in milliseconds, on a core whose peak is 100 GFLOP/s; NaN if it has none. */
    private record Target(String name, double milliseconds) {}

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

    /** A call on a grid, and what it is timed in turn with. The target is for the ratio of the two. */
    private record GridRow(String name, int threads, String beside, String target) {}

    private static final String UNIT = "argoncells-16";
    private static final double GRID_SECONDS = 8;

    private static final List<GridRow> GRID_ROWS = List.of(
            new GridRow("collide-8", 1, UNIT, "0.6"),
            new GridRow("collide-12", 1, UNIT, "1"),
            new GridRow("implicit-near-8", 1, UNIT, "0.85"),
            new GridRow("collide-8", 1, "shakhov-8", "2"),
            new GridRow("collide-8", 1, "pass-8", ""),
            new GridRow("collide-12", 1, "collide-8", ""),
            new GridRow("collide-16", 1, "collide-8", ""),
            new GridRow("implicit-near-8", 1, "collide-8", ""),
            new GridRow("implicit-8", 1, "collide-8", ""),
            new GridRow("advance-near-8", 1, "collide-8", ""),
            new GridRow("advance-8", 1, "collide-8", ""),
            new GridRow("collide-mirror-8", 1, "collide-8", "0.6"),
            new GridRow("collide-mirror-12", 1, "collide-12", "0.6"),
            new GridRow("collide-potential-8", 1, "collide-8", "1.3"),
            new GridRow("collide-potential-12", 1, "collide-12", "1.3"),
            new GridRow("collide-8", 2, "collide-8", "0.556"),
            new GridRow("collide-12", 2, "collide-12", "0.556"));

    /** The workloads that are also run on all threads, with AVX2 and on plain loops. */
    private static final List<String> VARIED =
            List.of("argon-16", "argon-24", "argon-32", "argoncells-8", "spheres-32");

    /** All rounds over the workloads, and one workload's turn in each. */
    private static final double ROUNDS_SECONDS = 300;

    private static final Duration TURN = Duration.ofMillis(50);

    private final int threads = Runtime.getRuntime().availableProcessors();
    private final Map<String, Timing> timings = new HashMap<>();

    /** The best that was seen, in GFLOP/s. */
    private double peak = FmaPeak.measure(Duration.ofSeconds(3));

    private ComparisonTable() {}

    public static void main(String[] args) {
        ComparisonTable table = new ComparisonTable();
        if (List.of(args).contains("grid")) {
            table.printGrid();
        } else {
            table.print();
        }
        System.out.printf(
                Locale.ROOT,
                "%n%s, JDK %s, FMA peak %.1f GFLOP/s%n",
                CollisionOperator.backend(),
                Runtime.version(),
                table.peak);
    }

    private void printGrid() {
        header("A cell of 32³ nodes", "ms", "Beside", "Its ms", "Ratio", "Target", "Of peak");
        for (GridRow row : GRID_ROWS) {
            try (GridWorkload own = new GridWorkload(row.name, row.threads);
                    GridWorkload other = row.beside.equals(UNIT) ? null : new GridWorkload(row.beside, 1);
                    Workload unit = other == null ? new Workload(UNIT, 1) : null) {
                double[] medians = Stopwatch.inTurn(
                        GRID_SECONDS,
                        own::time,
                        other == null ? () -> Stopwatch.once(unit::run) / Workload.evaluations(UNIT) : other::time);
                peak = Math.max(peak, FmaPeak.measure(TURN));
                double flops = row.threads == 1 && row.name.matches("collide-\\d+")
                        ? GridWorkload.flops(row.name)
                        : Double.NaN;
                row(
                        row.name + (row.threads == 1 ? "" : ", " + row.threads + " threads"),
                        digits(medians[0]),
                        row.beside,
                        digits(medians[1]),
                        digits(medians[2]),
                        row.target,
                        Double.isNaN(flops) ? "" : percent(flops / medians[0] / 1e6 / peak));
            }
        }
    }

    /** The operators stay open until the JVM ends. */
    private void timeAll() {
        Map<String, DoubleSupplier> turns = new LinkedHashMap<>();
        TARGETS.forEach(target -> turns.put(target.name, turn(target.name, 1)));
        VARIED.forEach(name -> turns.put(name + " on all threads", turn(name, threads)));
        OwnFramesBenchmark ownFrames = new OwnFramesBenchmark();
        ownFrames.build();
        turns.put("own frames", () -> Stopwatch.least(TURN, ownFrames::evaluate));
        turns.put("a change of frames", () -> Stopwatch.least(TURN, ownFrames::changeFrames));
        turns.put("peak", () -> 1 / FmaPeak.measure(TURN));
        List<Timing> found = Stopwatch.inRounds(ROUNDS_SECONDS, List.copyOf(turns.values()));
        turns.keySet().forEach(name -> timings.put(name, found.get(timings.size())));
        peak = 1 / least("peak");
    }

    private static DoubleSupplier turn(String name, int threads) {
        Workload workload = new Workload(name, threads);
        return () -> Stopwatch.least(TURN, workload::run) / Workload.evaluations(name);
    }

    private double least(String name) {
        return timings.get(name).least();
    }

    private void print() {
        timeAll();
        header("Workload", "Least ms", "Median above it", "ms at 100 GFLOP/s", "Target", "Of peak", "Memory MB");
        TARGETS.forEach(this::printOperator);
        header("Workload", "ms", "Beside", "Ratio", "Target");
        printRatio("coulomb-16", "argon-16", "1");
        printRatio("molecule-16", "argon-16", "7");
        printRatio("molecule-32", "argon-32", "7");
        printRatio("moleculecells-12", "molecule-12", "0.7");
        printRatio("axismoleculecells-12", "axismolecule-12", "0.3");
        printRatio("own frames", "mixture-16", "1.2");
        printRatio("a change of frames", "mixture-16", "20 ms");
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
        Timing timing = timings.get(target.name);
        row(
                target.name,
                digits(timing.least()),
                percent(timing.excess()),
                digits(timing.least() * peak / 100),
                Double.isNaN(target.milliseconds) ? "" : digits(target.milliseconds),
                percent(FlopCount.of(Workload.spec(target.name), Workload.isBatched(target.name))
                        / timing.least()
                        / 1e6
                        / peak),
                digits(Workload.spec(target.name).memoryBytes(1) / 1e6));
    }

    private void printRatio(String name, String base, String target) {
        row(name, digits(least(name)), base, digits(least(name) / least(base)), target);
    }

    /** Other back ends need JVMs of their own. */
    private void printVariants(String name) {
        boolean avx512 = CollisionOperator.backend().equals("vector512");
        row(
                name,
                digits(least(name) / least(name + " on all threads")),
                avx512 ? digits(forked(name, "-XX:UseAVX=2") / least(name)) : "",
                digits(forked(name, "-Dsonine.backend=plain") / least(name)));
    }

    private static String product(String benchmark, String shape) {
        Timing timing = time("ProductBenchmark." + benchmark, options -> options.param("shape", shape));
        return digits(
                Arrays.stream(ProductBenchmark.sizes(shape)).reduce(2, Math::multiplyExact) / timing.least() / 1e6);
    }

    private static double forked(String name, String flag) {
        return time(
                                "OperatorBenchmark.collide",
                                options -> options.param("name", name).jvmArgsAppend(flag))
                        .least()
                / Workload.evaluations(name);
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
