package dev.sonine.cli;

import static dev.sonine.Population.maxwellian;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.Sonine;
import dev.sonine.SteadyDrift;
import dev.sonine.UniformGas;
import dev.sonine.channel.Channel;
import dev.sonine.channel.ChannelConditions;
import dev.sonine.channel.SlipAndJump;
import dev.sonine.channel.Wall;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Drive;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Mixture;
import dev.sonine.shock.Shock;
import dev.sonine.transport.Transport;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@link Sonine} gives the command's numbers, order, estimate and warnings, for each problem. */
class FrontDoorTest extends InFolder {
    private static final String AUTO = "basis = { order = \"auto\", tolerance = %s }\n";

    /** What the command printed, with its record in place of its standard output. */
    private Outcome command(String name, String text, Object... options) throws IOException {
        Stream<Object> head = Stream.of(name, write("case.toml", text));
        if (name.equals("transport")) {
            return Outcome.sonine(Stream.of(head, Stream.of(options), Stream.of("--json"))
                    .flatMap(words -> words)
                    .toArray());
        }
        Outcome outcome = Outcome.sonine(
                        Stream.concat(head, Stream.of("--out", out())).toArray())
                .succeeded();
        return new Outcome(0, Files.readString(out().resolve("run.json")), outcome.err());
    }

    private static void same(double door, double command) {
        assertThat(door).isCloseTo(command, within(1e-12 * Math.abs(command)));
    }

    /**
     * The command may put a place before a warning. It also warns of f in earlier rows, which the door does not keep.
     */
    private static void sameWarnings(List<String> door, Outcome command, int count) {
        List<String> printed = command.err()
                .lines()
                .filter(line -> line.startsWith("warning: ") && !line.contains("rows of moments.csv"))
                .toList();
        assertThat(door).as(command.err()).hasSize(count).hasSameSizeAs(printed);
        door.forEach(warning -> assertThat(printed).anyMatch(line -> line.contains(warning)));
    }

    private static void sameVerdict(int order, double estimate, Outcome command) {
        assertThat(order).isEqualTo((int) command.json("order"));
        assertThat(estimate).isCloseTo(command.json("error_estimate"), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "argon, vss, 300, 0, 0",
        "Xe, hard-spheres, 300, 1e-8, 0",
        "helium, potential, 10, 1e-4, 1",
        "N2, vhs, 100, 1e-4, 1",
        "carbon dioxide, vss, 2000, 0, 1"
    })
    void transport(String name, String model, double kelvin, double tolerance, int warnings) throws IOException {
        Sonine gas = Sonine.of(name).model(model);
        Transport door = (tolerance > 0 ? gas.within(tolerance) : gas).transport(kelvin);
        Outcome command = command(
                "transport",
                (tolerance > 0 ? AUTO.formatted(tolerance) : "")
                        + "gas = { name = \"%s\", model = \"%s\" }\n".formatted(name, model)
                        + "initial = [{ type = \"maxwellian\", density = 1e22, temperature = " + kelvin + " }]");

        same(door.viscosity(), command.json("viscosity"));
        same(door.conductivity(), command.json("conductivity"));
        sameVerdict(door.order(), door.errorEstimate(), command);
        sameWarnings(door.warnings(), command, warnings);
    }

    @Test
    @Tag("slow")
    void transportAndWallsOfAMixture() throws IOException {
        Sonine gas = Sonine.of("He", "Ar").fractions(1, 4).order(8);
        SlipAndJump door = gas.walls(273.15, 0.9);
        Outcome command = command("transport", """
                gas = [{ name = "He" }, { name = "Ar" }]
                basis.order = 8
                """, "--fractions=He=0.2,Ar=0.8", "--walls", "--accommodation=0.9");

        same(gas.transport(273.15).thermalDiffusionFactor(), command.json("thermal_diffusion_factor"));
        assertThat(door.slip()).isCloseTo(command.json("slip_coefficient"), within(1e-9));
        assertThat(door.jump()).isCloseTo(command.json("jump_coefficient"), within(1e-9));
        assertThat(door.thermalSlip()).isCloseTo(command.json("thermal_slip_coefficient"), within(1e-9));
        assertThat(door.errorEstimate())
                .isPositive()
                .isGreaterThanOrEqualTo(door.lengths().errorEstimate())
                .isGreaterThanOrEqualTo(door.creep().errorEstimate());
        assertThat(door.order()).isEqualTo(8);
        sameWarnings(
                Stream.concat(gas.transport(273.15).warnings().stream(), door.warnings().stream())
                        .toList(),
                command,
                2);
    }

