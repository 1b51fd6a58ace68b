package dev.sonine.estimate;

import dev.sonine.distribution.Distribution;
import dev.sonine.gas.Mixture;
import dev.sonine.system.Heating;
import dev.sonine.system.Mixtures;
import dev.sonine.transport.Transport;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What a companion cannot see. Where a cross-section is rough, nearby orders agree with each other and not with the
 * truth. The transport solve is cheap up to the highest order, so it tries each such pair of a run.
 */
final class Probe {
    /** Temperatures within this factor are probed once. */
    private static final double SAME = 1.2;

    private Probe() {}

    /** By species, the largest error estimate of its pairs' transport coefficients, at the start and at the end. */
    static double[] errors(RunSetup run) {
        Mixture mixture = run.mixture();
        double[] errors = new double[mixture.size()];
        for (int a : run.start().present()) {
            for (int b : run.start().present()) {
                boolean held = run.backgrounds().containsAll(List.of(a, b));
                if (b <= a && !held && !mixture.kernel(a, b).isPowerLaw()) {
                    double error = error(run, a, b);
                    errors[a] = Math.max(errors[a], error);
                    errors[b] = Math.max(errors[b], error);
                }
            }
        }
        run.backgrounds().forEach(a -> errors[a] = 0);
        return errors;
    }

    private static double error(RunSetup run, int a, int b) {
        Mixture mixture = run.mixture();
        int[] members = IntStream.of(a, b).distinct().toArray();
        Mixture two = Mixtures.part(mixture, members);
        double[] densities = Arrays.stream(members)
                .mapToDouble(own -> run.start().species().get(own).moments().density())
                .toArray();
        List<Distribution> start = run.start().species();
        double variance =
                start.get(a).moments().temperature() + start.get(b).moments().temperature();
        double first = Mixtures.served(two, variance * mixture.reducedMass(a, b) / mixture.boltzmann());
        double last = Mixtures.served(
                two,
                run.ends(start)
                        .map(ends -> mixture.temperature(a, ends.get(a).frame().temperature()))
                        .orElseGet(() -> run.drive().acts()
                                ? Heating.of(run.system(start), start, run.end())
                                        .hottest()
                                : first));
        int order = Math.max(Transport.MIN_ORDER, run.order());
        return (Math.max(first / last, last / first) < SAME ? DoubleStream.of(last) : DoubleStream.of(first, last))
                .map(temperature ->
                        Transport.of(two, order, temperature, densities).errorEstimate())
                .max()
                .orElseThrow();
    }
}
