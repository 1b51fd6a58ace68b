package dev.sonine.channel;

import static dev.sonine.channel.ChannelConditions.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Rotation;
import dev.sonine.transport.Transport;
import java.util.List;
import org.junit.jupiter.api.Test;

class GradientTest {
    private static final CollisionKernel KERNEL = CollisionKernel.hardSpheres();
    private static final Mixture SPHERES = Mixture.of(KERNEL);
    private static final Mixture UNLIKE =
            Mixture.withoutUnits().add("A", 1, KERNEL).add("B", 4, KERNEL).build();
    private static final Wall STILL = Wall.diffuse(1, 0);
    private static final double WEAK = 1e-5;

    private static ChannelSpec between(Wall wall, Mixture gas, double knudsen, double... fractions) {
        return ChannelSpec.of(gas, 1, 1, wall, wall, fractions)
                .withKnudsen(knudsen)
                .withOrder(8);
    }

    /** Ohwada, Sone and Aoki's row for k = 0.8, seen from a frame in which the walls move. */
    @Test
    void aPressureGradientGivesThePublishedFlowAndTheWallsTakeItsForce() {
        ChannelSpec spec = between(Wall.diffuse(1, 2), SPHERES, 0.9027);
        Channel flow = Channel.solve(spec, NONE.withGradients(-WEAK, 0));

        assertThat(flow.rates().orElseThrow().mass()).isCloseTo(-2 * 0.7533, withinPercentage(0.5));
        assertThat(flow.shearStress()).isCloseTo(-WEAK * spec.gap() / 2, withinPercentage(0.01));
        assertThat(flow.fluxDrift()).isLessThan(1e-4);
    }

    @Test
    void aMoleculesCreepIsTheHeatOfItsPoiseuilleFlowAndItConductsAsInTheBulk() {
        Mixture gas = Mixture.withoutUnits()
                .add("M", 1, KERNEL)
                .rotation("M", new Rotation(3, 0.3))
                .build();
        ChannelSpec spec = between(new Wall(2, 0, 0.7), gas, 0.05);
        Channel warmed = Channel.solve(spec, NONE.withGradients(0, WEAK));
        Channel pressed = Channel.solve(spec, NONE.withGradients(WEAK, 0));

        assertThat(warmed.rates().orElseThrow().molar())
                .isCloseTo(pressed.rates().orElseThrow().heat(), withinPercentage(0.01));
        assertThat(warmed.at(spec.gap() / 2).heatFlux(1))
                .isCloseTo(-WEAK * Transport.of(gas, 8, 2, 1).conductivity(), withinPercentage(0.1));
    }

    @Test
    void aDenseMixtureDiffusesByFicksLaw() {
        ChannelSpec spec = between(STILL, UNLIKE, 0.03, 0.3, 0.7);
        Channel flow = Channel.solve(spec, NONE.withGradients(0, 0, WEAK, -WEAK));

        double middle = spec.gap() / 2;
        assertThat(flow.at(middle, 1).velocity(1) - flow.at(middle, 0).velocity(1))
                .isCloseTo(
                        WEAK * Transport.of(UNLIKE, 8, 1, 0.3, 0.7).diffusion(0, 1, 1) / (0.3 * 0.7),
                        withinPercentage(0.1));
    }

    /** Maxwell's own value, which is exact for his molecules at a wall that hardly accommodates. */
    @Test
    void theThermalSlipOfASmoothWallIsThreeQuarters() {
        ThermalSlip slip = ThermalSlip.of(null, Mixture.of(CollisionKernel.maxwell()), 8, 2, 1e-3);
        assertThat(slip.coefficient()).isCloseTo(0.75, withinPercentage(0.1));
    }

    /** Free molecules of each species give a wall their own share {@code α/(2 - α)} of the stress. */
    @Test
    void eachSpeciesHasItsOwnAccommodation() {
        ChannelSpec spec = ChannelSpec.of(UNLIKE, 1, 1, Wall.diffuse(1, -0.01), Wall.diffuse(1, 0.01), 0.5, 0.5)
                .withKnudsen(1000)
                .withOrder(8);
        Channel flow = Channel.solve(spec, NONE.withAccommodations(List.of(0.3, 0.9), List.of(0.3, 0.9)));

        double stress = -0.5 * 0.02 / Math.sqrt(2 * Math.PI);
        assertThat(flow.at(0, 0).stress(0, 1)).isCloseTo(stress * 0.3 / 1.7, withinPercentage(1));
        assertThat(flow.at(0, 1).stress(0, 1)).isCloseTo(stress * 2 * 0.9 / 1.1, withinPercentage(1));
        assertThat(flow.spec().first().accommodation()).isCloseTo(0.6, within(1e-15));
        assertThat(flow.rates()).isEmpty();
    }

    @Test
    void aStrongGradientIsFlaggedAndAHopelessOneNamed() {
        ChannelSpec spec = between(STILL, SPHERES, 1);
        assertThat(Channel.solve(spec, NONE.withGradients(0, 0.3 / spec.gap())).warnings())
                .anyMatch(warning -> warning.contains("first order"));
        assertThatExceptionOfType(ChannelException.class)
                .isThrownBy(() -> Channel.solve(spec, NONE.withGradients(5 / spec.gap(), 0)))
                .withMessageContaining("lower the gradients");
    }

    @Test
    void conditionsThatDoNotSuitAreRefusedByName() {
        ChannelSpec heated = ChannelSpec.of(UNLIKE, 1, 1, STILL, Wall.diffuse(2, 0), 0.5, 0.5);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Channel.check(heated, NONE.withGradients(WEAK, 0)))
                .withMessageContaining("walls of one temperature");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Channel.check(heated, NONE.withAccommodations(List.of(1.0), List.of())))
                .withMessageContaining("each of the 2 gases");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NONE.withGradients(0, 0, WEAK, WEAK))
                .withMessageContaining("add up to zero");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NONE.withGradients(Double.NaN, 0))
                .withMessageContaining("finite");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NONE.withAccommodations(List.of(1.5), List.of()))
                .withMessageContaining("from 0 to 1");
    }
}
