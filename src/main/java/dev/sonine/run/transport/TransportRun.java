package dev.sonine.run.transport;

import dev.sonine.algorithm.Workers;
import dev.sonine.casefile.Case;
import dev.sonine.casefile.gas.CoulombLogarithms;
import dev.sonine.gas.Mixture;
import dev.sonine.io.text.AtomicFile;
import dev.sonine.io.text.InputException;
import dev.sonine.run.Advice;
import dev.sonine.run.RunFailure;
import dev.sonine.transport.SphereFit;
import dev.sonine.transport.Transport;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a case's coefficients, at its own temperature or over many, and prints the warnings as they arise. */
public final class TransportRun {
    /** The notes on a composition that {@code --fractions} replaces. */
    private static final String OF_THE_START = "no \\[\\[initial]] names .*|the plasma is far from neutral.*";

    private final Case run;
    private final PrintWriter err;
    private final List<String> warnings = new ArrayList<>();
    private final List<double[]> compositions;
    private @Nullable WallFigures walls;
    private @Nullable Path vssFile;

    /** Compositions are mole fractions, which stand in for the case's own. */
    public TransportRun(Case run, List<double[]> compositions, PrintWriter err) {
        this.run = run;
        this.err = err;
        this.compositions = compositions;
        if (compositions.isEmpty()) {
            warn(run.notes());
        } else {
            warn(run.notes().stream()
                    .filter(note -> !note.matches(OF_THE_START))
                    .toList());
            run.gases()
                    .keepQuietOnAllBut(IntStream.range(0, run.mixture().size())
                            .filter(a -> compositions.stream().anyMatch(fractions -> fractions[a] > 0))
                            .boxed()
                            .toList());
            if (run.gases().hasCoulombPairs()
                    && run.units().isSi()
                    && run.coulombLogarithms().isEmpty()) {
                throw run.refusal(
                        "--fractions needs an [[initial]] of a charged gas, or none at all, for the Coulomb logarithm");
            }
        }
        if (compositions.isEmpty() && run.isMixture() && run.initial() == null && run.steady() == null) {
            warn(
                    List.of(
                            "the case has no [[initial]] to give the composition, so the gases are taken in equal parts; --fractions sets it"));
        }
        int order = run.spec().basis().order();
        if (order < Transport.MIN_ORDER) {
            throw run.refusal(
                    "basis.order must be at least " + Transport.MIN_ORDER + " to hold a heat flux, not " + order);
        }
    }

    /** Adds slip and jump to the coefficients. */
    public void include(WallFigures figures) {
        walls = figures;
    }

    /** Has the sweep write the spheres that fit each of its gases and pairs to a new file. */
    public void fitTo(Path file, double[] temperatures) {
        Mixture gas = run.mixture();
        boolean fits = gas.isSi()
                && IntStream.range(0, gas.size() * gas.size())
                        .mapToObj(at -> gas.kernel(at / gas.size(), at % gas.size()))
                        .allMatch(kernel -> kernel.collides() && !kernel.isCoulomb());
        if (!fits) {
            throw run.refusal("--vss needs a [gas] whose pairs all collide, and none by Coulomb's law");
        }
        if (Arrays.stream(temperatures).distinct().count() < 2) {
            throw new InputException("--vss needs a range to fit, such as --temperatures 200..2000");
        }
        if (Files.exists(file)) {
            throw new InputException("--vss would replace " + file + "; remove it, or name another file");
        }
        vssFile = file;
    }

    private void warn(List<String> more) {
        warnings.addAll(more);
        Advice.print(more, err);
    }

