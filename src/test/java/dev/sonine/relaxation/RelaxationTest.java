package dev.sonine.relaxation;

import static dev.sonine.Checks.assertClose;
import static dev.sonine.Checks.assertStopsAllocating;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.Checks;
import dev.sonine.collision.CollisionOperator;
import dev.sonine.collision.MixtureOperator;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.distribution.Start;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.system.Axes;
import dev.sonine.system.KineticSystem;
import dev.sonine.system.Rates;
import dev.sonine.system.Term;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SuppressWarnings("deprecation") // Released calls must keep working.
class RelaxationTest {
    private final Distribution start =
            Start.maxwellian(1, new double[3], new double[] {1.5, 1, 0.5}).project(Basis.of(6));

    @AutoClose
    private final CollisionOperator operator = CollisionOperator.of(CollisionKernel.maxwell(), start.basis());

    private double errorAtFour(Stepping stepping) {
        Relaxation relaxation = Relaxation.of(operator, start, stepping).advanceTo(4);
        assertThat(relaxation.time()).isEqualTo(4);
        return Math.abs(relaxation.state().moments().temperature(0) - (1 + 0.5 * Math.exp(-2)));
    }

    @Test
    void fixedStepsAreOfFourthOrder() {
        assertThat(errorAtFour(new Stepping.Fixed(0.1)) / errorAtFour(new Stepping.Fixed(0.05)))
                .isBetween(15.5, 17.0);
    }

    @Test
    void adaptiveStepsFollowTheTolerance() {
        for (double tolerance : List.of(1e-6, 1e-9, 1e-12)) {
            assertThat(errorAtFour(new Stepping.Adaptive(tolerance))).isBetween(tolerance / 100, 3 * tolerance);
        }
    }

    @Test
    void aStepAllocatesNothing() {
        for (Stepping stepping : List.of(new Stepping.Fixed(0.01), Stepping.adaptive())) {
            Relaxation relaxation = Relaxation.of(operator, start, stepping);
            assertStopsAllocating(() -> relaxation.advanceTo(relaxation.time() + 0.01));
        }
    }

    @Test
    void aSnapshotFromAnyStepGoesOnWithTheSameBits() {
        for (Stepping stepping : List.of(new Stepping.Fixed(0.3), Stepping.adaptive())) {
            Distribution unbroken =
                    Relaxation.of(operator, start, stepping).advanceTo(2).state();
            Relaxation.of(operator, start, stepping)
                    .advanceTo(
                            2,
                            relaxation -> assertThat(Relaxation.resume(operator, relaxation.snapshot(), stepping)
                                            .advanceTo(2)
                                            .state())
                                    .isEqualTo(unbroken));
        }
    }

    /** The first step is proposed a hundred times too long, and only its rejection keeps the error small. */
    @Test
    void aStepThatMissesTheToleranceIsTakenAgain() {
        Relaxation relaxation = Relaxation.resume(operator, new Relaxation.Snapshot(0, start, 2), Stepping.adaptive());
        relaxation.stepTowards(2);
        assertThat(relaxation.time()).isLessThan(0.5);
        assertThat(relaxation.state().moments().temperature(0))
                .isCloseTo(1 + 0.5 * Math.exp(-relaxation.time() / 2), within(1e-9));
    }

    @Test
    void anInterruptStopsAtAStepFromWhichTheRunGoesOn() {
        Relaxation relaxation = Relaxation.of(operator, start, new Stepping.Fixed(0.25));
        assertThatExceptionOfType(CancellationException.class)
                .isThrownBy(() ->
                        relaxation.advanceTo(2, _ -> Thread.currentThread().interrupt()));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(relaxation.time()).isEqualTo(0.25);
        assertThat(relaxation.advanceTo(2).state())
                .isEqualTo(Relaxation.of(operator, start, new Stepping.Fixed(0.25))
                        .advanceTo(2)
                        .state());
    }

