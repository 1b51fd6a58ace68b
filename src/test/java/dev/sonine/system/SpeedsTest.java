package dev.sonine.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Start;
import org.junit.jupiter.api.Test;

class SpeedsTest {
    @Test
    void twoMaxwelliansMeetAtTheSpeedsOfTheirSummedVariances() {
        Distribution f = Start.maxwellian(7, new double[3], 2).project(Basis.of(8));
        Speeds speeds = Speeds.of(f, Frame.atRest(0.5));
        assertThat(speeds.mean(g -> g)).isCloseTo(Math.sqrt(8 * 2.5 / Math.PI), withinPercentage(0.3));
        assertThat(speeds.mean(g -> g * g)).isCloseTo(3 * 2.5, withinPercentage(0.3));
    }
}
