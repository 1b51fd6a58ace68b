package dev.sonine.relaxation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Moments;
import dev.sonine.distribution.Start;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.system.SpeciesBlock;
import java.util.function.ToDoubleFunction;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;

/** Each rule, just on either side of its limit, which {@code Moments} measures independently. */
class SoundnessTest {
    private static final Basis BASIS = Basis.of(4);
    private static final Frame FRAME = Frame.atRest(0.5);
    private static final double[] START = Start.maxwellian(2, new double[3], new double[] {0.4, 0.5, 0.7})
            .project(BASIS, FRAME)
            .coefficients();

    private final Soundness soundness =
            new Soundness(Mixture.of(CollisionKernel.maxwell()), new SpeciesBlock(0, BASIS, FRAME, 0), START, false);

    /** The start, with one mode changed so that a moment, which is linear in it, has a given value. */
    private static double[] with(int mode, ToDoubleFunction<Moments> moment, double value) {
        double[] c = START.clone();
        double before = moment.applyAsDouble(Distribution.of(BASIS, FRAME, c).moments());
        c[mode] += 1;
        double slope = moment.applyAsDouble(Distribution.of(BASIS, FRAME, c).moments()) - before;
        c[mode] += (value - before) / slope - 1;
        return c;
    }

    @Test
    void theFourthMomentMayNotFallBelowHalfTheSquaredSecond() {
        ToDoubleFunction<Moments> kurtosis = m -> m.fourthMoment() / m.density() / Math.pow(3 * m.temperature(), 2);
        for (int mode : new int[] {BASIS.indexOf(0, 4, 0), BASIS.indexOf(2, 0, 2)}) {
            assertThat(soundness.fault(with(mode, kurtosis, 0.501))).isNull();
            assertThat(soundness.fault(with(mode, kurtosis, 0.499))).contains("the fourth moment");
        }
    }

    @Test
    void aDirectionalTemperatureMayNotTurnNegative() {
        int mode = BASIS.indexOf(0, 2, 0);
        assertThat(soundness.fault(with(mode, m -> m.temperature(1), 0.001))).isNull();
        assertThat(soundness.fault(with(mode, m -> m.temperature(1), -0.001))).contains("temperature turned negative");
    }

    @Test
    void theCoefficientsMayNotGrowAHundredfold() {
        assertThat(soundness.fault(MathArrays.scale(99, START))).isNull();
        assertThat(soundness.fault(MathArrays.scale(101, START))).contains("grow without bound");
    }
}
