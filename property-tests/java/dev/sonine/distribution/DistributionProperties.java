package dev.sonine.distribution;

import static dev.sonine.Checks.assertClose;
import static dev.sonine.Checks.assertWithin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.Draws;
import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class DistributionProperties {
    private static double gaussian(double offset, double variance) {
        return Math.exp(-offset * offset / (2 * variance)) / Math.sqrt(2 * Math.PI * variance);
    }

    @Property(seed = "1", tries = 20)
    void particlesKeepTheirMoments(
            @ForAll @IntRange(min = 4, max = 12) int order, @ForAll Space space, @ForAll Random random) {
        double[][] rows = IntStream.range(0, 3000)
                .mapToObj(_ -> new double[] {
                    2 + random.nextGaussian(), random.nextExponential(), random.nextDouble(), random.nextDouble()
                })
                .toArray(double[][]::new);
        Moments moments = Start.particles(
                        sink -> Arrays.stream(rows).forEach(row -> sink.accept(row[0], row[1], row[2], row[3])))
                .project(Basis.of(order, space))
                .moments();
        ToDoubleFunction<ToDoubleFunction<double[]>> sum = term -> Arrays.stream(rows)
                .mapToDouble(row -> row[3] * term.applyAsDouble(row))
                .sum();
        ToDoubleFunction<double[]> square = v -> v[0] * v[0] + v[1] * v[1] + v[2] * v[2];
        double density = sum.applyAsDouble(_ -> 1);
        double[] mean = IntStream.range(0, 3)
                .mapToDouble(axis -> sum.applyAsDouble(v -> v[axis]) / density)
                .toArray();
        ToDoubleFunction<double[]> centralSquare =
                v -> square.applyAsDouble(new double[] {v[0] - mean[0], v[1] - mean[1], v[2] - mean[2]});
        assertWithin(
                new double[] {
                    moments.density(),
                    density * moments.velocity(0),
                    3 * density * moments.temperature(),
                    moments.momentumFlux(0, 1),
                    moments.stress(0, 1),
                    moments.energyFlux(1),
                    moments.heatFlux(1),
                    moments.fourthMoment() / 10
                },
                new double[] {
                    density,
                    density * mean[0],
                    sum.applyAsDouble(centralSquare),
                    sum.applyAsDouble(v -> v[0] * v[1]),
                    sum.applyAsDouble(v -> (v[0] - mean[0]) * (v[1] - mean[1])),
                    sum.applyAsDouble(v -> v[1] * square.applyAsDouble(v) / 2),
                    sum.applyAsDouble(v -> (v[1] - mean[1]) * centralSquare.applyAsDouble(v) / 2),
                    sum.applyAsDouble(v -> Math.pow(square.applyAsDouble(v), 2)) / 10
                },
                1e-13 * density);
    }

    @Property(seed = "2", tries = 4)
    void aSampledMaxwellianEqualsItsExactProjection(
            @ForAll @IntRange(min = 2, max = 16) int order, @ForAll Random random) {
        double[] velocity = Draws.numbers(random, 3);
        double[] temperatures = random.doubles(3, 0.5, 1.5).toArray();
        Start exact = Start.maxwellian(2, velocity, temperatures);
        Start sampled = Start.function(
                (x, y, z) -> 2
                        * gaussian(x - velocity[0], temperatures[0])
                        * gaussian(y - velocity[1], temperatures[1])
                        * gaussian(z - velocity[2], temperatures[2]),
                Frame.atRest(1));
        assertClose(
                sampled.project(Basis.of(order), exact.frame()).coefficients(),
                exact.project(Basis.of(order)).coefficients(),
                1e-12);
        assertThat(sampled.hottestTemperature() / exact.hottestTemperature()).isBetween(0.9, 1.2);
    }

    @Property(seed = "3", tries = 25)
    void changingFrameEqualsProjectingThere(
            @ForAll @IntRange(min = 2, max = 24) int order, @ForAll Space space, @ForAll Random random) {
        Start start = Draws.mixture(random);
        Frame other = new Frame(0.3, -0.2, 0.1, random.nextDouble(0.8, 3));
        Basis lower = Basis.of(random.nextInt(2, order + 1), space);
        assertClose(
                start.project(Basis.of(order, space)).in(lower, other).coefficients(),
                start.project(lower, other).coefficients(),
                1e-12);
    }

    @Property(seed = "4", tries = 25)
    void nodalValuesAreThoseOfFAndGoBackExactly(
            @ForAll @IntRange(min = 2, max = 20) int order, @ForAll Space space, @ForAll Random random) {
        Basis basis = Basis.of(order, space);
        Frame frame = Draws.frame(random);
        Distribution f = Distribution.of(basis, frame, Draws.state(random, basis));
        NodalTransform transform = new NodalTransform(basis);
        double[] values = new double[transform.size()];
        double[] back = new double[basis.size()];
        transform.toValues(frame, f.coefficients(), values);
        transform.toCoefficients(frame, values, back);
        assertClose(
                values,
                f.valuesOn(transform.nodes(frame, 0), transform.nodes(frame, 1), transform.nodes(frame, 2)),
                1e-12);
        assertClose(back, f.coefficients(), 1e-13);
        assertThat(f.valueAt(
                        transform.nodes(frame, 0)[0],
                        transform.nodes(frame, 1)[1],
                        transform.nodes(frame, 2)[2]))
                .isCloseTo(values[order + 3], within(1e-12));
        double[] weights = transform.weights(frame);
        int side = order + 1;
        assertThat(IntStream.range(0, values.length)
                        .mapToDouble(at ->
                                values[at] * weights[at / side / side] * weights[at / side % side] * weights[at % side])
                        .sum())
                .isCloseTo(f.moments().density(), within(1e-12));
    }

    @Property(seed = "5", tries = 25)
    void multiplyingByAVelocityEqualsDoingSoAtTheNodes(
            @ForAll @IntRange(min = 2, max = 12) int order,
            @ForAll Space space,
            @ForAll @IntRange(max = 2) int axis,
            @ForAll Random random) {
        Basis basis = Basis.of(order, space);
        Frame frame = Draws.frame(random);
        double[] c = Draws.state(random, basis);
        NodalTransform transform = new NodalTransform(basis);
        double[] values = new double[transform.size()];
        transform.toValues(frame, c, values);
        double[] nodes = transform.nodes(frame, axis);
        Arrays.setAll(values, at -> values[at] * nodes[at / Math.powExact(order + 1, 2 - axis) % (order + 1)]);
        double[] expected = new double[c.length];
        double[] product = new double[c.length];
        transform.toCoefficients(frame, values, expected);
        basis.multiplyByVelocity(frame, axis, c, product);
        assertClose(product, expected, 1e-13);
    }

    @Property(seed = "6", tries = 8)
    void diagnosticsOfAGaussianAreKnown(@ForAll Random random) {
        double[] temperatures = random.doubles(3, 0.8, 1.2).toArray();
        Frame frame = new Frame(0.1, 0, 0, 1.1);
        Diagnostics anisotropic = Start.maxwellian(3, new double[3], temperatures)
                .project(Basis.of(24), frame)
                .diagnostics();
        double entropy = 3
                * (Arrays.stream(temperatures)
                                .map(t -> Math.log(2 * Math.PI * Math.E * t) / 2)
                                .sum()
                        - Math.log(3));
        assertThat(anisotropic.entropy()).isCloseTo(entropy, within(1e-7));
        assertThat(anisotropic.negativity()).isLessThan(1e-7);
        assertThat(anisotropic.distanceFromEquilibrium()).isBetween(1e-3, 0.3);
        assertThat(Start.maxwellian(3, new double[3], temperatures[0])
                        .project(Basis.of(24), frame)
                        .diagnostics()
                        .distanceFromEquilibrium())
                .isLessThan(1e-6);
    }
}
