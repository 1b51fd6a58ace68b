package dev.sonine.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SteadyInputsTest {
    @Test
    void onlyTheRatiosOfAmountsCount() {
        assertThat(SteadyInputs.fractions("a shock", 3, List.of(2.0, 0.0, 6.0))).containsExactly(0.25, 0.0, 0.75);
    }

    @Test
    void fractionsThatAddUpButForRoundOffKeepTheirBits() {
        List<Double> fractions = List.of(0.25, 0.75 + 1e-15);
        assertThat(SteadyInputs.fractions("a shock", 2, fractions)).isEqualTo(fractions);
    }
}
