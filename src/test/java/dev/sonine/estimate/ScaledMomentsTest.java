package dev.sonine.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Space;
import dev.sonine.distribution.Start;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScaledMomentsTest {
    private static ScaledMoments of(Start start) {
        return new ScaledMoments(
                start.project(Basis.of(4, Space.TOTAL), new Frame(0, 0, 0, 2)).moments());
    }

    /** Both gases have density 3, no mean velocity and T = 6, so that p = 18; the Maxwellian's m4 is 15 n T². */
    @Test
    void twoBeamsDifferFromTheirMaxwellianByTheirOwnMoments() {
        ScaledMoments beams = of(Start.particles(sink -> {
            sink.accept(0, 6, 0, 1);
            sink.accept(0, -3, 0, 2);
        }));
        ScaledMoments maxwellian = of(Start.maxwellian(3, new double[3], new double[] {6, 6, 6}));
        assertThat(beams.stressChange(maxwellian)).isCloseTo(54 / 18.0 - 1, within(1e-12));
        assertThat(beams.heatFluxChange(maxwellian)).isCloseTo(0.5 * (216 - 54) / (18 * Math.sqrt(6)), within(1e-12));
        assertThat(beams.fourthMomentChange(maxwellian)).isCloseTo(Math.log(1620 / 1458.0), within(1e-12));
    }

    /** Stress and heat flux vanish in both, so one gas differs only in m4, which is {@code 15 T² + 10 T V² + V⁴}. */
    @Test
    void onlyAMixtureOrADrivenGasComparesVelocities() {
        Frame frame = Frame.atRest(4);
        Distribution still = Start.maxwellian(1, new double[3], 4).project(Basis.of(4), frame);
        Distribution moving = Start.maxwellian(1, new double[] {0, 0.2, 0}, 4).project(Basis.of(4), frame);
        assertThat(ScaledMoments.changes(List.of(still), List.of(moving), false)[0])
                .isCloseTo(Math.log(241.6016 / 240), within(1e-12));
        assertThat(ScaledMoments.changes(List.of(still, still), List.of(still, moving), false))
                .containsExactly(new double[] {0, 0.1}, within(1e-12));
        assertThat(ScaledMoments.changes(List.of(still), List.of(moving), true)[0])
                .isCloseTo(0.1, within(1e-12));
    }
}
