package dev.sonine.flow;

import static dev.sonine.Checks.assertClose;
import static dev.sonine.Checks.assertStopsAllocating;
import static dev.sonine.Checks.assertWithin;
import static dev.sonine.Checks.dot;
import static dev.sonine.Checks.largest;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.Draws;
import dev.sonine.collision.CollisionOperator;
import dev.sonine.collision.MixtureOperator;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Moments;
import dev.sonine.distribution.Space;
import dev.sonine.distribution.Start;
import dev.sonine.flow.Flux.Part;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.polynomial.GaussRule;
import dev.sonine.polynomial.OrthonormalFamily;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.util.MathArrays;

/** The tools for flow solvers, against the distributions' own methods, plain quadrature and closed forms. */
class FlowProperties {
    private static final CollisionKernel KERNEL = CollisionKernel.hardSpheres();
    static final Mixture MIXTURE =
            Mixture.withoutUnits().add("A", 2, KERNEL).add("B", 7, KERNEL).build();

    private static Basis basis(int order, Random random) {
        return Basis.of(order, order < 7 && random.nextBoolean() ? Space.TENSOR : Space.TOTAL);
    }

    static double[] numbers(Frame... frames) {
        return Arrays.stream(frames)
                .flatMapToDouble(frame -> DoubleStream.of(frame.vx(), frame.vy(), frame.vz(), frame.temperature()))
                .toArray();
    }

    /** The {@code index}th expansion in a batch of {@link #MIXTURE}. */
    private static Distribution part(double[] f, Basis basis, Frame frame, int index) {
        return Distribution.of(
                basis,
                MIXTURE.frame(index % 2, frame),
                Arrays.copyOfRange(f, index * basis.size(), (index + 1) * basis.size()));
    }

    static double[] flux(Flux flux, Part part, double[] f) {
        double[] out = new double[f.length];
        flux.of(part, f, out);
        return out;
    }

    @Property(seed = "1", tries = 20)
    void momentsAreTheDistributions(@ForAll @IntRange(min = 2, max = 8) int order, @ForAll Random random) {
        Basis basis = basis(order, random);
        Frame frame = Draws.frame(random);
        double[] f = Draws.numbers(random, 4 * basis.size());
        double[] out = new double[4 * Cells.MOMENTS];
        Cells.of(MIXTURE, basis).moments(frame, MemorySegment.ofArray(f), MemorySegment.ofArray(out));
        for (int i = 0; i < 4; i++) {
            Moments m = part(f, basis, frame, i).moments();
            double[] expected = {
                m.density(),
                m.velocity(0),
                m.velocity(1),
                m.velocity(2),
                m.temperature(),
                m.stress(0, 0),
                m.stress(1, 1),
                m.stress(2, 2),
                m.stress(0, 1),
                m.stress(0, 2),
                m.stress(1, 2),
                m.heatFlux(0),
                m.heatFlux(1),
                m.heatFlux(2)
            };
            assertClose(Arrays.copyOfRange(out, i * Cells.MOMENTS, (i + 1) * Cells.MOMENTS), expected, 1e-13);
        }
    }

    @Property(seed = "2", tries = 20)
    void aChangeOfFrameIsTheDistributions(@ForAll @IntRange(min = 2, max = 20) int order, @ForAll Random random) {
        Basis basis = basis(order, random);
        Frame common = Draws.frame(random);
        Frame[] own = {Draws.frame(random), new Frame(common.vx(), 1, common.vz(), common.temperature())};
        double[] f = Draws.numbers(random, 4 * basis.size());
        double[] out = new double[f.length];
        Cells.of(MIXTURE, basis).changeFrames(numbers(common), numbers(own), f, out);
        for (int i = 0; i < 4; i++) {
            assertClose(
                    part(out, basis, common, i).coefficients(),
                    part(f, basis, common, i)
                            .in(basis, MIXTURE.frame(i % 2, own[i / 2]))
                            .coefficients(),
                    1e-12);
        }
    }