    @Test
    void anOverflowInTheOperatorIsADivergence() {
        KineticSystem system = KineticSystem.of(Mixture.of(CollisionKernel.maxwell()), List.of(start));
        Term overflowing = new Term() {

            @Override
            public void addRates(double time, double[] state, double[] rates) {
                throw new ArithmeticException("overflow");
            }

            @Override
            public void addDerivative(double time, double[] state, double[] direction, double[] change) {
                addRates(time, state, change);
            }

            @Override
            public double rateBound() {
                return 1;
            }
        };
        for (Stepping stepping : List.of(new Stepping.Fixed(0.1), Stepping.adaptive())) {
            assertThatExceptionOfType(DivergenceException.class)
                    .isThrownBy(() -> new Stepper(
                                    system,
                                    new Rates(system, overflowing),
                                    List.of(start),
                                    new Stepper.Policy(
                                            stepping, StepMethod.EXPLICIT, false, Axes.unchanged(start.basis())),
                                    new Clock(0, 0))
                            .stepTowards(1));
        }
    }

    /** One per cent at T = 15 in a bulk at T = 1 ends at T = 1.14. */
    @ParameterizedTest
    @CsvSource({"2,8.25,0", "3,2,0.5", "8,8.25,0", "12,12,0.5"})
    void aRunEndsAtTheMaxwellianInAnyFrame(int order, double frameTemperature, double frameVelocity) {
        Distribution hot = Start.maxwellian(0.99, new double[3], 1)
                .plus(Start.maxwellian(0.01, new double[3], 15))
                .project(Basis.of(order), new Frame(frameVelocity, 0, 0, frameTemperature));
        try (CollisionOperator spheres = CollisionOperator.of(CollisionKernel.hardSpheres(), hot.basis())) {
            Distribution end = Relaxation.of(spheres, hot, new Stepping.Adaptive(1e-11))
                    .advanceTo(60)
                    .state();
            assertThat(end.moments().fourthMoment()).isCloseTo(15 * 1.14 * 1.14, within(1e-6));
            assertThat(end.diagnostics().entropy())
                    .isCloseTo(1.5 * Math.log(2 * Math.PI * Math.E * 1.14), within(1e-6));
            assertThat(end.diagnostics().negativity()).isLessThan(1e-8);
            assertThat(end.valueAt(0, 0, 0)).isCloseTo(Math.pow(2 * Math.PI * 1.14, -1.5), within(1e-8));
        }
    }

    /** {@link Relaxation#stepTowards} skips the check at the outset, so this is the watch during the run. */
    @Test
    void anInstabilityIsCaughtBeforeItSpoilsTheState() {
        Relaxation relaxation = Relaxation.of(operator, start, new Stepping.Fixed(4));
        assertThatExceptionOfType(DivergenceException.class)
                .isThrownBy(() -> {
                    for (int step = 0; step < 100; step++) {
                        relaxation.stepTowards(400);
                    }
                })
                .withMessageContaining("stability limit")
                .withMessageContaining("use step = ");
        assertThat(relaxation.state().tail()).isLessThan(2 * start.tail());
    }

    /**
     * Up to degree 6 Maxwell molecules decay at most at 31/32 of the collision frequency, which is the density, so
     * Runge–Kutta's limit is 2.87 over that. A gas that is absent sets no limit, however fast it would collide.
     */
    @Test
    void anUnstableStepIsToldItsLimit() {
        Mixture gas = Mixture.withoutUnits()
                .add("A", 1, CollisionKernel.maxwell())
                .add("B", 1, CollisionKernel.maxwell())
                .pair("A", "B", CollisionKernel.powerLaw(10 * CollisionKernel.UNIT, 0, 0, 0))
                .build();
        List<Distribution> dense =
                gas.project(start.basis(), List.of(Start.maxwellian(10, new double[3], 1), Start.empty()));
        try (MixtureOperator mixed = MixtureOperator.of(gas, start.basis())) {
            assertThatThrownBy(() -> MixtureRelaxation.of(mixed, dense, new Stepping.Fixed(0.31))
                            .advanceTo(3.1))
                    .message()
                    .containsPattern("stability limit of about 0.2[89]; use step = 0.0\\d+ ");
            assertThat(MixtureRelaxation.of(mixed, dense, new Stepping.Fixed(0.25))
                            .advanceTo(1)
                            .time())
                    .isEqualTo(1);
        }
    }

