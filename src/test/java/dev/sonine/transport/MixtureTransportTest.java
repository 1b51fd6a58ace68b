package dev.sonine.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.Sonine;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Potential;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class MixtureTransportTest {
    private static CollisionKernel spheres(double diameter) {
        return CollisionKernel.powerLaw(diameter * diameter / 4, 1, 0, 0);
    }

    private static Mixture noble(String... names) {
        Mixture.Builder builder = Mixture.si();
        List.of(names).forEach(name -> builder.add(name, Gas.named(name)));
        return builder.build();
    }

    private static void assertAgrees(Transport ours, double tolerance, double... expected) {
        double[] values = {ours.viscosity(), ours.conductivity(), ours.diffusion(0, 1, 1), ours.thermalDiffusionFactor()
        };
        for (int i = 0; i < values.length; i++) {
            assertThat(values[i] / expected[i]).isCloseTo(1, within(tolerance));
        }
    }

    private static void assertAgrees(Transport ours, double tolerance, Transport other) {
        assertAgrees(
                ours,
                tolerance,
                other.viscosity(),
                other.conductivity(),
                other.diffusion(0, 1, 1),
                other.thermalDiffusionFactor());
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/transport-hard-sphere-mixture.csv", numLinesToSkip = 1)
    void hardSpheres(
            double mass,
            double diameter,
            double x,
            double viscosity,
            double conductivity,
            double diffusion,
            double factor) {
        Mixture mixture = Mixture.withoutUnits()
                .add("A", mass, spheres(diameter))
                .add("B", 1, spheres(1))
                .pair("A", "B", spheres((diameter + 1) / 2))
                .build();
        assertAgrees(Transport.of(mixture, 17, 1, x, 1 - x), 1e-7, viscosity, conductivity, diffusion, factor);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/transport-potential-mixture.csv", numLinesToSkip = 1)
    void potentials(
            String first,
            String second,
            double x,
            double kelvin,
            double viscosity,
            double conductivity,
            double diffusion,
            double factor) {
        Mixture mixture = Mixture.si()
                .temperatures(kelvin, kelvin)
                .add(first, Gas.atomicMass(first), Potential.named(first))
                .add(second, Gas.atomicMass(second), Potential.named(second))
                .build();
        assertAgrees(Transport.of(mixture, 16, kelvin, x, 1 - x), 1e-4, viscosity, conductivity, diffusion, factor);
    }

    /** The first approximation is {@code 3/(8 √π)} for unit spheres. */
    @Test
    void hardSpheresHaveTheirKnownSelfDiffusion() {
        assertThat(Transport.of(Mixture.of(spheres(1)), 32, 1, 1).selfDiffusion(0, 2)
                        * 2
                        / (3 / (8 * Math.sqrt(Math.PI))))
                .isCloseTo(1.01895, within(5e-6));
    }

    @Test
    void anAbsentSpeciesIsTheLimitOfARareOne() {
        Mixture mixture = noble("He", "Xe");
        Transport absent = Transport.of(mixture, 12, 300, 0, 5);
        assertAgrees(absent, 1e-7, Transport.of(mixture, 12, 300, 1e-10, 1));
        assertAgrees(Transport.of(mixture, 12, 300, 1, 0), 1e-7, Transport.of(mixture, 12, 300, 1, 1e-10));
        assertThat(absent.viscosity())
                .isCloseTo(Sonine.of("Xe").order(12).transport(300).viscosity(), withinPercentage(1e-10));
        assertThat(absent.diffusion(0, 1, 1)).isCloseTo(absent.selfDiffusion(0, 1), withinPercentage(1e-9));
        assertThat(absent.thermalDiffusionRatio(0)).isZero();
    }

    @Test
    void aGasSplitUnderTwoLabelsChangesNothing() {
        Transport two = Transport.of(noble("He", "Ar"), 12, 300, 0.3, 0.7);
        Transport three = Transport.of(noble("argon", "He", "Ar"), 12, 300, 0.2, 0.3, 0.5);
        assertThat(three.viscosity()).isCloseTo(two.viscosity(), withinPercentage(1e-10));
        assertThat(three.conductivity()).isCloseTo(two.conductivity(), withinPercentage(1e-10));
        assertThat(three.diffusion(0, 1, 1)).isCloseTo(two.diffusion(0, 1, 1), withinPercentage(1e-10));
        assertThat(three.diffusion(2, 1, 1)).isCloseTo(two.diffusion(0, 1, 1), withinPercentage(1e-10));
        assertThat(three.thermalDiffusionRatio(1))
                .isCloseTo(0.21 * two.thermalDiffusionFactor(), withinPercentage(1e-10));
        assertThat(three.thermalDiffusionRatio(0))
                .isCloseTo(-0.06 * two.thermalDiffusionFactor(), withinPercentage(1e-10));
    }

    /**
     * Maxwell molecules have {@code n D = T/(μ ν)} for each pair whatever else is there, and their drift decays at a
     * known rate.
     */
    @Test
    void maxwellMoleculesDiffuseInPairs() {
        CollisionKernel kernel = CollisionKernel.maxwell();
        Mixture three = Mixture.withoutUnits()
                .add("A", 1, kernel)
                .add("B", 1000, kernel)
                .add("C", 3, kernel)
                .build();
        Transport transport = Transport.of(three, 10, 2, 1, 2, 3);
        assertThat(transport.diffusion(0, 1, 1)).isCloseTo(2 * 1.001, within(1e-12));
        assertThat(transport.diffusion(0, 2, 4)).isCloseTo(2 / 0.75 / 4, within(1e-12));
        assertThat(transport.thermalDiffusionRatio(1)).isCloseTo(0, within(1e-13));
        Mixture two =
                Mixture.withoutUnits().add("A", 1, kernel).add("B", 3, kernel).build();
        assertThat(Transport.of(two, 4, 1, 1, 3).modes(1))
                .allMatch(mode -> mode.rate() > 0.01)
                .anyMatch(mode -> mode.l() == 1 && Math.abs(mode.rate() - (0.25 + 0.75 * 3) / 4) < 1e-12);
    }

    @Test
    void theFitOfSoftSpheresIsThemselves() {
        List<Transport> points = DoubleStream.of(100, 400, 900)
                .mapToObj(t -> Sonine.of("Kr").order(8).transport(t))
                .toList();
        SphereFit soft = SphereFit.soft(points, 273.15);
        assertThat(new double[] {
                    soft.diameter() * 1e10, soft.omega(), soft.alpha(), soft.viscosityError(), soft.selfDiffusionError()
                })
                .containsExactly(new double[] {4.70, 0.80, 1.32, 0, 0}, within(1e-7));
        assertThat(SphereFit.hard(points, 273.15).diameter()).isCloseTo(4.76e-10, withinPercentage(0.2));
    }
}
