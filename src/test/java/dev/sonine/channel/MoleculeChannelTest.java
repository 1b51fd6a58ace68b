package dev.sonine.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.gas.Gas;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Molecule;
import dev.sonine.gas.Rotation;
import org.junit.jupiter.api.Test;

class MoleculeChannelTest {
    private static final Molecule NITROGEN = Molecule.named("nitrogen");

    private static Channel solve(Mixture.Builder gas, double knudsen, Wall first, Wall second) {
        return Channel.solve(ChannelSpec.of(gas.build(), 1, 1e22, first, second)
                .withKnudsen(knudsen)
                .withOrder(8));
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
        assertThat(frozen.energyFlux()).isLessThan(1.1 * atoms.energyFlux());
    }
}