    private static Mixture ionsInArgon() {
        Gas argon = Gas.named("argon");
        return Mixture.si()
                .add("ion", Gas.atomicMass("argon"), CollisionKernel.none())
                .charge("ion", 1)
                .add("argon", argon)
                .pair("ion", "argon", new Gas(argon.mass(), 6.2e-10, 0.5, 1, 273.15))
                .build();
    }

    @ParameterizedTest
    @CsvSource({"100, 1e-4, 0", "1000, 0, 1"})
    void drift(double townsend, double tolerance, int warnings) throws IOException {
        Sonine gas = Sonine.of(ionsInArgon());
        SteadyDrift door = (tolerance > 0 ? gas.within(tolerance) : gas.order(6)).drift(300, townsend * 1e-21);
        Outcome command = Outcome.sonine(Stream.concat(
                        Stream.of("transport", "examples/ion-drift.toml", "--json", "--fields=" + townsend),
                        tolerance > 0
                                ? Stream.of("--set=basis.order=auto", "--set=basis.tolerance=" + tolerance)
                                : Stream.of("--set=basis.order=6"))
                .toArray());

        same(door.velocity(), command.json("drift_velocity"));
        same(door.temperatureAlong(), command.json("T_along"));
        sameVerdict(door.order(), door.errorEstimate(), command);
        sameWarnings(door.warnings(), command, warnings);
    }

    private void sameShock(Shock door, Outcome command, int warnings) {
        same(door.thickness(), command.json("thickness"));
        sameVerdict(door.order(), door.errorEstimate(), command);
        sameWarnings(door.warnings(), command, warnings);
    }

    @Test
    void aShock() throws IOException {
        sameShock(Sonine.of("argon").order(8).shock(1.5, 1e22, 300), command("shock", """
                gas.name = "argon"
                basis.order = 8
                shock = { mach = 1.5, density = 1e22, temperature = 300 }
                """), 1);
    }

    @Test
    @Tag("slow")
    void aShockInMoleculesWithinATolerance() throws IOException {
        sameShock(Sonine.of("N2").within(0.05).shock(2.5, 1e22, 300), command("shock", AUTO.formatted(0.05) + """
                gas.name = "N2"
                shock = { mach = 2.5, density = 1e22, temperature = 300 }
                """), 1);
    }

    @Test
    @Tag("slow")
    void aShockInAPotential() throws IOException {
        sameShock(Sonine.of("argon").model("potential").order(8).shock(1.5, 1e22, 300), command("shock", """
                gas = { name = "argon", model = "potential" }
                basis.order = 8
                shock = { mach = 1.5, density = 1e22, temperature = 300 }
                """), 1);
    }

    /** The xenon needs a frame of its own, which {@code Shock.solve} does not give it unasked. */
    @Test
    @Tag("slow")
    void aStrongShockWithAHeavyTrace() throws IOException {
        Shock door = Sonine.of("He", "Xe").fractions(0.97, 0.03).shock(8, 1e22, 300);

        sameShock(door, command("shock", """
                gas = [{ name = "He" }, { name = "Xe" }]
                shock = { mach = 8, density = 1e22, temperature = 300, fractions = { He = 0.97, Xe = 0.03 } }
                """), 1);
        Mixture gas = door.spec().mixture();
        assertThat(gas.temperature(1, door.frame(1).temperature()))
                .isGreaterThan(1.1 * gas.temperature(0, door.frame(0).temperature()));
    }

    private void sameChannel(Channel door, Outcome command, int warnings) {
        same(door.shearStress(), command.json("shear_stress"));
        same(door.massFlow(), command.json("mass_flow"));
        sameVerdict(door.order(), door.errorEstimate(), command);
        sameWarnings(door.warnings(), command, warnings);
    }

    @Test
    void aChannelWithinATolerance() throws IOException {
        Channel door =
                Sonine.of("argon").within(0.01).channel(1e-6, 2.5e24, Wall.diffuse(300, 0), Wall.diffuse(300, 300));

        sameChannel(door, command("channel", AUTO.formatted(0.01) + """
                gas.name = "argon"
                channel = { gap = 1e-6, density = 2.5e24 }
                wall = [{ temperature = 300 }, { temperature = 300, velocity = 300 }]
                """), 0);
    }

