package dev.sonine.run.shock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.report.Cut;
import dev.sonine.report.Pictures;
import dev.sonine.shock.FlowState;
import dev.sonine.shock.Shock;
import dev.sonine.shock.ShockMethod;
import dev.sonine.shock.ShockSpec;
import java.util.List;
import org.junit.jupiter.api.Test;

class SnapshotTest {
    private static final double MASS = 10;

    @Test
    void bothEndsAreDrawnAsTheirMaxwelliansAndTheMiddleAdmitsItsRipples() {
        Mixture gas = Mixture.withoutUnits()
                .add("light", 1, CollisionKernel.hardSpheres())
                .add("heavy", MASS, CollisionKernel.hardSpheres())
                .build();
        Shock shock = Shock.solve(ShockSpec.of(gas, 2.5, 2, 1, 0.5, 0.5).withOrder(10), ShockMethod.fixed(), _ -> {});

        for (double x : List.of(-1e3, 1e3)) {
            FlowState end = x < 0 ? shock.upstream() : shock.downstream();
            double variance = end.temperature() / MASS;
            double peak = end.density() / 2 / Math.pow(2 * Math.PI * variance, 1.5);
            Snapshot snapshot = new Snapshot(shock, x, 1);
            Pictures pictures = new Pictures(List.of());
            pictures.add(0, x, snapshot.f, snapshot.ends);
            Cut cut = pictures.all().getFirst().cut();
            for (int i = 0; i < cut.values().length; i++) {
                double v = cut.from()[0] + (cut.to()[0] - cut.from()[0]) * i / (cut.values().length - 1);
                double exact = peak * Math.exp(-Math.pow(v - end.velocity(), 2) / (2 * variance));
                assertThat(cut.values()[i]).isCloseTo(exact, within(1e-3 * peak));
                assertThat(shock.distribution(x, 1).valueAt(v, 0, 0)).isCloseTo(exact, within(1e-3 * peak));
            }
            assertThat(snapshot.ripple()).isLessThan(1e-3);
        }
        assertThat(new Snapshot(shock, 0, 1).ripple()).isGreaterThan(0.01);
    }
}
