package dev.sonine.run.transport;

import dev.sonine.algorithm.Workers;
import dev.sonine.casefile.Case;
import dev.sonine.casefile.gas.CoulombLogarithms;
import dev.sonine.gas.Mixture;
import dev.sonine.io.text.InputException;
import dev.sonine.run.Advice;
import dev.sonine.run.RunFailure;
import dev.sonine.system.Orders;
import dev.sonine.transport.SphereFit;
import dev.sonine.transport.Transport;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/** Finds a case's coefficients, at its own temperature or over many, and prints the warnings as they arise. */
public final class TransportRun {
    private final Case run;
    private final PrintWriter err;
    private final List<String> warnings = new ArrayList<>();
    private @Nullable WallFigures walls;

    public TransportRun(Case run, PrintWriter err) {
        this.run = run;
        this.err = err;
        warn(run.notes());
        if (run.isMixture() && run.initial() == null && run.steady() == null) {
            warn(List.of("the case has no [[initial]] to give the composition, so the gases are taken in equal parts"));
        }
        int order = run.spec().basis().order();
        if (order < Transport.MIN_ORDER) {
            throw new InputException(run.document().path() + ": basis.order must be at least " + Transport.MIN_ORDER
                    + " to hold a heat flux, not " + order);
        }
    }

    /** Adds slip and jump to the coefficients. */
    public void include(WallFigures figures) {
        walls = figures;
    }

    private void addWalls(TransportPoint... points) {
        if (walls != null) {
            warn(walls.addTo(List.of(points), err));
        }
    }

    private void warn(List<String> more) {
        warnings.addAll(more);
        Advice.print(more, err);
    }

    public TransportReport atOwnTemperature() {
        double temperature = TransportPoint.temperatureOf(run);
        warn(run.gases().warnings(temperature, temperature));
        Optional<CoulombLogarithms> screening = run.coulombLogarithms().map(start -> start.at(temperature));
        screening.ifPresent(logarithms -> warn(logarithms.warnings()));
        Mixture gas = run.gases().backgrounds().isEmpty()
                ? run.mixture()
                : run.gases().over(temperature, temperature, screening.orElse(null));
        TransportPoint point = new TransportPoint(run, gas, temperature);
        if (point.leftOut.decides()) {
            throw new RunFailure(point.leftOut.warning());
        }
        warn(point.leftOut.warnings(run));
        warn(doubts(point.transport));
        addWalls(point);
        return new PointReport(run, point, warnings);
    }

    public TransportReport over(double[] temperatures, ForkJoinPool pool) {
        double lowest = Arrays.stream(temperatures).min().orElseThrow();
        double highest = Arrays.stream(temperatures).max().orElseThrow();
        Mixture gas = run.gases().over(lowest, highest);
        warn(run.gases().warnings(lowest, highest));
        run.coulombLogarithms()
                .ifPresent(logarithms -> warn(logarithms.at(lowest).warnings()));
        List<Mixture> byRow = Arrays.stream(temperatures)
                .mapToObj(temperature -> run.coulombLogarithms()
                        .map(logarithms -> run.gases().over(lowest, highest, logarithms.at(temperature)))
                        .orElse(gas))
                .toList();
        TransportPoint[] points = new TransportPoint[temperatures.length];
        new Workers<>(() -> gas, pool)
                .forEach(
                        points.length,
                        true,
                        (i, _) -> points[i] = new TransportPoint(run, byRow.get(i), temperatures[i]));
        List<Transport> all =
                Arrays.stream(points).map(point -> point.transport).toList();
        Transport worst = Collections.max(all, Comparator.comparingDouble(Transport::errorEstimate));
        long others = all.stream().filter(one -> !doubts(one).isEmpty()).count() - 1;
        String where = "at T = " + run.units().show(worst.temperature(), "K")
                + (others > 0 ? ", the worst of " + (others + 1) + " doubtful rows, " : ", ");
        warn(doubts(worst).stream().map(where::concat).toList());
        TransportPoint lacking = Collections.max(List.of(points), Comparator.comparing(point -> point.leftOut));
        String at = "at T = " + run.units().show(lacking.transport.temperature(), "K") + ", ";
        warn(lacking.leftOut.warnings(run).stream().map(at::concat).toList());
        Map<String, SphereFit> fits = new LinkedHashMap<>();
        if (lowest < highest
                && !lacking.leftOut.decides()
                && gas.size() == 1
                && !gas.kernel(0, 0).isCoulomb()
                && gas.kernel(0, 0).hasOddEigenvalues()) {
            fits.put("vhs", SphereFit.hard(all, run.gases().referenceTemperature()));
            fits.put("vss", SphereFit.soft(all, run.gases().referenceTemperature()));
        }
        addWalls(points);
        return new SweepReport(run, List.of(points), fits, warnings);
    }

    private List<String> doubts(Transport transport) {
        List<String> doubts = new ArrayList<>(transport.warnings());
        if (run.basis().tolerance().isPresent()) {
            doubts.replaceAll(doubt -> doubt.replace("(basis.order)", "(basis.order, without basis.tolerance)"));
        }
        run.basis().tolerance().stream()
                .filter(tolerance -> transport.errorEstimate() > tolerance)
                .forEach(tolerance ->
                        doubts.add(Orders.shortfall(tolerance, transport.order(), transport.errorEstimate())));
        return doubts;
    }
}
