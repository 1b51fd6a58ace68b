package dev.sonine.grid;

import static dev.sonine.Checks.assertClose;
import static dev.sonine.Checks.assertWithin;
import static dev.sonine.Checks.largest;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sonine.Draws;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Potential;
import dev.sonine.gas.Rotation;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.hipparchus.util.MathArrays;

/** What holds on any grid, at any order, and for any gas and state. */
class GridProperties {
    private static final Mixture POTENTIAL =
            Mixture.of(Potential.lennardJones(1, 0.5).kernelWithoutUnits(0.2, 8));

    private static Mixture gas(Random random) {
        Mixture.Builder unlike = Mixture.withoutUnits()
                .add("A", 1, CollisionKernel.powerLaw(0.1, 0.5, 0.3, 0))
                .add("B", Math.pow(10, random.nextDouble(-1, 1)), CollisionKernel.hardSpheres())
                .pair("A", "B", CollisionKernel.powerLaw(0.07, 0.3, 0, 0));
        return switch (random.nextInt(6)) {
            case 0 -> POTENTIAL;
            case 1 -> unlike.build();
            case 2 -> unlike.rotation("A", new Rotation(2, 0.3)).build();
            case 3 ->
                Mixture.withoutUnits()
                        .add("A", 3, CollisionKernel.hardSpheres())
                        .rotation("A", new Rotation(3, 0.2))
                        .build();
            default -> Mixture.of(Draws.kernel(random));
        };
    }

    /** Nodes that are about a thermal speed apart, unevenly, and may cut the gas off on one side. */
    private static Velocities grid(Random random, double speed, boolean[] mirrors) {
        double[][] nodes = new double[3][];
        double[][] weights = new double[3][];
        for (int d = 0; d < 3; d++) {
            int count = mirrors[d] ? random.nextInt(6, 10) : random.nextInt(11, 18);
            double edge = mirrors[d] ? 0 : -random.nextDouble(3.5, 6) * speed;
            double width = (random.nextDouble(4.5, 6) * speed - edge) / count;
            double unevenness = random.nextBoolean() ? 0 : 0.15;
            nodes[d] = new double[count];
            weights[d] = new double[count];
            for (int i = 0; i < count; edge += weights[d][i++]) {
                weights[d][i] = width * (1 + unevenness * random.nextDouble(-1, 1));
                nodes[d][i] = edge + weights[d][i] / 2;
            }
        }
        Velocities grid = Velocities.of(nodes, weights);
        for (int d = 0; d < 3; d++) {
            grid = mirrors[d] ? grid.mirrored(d) : grid;
        }
        return grid;
    }

    private static GridSpec spec(Random random) {
        Mixture gas = gas(random);
        boolean[] mirrors = {random.nextInt(4) == 0, random.nextInt(4) == 0, random.nextInt(3) == 0};
        List<Velocities> grids = IntStream.range(0, gas.size())
                .mapToObj(a -> grid(random, Math.sqrt(gas.variance(a, 1)), mirrors))
                .toList();
        return GridSpec.of(gas, grids, random.nextInt(2, 11));
    }

    private static void with(GridSpec spec, BiConsumer<GridOperator, Host> check) {
        try (GridOperator gas = GridOperator.of(spec)) {
            check.accept(gas, new Host(spec));
        }
    }

    private static double anyStep(Random random) {
        return Math.pow(10, random.nextBoolean() ? random.nextDouble(-3, 2) : random.nextDouble(2, 15));
    }

    private static double[] after(double[] f, Consumer<double[]> step) {
        double[] g = f.clone();
        step.accept(g);
        return g;
    }

    /** The rates, and the largest loss frequency near the gas. */
    private static double collide(GridOperator gas, double[] f, double[] q) {
        double[] nu = new double[f.length];
        gas.collide(f, q, nu);
        return largest(MathArrays.ebeMultiply(nu, f)) / largest(f);
    }

