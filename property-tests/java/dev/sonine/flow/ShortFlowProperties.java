package dev.sonine.flow;

import static dev.sonine.Checks.assertClose;
import static dev.sonine.Checks.assertStopsAllocating;
import static dev.sonine.flow.FlowProperties.MIXTURE;
import static dev.sonine.flow.FlowProperties.flux;
import static dev.sonine.flow.FlowProperties.numbers;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.sonine.Draws;
import dev.sonine.collision.MixtureOperator;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Symmetry;
import dev.sonine.flow.Flux.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.hipparchus.util.MathArrays;

/** On short states the tools for flow solvers are those for full ones. */
class ShortFlowProperties {
    /** It moves in every way that the symmetry allows. */
    static Frame frame(Random random, Symmetry symmetry) {
        double[] velocity = IntStream.range(0, 3)
                .mapToDouble(axis -> symmetry.allowsFlowAlong(axis) ? random.nextDouble(-1, 1) : 0)
                .toArray();
        return new Frame(velocity[0], velocity[1], velocity[2], random.nextDouble(0.7, 2));
    }

    @Property(seed = "1", tries = 30)
    void momentsFramesAndFluxesAreTheGeneralOnes(
            @ForAll Symmetry symmetry, @ForAll @IntRange(min = 2, max = 17) int order, @ForAll Random random) {
        Basis basis = Basis.of(order).with(symmetry);
        Cells cells = Cells.of(MIXTURE, basis);
        Cells general = Cells.of(MIXTURE, basis.full());
        Frame frame = frame(random, symmetry);
        double[] f = Draws.numbers(random, 4 * basis.size());
        double[] full = Draws.expanded(basis, f);

        double[][] moments = new double[2][4 * Cells.MOMENTS];
        cells.moments(frame, f, moments[0]);
        general.moments(frame, full, moments[1]);
        assertClose(moments[0], moments[1], 1e-12);

        double[] own = numbers(frame(random, symmetry), frame(random, symmetry));
        double[] moved = new double[f.length];
        double[] expected = new double[full.length];
        cells.changeFrames(own, numbers(frame), f, moved);
        general.changeFrames(own, numbers(frame), full, expected);
        assertClose(Draws.expanded(basis, moved), expected, 1e-12);

        for (int axis = 0; axis < 3 && symmetry.allowsFlowAlong(axis); axis++) {
            Flux flux = cells.flux(frame, axis);
            Flux generalFlux = general.flux(frame, axis);
            for (Part part : Part.values()) {
                assertClose(Draws.expanded(basis, flux(flux, part, f)), flux(generalFlux, part, full), 1e-12);
            }
            Frame wall = frame(random, symmetry);
            assertClose(Draws.expanded(basis, flux.emitted(wall, true)), generalFlux.emitted(wall, true), 1e-12);
        }
    }

    private static double[] times(double[] matrix, double[] h) {
        double[] image = new double[h.length];
        for (int at = 0; at < matrix.length; at++) {
            image[at % h.length] += matrix[at] * h[at / h.length];
        }
        return image;
    }

    @Property(seed = "2", tries = 8)
    void theJacobianIsTheGeneralDerivative(@ForAll Symmetry symmetry, @ForAll Random random) {
        Basis basis = Basis.of(5).with(symmetry);
        Frame frame = frame(random, symmetry);
        double[] f = Draws.numbers(random, 2 * basis.size());
        double[] h = Draws.numbers(random, f.length);
        double[] matrix = new double[f.length * f.length];
        double[] densities = {0.3, 2};
        try (MixtureOperator operator = MixtureOperator.of(MIXTURE, basis);
                MixtureOperator general = MixtureOperator.of(MIXTURE, basis.full())) {
            double[] expected = new double[general.spec().size()];
            general.collide(frame, Draws.expanded(basis, MathArrays.scale(2, f)), Draws.expanded(basis, h), expected);
            Jacobian.of(operator).at(frame, f, matrix);
            assertClose(Draws.expanded(basis, times(matrix, h)), expected, 1e-12);
            general.linearized(frame, densities, Draws.expanded(basis, h), expected);
            Jacobian.of(operator).linearized(frame, densities, matrix);
            assertClose(Draws.expanded(basis, times(matrix, h)), expected, 1e-12);
        }
    }

    @Example
    void whatWouldBreakTheSymmetryIsNamed() {
        Frame rest = Frame.atRest(1);
        for (int axis = 0; axis < 3; axis++) {
            Symmetry symmetry =
                    List.of(Symmetry.SPHERE, Symmetry.AXIS, Symmetry.MIRROR).get(axis);
            int across = axis;
            Frame moving = new Frame(axis == 0 ? 1e-6 : 0, axis == 1 ? -1e-6 : 0, axis == 2 ? 1e-6 : 0, 1);
            Basis basis = Basis.of(2).with(symmetry);
            Cells cells = Cells.of(MIXTURE, basis);
            double[] f = new double[2 * basis.size()];
            double[] matrix = new double[f.length * f.length];
            try (MixtureOperator operator = MixtureOperator.of(MIXTURE, basis)) {
                List<ThrowingCallable> calls = new ArrayList<>(List.of(
                        () -> cells.flux(rest, across),
                        () -> cells.flux(moving, 0),
                        () -> cells.moments(moving, f, new double[2 * Cells.MOMENTS]),
                        () -> cells.changeFrames(numbers(rest), numbers(moving), f, f.clone()),
                        () -> cells.changeFrames(numbers(moving), numbers(rest), f, f.clone()),
                        () -> Jacobian.of(operator).at(moving, f, matrix),
                        () -> Jacobian.of(operator).linearized(moving, new double[2], matrix)));
                if (symmetry != Symmetry.SPHERE) {
                    calls.add(() -> cells.flux(rest, 0).emitted(moving, true));
                }
                for (ThrowingCallable call : calls) {
                    assertThatIllegalArgumentException()
                            .isThrownBy(call)
                            .withMessageEndingWith("along axis " + axis + " would break the symmetry " + symmetry);
                }
            }
        }
    }

    @Example
    void nothingIsAllocated() {
        Basis basis = Basis.of(4).with(Symmetry.AXIS);
        Frame frame = Frame.atRest(1);
        Cells cells = Cells.of(basis);
        Flux flux = cells.flux(frame, 0);
        double[] f = Draws.state(new Random(1), basis);
        double[] out = new double[f.length];
        double[] moments = new double[Cells.MOMENTS];
        double[] from = numbers(frame);
        double[] to = {1, 0, 0, 2};
        assertStopsAllocating(() -> {
            cells.moments(frame, f, moments);
            cells.changeFrames(from, to, f, out);
            flux.of(Part.WHOLE, f, out);
            flux.of(Part.FORWARD_WAVES, f, out);
        });
    }
}
