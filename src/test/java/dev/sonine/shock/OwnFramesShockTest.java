package dev.sonine.shock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.gas.Gas;
import dev.sonine.gas.Mixture;
import dev.sonine.relaxation.Frames;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class OwnFramesShockTest {
    private static final Mixture GAS = Mixture.si()
            .add("helium", Gas.named("helium"))
            .add("xenon", Gas.named("xenon"))
            .build();

    private static Shock solve(double mach, double xenon, int order, Frames frames) {
        ShockSpec spec = ShockSpec.of(GAS, mach, 1e22, 300, 1 - xenon, xenon).withOrder(order);
        return Shock.solve(spec, ShockMethod.fixed().in(frames), _ -> {});
    }

    /** As a share of the whole gas's jump. */
    private static double difference(Shock one, Shock other, int species) {
        double largest = 0;
        for (ToDoubleFunction<FlowState> quantity : List.<ToDoubleFunction<FlowState>>of(
                FlowState::density, FlowState::velocity, FlowState::temperatureAlong, FlowState::temperatureAcross)) {
            double jump = quantity.applyAsDouble(one.downstream()) - quantity.applyAsDouble(one.upstream());
            for (double x : one.positions()) {
                double gap = quantity.applyAsDouble(one.at(x, species)) - quantity.applyAsDouble(other.at(x, species));
                largest = Math.max(largest, Math.abs(gap / jump));
            }
        }
        return largest;
    }

    @Test
    void aTraceThatIsNotResolvedIsNamedAndLeavesTheRestAsItIs() {
        Shock traced = solve(5, 1e-6, 10, Frames.AUTO);

        assertThat(difference(traced, solve(5, 0, 10, Frames.COMMON), 0)).isLessThan(2e-4);
        assertThat(traced.errorEstimate(1)).isGreaterThan(traced.errorEstimate(0));
        assertThat(traced.warnings()).anyMatch(warning -> warning.startsWith("the trace of xenon is not resolved"));
    }

    @Test
    void ownFramesAndTheCommonOneAgree() {
        Shock own = solve(3, 0.03, 14, Frames.OWN);
        Shock common = Shock.solve(own.spec(), ShockMethod.fixed(), _ -> {});

        assertThat(own.frame(0).temperature()).isLessThan(common.frame(0).temperature());
        assertThat(common.distribution(0, 1).frame().temperature())
                .isCloseTo(GAS.frame(1, common.distribution(0, 0).frame()).temperature(), within(1e-6));
        assertThat(difference(own, common, 1)).isLessThan(Math.min(own.errorEstimate(), 2e-3));
    }

    @Test
    void whereNoGasNeedsAFrameOfItsOwnNothingChanges() {
        assertThat(difference(solve(1.5, 0.5, 8, Frames.AUTO), solve(1.5, 0.5, 8, Frames.COMMON), 1))
                .isZero();
    }
}
