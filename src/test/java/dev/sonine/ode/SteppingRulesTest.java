package dev.sonine.ode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On y' = -3 y a step multiplies y by the method's stability polynomial in z = -3 h. */
class SteppingRulesTest {
    private static final RightHandSide DECAY = (_, y, slope) -> slope[0] = -3 * y[0];
    private static final int[] ONE_BLOCK = {0, 1};
    private static final double STEP = 0.2;
    private static final double Z = -3 * STEP;
    private static final double TAYLOR = 1 + Z + Z * Z / 2 + Math.pow(Z, 3) / 6 + Math.pow(Z, 4) / 24;

    @Test
    void theClassicalMethodFollowsTaylorAndMeasuresTheDecayRate() {
        RungeKutta method = RungeKutta.classical(DECAY, 0, new double[] {2});
        assertThat(method.attempt(0, STEP)).isTrue();
        assertThat(method.stiffness(STEP, ONE_BLOCK)).isCloseTo(-Z, within(1e-14));
        assertThat(method.state()).containsExactly(2);
        method.accept();
        assertThat(method.state()[0]).isCloseTo(2 * TAYLOR, within(1e-15));
        assertThat(method.slope()[0]).isCloseTo(-6 * TAYLOR, within(1e-14));
        assertThat(method.evaluations()).isEqualTo(5);
        method.attempt(0, 1e-14);
        assertThat(method.stiffness(1e-14, ONE_BLOCK)).isZero();
    }

    @Test
    void dormandAndPrinceHaveTheirTwoPolynomials() {
        RungeKutta method = RungeKutta.dormandPrince(DECAY, 0, new double[] {2});
        method.attempt(0, STEP);
        double fifth = TAYLOR + Math.pow(Z, 5) / 120 + Math.pow(Z, 6) / 600;
        double fourth =
                TAYLOR + 1097 * Math.pow(Z, 5) / 120_000 + 161 * Math.pow(Z, 6) / 120_000 + Math.pow(Z, 7) / 24_000;
        assertThat(method.candidate()[0]).isCloseTo(2 * fifth, within(1e-14));
        assertThat(method.error(STEP, ErrorNorm.ofBlocks(ONE_BLOCK)))
                .isCloseTo(Math.abs(fifth - fourth), within(1e-14));
        assertThat(method.attempt(0, 1e300)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "2, 2, 1, true, 1.8",
        "2, 2, 0.03125, true, 3.6",
        "2, 2, 0, true, 10",
        "2, 0.1, 0.03125, true, 2",
        "2, 1, 1, true, 0.9",
        "2, 1, 32, false, 0.45",
        "2, 2, 1e30, false, 0.4",
        "2, 2, NaN, false, 0.4"
    })
    void theNextStepFollowsTheFifthRootOfTheError(
            double proposed, double taken, double error, boolean accepted, double next) {
        assertThat(StepController.accepts(error)).isEqualTo(accepted);
        assertThat(StepController.next(proposed, taken, error)).isCloseTo(next, within(1e-14));
    }
}