    @Property(seed = "3", tries = 20)
    void theHalvesAddUpAndTheWavesHaveTheirSigns(
            @ForAll @IntRange(min = 2, max = 24) int order,
            @ForAll @IntRange(max = 2) int axis,
            @ForAll Random random) {
        Basis basis = basis(order, random);
        Flux flux = Cells.of(MIXTURE, basis).flux(Draws.frame(random), axis);
        double[] f = Draws.numbers(random, 4 * basis.size());
        double[] whole = flux(flux, Part.WHOLE, f);
        double[] forward = flux(flux, Part.FORWARD_WAVES, f);
        double[] backward = flux(flux, Part.BACKWARD_WAVES, f);
        assertClose(MathArrays.ebeAdd(forward, backward), whole, 1e-13);
        assertClose(
                MathArrays.ebeAdd(flux(flux, Part.FORWARD_MOLECULES, f), flux(flux, Part.BACKWARD_MOLECULES, f)),
                whole,
                1e-13);
        assertThat(dot(f, forward)).isNotNegative();
        assertThat(dot(f, backward)).isNotPositive();
        assertWithin(
                flux(flux, Part.FORWARD_WAVES, backward),
                new double[f.length],
                1e-13 * flux.largestSpeed() * largest(whole));
    }

    /** The largest zero of {@code H_4} is {@code sqrt((3 + sqrt 6)/2)}, and the first species is the lighter. */
    @Example
    void theFastestWaveIsTheOutermostNode() {
        assertThat(Cells.of(MIXTURE, Basis.of(3))
                        .flux(new Frame(1, -2, 0, 4), 1)
                        .largestSpeed())
                .isCloseTo(2 + 2 * Math.sqrt(3 + Math.sqrt(6)), withinPercentage(1e-12));
    }

    /** By mode: {@code ∫ v₁ f H} over one side, by Gauss rules on the half line and across it. */
    private static double[] halfRangeByQuadrature(Basis basis, Frame frame, int side, Start.VelocityFunction f) {
        GaussRule along = OrthonormalFamily.legendre().gaussRule(80);
        GaussRule across = OrthonormalFamily.hermite().gaussRule(20);
        double speed = frame.thermalSpeed();
        double reach = Math.abs(frame.vx()) + 8 * speed;
        double[] sums = new double[basis.size()];
        for (int node = 0; node < 80 * 20 * 20; node++) {
            double vx = side * reach * (1 + along.node(node / 400)) / 2;
            double y = across.node(node / 20 % 20);
            double z = across.node(node % 20);
            double weight = along.weight(node / 400)
                    * reach
                    / 2
                    * across.weight(node / 20 % 20)
                    * across.weight(node % 20)
                    * speed
                    * speed
                    * Math.exp(y * y + z * z);
            double term = weight * vx * f.at(vx, frame.vy() + speed * y, frame.vz() + speed * z);
            double[][] hermite = DoubleStream.of((vx - frame.vx()) / speed, y, z)
                    .mapToObj(x -> OrthonormalFamily.hermite().values(basis.order(), x))
                    .toArray(double[][]::new);
            for (int i = 0; i < sums.length; i++) {
                sums[i] += term
                        * hermite[0][basis.degree(i, 0)]
                        * hermite[1][basis.degree(i, 1)]
                        * hermite[2][basis.degree(i, 2)];
            }
        }
        return sums;
    }