    /** The tail of a minority at T = 15 is far above twice a frame at T = 1, and below twice one at T = 9. */
    @ParameterizedTest
    @CsvSource({"1,a hotter frame", "9,a higher order"})
    void theRemedyForADivergenceDependsOnTheFrame(double frameTemperature, String remedy) {
        Distribution hot = Start.maxwellian(0.99, new double[3], 1)
                .plus(Start.maxwellian(0.01, new double[3], 15))
                .project(Basis.of(8), Frame.atRest(frameTemperature));
        assertThat(Soundness.remedy(List.of(hot), false)).contains("use " + remedy);
    }

    @Test
    void anUncorrectedRunIsThePlainGalerkinSystem() {
        Distribution maxwellian = Start.maxwellian(1, new double[3], 1).project(Basis.of(4), Frame.atRest(2));
        try (CollisionOperator spheres = CollisionOperator.of(CollisionKernel.hardSpheres(), maxwellian.basis())) {
            Relaxation plain = Relaxation.uncorrected(
                    spheres, new Relaxation.Snapshot(0, maxwellian, 0), new Stepping.Fixed(1e-6));
            plain.stepTowards(1);
            double[] change = MathArrays.ebeSubtract(plain.state().coefficients(), maxwellian.coefficients());
            assertClose(
                    MathArrays.scale(1e6, change), spheres.collide(maxwellian).coefficients(), 1e-5);
            assertThat(plain.evaluations()).isBetween(4L, 5L);
        }
    }

    @Test
    void aSnapshotNeedsAClock() {
        assertThatThrownBy(() -> new Relaxation.Snapshot(Double.NaN, start, 0))
                .hasMessageContaining("the time must be finite");
        assertThatThrownBy(() -> new MixtureRelaxation.Snapshot(0, List.of(start), -1))
                .hasMessageContaining("not negative");
    }

    /** It has the right density and temperature, but is from a run in which the gas ended up moving. */
    @Test
    void aMaxwellianFromAnotherRunIsReplaced() {
        Distribution stale = start.around(new Maxwellian(1, new Frame(0.5, 0, 0, 1)));
        assertThat(Relaxation.of(operator, stale)
                        .state()
                        .equilibrium()
                        .orElseThrow()
                        .frame()
                        .vx())
                .isZero();
    }

    @Test
    void aFaultNamesItsSpecies() {
        Mixture gas = Mixture.withoutUnits()
                .add("A", 1, CollisionKernel.maxwell())
                .add("B", 1, CollisionKernel.maxwell())
                .build();
        double[] state = KineticSystem.join(List.of(start, start));
        Soundness second = new Soundness(
                gas, KineticSystem.of(gas, List.of(start, start)).blocks().getLast(), state, false);
        assertThat(second.fault(state)).isNull();
        state[state.length - 1] = 1e6;
        assertThat(second.fault(state)).isEqualTo("in B, the coefficients grow without bound");
    }

    @Test
    void aWarmStepAlongAnObliqueAxisAllocatesNothing() {
        Start beams = Start.maxwellian(1, new double[] {1, 2, 3}, 4).plus(Start.maxwellian(1, new double[3], 4));
        try (Evolution gas =
                Evolution.of(Mixture.of(CollisionKernel.hardSpheres())).start(Basis.of(4), List.of(beams))) {
            assertThat(gas.symmetry()).isEqualTo(Symmetry.AXIS);
            Checks.assertStopsAllocating(() -> gas.stepTowards(gas.time() + 1e-6));
        }
    }
}
