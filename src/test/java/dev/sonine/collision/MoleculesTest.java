package dev.sonine.collision;

import static dev.sonine.Checks.assertClose;
import static dev.sonine.Checks.assertStopsAllocating;
import static dev.sonine.Checks.assertWithin;
import static dev.sonine.Checks.dot;
import static dev.sonine.Checks.largest;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.Draws;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Start;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Rotation;
import dev.sonine.polynomial.HermiteConstants;
import dev.sonine.system.KineticSystem;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MoleculesTest {
    private static final Frame FRAME = Frame.atRest(0.8);
    private static final double[] DENSITIES = {0.5, 0.3, 0.2};

    /** Two molecules and an atom. */
    private static Mixture gas(double probability, double beta) {
        CollisionKernel kernel = CollisionKernel.powerLaw(0.1, beta, 0.6, 0);
        return Mixture.withoutUnits()
                .add("A", 1, kernel)
                .add("B", 0.6, kernel)
                .add("C", 1.5, kernel)
                .rotation("A", new Rotation(2, probability))
                .rotation("B", new Rotation(3, probability / 2))
                .build();
    }

    private static double[] rates(MixtureSpec spec, double[] f) {
        try (MixtureOperator operator = MixtureOperator.of(spec)) {
            double[] q = new double[f.length];
            operator.collide(FRAME, f, q);
            return q;
        }
    }

    private static double[] maxwellians(MixtureSpec spec) {
        double[] state = new double[spec.size()];
        for (int a = 0; a < DENSITIES.length; a++) {
            state[spec.offset(a)] = HermiteConstants.UNIT_MAXWELLIAN * DENSITIES[a];
        }
        return state;
    }

    @ParameterizedTest
    @CsvSource({"2, 0.5", "3, 1", "7, 0", "8, -1.5"})
    void massMomentumAndEnergyWithRotationAreConserved(int order, double beta) {
        Mixture gas = gas(0.7, beta);
        MixtureSpec spec = new MixtureSpec(gas, Basis.of(order));
        double[] q = rates(spec, Draws.numbers(new Random(order), spec.size()));
        double[] totals = new double[4];
        double rotation = 0;
        for (int a = 0; a < gas.size(); a++) {
            Basis basis = spec.basis(a);
            int at = spec.offset(a);
            assertThat(q[at]).isCloseTo(0, within(1e-13 * largest(q)));
            for (int axis = 0; axis < 3; axis++) {
                totals[axis] += Math.sqrt(gas.mass(a)) * q[at + 1 + axis];
            }
            totals[3] +=
                    (q[at + basis.indexOf(2, 0, 0)] + q[at + basis.indexOf(0, 2, 0)] + q[at + basis.indexOf(0, 0, 2)])
                            / Math.sqrt(2);
            rotation -= Math.sqrt(basis.rotation() / 2.0) * basis.coefficient(q, at, 1, 0, 0, 0);
        }
        totals[3] += rotation;
        assertThat(Math.abs(rotation)).isGreaterThan(1e-3 * largest(q));
        assertWithin(totals, new double[4], 1e-13 * largest(q));
    }

    @Test
    void aMaxwellianWhoseRotationHasItsTemperatureIsStationary() {
        MixtureSpec spec = new MixtureSpec(gas(0.7, 0.5), Basis.of(6));
        assertWithin(rates(spec, maxwellians(spec)), new double[spec.size()], 1e-14);
    }

    /** In another frame every layer and every l takes part, and only the cuts at N and M are left. */
    @Test
    void soIsOneInAnotherFrame() {
        Mixture gas = gas(1, 0.5).withInternalOrder(4);
        Basis basis = Basis.of(10).with(Symmetry.AXIS);
        List<Start> starts = IntStream.range(0, 3)
                .mapToObj(a -> Start.maxwellian(1, new double[] {0.15, 0, 0}, gas.variance(a, 0.76)))
                .toList();
        double[] q = rates(new MixtureSpec(gas, basis), KineticSystem.join(gas.project(basis, FRAME, starts)));
        assertWithin(q, new double[q.length], 1e-6);
    }

    /** For Maxwell molecules, each exchange leaves the rotation its mean share of the pooled energy. */
    @Test
    void theRotationOfAMoleculeAmongAtomsRelaxesAtItsKnownRate() {
        Mixture gas = Mixture.withoutUnits()
                .add("A", 1, CollisionKernel.maxwell())
                .add("B", 3, CollisionKernel.maxwell())
                .rotation("A", new Rotation(2, 0.3))
                .build();
        Basis basis = Basis.of(4);
        double[] f = KineticSystem.join(gas.project(
                basis,
                FRAME,
                List.of(
                        Start.maxwellian(1e-9, new double[3], 0.8).withRotationalTemperature(0.2),
                        Start.maxwellian(2, new double[3], 0.8 / 3))));
        MixtureSpec spec = new MixtureSpec(gas, basis);
        double warming = -0.8 * rates(spec, f)[spec.basis(0).layerStart(1)] / f[0];
        assertThat(warming).isCloseTo(2 * 0.3 * (0.4 * (1.5 * 0.8 + 0.2) - 0.2), within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 6})
    void theLinearisedOperatorIsSymmetricAndDampsWithinItsBound(int order) {
        MixtureSpec spec = new MixtureSpec(gas(0.7, 0.5), Basis.of(order));
        Random random = new Random(order);
        double[] g = Draws.numbers(random, spec.size());
        double[] h = Draws.numbers(random, spec.size());
        double[] ofG = new double[g.length];
        double[] ofH = new double[g.length];
        double[] half = new double[g.length];
        try (MixtureOperator operator = MixtureOperator.of(spec)) {
            operator.linearized(FRAME, DENSITIES, g, ofG);
            operator.linearized(FRAME, DENSITIES, h, ofH);
            operator.collide(FRAME, maxwellians(spec), h, half);
            assertClose(MathArrays.scale(2, half), ofH, 1e-12);
            assertThat(dot(g, weighted(spec, ofH))).isCloseTo(dot(h, weighted(spec, ofG)), within(1e-11));
            for (int i = 0; i < 100; i++) {
                assertThat(dot(h, weighted(spec, ofH))).isNegative();
                h = MathArrays.scale(1 / Math.sqrt(dot(ofH, weighted(spec, ofH))), ofH);
                operator.linearized(FRAME, DENSITIES, h, ofH);
            }
            double bound = operator.rateBound(FRAME, DENSITIES);
            assertThat(-dot(h, weighted(spec, ofH))).isBetween(bound / 3, bound);
        }
    }

    private static double[] weighted(MixtureSpec spec, double[] state) {
        double[] weighted = state.clone();
        for (int a = 0; a < DENSITIES.length; a++) {
            for (int i = 0; i < spec.basis(a).size(); i++) {
                weighted[spec.offset(a) + i] /= DENSITIES[a];
            }
        }
        return weighted;
    }

    @Test
    void withProbabilityZeroLayerZeroIsAnAtom() {
        CollisionKernel kernel = CollisionKernel.powerLaw(0.1, 0.5, 0.6, 0);
        Basis basis = Basis.of(7);
        MixtureSpec spec = new MixtureSpec(
                Mixture.withoutUnits()
                        .add("A", 1, kernel)
                        .rotation("A", new Rotation(3, 0))
                        .build(),
                basis);
        double[] f = Draws.numbers(new Random(1), spec.size());
        assertClose(
                Arrays.copyOf(rates(spec, f), basis.size()),
                rates(new MixtureSpec(Mixture.of(kernel), basis), Arrays.copyOf(f, basis.size())),
                1e-14);
    }

    /** Two labels for one gas take the tables of unlike molecules, which share no product with those of like ones. */
    @Test
    void twoHalvesOfAGasHaveTheRatesOfTheWhole() {
        CollisionKernel kernel = CollisionKernel.powerLaw(0.1, 0.5, 0.6, 0);
        Rotation rotation = new Rotation(2, 0.6);
        Mixture.Builder builder = Mixture.withoutUnits().add("A", 1, kernel).rotation("A", rotation);
        MixtureSpec one = new MixtureSpec(builder.build(), Basis.of(7));
        MixtureSpec two = new MixtureSpec(
                builder.add("B", 1, kernel).rotation("B", rotation).build(), Basis.of(7));
        double[] f = Draws.numbers(new Random(1), one.size());
        assertClose(
                Arrays.copyOf(rates(two, MathArrays.concatenate(f, f)), f.length),
                MathArrays.scale(2, rates(one, f)),
                1e-13);
    }

    /** At the highest order here, several groups of the full state's directions share each pass over the tables. */
    @ParameterizedTest
    @CsvSource({"MIRROR, 7", "AXIS, 17", "SPHERE, 7"})
    void aShortStateHasTheRatesOfItsExpansion(Symmetry symmetry, int order) {
        Mixture gas = gas(0.7, 0.5);
        MixtureSpec spec = new MixtureSpec(gas, Basis.of(order).with(symmetry));
        MixtureSpec full = new MixtureSpec(gas, Basis.of(order));
        UnaryOperator<double[]> expand = state -> {
            double[] expanded = new double[full.size()];
            IntStream.range(0, 3).forEach(a -> spec.basis(a).expand(state, spec.offset(a), expanded, full.offset(a)));
            return expanded;
        };
        double[] f = Draws.numbers(new Random(2), spec.size());
        assertClose(expand.apply(rates(spec, f)), rates(full, expand.apply(f)), 1e-12);
    }

    @Test
    void cellsHaveTheRatesOfSingleStatesAndAllocateNothing() {
        MixtureSpec spec = new MixtureSpec(gas(0.7, 0.5), Basis.of(4));
        double[] f = Draws.numbers(new Random(3), 2 * spec.size());
        double[] q = new double[f.length];
        double[] temperatures = {2, FRAME.temperature()};
        try (MixtureOperator operator = MixtureOperator.of(spec)) {
            assertStopsAllocating(() -> operator.collideCells(temperatures, f, q));
        }
        assertClose(
                Arrays.copyOfRange(q, spec.size(), q.length),
                rates(spec, Arrays.copyOfRange(f, spec.size(), f.length)),
                1e-14);
    }

    @Test
    void whatCannotRotateIsRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Mixture.withoutUnits()
                        .add("A", 1, CollisionKernel.inversePowerLaw(1, 9))
                        .rotation("A", new Rotation(2, 0.2))
                        .build())
                .withMessageContaining("the rotation of A needs a total cross-section");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Rotation(2, 1.1))
                .withMessageContaining("probability");
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        new OperatorSpec(CollisionKernel.maxwell(), Basis.of(4).withLayers(2, 1)))
                .withMessageContaining("nothing rotates");
    }
}
