package dev.sonine.gas;

import static dev.sonine.Checks.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.Sonine;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InteractionTest {
    private static final Potential LENNARD_JONES = Potential.lennardJones(1, 1);

    private static double[] eigenvalues(CollisionKernel kernel, double speed) {
        return IntStream.rangeClosed(0, 64)
                .mapToDouble(l -> kernel.eigenvalue(l, speed))
                .toArray();
    }

    private static double[] grid(double from, double to, int points) {
        return IntStream.range(0, points)
                .mapToDouble(i -> from + (to - from) * i / (points - 1))
                .toArray();
    }

    private static Potential table(DoubleUnaryOperator energy, double from, double to, int rows) {
        double[] distances = grid(from, to, rows);
        return Potential.tabulated(
                distances, Arrays.stream(distances).map(energy).toArray());
    }

    private static double viscosity(Interaction interaction, double temperature) {
        return Sonine.of(Mixture.of(interaction.kernelWithoutUnits(temperature, temperature)))
                .order(8)
                .transport(temperature)
                .viscosity();
    }

    /**
     * The force is {@code r^-eta} between unit masses, so the built-in kernel has the scale {@code 2^(2/(eta - 1))}.
     */
    @ParameterizedTest
    @CsvSource({"3", "5", "13"})
    void anInversePowerIsTheBuiltInKernel(double eta) {
        DoubleUnaryOperator energy = r -> Math.pow(r, 1 - eta) / (eta - 1);
        CollisionKernel builtIn = CollisionKernel.inversePowerLaw(Math.pow(2, 2 / (eta - 1)), eta);
        CollisionKernel function = Potential.of(energy, 1).kernelWithoutUnits(1, 1);
        for (double speed : new double[] {0.05, 1, 20}) {
            assertClose(eigenvalues(function, speed), eigenvalues(builtIn, speed), 1e-6);
        }
        assertThat(function.meanCollisionTime(1, 1)).isCloseTo(builtIn.meanCollisionTime(1, 1), withinPercentage(1e-2));
        assertThat(viscosity(table(energy, 0.5, 3, 40), 1))
                .isCloseTo(Sonine.of(Mixture.of(builtIn)).order(8).transport(1).viscosity(), withinPercentage(1e-4));
    }

    /** A square well refracts, so its deflection is elementary. */
    @ParameterizedTest
    @CsvSource({"0", "1"})
    void aSquareWellHasItsClosedForm(double depth) {
        CollisionKernel kernel = Potential.of(r -> r < 1 ? Double.POSITIVE_INFINITY : r < 1.5 ? -depth : 0, 1)
                .kernelWithoutUnits(1, 1);
        double index = Math.sqrt(1 + depth / 4);
        int steps = 200_000;
        double[] expected = new double[2];
        for (int i = 0; i < steps; i++) {
            double b = 1.5 * (i + 0.5) / steps;
            double cosine =
                    Math.cos(2 * (Math.asin(b / 1.5 / index) - Math.asin(b / 1.5) + Math.acos(Math.min(1, b / index))));
            expected[0] -= 4 * 2 * Math.PI * b * 1.5 / steps * (1 - cosine);
            expected[1] -= 4 * 2 * Math.PI * b * 1.5 / steps * 1.5 * (1 - cosine * cosine);
        }
        assertClose(new double[] {kernel.eigenvalue(1, 4), kernel.eigenvalue(2, 4)}, expected, 1e-5);
    }

    @Test
    @Tag("slow")
    void aTableOfLennardJonesAgreesWithTheFormula() {
        double expected = viscosity(LENNARD_JONES, 1);
        assertThat(viscosity(table(LENNARD_JONES::energy, 0.6, 5, 300), 1)).isCloseTo(expected, withinPercentage(1e-3));
        DoubleUnaryOperator rounded = r -> Math.rint(1e4 * LENNARD_JONES.energy(r)) / 1e4;
        assertThat(viscosity(table(rounded, 0.6, 8, 1000), 1)).isCloseTo(expected, withinPercentage(0.05));
    }

    @Test
    void softSpheresAsATableAreTheBuiltInKernel() {
        Gas argon = Gas.named("argon");
        double[] energies =
                Arrays.stream(grid(-3, 6, 10)).map(power -> Math.pow(10, power)).toArray();
        double[][] cosines = new double[energies.length][];
        double[][] values = new double[energies.length][];
        for (int i = 0; i < energies.length; i++) {
            // Γ(5/2 - ω) is 0.906781816 for argon.
            double total = Math.PI * 4.11e-10 * 4.11e-10 * Math.pow(273.15 / energies[i], 0.31) / 0.906781816;
            cosines[i] = Arrays.stream(grid(Math.PI, 0, 721)).map(Math::cos).toArray();
            values[i] = Arrays.stream(cosines[i])
                    .map(cosine -> total * 1.4 / (4 * Math.PI) * Math.pow((1 + cosine) / 2, 0.4))
                    .toArray();
        }
        CollisionKernel table =
                CrossSections.differential(energies, cosines, values).kernel(argon.mass(), 300, 300);
        assertClose(eigenvalues(table, 700), eigenvalues(argon.kernel(), 700), 1e-5);
        double variance = argon.thermalVariance(300);
        assertThat(table.meanCollisionTime(1, variance))
                .isCloseTo(argon.kernel().meanCollisionTime(1, variance), withinPercentage(1e-3));
    }

    @Test
    void aConstantCrossSectionIsHardSpheresWithinAndOutsideItsTable() {
        CrossSections constant = CrossSections.isotropic(new double[] {1, 2}, new double[] {1, 1});
        assertThat(viscosity(constant, 1.3))
                .isCloseTo(
                        Sonine.of(Mixture.of(CollisionKernel.hardSpheres()))
                                .order(8)
                                .transport(1.3)
                                .viscosity(),
                        withinPercentage(1e-9));
        assertThat(constant.warnings(1e-26, 1.3, 1.3)).hasSize(2).allMatch(warning -> warning.contains("constant"));
        assertThat(CrossSections.isotropic(new double[] {1, 1e4}, new double[] {1, 1})
                        .warnings(1e-26, 300, 300))
                .isEmpty();
    }

    @Test
    void whatCannotScatterIsRefusedByItsCause() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Potential.of(r -> -Math.pow(r, -6), 1))
                .withMessageContaining("no repulsive core");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> viscosity(Potential.of(r -> 3 * Math.exp(-r * r), 1), 1))
                .withMessageContaining("rises only to 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> viscosity(Potential.of(r -> 1 / r, 1), 1))
                .withMessageContaining("fast enough");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Potential.of(r -> Math.sqrt(2 - r), 1))
                .withMessageContaining("not finite");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> table(LENNARD_JONES::energy, 1.05, 4, 200))
                .withMessageContaining("no repulsive core");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> table(LENNARD_JONES::energy, 0.7, 4, 12))
                .withMessageContaining("too coarse");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> table(r -> LENNARD_JONES.energy(r) + 0.5, 0.7, 4, 200))
                .withMessageContaining("fall to zero");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> table(LENNARD_JONES::energy, 4, 0.7, 200))
                .withMessageContaining("unsorted");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CrossSections.isotropic(new double[] {1, 10, 100}, new double[] {1, 5, 1}))
                .withMessageContaining("too coarse");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LENNARD_JONES.kernelWithoutUnits(2, 1))
                .withMessageContaining("range");
        assertThatIllegalStateException()
                .isThrownBy(() -> LENNARD_JONES.kernelWithoutUnits(1, 1).beta())
                .withMessageContaining("no power law");
    }

    @Test
    void aKernelSurvivesSerialisation() throws IOException, ClassNotFoundException {
        Mixture mixture = Mixture.of(LENNARD_JONES.kernelWithoutUnits(1, 2));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(mixture);
        }
        Object copy = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(copy)
                .isEqualTo(mixture)
                .hasSameHashCodeAs(mixture)
                .isNotEqualTo(Mixture.of(LENNARD_JONES.kernelWithoutUnits(1, 3)));
    }

    /** The positions, in nm, came with the parameters. */
    @ParameterizedTest
    @CsvSource({
        "He,He,0.296525",
        "Ne,Ne,0.30894556",
        "Ar,Ar,0.376182",
        "Kr,Kr,0.4015802",
        "Xe,Xe,0.437798",
        "Ar,Kr,0.38932",
        "Xe,Ar,0.40929",
        "He,Ar,0.34917",
        "He,Kr,0.36788",
        "Ne,He,0.30280",
        "He,Xe,0.39653",
        "Kr,Xe,0.41948",
        "Ne,Ar,0.34921",
        "Kr,Ne,0.36484",
        "Ne,Xe,0.38860"
    })
    void eachBuiltInPairHasItsWell(String first, String second, double nanometres) {
        Potential potential = Potential.between(first, second);
        double r = 1e-9 * nanometres;
        assertThat(potential.energy(r))
                .isNegative()
                .isLessThan(potential.energy(0.9997 * r))
                .isLessThan(potential.energy(1.0003 * r));
        assertThat(potential.energy(1e-12)).isGreaterThan(4e6);
    }

    @Test
    void argonsWellHasItsPublishedDepth() {
        assertThat(Potential.named("argon").energy(0.376182e-9)).isCloseTo(-143.123, within(1e-3));
    }

    /** Bird's table, and the standard atomic weights, of which his masses are roundings. */
    @ParameterizedTest
    @CsvSource({
        "helium,4.002602,6.65,0.66,2.33,2.30,1.26",
        "neon,20.1797,33.5,0.66,2.77,2.72,1.31",
        "argon,39.948,66.3,0.81,4.17,4.11,1.40",
        "krypton,83.798,139.1,0.80,4.76,4.70,1.32",
        "xenon,131.293,218.0,0.85,5.74,5.65,1.44"
    })
    void eachBuiltInGasHasItsParameters(
            String name, double weight, double mass, double omega, double hard, double soft, double alpha) {
        Gas gas = Gas.named(name);
        assertThat(Gas.atomicMass(name)).isCloseTo(weight * 1e-3 / 6.02214076e23, withinPercentage(1e-6));
        assertThat(gas.mass()).isCloseTo(Gas.atomicMass(name), withinPercentage(0.06));
        assertThat(new double[] {
                    gas.mass() * 1e27,
                    gas.omega(),
                    Gas.named(name, Gas.Model.VHS).diameter() * 1e10,
                    gas.diameter() * 1e10,
                    gas.alpha()
                })
                .containsExactly(new double[] {mass, omega, hard, soft, alpha}, within(1e-12));
    }
}
