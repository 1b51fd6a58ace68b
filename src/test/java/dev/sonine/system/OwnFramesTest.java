package dev.sonine.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.algorithm.axial.AxialBasis;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OwnFramesTest {
    private static final int ORDER = 6;

    private static Mixture gas(CollisionKernel kernel) {
        return Mixture.withoutUnits()
                .add("A", 1, CollisionKernel.maxwell())
                .add("B", 7, CollisionKernel.maxwell())
                .pair("A", "B", kernel)
                .build();
    }

    private static KineticSystem system(Mixture gas, double... temperatures) {
        return KineticSystem.inFrames(
                gas,
                IntStream.of(0, 1),
                Basis.of(ORDER).with(Symmetry.AXIS),
                a -> Frame.atRest(gas.variance(a, temperatures[a])));
    }

    /** Hard spheres have {@code dT_a/dt = (8/3) m_a m_b / M² <g> n_b (T_b - T_a)}. */
    @Test
    void twoMaxwelliansAtRestExchangeEnergyAtTheKnownRate() {
        AxialBasis basis = new AxialBasis(ORDER);
        double[] state = new double[2 * basis.size()];
        state[0] = 1;
        state[basis.size()] = 1;
        double[] rates = system(gas(CollisionKernel.hardSpheres()), 5, 0.2)
                .axialOperator(basis, new double[] {1, 1}, null)
                .rates(new double[][] {state})[0];
        double heating = 8.0 / 3 * 7 / 64 * Math.sqrt(8 / Math.PI * (5 + 0.2 / 7)) * (0.2 - 5);
        // The second radial mode is √(3/2) (1 - T/T_f).
        assertThat(-5 * rates[1] / Math.sqrt(1.5)).isCloseTo(heating, within(1e-13));
        assertThat(-0.2 * rates[basis.size() + 1] / Math.sqrt(1.5)).isCloseTo(-heating, within(1e-13));
    }
}
