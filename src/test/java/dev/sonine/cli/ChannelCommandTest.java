package dev.sonine.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChannelCommandTest extends InFolder {
    private static final String COUETTE = "examples/couette-argon.toml";
    private static final String POISEUILLE = "examples/poiseuille-argon.toml";
    private static final String CREEP = "examples/creep-argon.toml";
    private static final String MIXTURE = """
            kernel = { model = "hard-spheres", masses = { A = 1, B = 4, C = 2 } }
            channel = { knudsen = 1, fractions = { A = 0.5, B = 0.5, C = 0 } }
            wall = [{ temperature = 1 }, { temperature = 1 }]
            """;
    private static final String COARSE = "basis.order=8";
    private static final double ARGON_MASS = 6.63e-26;
    private static final double BOLTZMANN = 1.380649e-23;

    private Outcome channel(Object caseFile, String... options) {
        Object[] arguments = runArguments(caseFile, out(), options);
        arguments[0] = "channel";
        return Outcome.sonine(arguments);
    }

    private double recorded(String key) throws IOException {
        return new Outcome(0, Files.readString(out().resolve("run.json")), "").json(key);
    }

    private Csv table(String name) {
        return Csv.read(out().resolve(name));
    }

    @Test
    void aThinGasHasTheStressOfFreeMolecules() throws IOException {
        channel(COUETTE, COARSE, "channel.gap=1e-9").succeeded();

        double density = 2.5e24 * ARGON_MASS;
        double stress = -density * 300 * Math.sqrt(BOLTZMANN * 300 / (2 * Math.PI * ARGON_MASS));
        assertThat(recorded("shear_stress")).isCloseTo(stress, withinPercentage(0.3));
        assertThat(recorded("energy_flux")).isCloseTo(150 * stress, withinPercentage(0.3));
        assertThat(recorded("mass_flow")).isCloseTo(density * 150 * 1e-9, withinPercentage(0.01));
        assertThat(Files.readAllLines(out().resolve("profile.csv")))
                .hasSizeGreaterThan(200)
                .startsWith("x,density,V2,T,T11,T22,T33,stress11,stress12,heat_flux1,heat_flux2");
        assertThat(table("profile.csv").column("x")).startsWith(0).endsWith(1e-9);
        assertThat(Files.readString(out().resolve("report.html")))
                .contains("f at the first wall", "f at the second wall");
    }

    @Test
    void aListHasKnudsensMinimumAndGivesWayToOneFlow() {
        channel(POISEUILLE, COARSE, "channel.knudsen=[10,0.1,1]").succeeded();

        Csv curves = table("curves.csv");
        assertThat(curves.column("knudsen")).containsExactly(0.1, 1, 10);
        double[] rates = new double[3];
        for (int i = 0; i < rates.length; i++) {
            double gap = curves.column("gap")[i];
            rates[i] = curves.column("mass_flow")[i] / (gap * gap);
            assertThat(curves.column("shear_stress")[i])
                    .isCloseTo(-2.5e22 * ARGON_MASS * 1e5 * gap / 2, withinPercentage(0.01));
        }
        assertThat(rates[1]).isLessThan(rates[0]).isLessThan(rates[2]);
        assertThat(out().resolve("profiles/knudsen-0.1.html")).exists();

        channel(COUETTE, COARSE).refused("--force");
        channel(COUETTE, COARSE, "--force").succeeded();
        assertThat(out().resolve("curves.csv")).doesNotExist();
        assertThat(out().resolve("profiles/knudsen-0.1.html")).doesNotExist();
    }

    @Test
    void eachSpeciesHasItsColumns() {
        channel(write("case.toml", """
                kernel = { model = "hard-spheres", masses = { A = 1, B = 4, C = 2 } }
                channel = { knudsen = 0.5, fractions = { A = 0.75, B = 0.25, C = 0 } }
                wall = [{ temperature = 1 }, { temperature = 1.3 }]
                """), COARSE).succeeded();

        Csv profile = table("profile.csv");
        double[] light = profile.column("A.density");
        double[] heavy = profile.column("B.density");
        int last = light.length - 1;
        assertThat(light[0] + heavy[0]).isCloseTo(profile.column("density")[0], withinPercentage(1e-9));
        assertThat(heavy[0] / light[0]).as("thermal diffusion").isGreaterThan(1.01 * heavy[last] / light[last]);
        assertThat(profile.column("C.T")).containsOnly(0);
    }

    /** In a dense gas the rate is the thermal slip coefficient over δ, less the wall's layers. */
    @Test
    void aListOfRarefactionsGivesTheRatesOfCreep() throws IOException {
        channel(CREEP, COARSE, "channel.rarefaction=[1,100]", "gas.omega=0.5", "gas.alpha=1")
                .succeeded();

        Csv curves = table("curves.csv");
        assertThat(curves.column("rarefaction")).containsExactly(1, 100);
        assertThat(100 * curves.column("flow_rate")[1]).isCloseTo(1.018 * (1 - 0.012), withinPercentage(0.5));
        double gap = curves.column("gap")[0];
        double speed = Math.sqrt(2 * BOLTZMANN * 300 / ARGON_MASS);
        double gradient = gap * 50 / 300;
        assertThat(curves.column("mass_flow")[0])
                .isCloseTo(curves.column("flow_rate")[0] * 100 * gap * gradient / speed, withinPercentage(0.1));
        assertThat(curves.column("heat_flow")[0])
                .isCloseTo(
                        curves.column("heat_flow_rate")[0] * 100 * gap * gradient * speed / 2, withinPercentage(0.1));
        assertThat(Files.readString(out().resolve("report.html"))).contains("Heat flow rate", "Rarefaction parameter");
        assertThat(out().resolve("profiles/rarefaction-100.csv")).exists();
    }

    @Test
    void aPressureGradientMovesTheLightGasAheadAndAnAccelerationSaysThatItIsNone() throws IOException {
        Path file = write("case.toml", MIXTURE);
        Outcome pressed = channel(
                        file, COARSE, "channel.pressure_gradient=-1e-4", "wall.0.accommodation={A=0.5,B=1,C=1}")
                .succeeded();

        assertThat(pressed.err()).doesNotContain("nothing drives", "first order", "not a pressure gradient");
        assertThat(-recorded("A.flow_rate")).isGreaterThan(-1.3 * recorded("B.flow_rate"));
        assertThat(recorded("A.mass_flow") + recorded("B.mass_flow"))
                .isCloseTo(recorded("mass_flow"), withinPercentage(1e-9));
        assertThat(channel(file, COARSE, "channel.acceleration=1e-4", "channel.knudsen=[1,2]", "--force")
                        .err())
                .containsOnlyOnce("not a pressure gradient");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            channel.fraction_gradients={A=1e-3,B=1e-3}  | wall.1.velocity=0    | must add up to zero
            channel.fraction_gradients={A=1e-3,C=-1e-3} | wall.1.velocity=0    | the fraction of C is 0
            channel.fraction_gradients={A=1e-3,D=-1e-3} | wall.1.velocity=0    | no gas has that label
            channel.temperature_gradient=1e-3           | wall.1.temperature=2 | channel.temperature_gradient needs walls of one temperature
            channel.pressure=1                          | channel.density=1    | exclude each other
            channel.rarefaction=1                       | wall.1.velocity=0    | exclude each other
            wall.0.accommodation={A=1,B=1}              | wall.1.velocity=0    | wall.0.accommodation.c is missing
            wall.0.accommodation={A=0,B=0,C=1}          | wall.1.accommodation=0 | no single steady state
            """)
    void badConditionsAreRefusedByName(String setting, String other, String message) {
        channel(write("case.toml", MIXTURE), setting, other).refused(message);
    }

    @Test
    void autoTakesTheFirstOrderWithinTheTolerance() throws IOException {
        channel(COUETTE, COARSE).succeeded();
        double tolerance = 0.99 * recorded("error_estimate");

        channel(COUETTE, "basis.order=auto", "basis.tolerance=" + tolerance, "--force")
                .succeeded();

        assertThat(recorded("order")).isEqualTo(12);
        assertThat(recorded("error_estimate")).isLessThan(tolerance);
    }

    @Test
    void autoGivesUpWhereTheToleranceIsOutOfReach() throws IOException {
        Outcome outcome =
                channel(COUETTE, "basis.order=auto", "basis.tolerance=1e-9").succeeded();

        assertThat(outcome.err()).contains("no order reaches basis.tolerance");
        assertThat(recorded("order")).isEqualTo(16);
    }

    @Test
    void noConvergenceLeavesNoProfile() {
        channel(COUETTE, COARSE, "channel.max_sweeps=2").failed(1, "did not converge", "channel.max_sweeps");

        assertThat(out().resolve("profile.csv")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wall.accommodation=0            | no single steady state
            wall.accommodation=1.5          | wall.0.accommodation must be from 0 to 1
            wall.speed=1                    | unknown key
            channel.knudsen=1e5             | channel.knudsen must be from 0.001 to 1000
            channel.knudsen=[1,1]           | twice
            channel.gap=1                   | exclude each other
            basis.order=6                   | basis.order must be at least 8
            basis.frames=own                | basis.frames
            basis.internal_order=3          | basis.internal_order does not apply
            basis.symmetry=false            | basis.symmetry
            basis.temperature=300           | basis.temperature does not apply
            method.name=paper               | a channel needs the exact method
            gas.background=true             | background
            time.end=1                      | time does not apply
            shock.mach=2                    | exclude each other
            """)
    void badInputIsRefusedByName(String setting, String message) {
        channel(POISEUILLE, setting).refused(message);
    }

    @Test
    void oneGapOutOfRangeStopsAListBeforeItStarts() {
        channel(COUETTE, "channel.gap=[1e-6,1]").refused("channel.gap = 1,", "Knudsen number");
    }

    @Test
    void aMoleculeAddsItsRotationalTemperature() {
        channel(COUETTE, COARSE, "gas.name=nitrogen").succeeded();

        double[] rotation = table("profile.csv").column("T_rot");
        int centre = rotation.length / 2;
        assertThat(rotation[centre])
                .isStrictlyBetween(301.0, table("profile.csv").column("T")[centre] - 1);
    }

    /** Sone's values for hard spheres. */
    @Test
    void transportGivesSlipAndJump() {
        Outcome outcome = Outcome.sonine("transport", BEAMS, "--walls", "--json", "--set=basis.order=12");

        assertThat(outcome.json("slip_coefficient")).isCloseTo(0.98733, withinPercentage(0.2));
        assertThat(outcome.json("jump_coefficient")).isCloseTo(1.88981, withinPercentage(0.2));
        assertThat(outcome.json("thermal_slip_coefficient")).isCloseTo(1.018, withinPercentage(0.3));
        assertThat(outcome.json("thermal_slip_error_estimate"))
                .isBetween(Math.abs(outcome.json("thermal_slip_coefficient") / 1.018 - 1), 0.01);
        assertThat(outcome.json("jump_error_estimate"))
                .isBetween(Math.abs(outcome.json("jump_coefficient") / 1.88981 - 1), 0.05);
    }

    @Test
    void aSweepTakesTheAccommodationOfTheWalls() {
        Csv rows = Outcome.sonine(
                        "transport",
                        POISEUILLE,
                        "--walls",
                        "--temperatures=200,900",
                        "--set=" + COARSE,
                        "--set=wall.accommodation=0.1")
                .csv();

        assertThat(rows.column("accommodation")).containsExactly(0.1, 0.1);
        double maxwells = Math.sqrt(Math.PI) / 2 * 1.9 / 0.1;
        assertThat(rows.column("slip_coefficient")[1]).isCloseTo(maxwells, withinPercentage(3));
    }

    @Test
    void wallsRefuseWhatTheyCannotUse() {
        Outcome.sonine("transport", BEAMS, "--accommodation=0.5").refused("needs --walls");
        Outcome.sonine("transport", BEAMS, "--walls", "--accommodation=0").refused("infinite");
        Outcome.sonine("transport", BEAMS, "--walls", "--accommodation=1e-9").refused("at least 1e-4");
        Outcome.sonine("transport", BEAMS, "--walls", "--set=basis.order=6").refused("at least 8");
        Outcome.sonine("transport", COUETTE, "--walls", "--set=wall.1.accommodation=0.5")
                .refused("differ");
        Outcome.sonine(
                        "transport",
                        write("case.toml", MIXTURE),
                        "--walls",
                        "--set=wall=[{accommodation={A=0.5,B=1,C=1}}]")
                .refused("one accommodation for all species");
    }

    @Test
    void eachCommandNamesTheTableThatItNeeds() {
        run(COUETTE).refused("channel is for 'sonine channel'");
        channel(BEAMS).refused("channel is missing");
        channel("examples/shock-argon.toml").refused("shock is for 'sonine shock'");
    }
}