    @Tag("backend")
    @Property(seed = "1", tries = 25)
    void allThreeCallsKeepTheGridsOwnSums(@ForAll Random random) {
        with(spec(random), (gas, host) -> {
            double[] f = host.roughCell(random);
            double[] sums = host.invariants(f);
            double[] q = new double[f.length];
            double rate = collide(gas, f, q);
            assertThat(largest(q)).isGreaterThan(1e-3 * rate * largest(f));
            assertWithin(host.invariants(q), new double[sums.length], 1e-13 * rate * largest(sums));
            assertClose(
                    host.invariants(after(
                            f, g -> assertThat(gas.advance(anyStep(random), g)).isZero())),
                    sums,
                    1e-13);
            assertClose(
                    host.invariants(after(
                            f,
                            g -> assertThat(gas.implicitStep(anyStep(random), g))
                                    .isZero())),
                    sums,
                    1e-13);
        });
    }

    @Property(seed = "2", tries = 25)
    void aSampledGaussianIsAtRest(@ForAll Random random) {
        with(spec(random), (gas, host) -> {
            double[] velocity = host.velocity(random, 2 * Math.sqrt(host.heaviestVariance()));
            double temperature = random.nextDouble(1.3, 5);
            double[] f = host.cell(IntStream.range(0, gas.spec().mixture().size())
                    .mapToObj(a -> new Host.Part(a, random.nextDouble(0.1, 2), velocity, temperature, temperature))
                    .toArray(Host.Part[]::new));
            double[] q = new double[f.length];
            double rate = collide(gas, f, q);
            assertThat(largest(q)).isLessThan(1e-12 * rate * largest(f));
            assertClose(after(f, g -> gas.advance(anyStep(random), g)), f, 1e-12);
            assertClose(after(f, g -> gas.implicitStep(anyStep(random), g)), f, 1e-12);
        });
    }

    @Property(seed = "3", tries = 25)
    void anyStartEndsAtTheGridsMaxwellian(@ForAll Random random) {
        with(spec(random), (gas, host) -> {
            double[] f = host.roughCell(random);
            double[] moments = new double[gas.momentsSize()];
            gas.moments(f, moments);
            double[] rest = new double[f.length];
            gas.maxwellian(moments, rest);
            assertClose(host.invariants(rest), host.invariants(f), 1e-13);
            assertClose(after(f, g -> gas.advance(1e6, g)), rest, 1e-12);
            assertClose(after(f, g -> gas.implicitStep(1e15, g)), rest, 1e-12);
            double[] nu = new double[f.length];
            gas.collide(f, new double[f.length], nu);
            double step = 10 / Arrays.stream(nu).min().orElseThrow();
            assertClose(after(f, g -> IntStream.range(0, 40).forEach(_ -> gas.advance(step, g))), rest, 1e-10);
        });
    }

    /** On a grid that holds the gas, so that g has the frame of f, and what the basis misses of it is small. */
    @Property(seed = "4", tries = 15)
    void theImplicitStepSolvesItsEquationForTheStressAndTheHeatFlux(@ForAll Random random) {
        Mixture mixture = gas(random);
        List<Velocities> grids = IntStream.range(0, mixture.size())
                .mapToObj(a -> Math.sqrt(mixture.variance(a, 1)))
                .map(speed -> Velocities.uniform(-8 * speed, 8 * speed, 24))
                .toList();
        with(GridSpec.of(mixture, grids, random.nextInt(6, 10)), (gas, host) -> {
            double[] f = host.cell(IntStream.range(0, 2 * mixture.size())
                    .mapToObj(i -> new Host.Part(
                            i / 2,
                            1,
                            host.velocity(random, 0.7 * Math.sqrt(host.heaviestVariance())),
                            random.nextDouble(0.8, 1.2),
                            1.2))
                    .toArray(Host.Part[]::new));
            double step = Math.pow(10, random.nextDouble(-3, 3));
            double[] g = after(f, values -> gas.implicitStep(step, values));
            double[] q = new double[f.length];
            gas.collide(g, q);
            assertClose(
                    lowMoments(host, MathArrays.scale(step, q)), lowMoments(host, MathArrays.ebeSubtract(g, f)), 1e-4);
        });
    }

    private static double[] lowMoments(Host host, double[] f) {
        double scale = 1 / Math.sqrt(host.spec().mixture().variance(0, 1));
        return IntStream.range(0, 9)
                .mapToDouble(i -> host.sum(
                        f,
                        0,
                        0,
                        v -> scale
                                * scale
                                * v[i % 3]
                                * (i < 6 ? v[(i + i / 3) % 3] : scale * MathArrays.linearCombination(v, v))))
                .toArray();
    }

