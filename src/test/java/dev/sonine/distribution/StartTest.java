package dev.sonine.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The frame, against ratios of moments that are known in closed form. */
class StartTest {
    private static final double[] REST = new double[3];
    private static final double EXACT = 1e-9;

    private static Start beam(double density, double speed, double temperature) {
        return Start.maxwellian(density, new double[] {speed, 0, 0}, temperature);
    }

    @Test
    void aFaintHotPartCountsOnlyAtOrdersThatSeeIt() {
        Start start = beam(1, 0, 1).plus(beam(1e-9, 0, 14));
        for (int order : List.of(16, 17, 24, 64)) {
            int k = order / 2;
            double ratio = (1 + 1e-9 * Math.pow(14, k)) / (1 + 1e-9 * Math.pow(14, k - 1));
            assertThat(start.frame(order).temperature()).isCloseTo(0.55 * ratio, withinPercentage(EXACT));
        }
        assertThat(start.frame(8).temperature()).isCloseTo(1, withinPercentage(1e-5));
        assertThat(start.project(Basis.of(8)).frame()).isEqualTo(start.frame()).isEqualTo(start.frame(64));
        assertThatIllegalArgumentException().isThrownBy(() -> start.frame(1)).withMessageContaining("from 2 to 64");
    }

    /** A Maxwellian at speed u has {@code ⟨c²⟩ = u² + 3T} and {@code ⟨c⁴⟩ = u⁴ + 10 u² T + 15 T²}. */
    @Test
    void aWeakBeamCountsAsHotInEveryKindOfStart() {
        double ratio = (0.99 * 15 + 0.01 * (256 + 160 + 15)) / (5 * (0.99 * 3 + 0.01 * 19));
        Start sum = beam(0.99, 0, 1).plus(beam(0.01, 4, 1));
        Distribution expanded = sum.project(Basis.of(32), new Frame(0.3, 0.2, 0, 2));
        Start sampled = Start.function(
                (x, y, z) -> (0.99 + 0.01 * Math.exp(4 * x - 8)) * Math.exp(-(x * x + y * y + z * z) / 2),
                Frame.atRest(1.5));
        for (Start start : List.of(sum, sum.withDensity(1e22), Start.of(expanded), sampled)) {
            assertThat(start.tailTemperature(4, REST)).isCloseTo(ratio, withinPercentage(EXACT));
            assertThat(start.tailTemperature(16, REST))
                    .isCloseTo(sum.tailTemperature(16, REST), withinPercentage(EXACT));
        }
    }

    @Test
    void particlesCountByTheirWeightAndTheirDistanceFromTheCommonMean() {
        Start pair = Start.particles(sink -> {
            sink.accept(1, 0, 0, 0.5);
            sink.accept(-1, 0, 0, 0.5);
        });
        Start outlier = Start.particles(sink -> sink.accept(0, 1e12, 0, 1e-60));
        assertThat(pair.tailTemperature(64, REST)).isCloseTo(1.0 / 3, withinPercentage(EXACT));
        // From the eighth moment on, the outlier is all that counts.
        assertThat(pair.plus(outlier).tailTemperature(64, REST)).isCloseTo(1e24 / 9, withinPercentage(EXACT));
    }

    /** The BKW solution has {@code ⟨c²⟩ = 3}, and lighter tails than its Maxwellian. */
    @Test
    void theBkwSolutionKeepsItsOwnTemperature() {
        assertThat(Start.bkw(6).tailTemperature(64, REST)).isCloseTo(1, withinPercentage(EXACT));
    }
}
