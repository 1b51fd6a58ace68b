package dev.sonine.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hipparchus.special.Erf;
import org.junit.jupiter.api.Test;

class DistributionTest {
    /** With x a standard normal variable, {@code M (1 + x)} is negative below -1, by {@code φ(1) - Φ(-1)} in all. */
    @Test
    void negativityIsTheMassBelowZero() {
        Basis basis = Basis.of(2);
        double[] c = new double[basis.size()];
        c[0] = 3;
        c[basis.indexOf(1, 0, 0)] = 3;
        double expected = Math.exp(-0.5) / Math.sqrt(2 * Math.PI) - Erf.erfc(Math.sqrt(0.5)) / 2;
        assertThat(Distribution.of(basis, Frame.atRest(1), c).diagnostics().negativity())
                .isCloseTo(expected, within(0.05 * expected));
    }

    @Test
    void aGaussianIsReadFarBetterAroundItsMaxwellianInAHotFrame() {
        Distribution plain = Start.maxwellian(2, new double[] {1, 0, 0}, new double[] {1.02, 1, 0.98})
                .project(Basis.of(24), Frame.atRest(3));
        Distribution f = plain.around(Maxwellian.of(plain.moments()));
        double peak = 2 / Math.sqrt(Math.pow(2 * Math.PI, 3) * 1.02 * 0.98);
        double entropy = 2 * (1.5 - Math.log(peak));
        assertThat(Math.abs(plain.valueAt(1, 0, 0) / peak - 1)).isGreaterThan(1e-2);
        assertThat(f.valueAt(1, 0, 0) / peak).isCloseTo(1, within(1e-3));
        assertThat(f.diagnostics().entropy()).isCloseTo(entropy, within(1e-2));
        assertThat(f.diagnostics().negativity()).isLessThan(plain.diagnostics().negativity() / 10);
        assertThat(f.moments().fourthMoment()).isEqualTo(plain.moments().fourthMoment());
    }
}
