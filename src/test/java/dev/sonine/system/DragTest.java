package dev.sonine.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Start;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import java.util.List;
import org.junit.jupiter.api.Test;

class DragTest {
    private static Drag drag(CollisionKernel kernel, double drift) {
        Mixture gas =
                Mixture.withoutUnits().add("A", 1, kernel).add("B", 1, kernel).build();
        List<Distribution> species = List.of(
                Start.maxwellian(2, new double[] {1, drift, 0}, 1).project(Basis.of(4)),
                Start.maxwellian(3, new double[] {1, 0, 0}, 1).project(Basis.of(4)));
        return new Drag(KineticSystem.of(gas, species), species);
    }

    /** With {@code B = g/4π} the rate is n g. The thermal g is 2, and a drift of 1.5 makes it 2.5. */
    @Test
    void aMoleculeIsDeflectedByEveryGasAtItsOwnSpeed() {
        assertThat(drag(CollisionKernel.hardSpheres(), 1.5).frequency(0)).isCloseTo(2 * 2 + 3 * 2.5, within(1e-12));
    }

    @Test
    void aCoulombBeamIsNamedAboveThreeThermalSpeedsUnlessItHasNoTimeToAct() {
        CollisionKernel coulomb = CollisionKernel.coulomb(1);
        assertThat(drag(coulomb, 5.9).fastBeam(100, _ -> List.of())).isEmpty();
        assertThat(drag(coulomb, 6.1).fastBeam(100, _ -> List.of()).orElseThrow())
                .startsWith("A moves through B at 6.10")
                .contains("up to 5.97");
        assertThat(drag(coulomb, 6.1).fastBeam(1e-6, _ -> List.of())).isEmpty();
    }
}
