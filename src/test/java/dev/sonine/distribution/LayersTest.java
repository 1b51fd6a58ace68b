package dev.sonine.distribution;

import static dev.sonine.Checks.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LayersTest {
    private static final Basis BASIS = Basis.of(7).withLayers(3, 3);
    private static final Frame FRAME = new Frame(0.1, 0, 0, 1.2);

    /** The hot rotation drifts one way, and the cold one the other. */
    private static final Start BEAMS = Start.maxwellian(1, new double[] {0.6, 0, 0}, 0.9)
            .withRotationalTemperature(1.5)
            .plus(Start.maxwellian(2, new double[] {-0.3, 0, 0}, 0.6));

    @Test
    void aLayerHasTwoOrdersLessThanTheOneBefore() {
        assertThat(Basis.of(16).withLayers(2, 2).size()).isEqualTo(969 + 680 + 455);
        assertThat(Basis.of(3).withLayers(2, 5).size()).isEqualTo(20 + 4);
        assertThat(BASIS.degree(BASIS.layerStart(2) + 1)).isEqualTo(5);
        assertThat(BASIS.velocities()).isEqualTo(Basis.of(7)).isNotEqualTo(BASIS);
    }

    @Test
    void momentsCountTheRotation() {
        Moments moments = BEAMS.project(BASIS, FRAME).moments();
        Moments motion = BEAMS.project(BASIS, FRAME).velocities().moments();
        assertThat(moments.rotationalTemperature()).isCloseTo((1.5 + 2 * 0.6) / 3, within(1e-14));
        double flux = 1.5 * (0.6 * 1.5 - 2 * 0.3 * 0.6);
        assertThat(moments.rotationalHeatFlux(0)).isCloseTo(flux, within(1e-14));
        assertThat(moments.heatFlux(0)).isCloseTo(motion.heatFlux(0) + flux, within(1e-14));
        assertThat(moments.temperature()).isEqualTo(motion.temperature());
        assertThatIllegalStateException().isThrownBy(motion::rotationalTemperature);
    }

    @ParameterizedTest
    @EnumSource(names = {"NONE", "MIRROR", "AXIS"})
    void aChangeOfFrameIsTheProjectionInThatFrame(Symmetry symmetry) {
        Basis basis = BASIS.with(symmetry);
        Frame other = new Frame(-0.4, 0, 0, 0.8);
        Basis lower = Basis.of(4).withLayers(3, 2);
        Distribution f = BEAMS.project(basis, FRAME);
        assertClose(
                f.in(basis, other).coefficients(), BEAMS.project(basis, other).coefficients(), 1e-13);
        assertClose(
                f.in(lower, other).coefficients(), BEAMS.project(lower, other).coefficients(), 1e-13);
    }

    @Test
    void aFluxCarriesTheRotationalEnergy() {
        Distribution f = BEAMS.project(BASIS, FRAME);
        double[] flux = new double[BASIS.size()];
        BASIS.multiplyByVelocity(FRAME, 0, f.coefficients(), flux);
        double[] offset = Start.maxwellian(1, new double[3], 1)
                .withRotationalTemperature(0)
                .project(BASIS, FRAME)
                .coefficients();
        Arrays.setAll(flux, i -> flux[i] + offset[i]);
        assertThat(Distribution.of(BASIS, FRAME, flux).moments().rotationalEnergy())
                .isCloseTo(f.moments().rotationalHeatFlux(0), within(1e-14));
    }

    @Test
    void particlesKeepTheirRotationalEnergyAndItsFlux() {
        Start start = Start.rotatingParticles(sink -> {
            sink.accept(1, 0, 1, 3, 0.5);
            sink.accept(-1, 1, 0, 1, 0.5);
        });
        Moments moments = start.project(BASIS).moments();
        assertThat(moments.rotationalTemperature()).isCloseTo(2 / 1.5, within(1e-14));
        assertThat(moments.rotationalHeatFlux(0)).isCloseTo(1, within(1e-14));
    }

    @Test
    void anAtomHasNoRotationalTemperature() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BEAMS.project(Basis.of(4)))
                .withMessageContaining("rotational temperature");
    }
}
