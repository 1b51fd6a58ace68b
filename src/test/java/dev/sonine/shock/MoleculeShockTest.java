package dev.sonine.shock;

import static dev.sonine.Checks.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.Draws;
import dev.sonine.algorithm.axial.AxialBasis;
import dev.sonine.collision.MixtureOperator;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Molecule;
import dev.sonine.gas.Rotation;
import dev.sonine.system.KineticSystem;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class MoleculeShockTest {
    private static final Molecule NITROGEN = Molecule.named("nitrogen");

    @Test
    void theTensorsOfLayersGiveTheRatesOfTheOperator() {
        Mixture gas = Mixture.si()
                .add("N2", NITROGEN)
                .add("Ar", Gas.named("argon"))
                .add("CH4", Molecule.named("methane"))
                .build();
        Frame frame = Frame.atRest(1e5);
        KineticSystem system = KineticSystem.inCommonFrame(
                gas, IntStream.range(0, 3), Basis.of(5).with(Symmetry.AXIS), frame);
        AxialBasis axial = new AxialBasis(5);
        UnaryOperator<double[]> toHermite = state -> system.blocks().stream()
                .flatMapToDouble(block -> Arrays.stream(
                        axial.toHermite(state, block.offset(), block.basis().full())))
                .toArray();
        double[] state = Draws.numbers(new Random(1), system.size());
        double[] expected = toHermite.apply(state);
        try (MixtureOperator operator = MixtureOperator.of(gas, Basis.of(5))) {
            operator.collide(frame, expected.clone(), expected);
        }
        assertClose(
                toHermite.apply(system.axialOperator(axial, new double[] {1, 1, 1}, null)
                        .rates(new double[][] {state})[0]),
                expected,
                1e-12);
    }

    @Test
    void aMixtureJumpsByItsOwnGammaAndKeepsItsFluxOfEnergy() {
        Mixture gas = Mixture.si()
                .add("Ar", Gas.named("argon"))
                .add("N2", NITROGEN)
                .build()
                .withInternalOrder(1);
        Shock shock =
                Shock.solve(ShockSpec.of(gas, 1.6, 1e22, 300, 0.5, 0.5).withOrder(8), ShockMethod.fixed(), _ -> {});
        // The heat capacity is 2 k, so γ is 3/2.
        assertThat(shock.downstream().density() / 1e22).isCloseTo(2.5 * 2.56 / (0.5 * 2.56 + 2), within(1e-13));
        DoubleUnaryOperator energyFlux = x -> {
            FlowState all = shock.at(x);
            double mass = gas.mass(0) * shock.at(x, 0).density()
                    + gas.mass(1) * shock.at(x, 1).density();
            double heat = all.density() * (1.5 * all.temperature() + all.temperatureAlong())
                    + shock.at(x, 1).density() * shock.rotationalTemperature(x);
            return all.heatFlux()
                    + all.velocity() * (mass * all.velocity() * all.velocity() / 2 + Gas.BOLTZMANN * heat);
        };
        assertThat(energyFlux.applyAsDouble(0)).isCloseTo(energyFlux.applyAsDouble(-1), withinPercentage(1e-3));
        assertThat(shock.rotationalTemperature(0, 1))
                .isCloseTo(shock.rotationalTemperature(0), within(1e-9))
                .isBetween(300.0, shock.at(0).temperature() - 10);
        assertThat(shock.rotationalTemperature(1)).isCloseTo(shock.downstream().temperature(), withinPercentage(0.01));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> shock.rotationalTemperature(0, 0))
                .withMessageContaining("Ar is an atom");
    }

    @Test
    void frozenRotationLeavesTheShockOfAnAtom() {
        Mixture frozen = Mixture.si()
                .add("N2", new Molecule(NITROGEN.gas(), new Rotation(2, 0)))
                .build()
                .withInternalOrder(1);
        Shock shock = Shock.solve(ShockSpec.of(frozen, 1.6, 1e22, 300).withOrder(8), ShockMethod.fixed(), _ -> {});
        Shock atom = Shock.solve(
                ShockSpec.of(Mixture.si().add("N2", NITROGEN.gas()).build(), 1.6, 1e22, 300)
                        .withOrder(8),
                ShockMethod.fixed(),
                _ -> {});
        assertThat(shock.inverseThickness()).isCloseTo(atom.inverseThickness(), withinPercentage(0.01));
        assertThat(shock.rotationalTemperature(0)).isCloseTo(300, within(0.1));
    }
}
