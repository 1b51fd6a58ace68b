package dev.sonine.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.Csv;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Molecule;
import dev.sonine.gas.Rotation;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

@SuppressWarnings("deprecation") // Released calls must keep working.
class MoleculeTransportTest {
    private static final Molecule NITROGEN = Molecule.named("N2");

    @Test
    void nitrogenHasTheCoefficientsOfASeparateProgram() {
        Csv reference = Csv.read(Path.of("src/main/resources/dev/sonine/verify/transport-nitrogen.csv"));
        Transport transport =
                Transport.of(Mixture.si().add("N2", NITROGEN).build().withInternalOrder(4), 12, 300, 1);
        assertThat(transport.viscosity()).isCloseTo(reference.first("viscosity"), withinPercentage(1e-6));
        assertThat(transport.conductivity()).isCloseTo(reference.first("conductivity"), withinPercentage(1e-6));
        assertThat(transport.bulkViscosity()).isCloseTo(reference.first("bulk_viscosity"), withinPercentage(1e-6));
        assertThat(transport.gamma()).isCloseTo(1.4, within(1e-15));
    }

    @Test
    void theEstimateCoversTheCutOfTheLayers() {
        Mixture gas = Mixture.si().add("N2", NITROGEN).build();
        Transport coarse = Transport.of(gas.withInternalOrder(1), 16, 300, 1);
        double error = Math.abs(coarse.conductivity()
                        / Transport.of(gas.withInternalOrder(6), 16, 300, 1).conductivity()
                - 1);
        assertThat(coarse.errorEstimate()).isBetween(error, 10 * error);
    }

    @Test
    void twoLabelsForOneGasChangeNothing() {
        Transport one = Transport.of(NITROGEN, 6, 300);
        Transport two = Transport.of(
                Mixture.si()
                        .add("a", NITROGEN)
                        .add("b", NITROGEN)
                        .add("none", Gas.named("argon"))
                        .build(),
                6,
                300,
                1,
                3,
                0);
        assertThat(two.bulkViscosity()).isCloseTo(one.bulkViscosity(), withinPercentage(1e-9));
        assertThat(two.conductivity()).isCloseTo(one.conductivity(), withinPercentage(1e-9));
        assertThat(two.diffusion(0, 1, 1)).isCloseTo(one.selfDiffusion(0, 1), withinPercentage(1e-9));
    }

    @Test
    void frozenRotationLeavesAnAtom() {
        Transport frozen = Transport.of(new Molecule(NITROGEN.gas(), new Rotation(2, 0)), 6, 300);
        Transport atom = Transport.of(NITROGEN.gas(), 6, 300);
        assertThat(frozen.prandtl()).isCloseTo(atom.prandtl(), within(1e-13));
        assertThat(frozen.bulkViscosity()).isZero();
        assertThat(frozen.modes(1e20).getFirst().rate())
                .isCloseTo(atom.modes(1e20).getFirst().rate(), withinPercentage(1e-9));
    }
}
