package dev.sonine.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.Sonine;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Molecule;
import dev.sonine.gas.Rotation;
import dev.sonine.transport.Transport;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class MoleculeChannelTest {
    private static final Molecule NITROGEN = Molecule.named("nitrogen");

    private static Channel solve(Mixture.Builder gas, double knudsen, Wall first, Wall second) {
        return Channel.solve(
                ChannelSpec.of(gas.build(), 1, 1e22, first, second)
                        .withKnudsen(knudsen)
                        .withOrder(8),
                ChannelConditions.NONE);
    }

    /** A molecule carries {@code (2 + δ/2) kT} from a wall, and with two walls a share {@code α/(2 - α)} counts. */
    @Test
    void freeMoleculesCarryTheirRotationAcross() {
        Channel flow = solve(Mixture.si().add("N2", NITROGEN), 1000, new Wall(300, 0, 0.5), new Wall(303, 0, 0.5));

        double flux = 1e22
                * Math.sqrt(
                        Gas.BOLTZMANN * 301.5 / (2 * Math.PI * NITROGEN.gas().mass()));
        assertThat(flow.energyFlux()).isCloseTo(-flux * 3 * Gas.BOLTZMANN * 3 * 0.5 / 1.5, withinPercentage(0.1));
        assertThat(flow.fluxDrift()).isLessThan(1e-4);
    }

    @Test
    void frozenRotationLeavesTheFlowOfAtoms() {
        Wall first = Wall.diffuse(300, -100);
        Wall second = new Wall(340, 100, 0.8);
        Channel atoms = solve(Mixture.si().add("N2", NITROGEN.gas()), 0.02, first, second);
        Channel frozen =
                solve(Mixture.si().add("N2", new Molecule(NITROGEN.gas(), new Rotation(2, 0))), 0.02, first, second);

        assertThat(frozen.shearStress()).isCloseTo(atoms.shearStress(), withinPercentage(0.01));
        assertThat(frozen.at(0).temperature()).isCloseTo(atoms.at(0).temperature(), withinPercentage(0.01));
        // Frozen rotation diffuses from wall to wall on its own, at k for a molecule. So it adds about k n D to the
        // conductivity of the atoms.
        Transport transport = Sonine.of(Mixture.si().add("N2", NITROGEN.gas()).build())
                .order(8)
                .transport(320);
        double share = Gas.BOLTZMANN * transport.selfDiffusion(0, 1) / transport.conductivity();
        double middle = atoms.spec().gap() / 2;
        assertThat(frozen.energyFlux() - atoms.energyFlux())
                .isCloseTo(share * atoms.at(middle).heatFlux(0), withinPercentage(5));
    }

    @Test
    void frozenRotationHasTheJumpOfAtoms() {
        Mixture.Builder atoms = Mixture.si().add("N2", NITROGEN.gas());
        double jump = WallCoefficients.of(null, atoms.build(), 8, 300, 1).jump();
        Mixture frozen = atoms.rotation("N2", new Rotation(2, 0)).build();

        assertThat(WallCoefficients.of(null, frozen, 8, 300, 1).jump()).isCloseTo(jump, withinPercentage(0.01));
    }

    @Test
    void theEstimatesHoldWhatOneMoreLayerChanges() {
        Mixture gas = Mixture.si().add("N2", NITROGEN).build().withInternalOrder(1);
        ChannelSpec spec = ChannelSpec.of(gas, 1, 1e22, Wall.diffuse(300, 0), Wall.diffuse(450, 0))
                .withKnudsen(0.3)
                .withOrder(8);
        Solver.Pair pair = new Solver(spec, ChannelConditions.NONE).climb(null, _ -> {});
        Solver.Pair layers = Objects.requireNonNull(pair.layers());
        Solver.Pair without = new Solver.Pair(pair.companion(), pair.top(), null);
        ToDoubleFunction<SweptFlow> heat = flow -> flow.moments(0).heatFlux(0);
        double change = Math.abs(heat.applyAsDouble(layers.companion().profile())
                        / heat.applyAsDouble(layers.top().profile())
                - 1);

        assertThat(change).isGreaterThan(1e-5);
        assertThat(new Accuracy(pair).fluxEstimate - new Accuracy(without).fluxEstimate)
                .isCloseTo(change, withinPercentage(5));
        assertThat(new Accuracy(pair).estimate - new Accuracy(without).estimate).isBetween(0.95 * change, 0.05);
        assertThat(pair.errorOf(heat) - without.errorOf(heat)).isCloseTo(change, withinPercentage(1e-6));
    }
}
