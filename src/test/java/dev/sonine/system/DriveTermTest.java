package dev.sonine.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.gas.Drive;
import org.junit.jupiter.api.Test;

class DriveTermTest {
    /** A Maxwellian under {@code ∂u/∂x = g} has {@code dn/dt = -g n} and {@code dT₁₁/dt = -2 g T}. */
    @Test
    void anExpansionThinsTheGasAndCoolsItAlongItsAxis() {
        Basis basis = Basis.of(4);
        Drive drive = Drive.NONE.withGradient(new double[][] {{0.3, 0, 0}, {0, 0, 0}, {0, 0, 0}});
        double[] state = new double[basis.size()];
        state[0] = 2;
        double[] rates = new double[state.length];
        new DriveTerm(new SpeciesBlock(0, basis, Frame.atRest(5), 0), drive, 0).addRates(0, state, rates);
        double[] expected = new double[state.length];
        expected[0] = -0.3 * 2;
        // This mode is n (T₁₁/T - 1)/√2.
        expected[basis.indexOf(2, 0, 0)] = 2 * (-2 * 0.3) / Math.sqrt(2);
        assertThat(rates).containsExactly(expected, within(1e-15));
    }
}
