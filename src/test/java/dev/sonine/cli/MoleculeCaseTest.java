package dev.sonine.cli;

import static dev.sonine.Checks.assertClose;
import static dev.sonine.cli.Outcome.sonine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoleculeCaseTest extends InFolder {
    private static final String AIR = "examples/air.toml";
    private static final String START = """
            basis = {order = 6}
            time = {end = 4e-7, output_every = 2e-7}
            initial = [{type = "maxwellian", density = 1e22, temperature = [500, 300, 300]}]
            """;

    private Path nitrogen() {
        return write("case.toml", "gas = {name = 'N2'}\n" + START);
    }

    private Path fromSparta() {
        write("gas.species", "N2 28.016 4.65E-26 2 0.3 2 1.9E-5 3371.0 1.0 0.0\n");
        write("gas.vss", "N2 4.07E-10 0.74 273.15 1.6 18.1 91.5 9.1 220\n");
        return write("case.toml", "gas = {name = 'N2', species_file = 'gas.species', vss_file = 'gas.vss'}\n" + START);
    }

    @Test
    void airSharesItsEnergyWithItsRotationAndSaysWhereVibrationStarts() throws IOException {
        Outcome outcome = run(
                        AIR, "basis.order=8", "time.end=3e-5", "time.output_every=1e-5", "initial.0.temperature=900")
                .succeeded();
        double end = (3 * (0.79 * 900 + 0.21 * 600) + 2 * 300) / 5;
        for (String column : List.of("T", "T_rot", "N2.T_rot", "O2.T_rot")) {
            assertThat(moments().last(column)).as(column).isCloseTo(end, within(1e-4));
        }
        assertThat(outcome.err()).contains("the vibration of O2 is left out", "from about 450 K");
        assertThat(new Outcome(0, Files.readString(out().resolve("run.json")), "").json("energy"))
                .isLessThan(1e-13);
    }

    @Test
    void withProbabilityZeroTheRunIsThatOfAnAtom() {
        run(nitrogen(), "gas.rotation=0").succeeded();
        Csv atom = moments();
        assertThat(atom.names()).doesNotContain("T_rot");
        run(nitrogen(), "--force", "gas.rotational_probability=0", "initial.0.rotational_temperature=900")
                .succeeded();
        assertClose(moments().column("T11"), atom.column("T11"), 1e-8);
        assertThat(moments().last("T_rot")).isCloseTo(900, within(1e-9));
    }

    @Test
    void aSymmetryAboutAnyAxisGivesTheRunOfAllModes() {
        String[] beams = {
            "basis.order=6",
            "time.end=2e-7",
            "initial.0.temperature=500",
            "initial.1.temperature=400",
            "initial.0.velocity=[100,200,-300]",
            "time.estimate_error=false"
        };
        assertThat(run(AIR, beams).succeeded().err()).contains("axis leaves");
        Csv shortened = moments();
        run(
                        AIR,
                        Stream.concat(Stream.of(beams), Stream.of("--force", "basis.symmetry=false"))
                                .toArray(String[]::new))
                .succeeded();
        for (String column : List.of("N2.T_rot", "O2.heat_flux2", "stress23")) {
            assertClose(shortened.column(column), moments().column(column), 1e-7);
        }
    }

    @Test
    void aRunResumesWithTheSameBitsAndItsStateStartsAnother() throws IOException {
        Path file = nitrogen();
        run(file, "initial.0.rotational_temperature=100").succeeded();
        Csv whole = moments();
        run(file, "--force", "initial.0.rotational_temperature=100", "time.end=2e-7")
                .succeeded();
        Files.copy(out().resolve("final-state.csv"), folder.resolve("state.csv"));
        assertThat(Csv.read(out().resolve("final-coefficients.csv")).rows()).hasSize(84);
        run(file, "--resume", "initial.0.rotational_temperature=100").succeeded();
        assertThat(moments()).isEqualTo(whole);

        Path next = write("next.toml", """
                gas = {name = "nitrogen"}
                basis = {order = 6}
                time = {end = 2e-7}
                initial = [{type = "state", file = "state.csv"}]
                """);
        run(next, "--force").succeeded();
        assertThat(moments().last("T_rot")).isCloseTo(whole.last("T_rot"), within(1e-3));
        run(next, "--force", "gas.rotation=3").refused("the state has 2 degrees of rotation");
    }

    @Test
    void aSpeciesFileGivesTheRotationUnlessTheStoredRunBeganWithoutIt() {
        run(nitrogen(), "gas.rotational_probability=0.3", "initial.0.rotational_temperature=100")
                .succeeded();
        Csv builtIn = moments();
        run(fromSparta(), "--force", "initial.0.rotational_temperature=100").succeeded();
        assertThat(moments()).isEqualTo(builtIn);

        run(fromSparta(), "--force", "gas.rotation=0", "time.end=2e-7").succeeded();
        run(fromSparta(), "--resume", "gas.rotation=2").refused("gas.rotation was 0 and is now 2");
        assertThat(run(fromSparta(), "--resume").succeeded().err()).contains("began without the rotation of N2");
        assertThat(moments().names()).doesNotContain("T_rot");
    }

    @Test
    void theEstimateShowsTheCutOfTheLayers() {
        String[] cold = {
            "basis.order=12",
            "initial.0.temperature=600",
            "initial.0.rotational_temperature=30",
            "time.end=1e-6",
            "--force"
        };
        run(
                        nitrogen(),
                        Stream.concat(Stream.of(cold), Stream.of("basis.internal_order=4"))
                                .toArray(String[]::new))
                .succeeded();
        Csv fine = moments();
        run(
                        nitrogen(),
                        Stream.concat(Stream.of(cold), Stream.of("basis.internal_order=1"))
                                .toArray(String[]::new))
                .succeeded();
        double error = Math.abs(moments().last("T_rot") - fine.last("T_rot")) / fine.last("T");
        assertThat(moments().last("error_estimate"))
                .isGreaterThan(0.9 * error)
                .isGreaterThan(5 * fine.last("error_estimate"));
    }

    @Test
    void aMoleculeEndsAtItsBackgroundAlsoByStiffSteps() {
        Path file = write("bath.toml", """
                kernel = {model = "hard-spheres", masses = {A = 1, B = 2}, rotation = {A = 3}, rotational_probability = {A = 0.01}, background = ["B"]}
                basis = {order = 6}
                time = {end = 2e4, output_every = 1e4, method = "stiff"}
                initial = [{gas = "A", type = "maxwellian", temperature = 1, rotational_temperature = 0.3}, {gas = "B", type = "maxwellian", temperature = 1.2}]
                """);
        run(file).succeeded();
        assertThat(moments().last("A.T_rot")).isCloseTo(1.2, within(1e-6));
        assertThat(moments().names()).doesNotContain("B.T_rot");
    }

    @Test
    void particlesBringTheirRotationalEnergy() {
        write("gas.dump", """
                ITEM: TIMESTEP
                0
                ITEM: NUMBER OF ATOMS
                3
                ITEM: ATOMS id type vx vy vz erot
                1 1 400 0 100 2.761298e-21
                2 1 -400 300 0 5.522596e-21
                3 1 0 -300 -400 4.141947e-21
                """);
        Path file = write("case.toml", """
                gas = {name = "N2"}
                basis = {order = 4}
                time = {end = 1e-9, estimate_error = false}
                initial = [{type = "particles", file = "gas.dump", density = 1e22}]
                """);
        assertThat(run(file).succeeded().err()).doesNotContain("erot");
        assertThat(moments().first("T_rot")).isCloseTo(300, within(1e-9));
        assertThat(run(file, "--force", "gas.rotation=0").succeeded().err()).contains("erot", "is not used");
    }

    @Test
    void theOtherCommandsShowTheRotation() {
        Csv rates = sonine("collide", nitrogen(), "--set=basis.order=3").csv();
        assertThat(rates.names()).containsExactly("layer", "i", "j", "k", "c", "q");
        assertThat(rates.rows()).hasSize(24);
        Outcome transport = sonine("transport", "examples/shock-nitrogen.toml", "--json");
        assertThat(transport.json("bulk_viscosity")).isCloseTo(1.58004e-5, withinPercentage(0.01));
        sonine("shock", "examples/shock-nitrogen.toml", "--out", out(), "--set=basis.order=8", "--set=shock.mach=1.5")
                .succeeded();
        Csv profile = Csv.read(out().resolve("profile.csv"));
        assertThat(profile.last("T_rot")).isCloseTo(300 * 1.32022, within(0.1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gas.rotational_probability=1.5       |                 | gas.rotational_probability
            gas.rotation=1                       |                 | gas.rotation must be 0, 2 or 3
            gas.name=argon | gas.rotational_probability=0.2        | does not apply to an atom
            gas.name=argon | initial.0.rotational_temperature=100  | rotational_temperature does not apply to argon
            basis.frames=own                     |                 | molecules that rotate need the common frame
            method.name=paper                    |                 | molecules that rotate need the exact method
            basis.internal_order=0               |                 | basis.internal_order
            """)
    void badInputIsRefusedByName(String first, @Nullable String second, String message) {
        run(nitrogen(), first, second == null ? first : second).refused(message);
    }

    @Test
    void rotationNeedsATotalCrossSection() {
        Path file = write("case.toml", "kernel = {model = 'inverse-power-law', eta = 9, rotation = 2}\n");
        sonine("transport", file).refused("the rotation of gas needs a total cross-section");
        sonine("transport", write("argon.toml", "gas = {name = 'argon', model = 'potential', rotation = 2}\n"))
                .refused("rotation needs the total cross-section");
    }
}
