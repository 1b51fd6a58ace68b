package dev.sonine.distribution;

import static dev.sonine.Checks.assertClose;
import static dev.sonine.Checks.dot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.Draws;
import dev.sonine.collision.MixtureSpec;
import dev.sonine.collision.OperatorSpec;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SymmetryTest {
    private static final Frame FRAME = Frame.atRest(1.1);

    /** It has the symmetry and no more. */
    private static Start start(Symmetry symmetry) {
        double[] velocity = IntStream.range(0, 3)
                .mapToDouble(axis -> symmetry.allowsFlowAlong(axis) ? 0.3 + 0.1 * axis : 0)
                .toArray();
        return Start.maxwellian(0.4, velocity, 0.8).plus(Start.bkw(6));
    }

    private static double[] expanded(Basis basis, double[] state) {
        double[] full = new double[basis.full().size() + 2];
        Arrays.fill(full, 7);
        basis.expand(state, 0, full, 2);
        return Arrays.copyOfRange(full, 2, full.length);
    }

    @ParameterizedTest
    @CsvSource({"NONE, 969", "MIRROR, 525", "AXIS, 81", "SPHERE, 9"})
    void shortModesAreOrthonormalAndALowerOrderIsAPrefix(Symmetry symmetry, int size) {
        Basis basis = Basis.of(16).with(symmetry);
        assertThat(basis.size()).isEqualTo(size);
        Random random = new Random(1);
        double[] state = Draws.state(random, basis);
        double[] other = Draws.state(random, basis.full());
        double[] restricted = Draws.state(random, basis);
        basis.restrict(other, 0, restricted, 0);
        assertThat(dot(expanded(basis, state), other)).isCloseTo(dot(state, restricted), within(1e-12));
        basis.restrict(expanded(basis, state), 0, restricted, 0);
        assertClose(restricted, state, 1e-14);

        Basis lower = Basis.of(7).with(symmetry);
        assertThat(expanded(basis, state)).startsWith(expanded(lower, Arrays.copyOf(state, lower.size())));
        assertThat(basis.degree(lower.size() - 1)).isLessThanOrEqualTo(7);
        assertThat(basis.degree(lower.size())).isEqualTo(8);
    }

    /** The generating function of the Laguerre polynomials gives these for a Maxwellian at rest. */
    @Test
    void radialModesAreLaguerrePolynomialsThatArePositiveAtZero() {
        Start cool = Start.maxwellian(Math.pow(Math.PI, 0.75), new double[3], 0.5);
        Frame frame = Frame.atRest(1);
        assertClose(
                cool.project(Basis.of(4).with(Symmetry.AXIS), frame).coefficients(),
                new double[] {1, 0, -Math.sqrt(0.125), 0.5, 0, 0, Math.sqrt(0.375) / 4, -Math.sqrt(0.125) / 2, 0.25},
                1e-14);
        assertClose(
                cool.project(Basis.of(4).with(Symmetry.SPHERE), frame).coefficients(),
                new double[] {1, Math.sqrt(1.5) / 2, Math.sqrt(1.875) / 4},
                1e-14);
    }

    @ParameterizedTest
    @EnumSource
    void aShortDistributionIsTheFullOne(Symmetry symmetry) {
        Basis basis = Basis.of(9).with(symmetry);
        Maxwellian base = new Maxwellian(1, Frame.atRest(0.9));
        Distribution f = start(symmetry).project(basis, FRAME).around(base);
        Distribution full = start(symmetry).project(basis.full(), FRAME).around(base);
        assertClose(f.in(basis.full(), FRAME).coefficients(), full.coefficients(), 1e-14);
        assertClose(f.spectrum(), full.spectrum(), 1e-14);
        assertThat(f.valueAt(0.3, -1, 0.6)).isCloseTo(full.valueAt(0.3, -1, 0.6), within(1e-15));
        assertThat(f.moments().fourthMoment()).isCloseTo(full.moments().fourthMoment(), within(1e-12));
        assertThat(f.diagnostics().entropy()).isCloseTo(full.diagnostics().entropy(), within(1e-12));
        assertThat(Start.of(f).frame(9).temperature())
                .isCloseTo(Start.of(full).frame(9).temperature(), within(1e-12));

        Basis higher = Basis.of(12).with(symmetry);
        Frame hotter = Frame.atRest(1.4);
        assertClose(
                expanded(higher, f.in(higher, hotter).coefficients()),
                full.in(higher.full(), hotter).coefficients(),
                1e-13);

        NodalTransform nodal = new NodalTransform(basis);
        double[] values = new double[nodal.size()];
        double[] back = new double[basis.size()];
        nodal.toValues(FRAME, f.coefficients(), values);
        nodal.toCoefficients(FRAME, values, back);
        assertClose(back, f.coefficients(), 1e-13);
    }

    @ParameterizedTest
    @CsvSource({"NONE, MIRROR", "MIRROR, AXIS", "AXIS, SPHERE"})
    void whatLacksTheSymmetryIsRefused(Symmetry has, Symmetry wanted) {
        Basis basis = Basis.of(4).with(wanted);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> start(has).project(basis, FRAME))
                .withMessageStartingWith("the start lacks the symmetry " + wanted);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> start(has).project(basis.with(has), FRAME).in(basis, FRAME))
                .withMessageStartingWith("the distribution lacks the symmetry " + wanted);
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> basis.multiplyByVelocity(FRAME, 2, new double[basis.size()], new double[basis.size()]))
                .withMessageContaining("break the symmetry " + wanted);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Basis.of(4, Space.TENSOR).with(wanted))
                .withMessageContaining("total space");
    }

    @Test
    void onlyHermiteModesHaveThreeDegrees() {
        Basis mirror = Basis.of(4).with(Symmetry.MIRROR);
        assertThat(new int[] {mirror.indexOf(0, 0, 1), mirror.indexOf(0, 0, 2), mirror.degree(6, 2)})
                .containsExactly(-1, 6, 2);
        Basis axis = mirror.with(Symmetry.AXIS);
        assertThat(IntStream.range(0, axis.size()).map(i -> axis.degree(i, 0)))
                .containsExactly(0, 1, 2, 0, 3, 1, 4, 2, 0);
        assertThatExceptionOfType(UnsupportedOperationException.class)
                .isThrownBy(() -> axis.degree(0, 1))
                .withMessageContaining("(total, axis) are radial");
        assertThatExceptionOfType(UnsupportedOperationException.class).isThrownBy(() -> axis.indexOf(0, 0, 0));
    }

    /** Release f0d5d0e wrote the file. */
    @Test
    void serialisedBasesOpenWithTheirSymmetryOrNone() throws IOException, ClassNotFoundException {
        CollisionKernel kernel = CollisionKernel.hardSpheres();
        try (ObjectInputStream in = new ObjectInputStream(getClass().getResourceAsStream("/serialised/specs.bin"))) {
            assertThat((Object[]) in.readObject())
                    .containsExactly(
                            Basis.of(3, Space.TENSOR),
                            new OperatorSpec(kernel, Basis.of(6)),
                            new MixtureSpec(Mixture.of(kernel), Basis.of(5)));
        }
        Basis basis = Basis.of(6).with(Symmetry.AXIS);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(basis);
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertThat(in.readObject())
                    .isEqualTo(basis)
                    .hasSameHashCodeAs(basis)
                    .isNotEqualTo(basis.full());
        }
    }
}
