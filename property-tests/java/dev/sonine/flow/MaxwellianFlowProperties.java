package dev.sonine.flow;

import static dev.sonine.Checks.assertClose;
import static dev.sonine.flow.FlowProperties.MIXTURE;
import static dev.sonine.flow.FlowProperties.flux;
import static dev.sonine.flow.FlowProperties.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hipparchus.util.CombinatoricsUtils.factorialDouble;

import dev.sonine.Draws;
import dev.sonine.collision.MixtureOperator;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Symmetry;
import dev.sonine.flow.Flux.Part;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.special.Erf;

/** The tools for flow solvers on Maxwellians, where all is known in closed form, with one thing changed at a time. */
class MaxwellianFlowProperties {
    /** By species of {@link FlowProperties#MIXTURE}: its variance over the first one's. */
    private static final double[] LIGHTNESS = {1, 2.0 / 7};

    /** Both species at unit density, with the velocity and temperature of the gas. */
    private static double[] maxwellians(Basis basis, Frame gas, Frame frame) {
        Basis full = basis.full();
        double[] state = new double[2 * basis.size()];
        for (int a = 0; a < 2; a++) {
            double deviation = Math.sqrt(LIGHTNESS[a] * frame.temperature());
            double[] hermite = new double[full.size()];
            Arrays.setAll(
                    hermite,
                    mode -> IntStream.range(0, 3)
                            .mapToDouble(axis -> hermiteMean(
                                    full.degree(mode, axis),
                                    (gas.velocity(axis) - frame.velocity(axis)) / deviation,
                                    gas.temperature() / frame.temperature()))
                            .reduce(Math.pow(Math.PI, -0.75), (x, y) -> x * y));
            basis.restrict(hermite, 0, state, a * basis.size());
        }
        return state;
    }

    /** The mean of {@code He_n/√n!} under a normal distribution. */
    private static double hermiteMean(int n, double mean, double variance) {
        return IntStream.rangeClosed(0, n / 2)
                .mapToDouble(j -> Math.sqrt(factorialDouble(n))
                        / (factorialDouble(j) * factorialDouble(n - 2 * j))
                        * Math.pow(mean, n - 2 * j)
                        * Math.pow((variance - 1) / 2, j))
                .sum();
    }

    private static double[] joined(double[] first, double[] second) {
        return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }

    /** The four numbers of a frame are its velocity and its temperature, and the bits of a mask say which change. */
    @Property
    void anyPartOfAFrameMayChangeAlone(@ForAll Symmetry symmetry, @ForAll @IntRange(max = 15) int mask) {
        Random random = new Random(mask);
        Basis basis = Basis.of(7).with(symmetry);
        Frame gas = ShortFlowProperties.frame(random, symmetry);
        Frame old = ShortFlowProperties.frame(random, symmetry);
        double[] parts = numbers(ShortFlowProperties.frame(random, symmetry));
        Arrays.setAll(parts, i -> (mask >> i & 1) == 1 ? parts[i] : numbers(old)[i]);
        Frame changed = new Frame(parts[0], parts[1], parts[2], parts[3]);
        double[] before = maxwellians(basis, gas, old);
        double[] after = maxwellians(basis, gas, changed);

        double[] out = new double[2 * before.length];
        Cells.of(MIXTURE, basis).changeFrames(numbers(old, changed), numbers(changed, old), joined(before, after), out);
        assertClose(out, joined(after, before), 1e-12);
    }

    @Property(seed = "1", tries = 5)
    void aMaxwellianHasItsMomentsAndAnAbsentSpeciesThoseOfTheFrame(@ForAll Random random) {
        Basis basis = Basis.of(4);
        Frame gas = ShortFlowProperties.frame(random, Symmetry.NONE);
        Frame frame = ShortFlowProperties.frame(random, Symmetry.NONE);
        double[] f = joined(maxwellians(basis, gas, frame), new double[2 * basis.size()]);
        double[] out = new double[4 * Cells.MOMENTS];
        Cells.of(MIXTURE, basis).moments(frame, f, out);
        for (int part = 0; part < 4; part++) {
            Frame own = part < 2 ? gas : frame;
            double n = part < 2 ? 1 : 0;
            double t = LIGHTNESS[part % 2] * own.temperature();
            assertClose(
                    Arrays.copyOfRange(out, part * Cells.MOMENTS, (part + 1) * Cells.MOMENTS),
                    new double[] {n, own.vx(), own.vy(), own.vz(), t, n * t, n * t, n * t, 0, 0, 0, 0, 0, 0},
                    1e-13);
        }
    }