    @Property(seed = "5", tries = 25)
    void stepsThatMustNotTurnNegativeDoNot(@ForAll Random random) {
        with(spec(random).nonNegative(), (gas, host) -> {
            double[] rough = host.roughCell(random);
            double[] f = new double[rough.length];
            Arrays.setAll(f, i -> i % 7 < 2 ? 0 : rough[i]);
            double step = Math.pow(10, random.nextDouble(-2, 1));
            for (double[] g : List.of(
                    after(f, values -> assertThat(gas.advance(step, values)).isZero()),
                    after(
                            f,
                            values -> assertThat(gas.implicitStep(step, values)).isZero()))) {
                assertThat(Arrays.stream(g).min().orElseThrow()).isNotNegative();
                assertThat(g).isNotEqualTo(f);
                assertClose(host.invariants(g), host.invariants(f), 1e-13);
            }
        });
    }

    @Tag("backend")
    @Property(seed = "6", tries = 8)
    void aCellsBitsDependOnNeitherThreadsNorNeighbours(@ForAll Random random) {
        GridSpec spec = spec(random);
        Host host = new Host(spec);
        double[][] cells = new double[11][];
        Arrays.setAll(
                cells,
                i -> i == 3 ? new double[spec.size()] : MathArrays.scale(Math.pow(3, -i), host.roughCell(random)));
        double[] steps = random.doubles(cells.length, 0, 30).toArray();
        try (ForkJoinPool pool = new ForkJoinPool(3);
                GridOperator shared = GridOperator.of(spec, pool);
                GridOperator alone = GridOperator.of(spec)) {
            double[] f = Host.join(cells);
            double[] q = after(f, out -> shared.collide(f, out));
            double[] exact = after(f, g -> shared.advance(steps, g));
            double[] implicit = after(f, g -> shared.implicitStep(steps, g));
            for (int i = cells.length - 1; i >= 0; i--) {
                double[] cell = cells[i];
                double step = steps[i];
                int from = i * cell.length;
                assertThat(after(cell, out -> alone.collide(cell, out)))
                        .isEqualTo(Arrays.copyOfRange(q, from, from + cell.length));
                assertThat(after(cell, g -> alone.advance(step, g)))
                        .isEqualTo(Arrays.copyOfRange(exact, from, from + cell.length));
                assertThat(after(cell, g -> alone.implicitStep(step, g)))
                        .isEqualTo(Arrays.copyOfRange(implicit, from, from + cell.length));
            }
        }
    }

    /** Beams on a few nodes, gas at the grid's edge, and ripples: whatever a step makes of them must stay bounded. */
    @Property(seed = "7", tries = 25)
    void stepsAreStableOnStatesThatNoGridResolves(@ForAll Random random) {
        GridSpec spec = spec(random);
        with(
                spec.mixture().equals(POTENTIAL)
                        ? GridSpec.of(CollisionKernel.hardSpheres(), spec.velocities(0), spec.order())
                        : spec,
                (gas, host) -> {
                    double[] f = new double[gas.size()];
                    for (int a = 0; a < gas.spec().mixture().size(); a++) {
                        int size = gas.spec().velocities(a).size();
                        for (int spike = random.nextInt(1, 6); spike > 0; spike--) {
                            int node = random.nextInt(size);
                            double value = spike == 5 ? -0.1 : Math.pow(10, random.nextDouble(-3, 0));
                            for (int array = 0; array < gas.spec().arrays(a); array++) {
                                f[gas.spec().offset(a) + array * size + node] += value;
                            }
                        }
                    }
                    double[] sums = host.invariants(f);
                    double[] sizes =
                            host.invariants(Arrays.stream(f).map(Math::abs).toArray());
                    boolean isImplicit = random.nextBoolean();
                    double step = anyStep(random);
                    for (int i = 0; i < 10; i++) {
                        if (isImplicit) {
                            gas.implicitStep(step, f);
                        } else {
                            gas.advance(step, f);
                        }
                        assertWithin(host.invariants(f), sums, 1e-11 * largest(sizes));
                        assertThat(largest(host.invariants(
                                        Arrays.stream(f).map(Math::abs).toArray())))
                                .isLessThan(10 * largest(sizes));
                    }
                });
    }
}
