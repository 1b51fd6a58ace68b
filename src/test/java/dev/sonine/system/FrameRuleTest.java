package dev.sonine.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.FrameTemperature;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.distribution.Start;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule for a frame does to the coefficients what it is meant to. */
class FrameRuleTest {
    private static final double[] REST = new double[3];
    private static final Basis RADIAL = Basis.of(24).with(Symmetry.SPHERE);

    private static Frame frameOfColdGas(int order, double partnerMass, Set<Integer> backgrounds) {
        Mixture gas = Mixture.withoutUnits()
                .add("cold", 1, CollisionKernel.hardSpheres())
                .add("hot", partnerMass, CollisionKernel.hardSpheres())
                .pair("cold", "hot", CollisionKernel.hardSpheres())
                .build();
        List<Start> starts = List.of(Start.maxwellian(1, REST, 1), Start.maxwellian(1, REST, 30 / partnerMass));
        List<Distribution> species = FrameRule.project(gas, Basis.of(order).with(Symmetry.SPHERE), starts, backgrounds);
        return species.getFirst().frame();
    }

    /** The factor between the top two radial coefficients of a Maxwellian, less that of their norms. */
    private static double decay(double temperature, double ofFrame) {
        double[] c = new Maxwellian(1, Frame.atRest(temperature)).coefficients(RADIAL, Frame.atRest(ofFrame));
        return Math.abs(c[12] / c[11]) / Math.sqrt(12.5 / 12);
    }

    /** A collision hands on the share {@code 4 m m_b/(m + m_b)²} of the difference in temperature. */
    @ParameterizedTest
    @CsvSource({"1, 30", "4, 19.56"})
    void aHighOrdersFrameHoldsWhatOneCollisionMakesOfAColdGas(double partnerMass, double heated) {
        Frame frame = frameOfColdGas(20, partnerMass, Set.of());
        assertThat(decay(heated, frame.temperature())).isCloseTo(0.818, withinPercentage(0.1));
    }

    @Test
    void aLowOrdersFrameOnlyBoundsItsGrowthAndABackgroundsIsItsOwn() {
        assertThat(Math.pow(30 / frameOfColdGas(16, 1, Set.of()).temperature(), 8))
                .isCloseTo(1e8, withinPercentage(1e-6));
        assertThat(frameOfColdGas(20, 1, Set.of(0)).temperature()).isEqualTo(1);
    }

    @Test
    void theEndsOfARangeFallAlikeUntilTheHotOneNeedsMore() {
        double narrow = FrameTemperature.forRange(2, 3);
        assertThat(decay(3, narrow)).isCloseTo(decay(2, narrow), withinPercentage(1e-6));
        assertThat(decay(30, FrameTemperature.forRange(2, 30))).isCloseTo(0.4286, withinPercentage(0.1));
    }

    @Test
    void aBeamsCoefficientsPeakAtDegreeSix() {
        Basis basis = Basis.of(8);
        double variance = FrameTemperature.forBeam(5, 3) / 5;
        double[] c = new Maxwellian(1, new Frame(3, 0, 0, variance)).coefficients(basis, Frame.atRest(variance));
        assertThat(c[basis.indexOf(6, 0, 0)])
                .isGreaterThan(c[basis.indexOf(5, 0, 0)])
                .isGreaterThan(c[basis.indexOf(7, 0, 0)]);
    }
}