    /** {@code ∫ v f} over one side, for a normal distribution. */
    private static double halfFlux(int side, double velocity, double variance) {
        double ratio = velocity / Math.sqrt(2 * variance);
        return side * Math.sqrt(variance / (2 * Math.PI)) * Math.exp(-ratio * ratio)
                + velocity * Erf.erfc(-side * ratio) / 2;
    }

    @Property
    void eachAxisAndSideCarriesItsMolecules(@ForAll @IntRange(max = 2) int axis, @ForAll boolean forward) {
        Random random = new Random(axis);
        Basis basis = Basis.of(5);
        Frame frame = ShortFlowProperties.frame(random, Symmetry.NONE);
        Frame wall = ShortFlowProperties.frame(random, Symmetry.NONE);
        Flux flux = Cells.of(MIXTURE, basis).flux(frame, axis);
        double[] own = maxwellians(basis, frame, frame);
        assertClose(
                flux(flux, forward ? Part.FORWARD_MOLECULES : Part.BACKWARD_MOLECULES, own),
                flux.emitted(frame, forward),
                1e-13);

        double[] emitted = flux.emitted(wall, forward);
        double[] gas = maxwellians(basis, wall, frame);
        for (int a = 0; a < 2; a++) {
            double rate = halfFlux(forward ? 1 : -1, wall.velocity(axis), LIGHTNESS[a] * wall.temperature());
            for (int mode = 0; mode < basis.size(); mode++) {
                int at = a * basis.size() + mode;
                if (basis.degree(mode, axis) == 0) {
                    assertThat(emitted[at]).isCloseTo(rate * gas[at], within(1e-13));
                }
            }
        }
    }

    /** At order 2 the Maxwellian is three waves: 2/3 of it at the drift, and 1/6 at √3 deviations to each side. */
    @Property
    void theWavesOfEachSpeciesSplitAtTheirOwnSpeeds(@ForAll @IntRange(max = 2) int axis) {
        Basis basis = Basis.of(2);
        Frame frame = new Frame(1.2, -0.3, -1.2, 1);
        double[] forward =
                flux(Cells.of(MIXTURE, basis).flux(frame, axis), Part.FORWARD_WAVES, maxwellians(basis, frame, frame));
        for (int a = 0; a < 2; a++) {
            double drift = frame.velocity(axis);
            double reach = Math.sqrt(3 * LIGHTNESS[a]);
            double rate = (4 * Math.max(0, drift) + Math.max(0, drift - reach) + Math.max(0, drift + reach)) / 6;
            assertThat(forward[a * basis.size()] * Math.pow(Math.PI, 0.75)).isCloseTo(rate, within(1e-14));
        }
    }

    @Example
    void theFastestWaveMayBeALaterSpecies() {
        CollisionKernel kernel = CollisionKernel.hardSpheres();
        Mixture heavyFirst =
                Mixture.withoutUnits().add("A", 4, kernel).add("B", 1, kernel).build();
        assertThat(Cells.of(heavyFirst, Basis.of(2))
                        .flux(new Frame(0, 0, -1, 1), 2)
                        .largestSpeed())
                .isCloseTo(1 + 2 * Math.sqrt(3), within(1e-14));
    }

    /** Q is quadratic, so its derivative grows with the state, however small or large that is. */
    @Example
    void theJacobianOfAMaxwellianIsProportionalToItsDensity() {
        Basis basis = Basis.of(3);
        Frame frame = Draws.frame(new Random(1));
        try (MixtureOperator operator = MixtureOperator.of(MIXTURE, basis)) {
            int size = operator.spec().size();
            double[] matrix = new double[size * size];
            double[] expected = new double[matrix.length];
            for (double density : new double[] {1e25, 1e-25, 0}) {
                double[] f = Arrays.stream(maxwellians(basis, frame, frame))
                        .map(c -> density * c)
                        .toArray();
                Jacobian.of(operator).at(frame, f, matrix);
                Jacobian.of(operator).linearized(frame, new double[] {density, density}, expected);
                assertClose(matrix, expected, 1e-12);
            }
        }
    }
}
