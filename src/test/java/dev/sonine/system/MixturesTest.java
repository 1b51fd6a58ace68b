package dev.sonine.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Potential;
import org.junit.jupiter.api.Test;

class MixturesTest {
    private static final Mixture GAS = Mixture.withoutUnits()
            .add("A", 1, CollisionKernel.maxwell())
            .add("B", 2, CollisionKernel.maxwell())
            .add("C", 3, CollisionKernel.maxwell())
            .pair("A", "C", Potential.lennardJones(1, 1).kernelWithoutUnits(1, 2))
            .build();

    @Test
    void aPartKeepsTheKernelsBetweenItsMembers() {
        Mixture part = Mixtures.part(GAS, 0, 2);
        assertThat(part.mass(1)).isEqualTo(3);
        assertThat(part.kernel(0, 1)).isEqualTo(GAS.kernel(0, 2));
    }

    @Test
    void aTemperatureIsBroughtWithinTheRangeOfEveryPair() {
        CollisionKernel limited = GAS.kernel(0, 2);
        assertThat(Mixtures.served(GAS, 1e6)).isCloseTo(0.75 * limited.highestVariance(), within(1e-14));
        assertThat(Mixtures.served(GAS, 1e-6)).isCloseTo(0.75 * limited.lowestVariance(), within(1e-14));
    }
}
