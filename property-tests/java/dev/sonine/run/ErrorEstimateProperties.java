package dev.sonine.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sonine.casefile.Case;
import dev.sonine.distribution.Distribution;
import dev.sonine.estimate.EstimatedRun;
import dev.sonine.estimate.ScaledMoments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class ErrorEstimateProperties {
    private static final int REFERENCE_ORDER = 24;

    enum Kind {
        HOT_MINORITY,
        WEAK_BEAM,
        COLD_BEAMS,
        ANISOTROPY,
        OUTLIER
    }

    private static double between(Random random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    /** A Maxwellian that moves in a random direction. */
    private static String part(Random random, double density, double speed, Object temperature) {
        double[] direction = {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
        double length = Math.sqrt(Arrays.stream(direction).map(x -> x * x).sum());
        double[] velocity =
                Arrays.stream(direction).map(x -> speed * x / length).toArray();
        return "[[initial]]\ntype='maxwellian'\ndensity=%s\nvelocity=%s\ntemperature=%s\n"
                .formatted(density, Arrays.toString(velocity), temperature);
    }

    private static String start(Kind kind, Random random) {
        String bulk = part(random, 1, 0, 1);
        return switch (kind) {
            case HOT_MINORITY -> bulk + part(random, between(random, 1e-6, 0.2), 0, between(random, 3, 20));
            case WEAK_BEAM ->
                bulk + part(random, between(random, 1e-3, 0.05), between(random, 3, 8), between(random, 0.1, 1));
            case COLD_BEAMS ->
                part(random, 1, 2, between(random, 0.01, 0.3))
                        + part(random, between(random, 0.1, 1), 2, between(random, 0.01, 0.3));
            case ANISOTROPY -> part(random, 1, 0, List.of(3.0, between(random, 0.03, 3), between(random, 0.03, 0.3)));
            case OUTLIER -> bulk + part(random, between(random, 1e-6, 1e-4), between(random, 8, 16), 1e-6);
        };
    }

    @Property(seed = "7", tries = 2, shrinking = ShrinkingMode.OFF)
    void aRunEndsAndItsEstimateIsAtLeastAFifthOfItsError(@ForAll Random random) {
        for (Kind kind : Kind.values()) {
            String text = "kernel.model='hard-spheres'\ntime={end=1.5, output_every=0.25, tolerance=1e-7}\n"
                    + start(kind, random);
            Case finest = Cases.of(text, "basis.order=" + REFERENCE_ORDER);
            List<List<Distribution>> reference = new ArrayList<>();
            Trajectory.follow(finest, null, gas -> reference.add(gas.species()));
            for (int order : List.of(random.nextInt(2, 8), random.nextInt(8, 15))) {
                check(Cases.of(text, "basis.order=" + order), reference);
            }
        }
    }

    private static void check(Case run, List<List<Distribution>> reference) {
        List<Double> errors = new ArrayList<>();
        List<Double> estimates = new ArrayList<>();
        try (EstimatedRun gas = Trajectory.start(run, true, null)) {
            for (List<Distribution> exact : reference) {
                while (gas.stepTowards(0.25 * errors.size())) {}
                estimates.add(gas.estimate()[0]);
                errors.add(ScaledMoments.changes(gas.evolution().species(), exact, false)[0]);
            }
        }
        assertThat(Collections.max(estimates))
                .as(() -> run.spec().basis() + " of " + run.document().text())
                .isGreaterThanOrEqualTo(Collections.max(errors) / 5);
    }
}
