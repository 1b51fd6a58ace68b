package dev.sonine.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Gas;
import org.junit.jupiter.api.Test;

@SuppressWarnings("deprecation") // Released calls must keep working.
class TransportTest {
    private static Transport hardSpheres(int order) {
        return Transport.of(CollisionKernel.hardSpheres(), order, 1);
    }

    @Test
    void hardSpheresFollowChapmanAndCowlingToPekerisAndAlterman() {
        assertThat(hardSpheres(4).viscosityCorrection()).isCloseTo(205.0 / 202, within(1e-14));
        assertThat(hardSpheres(5).conductivityCorrection()).isCloseTo(45.0 / 44, within(1e-14));
        assertThat(hardSpheres(16).viscosityCorrection()).isCloseTo(1.0160338, within(5e-8));
        assertThat(hardSpheres(16).conductivityCorrection()).isCloseTo(1.0252163, within(5e-8));
        assertThat(hardSpheres(16).prandtl()).isCloseTo(0.6606955, within(5e-8));
        assertThat(hardSpheres(64).viscosityCorrection()).isCloseTo(1.016034, within(5e-7));
        assertThat(hardSpheres(64).conductivityCorrection()).isCloseTo(1.025218, within(5e-7));
    }

    @Test
    void maxwellMoleculesNeedNoCorrection() {
        Transport transport = Transport.of(CollisionKernel.maxwell(), 64, 3);
        assertThat(transport.viscosity()).isCloseTo(6, within(1e-13));
        assertThat(transport.conductivity()).isCloseTo(22.5, within(1e-13));
        assertThat(transport.modes(2).getFirst().rate()).isCloseTo(2.0 / 3, within(1e-13));
        assertThat(Transport.of(CollisionKernel.inversePowerLaw(1, 5), 12, 1).prandtl())
                .isCloseTo(2.0 / 3, within(1e-14));
    }

    @Test
    void argonInSiUnits() {
        Gas gas = Gas.named("argon");
        Transport argon = Transport.of(gas, 10, 273.15);
        assertThat(argon.viscosity() / argon.viscosityCorrection()).isCloseTo(2.11599e-5, within(5e-11));
        assertThat(argon.viscosity()).isCloseTo(2.12081e-5, within(5e-11));
        assertThat(2.5 * Gas.BOLTZMANN / gas.mass() * argon.viscosity() / argon.conductivity())
                .isCloseTo(argon.prandtl(), within(1e-14));
        assertThat(Transport.of(gas, 10, 2731.5).viscosity() / argon.viscosity())
                .isCloseTo(Math.pow(10, 0.81), within(1e-12));
    }

    @Test
    void theModelsOfEachGasShareTheirViscosity() {
        for (String name : Gas.names()) {
            double vhs = Transport.of(Gas.named(name, Gas.Model.VHS), 3, 273.15).viscosity();
            assertThat(Transport.of(Gas.named(name, Gas.Model.HARD_SPHERES), 3, 273.15)
                            .viscosity())
                    .isCloseTo(vhs, withinPercentage(1e-10));
            assertThat(Transport.of(Gas.named(name), 3, 273.15).viscosity()).isCloseTo(vhs, withinPercentage(1));
        }
    }
}
