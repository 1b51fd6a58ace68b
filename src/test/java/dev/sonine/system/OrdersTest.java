package dev.sonine.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrdersTest {
    /** From 0.1 at order 0 to 0.011 at the companion's 8, the line passes 0.001 between 16 and 20. */
    @Test
    void theAdvisedOrderHasACompanionThatMeetsTheBar() {
        assertThat(Orders.advised(12, 0.011)).isEqualTo(24);
        assertThat(Orders.advised(12, 0.009)).isEqualTo(20);
    }

    @Test
    void anEstimateThatIsNoNumberAdvisesTwoRungsMore() {
        assertThat(Orders.advised(12, Double.NaN)).isEqualTo(20);
    }

    @Test
    void theLayersRiseWithTheOrderBetweenTheirLimits() {
        assertThat(IntStream.of(8, 12, 16, 20, 24, 32).map(Orders::internalOrderAt))
                .containsExactly(3, 3, 4, 5, 6, 6);
    }
}
