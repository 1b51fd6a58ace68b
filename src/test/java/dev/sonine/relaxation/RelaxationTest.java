package dev.sonine.relaxation;

import static dev.sonine.Checks.assertStopsAllocating;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.sonine.collision.CollisionOperator;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Start;
import dev.sonine.gas.CollisionKernel;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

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
}
