package dev.sonine.verify;

import static dev.sonine.verify.ReferenceTable.table;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Moments;
import dev.sonine.distribution.Start;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.relaxation.Evolution;
import dev.sonine.relaxation.EvolutionBuilder;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Hard spheres far from each other's temperature, with every choice left to Sonine. */
record OwnFrameChecks(Scorecard card, int order, @Nullable ForkJoinPool pool) {
    /** The light gas's temperature at the last five times of its table. */
    private static final double[] DAVYDOV = {28.99636, 17.15559, 6.35715, 1.86748, 1.02842};

    private static final double[] REST = {0, 0, 0};

    static void run(Scorecard card, @Nullable ForkJoinPool pool, boolean full) {
        card.section("Frames of their own: the largest relative difference from separate programs", "");
        for (int order : full ? List.of(12, 24, 32) : List.of(12)) {
            OwnFrameChecks checks = new OwnFrameChecks(card, order, pool);
            checks.unequalTemperatures(1);
            checks.unequalTemperatures(100);
            checks.heavyBeam();
            checks.lightInBackground();
        }
    }

    private EvolutionBuilder gas(double mass, CollisionKernel ofFirst) {
        CollisionKernel spheres = CollisionKernel.hardSpheres();
        EvolutionBuilder builder = Evolution.of(Mixture.withoutUnits()
                .add("A", 1, ofFirst)
                .add("B", mass, spheres)
                .pair("A", "B", spheres)
                .build());
        return pool == null ? builder : builder.pool(pool);
    }

    private void check(String name, DoubleStream.Builder ratios, double limit) {
        card.atMost(
                name + ", N = " + order,
                ratios.build().map(ratio -> Math.abs(ratio - 1)).max().orElseThrow(),
                limit);
    }

    private void unequalTemperatures(int mass) {
        List<double[]> rows = table("unequal-temperatures.csv", mass);
        double[] first = rows.getFirst();
        List<Start> starts =
                List.of(Start.maxwellian(first[1], REST, first[3]), Start.maxwellian(first[2], REST, first[4] / mass));
        DoubleStream.Builder ratios = DoubleStream.builder();
        try (Evolution gas = gas(mass, CollisionKernel.hardSpheres()).start(Basis.of(order), starts)) {
            for (double[] row : rows) {
                List<Distribution> species = gas.advanceTo(row[5]).species();
                ratios.add(species.get(0).moments().temperature() / row[6])
                        .add(mass * species.get(1).moments().temperature() / row[7]);
            }
        }
        check("T ratio 30, mass " + mass, ratios, 3e-3);
    }

    private void heavyBeam() {
        double[] masses = {1, 33};
        List<Start> starts =
                List.of(Start.maxwellian(0.99, REST, 1), Start.maxwellian(0.01, new double[] {3, 0, 0}, 1 / masses[1]));
        DoubleStream.Builder ratios = DoubleStream.builder();
        try (Evolution gas = gas(masses[1], CollisionKernel.hardSpheres()).start(Basis.of(order), starts)) {
            for (double[] row : table("heavy-beam.csv")) {
                for (int a = 0; a < 2; a++) {
                    Moments own = gas.advanceTo(row[0]).species().get(a).moments();
                    ratios.add(own.velocity(0) / row[1 + 3 * a])
                            .add(masses[a] * own.temperature(0) / row[2 + 3 * a])
                            .add(masses[a] * own.temperature(1) / row[3 + 3 * a]);
                }
            }
        }
        check("heavy beam", ratios, 3e-3);
    }

    private void lightInBackground() {
        double mass = 73_000;
        List<double[]> rows = table("light-in-background.csv");
        List<Start> starts = List.of(Start.maxwellian(1, REST, 40), Start.maxwellian(1, REST, 1 / mass));
        DoubleStream.Builder ratios = DoubleStream.builder();
        DoubleStream.Builder toDavydov = DoubleStream.builder();
        try (Evolution gas = gas(mass, CollisionKernel.none()).background(1).start(Basis.of(order), starts)) {
            for (int i = 0; i < rows.size(); i++) {
                double temperature = gas.advanceTo(rows.get(i)[0])
                        .species()
                        .getFirst()
                        .moments()
                        .temperature();
                ratios.add(temperature / rows.get(i)[2]);
                if (rows.size() - i <= DAVYDOV.length) {
                    toDavydov.add(temperature / DAVYDOV[DAVYDOV.length - rows.size() + i]);
                }
            }
        }
        check("light in a background", ratios, 1e-2);
        check("the same, Davydov's", toDavydov, order > 12 ? 3e-3 : 1e-2);
    }
}