    @Property(seed = "4", tries = 4)
    void halfRangeFluxesAreExact(@ForAll boolean forward, @ForAll Random random) {
        Basis basis = Basis.of(5);
        Frame frame = Draws.frame(random);
        Flux flux = Cells.of(MIXTURE, basis).flux(frame, 0);
        int side = forward ? 1 : -1;
        double[] f = Draws.numbers(random, 2 * basis.size());
        Distribution heavy = part(f, basis, frame, 1);
        double[] arriving = flux(flux, forward ? Part.FORWARD_MOLECULES : Part.BACKWARD_MOLECULES, f);
        assertWithin(
                part(arriving, basis, frame, 1).coefficients(),
                halfRangeByQuadrature(basis, heavy.frame(), side, heavy::valueAt),
                1e-12);

        Frame wall = new Frame(0.1, frame.vy() + 0.2, frame.vz(), 0.9 * frame.temperature());
        double variance = MIXTURE.frame(1, wall).temperature();
        Start.VelocityFunction maxwellian = (vx, vy, vz) ->
                Math.exp(-(Math.pow(vx - wall.vx(), 2) + Math.pow(vy - wall.vy(), 2) + Math.pow(vz - wall.vz(), 2))
                                / (2 * variance))
                        / Math.pow(2 * Math.PI * variance, 1.5);
        assertWithin(
                part(flux.emitted(wall, forward), basis, frame, 1).coefficients(),
                halfRangeByQuadrature(basis, heavy.frame(), side, maxwellian),
                1e-12);
    }

    @Property(seed = "5", tries = 5)
    void theJacobianIsTheDerivativeOfQ(@ForAll @IntRange(min = 2, max = 4) int order, @ForAll Random random) {
        Frame frame = Draws.frame(random);
        try (MixtureOperator operator = MixtureOperator.of(MIXTURE, Basis.of(order))) {
            int size = operator.spec().size();
            double[] densities = {0.3, 2};
            double[] f = Arrays.copyOf(Draws.numbers(random, size), 2 * size);
            f[size] = densities[0] * Math.pow(Math.PI, -0.75);
            f[size + size / 2] = densities[1] * Math.pow(Math.PI, -0.75);
            double[] matrices = new double[2 * size * size];
            Jacobian.of(operator).at(frame, f, matrices);

            // A central difference of a quadratic form has no error.
            double[] h = Draws.numbers(random, size);
            double[] above = new double[size];
            double[] below = new double[size];
            operator.collide(frame, MathArrays.ebeAdd(Arrays.copyOf(f, size), h), above);
            operator.collide(frame, MathArrays.ebeSubtract(Arrays.copyOf(f, size), h), below);
            double[] image = IntStream.range(0, size)
                    .mapToDouble(i -> 2
                            * IntStream.range(0, size)
                                    .mapToDouble(j -> matrices[i + j * size] * h[j])
                                    .sum())
                    .toArray();
            assertClose(image, MathArrays.ebeSubtract(above, below), 1e-12);

            double[] linear = new double[size * size];
            Jacobian.of(operator).linearized(frame, densities, linear);
            assertClose(linear, Arrays.copyOfRange(matrices, size * size, matrices.length), 1e-12);
        }
    }

    @Example
    void nothingIsAllocatedAndMisuseIsNamed() {
        Basis basis = Basis.of(2);
        Frame frame = Frame.atRest(1);
        Cells cells = Cells.of(basis);
        Flux flux = cells.flux(frame, 0);
        double[] f = Draws.numbers(new Random(1), 20);
        double[] out = new double[20];
        double[] moments = new double[2 * Cells.MOMENTS];
        double[] matrices = new double[200];
        double[] common = numbers(frame);
        double[] own = {1, 0, 0, 2, 0, 1, 0, 3};
        Part[] parts = Part.values();
        try (CollisionOperator operator = CollisionOperator.of(KERNEL, basis)) {
            Jacobian jacobian = Jacobian.of(operator);
            assertStopsAllocating(() -> {
                cells.moments(frame, f, moments);
                cells.changeFrames(common, own, f, out);
                jacobian.at(frame, f, matrices);
                for (Part part : parts) {
                    flux.of(part, f, out);
                }
            });
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> flux.of(Part.WHOLE, new double[21], out))
                .withMessage("f must hold 10 doubles for each cell, not 21 in all");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> flux.of(Part.WHOLE, f, f))
                .withMessage("f overlaps the output");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> cells.changeFrames(common, new double[12], f, out))
                .withMessage("newFrames must hold exactly 8 doubles, not 12");
        own[7] = 0;
        assertThatIllegalArgumentException()
                .isThrownBy(() -> cells.changeFrames(common, own, f, out))
                .withMessageContaining("not 0.0 in cell 1");
    }
}