    @Test
    @Tag("slow")
    void aChannelWhoseForceHeatsAPotential() throws IOException {
        Wall wall = new Wall(300, 0, 0.9);
        Channel door = Sonine.of("argon")
                .model("potential")
                .order(8)
                .channel(1e-5, 2.5e24, wall, wall, 1e10, ChannelConditions.NONE);

        assertThat(door.at(5e-6).temperature()).isGreaterThan(360);
        sameChannel(door, command("channel", """
                gas = { name = "argon", model = "potential" }
                basis.order = 8
                channel = { gap = 1e-5, density = 2.5e24, acceleration = 1e10 }
                wall = [{ temperature = 300, accommodation = 0.9 }]
                """), 1);
    }

    private void sameRun(UniformGas door, Outcome command, int warnings) {
        same(door.moments().temperature(), moments().last("T"));
        same(door.moments().temperature(0), moments().last("T11"));
        sameVerdict(door.order(), door.errorEstimate(), command);
        sameWarnings(door.warnings(), command, warnings);
    }

    @ParameterizedTest
    @CsvSource({"vss, 1e-4, 0", "potential, 1e-3, 0"})
    void beamsWithinATolerance(String model, double tolerance, int warnings) throws IOException {
        try (UniformGas door = Sonine.of("argon")
                .model(model)
                .within(tolerance)
                .evolve(maxwellian(5e21, 300, 500, 0, 0), maxwellian(5e21, 300, -500, 0, 0))) {
            sameRun(door.advanceTo(6e-7), command("run", AUTO.formatted(tolerance) + """
                    gas = { name = "argon", model = "%s" }
                    initial = [{ type = "maxwellian", density = 5e21, temperature = 300, velocity = [500, 0, 0] },
                               { type = "maxwellian", density = 5e21, temperature = 300, velocity = [-500, 0, 0] }]
                    time.end = 6e-7
                    """.formatted(model)), warnings);
        }
    }

    @Test
    @Tag("slow")
    void moleculesInAMixtureWhosePopulationsComeInAnyOrder() throws IOException {
        try (UniformGas door = Sonine.of("N2", "He")
                .order(8)
                .evolve(
                        maxwellian(2e21, 500).of("He"),
                        maxwellian(8e21, new double[] {1200, 900, 900})
                                .withRotationalTemperature(600)
                                .of("N2"))) {
            sameRun(door.advanceTo(2e-7), command("run", """
                    gas = [{ name = "N2" }, { name = "He" }]
                    basis.order = 8
                    initial = [
                      { gas = "N2", type = "maxwellian", density = 8e21, temperature = [1200, 900, 900], rotational_temperature = 600 },
                      { gas = "He", type = "maxwellian", density = 2e21, temperature = 500 }]
                    time.end = 2e-7
                    """), 2);
            same(door.moments("He").temperature(), moments().last("He.T"));
            same(door.moments().rotationalTemperature(), moments().last("T_rot"));
        }
    }

    @Test
    void ionsInAFieldAndABackground() throws IOException {
        Outcome command = run("examples/ion-drift.toml", "basis.order=8", "time.end=2e-7", "time.output_every=4e-9")
                .succeeded();
        try (UniformGas door = Sonine.of(ionsInArgon())
                .order(8)
                .evolve(
                        Drive.NONE.withField(1e3, 0, 0),
                        maxwellian(1e14, 300).of("ion"),
                        maxwellian(1e22, 300).of("argon").held())) {
            same(door.advanceTo(2e-7).moments("ion").velocity(0), moments().last("ion.V1"));
            sameRun(door, new Outcome(0, Files.readString(out().resolve("run.json")), command.err()), 0);
        }
    }

    @Test
    @Tag("slow")
    void aShearThatHeatsAPotentialPastTheRangeOfAnEarlierTime() throws IOException {
        Drive shear = Drive.NONE.withGradient(new double[][] {{0, 3e6, 0}, {0, 0, 0}, {0, 0, 0}});
        try (UniformGas door = Sonine.of("argon").model("potential").order(6).evolve(shear, maxwellian(1e22, 300))) {
            assertThat(door.advanceTo(1e-8).advanceTo(4e-6).moments().temperature())
                    .isGreaterThan(10 * 300);
            sameRun(door, command("run", """
                    gas = { name = "argon", model = "potential" }
                    basis.order = 6
                    drive.velocity_gradient = [[0, 3e6, 0], [0, 0, 0], [0, 0, 0]]
                    initial = [{ type = "maxwellian", density = 1e22, temperature = 300 }]
                    time.end = 4e-6
                    """), 1);
        }
    }
}
