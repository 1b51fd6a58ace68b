package dev.sonine.cli;

import static dev.sonine.cli.Outcome.sonine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriveCaseTest extends InFolder {
    private static final String SHEAR = "examples/uniform-shear.toml";
    private static final String ION = "examples/ion-drift.toml";

    private static final String PAIR = """
        kernel = {model = "hard-spheres", masses = {A = 1, B = 2}, charges = {A = 1}}
        basis.order = 6
        initial = [{gas = "A", type = "maxwellian", temperature = 1}, {gas = "B", type = "maxwellian", temperature = 1}]
        time = {start = 1, end = 2, output_every = 0.5, estimate_error = false}
        """;

    /** Electrons in argon, with a cross-section that falls as 1/E² from 10 eV. */
    private Path electrons() {
        write(
                "elastic.txt",
                IntStream.range(-40, 31)
                        .mapToDouble(i -> Math.pow(10, i / 10.0))
                        .mapToObj(energy -> energy + "\t" + 1e-19 / (1 + energy * energy / 100) + "\n")
                        .collect(Collectors.joining("", "ELASTIC\nAr\n1.36e-5\n-----\n", "-----\n")));
        return write("case.toml", """
        gas = [{name = "electron", model = "none"}, {name = "argon", background = true}]
        pair = {between = ["electron", "argon"], model = "cross-sections", file = "elastic.txt"}
        basis.order = 8
        drive.electric_field = [0, 10, 0]
        initial = [{gas = "electron", type = "maxwellian", density = 1e10, temperature = 300},
                   {gas = "argon", type = "maxwellian", density = 1e22, temperature = 300}]
        time = {end = 1e-3, output_every = 5e-4, estimate_error = false, tolerance = 1e-6}
        """);
    }

    private double recorded(String key) throws IOException {
        return new Outcome(0, Files.readString(out().resolve("run.json")), "").json(key);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        [1, 2, 2] | [[0, 0, 0], [0, 0, 0], [0, 0, 0]]          | axis
        [0, 0, 0] | [[0.3, 0, 0], [0, 0.3, 0], [0, 0, 0.3]]    | sphere
        [0, 2, 0] | [[0.3, 0, 0], [0, -0.2, 0], [0, 0, 0.3]]   | axis
        [1, 0, 0] | [[0, 0.3, 0.4], [0, 0, 0], [0, 0, 0]]      | mirror
        [1, 1, 1] | [[0.1, 0.3, 0], [0, 0, 0.1], [0, 0, -0.1]] | none
        """)
    void aDriveCountsInTheSymmetryAndTheInvariants(String field, String gradient, String symmetry) throws IOException {
        Path file = write(
                "case.toml", PAIR + "drive = {electric_field = " + field + ", velocity_gradient = " + gradient + "}");
        // The moments of Maxwell molecules do not depend on when the frames change.
        run(file, "kernel.model=maxwell", "basis.symmetry=false").succeeded();
        Csv full = moments();
        run(file, "kernel.model=maxwell", "--force").succeeded();
        assertThat(Files.readString(out().resolve("run.json"))).contains("\"symmetry\" : \"" + symmetry);
        for (String column : List.of("A.V1", "A.V3", "B.T22", "P12", "P13", "density", "work")) {
            assertThat(moments().last(column)).as(column).isCloseTo(full.last(column), within(1e-8));
        }
        assertThat(Math.abs(recorded("work"))).isGreaterThan(0.1);
        assertThat(recorded("momentum")).isLessThan(1e-8);
        assertThat(recorded("energy")).isLessThan(1e-6);
    }

    /** Seen from the flow, a gas that moves across a shear falls behind it. */
    @Test
    void aGradientActsOnTheMeanVelocity() {
        run(SHEAR, "basis.order=6", "initial.velocity=[0, 2, 1]", "time.end=0.6")
                .succeeded();
        assertThat(moments().last("V1")).isCloseTo(-1.2, within(1e-9));
    }

    @Test
    void aResumedRunKeepsItsWorkAndItsBits() throws IOException {
        run(SHEAR, "basis.order=8", "time.end=1.5").succeeded();
        String unbroken = Files.readString(out().resolve("moments.csv"));
        run(SHEAR, "basis.order=8", "time.end=0.75", "--force").succeeded();
        run(SHEAR, "basis.order=8", "time.end=1.5", "--resume").succeeded();
        assertThat(out().resolve("moments.csv")).hasContent(unbroken);
    }

    /** Rotation takes its share of a slow compression, which is then adiabatic with γ = 7/5. */
    @Test
    void moleculesAreDrivenInTheirCommonFrame() throws IOException {
        run(
                        SHEAR,
                        "basis.order=6",
                        "kernel.rotation=2",
                        "kernel.rotational_probability=1",
                        "time.end=100",
                        "time.output_every=50",
                        "drive.velocity_gradient=[[-1e-3, 0, 0], [0, -1e-3, 0], [0, 0, -1e-3]]")
                .succeeded();
        assertThat(moments().last("T_rot")).isCloseTo(Math.pow(0.9, -3 * 0.4), withinPercentage(0.2));
        assertThat(recorded("energy")).isLessThan(1e-8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        drive.electric_field=[1, 0, 0]                                  | has no charge to act on
        drive.velocity_gradient=[[-0.25, 0, 0], [0, 0, 0], [0, 0, 0]]   | singular at t = 4.000
        drive.velocity_gradient=[[-0.5, 0, 0], [0, -0.5, 0], [0, 0, 0]] | singular at t = 2.000
        drive.velocity_gradient=[[-1, 0, 0], [0, -0.5, 0], [0, 0, 1]]   | singular at t = 1.000
        drive.velocity_gradient=[[0, 1, 0], [1, 0, 0], [0, 0, 0]]       | singular at t = 1.000
        drive.velocity_gradient=[0, 1, 0]                               | three lists of three numbers
        time.stop_at_equilibrium=true                                   | needs a final Maxwellian
        method.name=paper                                               | a drive needs the exact method
        """)
    void badInputIsRefusedByName(String setting, String message) {
        run(SHEAR, "basis.order=4", setting).refused(message);
    }

    @Test
    void aRunInAFieldEndsAtTheSteadyDrift() {
        Path file = electrons();
        run(file).succeeded();
        Csv steady =
                sonine("transport", file, "--fields=1", "--set=basis.order=16").csv();
        assertThat(-moments().last("electron.V2")).isCloseTo(steady.first("drift_velocity"), withinPercentage(2));
        assertThat(moments().last("electron.T")).isCloseTo(steady.first("T_across"), withinPercentage(2));
        // Davydov's distribution, by quadrature, for the smooth cross-section that the table samples.
        assertThat(steady.first("mean_energy")).isCloseTo(1.2215, withinPercentage(0.2));
    }

    @Test
    void aRunThatLeavesItsCrossSectionsSaysWhatToChange() {
        run(electrons(), "pair.max_temperature=1000")
                .failed(1, "left the range of its cross-sections", "max_temperature");
        assertThat(out().resolve("report.html")).content().contains("left the range");
        run(electrons(), "pair.max_temperature=1e5", "--force").succeeded();
    }

    @Test
    void electronsThatRunAwayGetNoNumber() {
        Outcome sweep = sonine("transport", electrons(), "--fields=0.1,100");
        assertThat(sweep.code()).isEqualTo(1);
        assertThat(sweep.out()).endsWith("\n100,,,,,,,8\n");
        assertThat(sweep.err()).contains("at E/n = 100 Td, there is no steady state", "only elastic collisions count");
        sonine("transport", SHEAR, "--fields=1").refused("no charge to act on");
        sonine("transport", "examples/electrons-ions.toml", "--fields=1").refused("follows one charged gas");
        sonine("transport", ION, "--fields=0").refused("--fields takes positive numbers");
    }

    /**
     * In a cold gas, a heavy ion's drag is that of a beam, and its temperatures are Fokker and Planck's: M V²/3 and
     * half that.
     */
    @Test
    void aHeavyIonInAStrongFieldKeepsItsTemperatures() {
        Csv row = sonine(
                        "transport",
                        write("case.toml", PAIR),
                        "--fields=1000",
                        "--set=basis.order=16",
                        "--set=kernel.masses={A=100, B=1}")
                .csv();
        assertThat(row.first("drift_velocity")).isCloseTo(Math.sqrt(1000), withinPercentage(0.5));
        assertThat(row.first("T_along")).isCloseTo(1000 / 3.0, withinPercentage(2));
        assertThat(row.first("T_across")).isCloseTo(1000 / 6.0, withinPercentage(2));
    }

    @Test
    void theUnitsOfAWeakFieldObeyEinstein() {
        double diffusion =
                sonine("transport", ION, "--json", "--set=initial.0.density=0").json("diffusion");
        assertThat(sonine("transport", ION, "--fields=0.001").csv().first("reduced_mobility"))
                .isCloseTo(diffusion * 1e22 / 2.6867801e25 * 11_604.518 / 300, withinPercentage(1e-4));
    }
}