    /** A row for each composition and temperature. With no temperatures it takes the case's own. */
    public TransportReport over(double[] given, ForkJoinPool pool) throws IOException {
        double[] temperatures = given.length > 0 ? given : new double[] {TransportPoint.temperatureOf(run)};
        List<TransportPoint> points = solve(temperatures, given.length == 0, pool);
        boolean isSweep = given.length > 0 || points.size() > 1;
        TransportPoint worst =
                Collections.max(points, Comparator.comparingDouble(point -> point.transport.errorEstimate()));
        TransportPoint lacking = Collections.max(points, Comparator.comparing(point -> point.leftOut));
        if (lacking.leftOut.decides() && (!isSweep || vssFile != null)) {
            throw new RunFailure(lacking.leftOut.warning());
        }
        long doubtful = points.stream()
                .filter(point -> !point.transport.warnings().isEmpty())
                .count();
        String where =
                isSweep ? place(worst) + (doubtful > 1 ? "the worst of " + doubtful + " doubtful rows, " : "") : "";
        warn(worst.transport.warnings().stream().map(where::concat).toList());
        warn(lacking.leftOut.warnings(run).stream()
                .map((isSweep ? place(lacking) : "")::concat)
                .toList());
        if (walls != null) {
            warn(walls.addTo(points, err));
        }
        if (vssFile != null) {
            String text = new VssFit(points, run.gases().referenceTemperature()).text();
            AtomicFile.writeText(vssFile, out -> out.write(text));
            err.print("Wrote " + vssFile + ":\n" + text);
        }
        return isSweep
                ? new SweepReport(run, points, lacking.leftOut.decides() ? Map.of() : fits(points), warnings)
                : new PointReport(run, points.getFirst(), warnings);
    }

    private String place(TransportPoint point) {
        return "at T = " + run.units().show(point.transport.temperature(), "K") + ", ";
    }

    /** The total is the case's, whatever the composition. */
    private double[] densities(int composition, double temperature) {
        double[] own = TransportPoint.densities(run, temperature);
        double total = Arrays.stream(own).sum();
        return compositions.isEmpty()
                ? own
                : Arrays.stream(compositions.get(composition))
                        .map(fraction -> total * fraction)
                        .toArray();
    }

    private List<TransportPoint> solve(double[] temperatures, boolean isOwn, ForkJoinPool pool) {
        double lowest = Arrays.stream(temperatures).min().orElseThrow();
        double highest = Arrays.stream(temperatures).max().orElseThrow();
        Mixture gas = isOwn && run.gases().backgrounds().isEmpty()
                ? run.mixture()
                : run.gases().over(lowest, highest);
        warn(run.gases().warnings(lowest, highest));
        run.coulombLogarithms()
                .ifPresent(start -> warn(start.at(lowest, densities(0, lowest)).warnings()));
        // The gases' builder takes one row at a time.
        List<Supplier<TransportPoint>> rows = new ArrayList<>();
        for (int composition = 0; composition < Math.max(1, compositions.size()); composition++) {
            for (double temperature : temperatures) {
                double[] densities = densities(composition, temperature);
                Optional<CoulombLogarithms> screening =
                        run.coulombLogarithms().map(start -> start.at(temperature, densities));
                Mixture screened = screening
                        .map(own -> run.gases().over(lowest, highest, own))
                        .orElse(gas);
                rows.add(() -> new TransportPoint(run, screened, temperature, densities, screening));
            }
        }
        TransportPoint[] points = new TransportPoint[rows.size()];
        new Workers<>(() -> gas, pool)
                .forEach(points.length, true, (i, _) -> points[i] = rows.get(i).get());
        return List.of(points);
    }

    private Map<String, SphereFit> fits(List<TransportPoint> points) {
        List<Transport> all = points.stream().map(point -> point.transport).toList();
        Mixture gas = run.mixture();
        Map<String, SphereFit> fits = new LinkedHashMap<>();
        if (all.stream().map(Transport::temperature).distinct().count() > 1
                && gas.size() == 1
                && !gas.kernel(0, 0).isCoulomb()
                && gas.kernel(0, 0).hasOddEigenvalues()) {
            fits.put("vhs", SphereFit.hard(all, run.gases().referenceTemperature()));
            fits.put("vss", SphereFit.soft(all, run.gases().referenceTemperature()));
        }
        return fits;
    }
}
