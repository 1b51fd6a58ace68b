package dev.sonine.ode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** On y' = λ (y - cos t) - sin t, whose solution from 1 is cos t at any λ. */
class RadauTest {
    private static final int[] ONE_BLOCK = {0, 1};

    private record Forced(double rate) implements RightHandSide.Differentiable {
        @Override
        public void evaluate(double time, double[] y, double[] slope) {
            slope[0] = rate * (y[0] - Math.cos(time)) - Math.sin(time);
        }

        @Override
        public void differentiate(double time, double[] y, double[] direction, double[] change) {
            change[0] = rate * direction[0];
        }
    }

    private static double error(double rate, int steps) {
        Radau method = new Radau(new Forced(rate), 0, new double[] {1}, ONE_BLOCK, new int[] {0}, 1e-14, new double[0]);
        for (int step = 0; step < steps; step++) {
            assertThat(method.attempt(step / (double) steps, 1.0 / steps)).isTrue();
            method.accept();
        }
        return method.state()[0] - Math.cos(1);
    }

    @Test
    void itIsOfOrderFive() {
        assertThat(error(-1, 4) / error(-1, 8)).isCloseTo(32, within(2.0));
    }

    @Test
    void aStepOfAMillionDecayTimesIsStableAndAccurate() {
        assertThat(error(-4e6, 4)).isCloseTo(0, within(1e-9));
    }
}
