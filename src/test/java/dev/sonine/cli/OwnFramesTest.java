package dev.sonine.cli;

import static dev.sonine.Checks.assertWithin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs in frames of their own, with backgrounds, stiff steps and listed outputs. */
class OwnFramesTest extends InFolder {
    private static final String BEAM = "examples/heavy-beam.toml";
    private static final String LIGHT = """
            kernel = { model = "hard-spheres", masses = { A = 1, B = 73000 }, background = ["B"] }
            pair = [{ between = ["A", "A"], model = "none" }]
            basis.order = 8
            initial = [
              { gas = "A", type = "maxwellian", temperature = 40, velocity = [0, 0.6, 0.8] },
              { gas = "B", type = "maxwellian", temperature = 1 },
            ]
            time = { end = 1e4, first_output = 1, outputs_per_decade = 2 }
            """;

    private Path light() {
        return write("light.toml", LIGHT);
    }

    private String record() throws IOException {
        return Files.readString(out().resolve("run.json"));
    }

    @Test
    void aLightGasCoolsInABackgroundByStiffStepsAndResumesBitForBit() throws IOException {
        run(light()).succeeded();
        Csv unbroken = moments();
        assertThat(unbroken.column("t"))
                .startsWith(0, 1, Math.sqrt(10), 10)
                .endsWith(1e4)
                .hasSize(10);
        assertThat(unbroken.last("A.T")).isCloseTo(6.357, within(0.1));
        assertThat(unbroken.column("B.T")).containsOnly(unbroken.first("B.T"));
        assertThat(record()).contains("\"frames\" : \"own\"", "\"step_method\" : \"stiff\"", "\"symmetry\" : \"axis\"");
        assertThat(new Outcome(0, record(), "").json("evaluations")).isLessThan(20_000);

        run(light(), "time.end=10", "--force").succeeded();
        run(light(), "time.end=1000", "--resume").succeeded();
        run(light(), "--resume").succeeded();
        assertThat(moments().rows()).isEqualTo(unbroken.rows());
    }

    @Test
    void stiffAndExplicitStepsAgree() {
        run(BEAM, "basis.order=6", "time.end=4", "time.estimate_error=false", "time.method=explicit")
                .succeeded();
        Csv explicit = moments();
        run(BEAM, "basis.order=6", "time.end=4", "time.estimate_error=false", "time.method=stiff", "--force")
                .succeeded();
        // The frames change at other moments, which shows at the level of the order's error.
        assertWithin(moments().column("heavy.V1"), explicit.column("heavy.V1"), 1e-4);
        run(BEAMS, "basis.order=6", "time.step=", "time.estimate_error=false", "--force")
                .succeeded();
        explicit = moments();
        run(BEAMS, "basis.order=6", "time.step=", "time.estimate_error=false", "time.method=stiff", "--force")
                .succeeded();
        assertWithin(moments().column("T11"), explicit.column("T11"), 1e-8);
    }

    @Test
    void bothFilesOfAnOwnFrameRunStartAnother() throws IOException {
        run(BEAM, "basis.order=6", "time.end=2", "time.estimate_error=false").succeeded();
        Csv first = moments();
        Matcher frame = Pattern.compile("\"frame\" : \\{\\s*\"velocity\" : (.*),\\s*\"temperature\" : (\\S+)")
                .matcher(record());
        assertThat(frame.find()).isTrue();
        for (String type : List.of("state", "coefficients")) {
            Path file = out().resolve("final-" + type + ".csv");
            String basis =
                    type.equals("state") ? "" : ", velocity = " + frame.group(1) + ", temperature = " + frame.group(2);
            Path next = write("next.toml", """
                    kernel = { model = "hard-spheres", masses = { light = 1, heavy = 33 } }
                    basis = { order = 6%s }
                    initial = [{ gas = "light", type = "%s", file = '%s' }, { gas = "heavy", type = "%2$s", file = '%3$s' }]
                    time = { end = 0, estimate_error = false }
                    """.formatted(basis, type, file));
            Outcome.sonine(runArguments(next, folder.resolve(type))).succeeded();
            Csv second = Csv.read(folder.resolve(type).resolve("moments.csv"));
            for (String column : List.of("heavy.V1", "heavy.T11", "light.heat_flux1", "light.m4")) {
                assertThat(second.first(column)).isCloseTo(first.last(column), within(1e-9));
            }
        }
    }

    @Test
    void aSlowMixtureIsInEquilibriumOnlyWhenItsTemperaturesAgree() {
        Path file = write("slow.toml", """
                kernel = { model = "hard-spheres", masses = { L = 1, H = 100000 } }
                basis.order = 8
                initial = [
                  { gas = "L", type = "maxwellian", density = 0.5, temperature = 1.05 },
                  { gas = "H", type = "maxwellian", density = 0.5, temperature = 1 },
                ]
                time.stop_at_equilibrium = true
                """);
        for (String key : List.of("basis.frames=common", "basis.frames=own", "time.equilibrium_correction=false")) {
            assertThat(run(file, key, "--force").succeeded().err()).contains("Reached equilibrium");
            assertThat(moments().last("L.T")).isCloseTo(1.025, within(2e-6));
            assertThat(moments().last("H.T")).isCloseTo(1.025, within(2e-6));
        }
    }

    @Test
    void aListOfOutputsEndsTheRunAndCanBeExtended() {
        String[] keys = {"basis.order=4", "time.end=", "time.output_every=", "time.estimate_error=false"};
        run(
                        BEAMS,
                        Stream.concat(Stream.of(keys), Stream.of("time.outputs=[0.01, 0.3]"))
                                .toArray(String[]::new))
                .succeeded();
        run(
                        BEAMS,
                        Stream.concat(Stream.of(keys), Stream.of("time.outputs=[0.01, 0.3, 2]", "--resume"))
                                .toArray(String[]::new))
                .succeeded();
        assertThat(moments().column("t")).containsExactly(0, 0.01, 0.3, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            initial.1.density=0                                                   | the background B has no start
            kernel.background=["A","B"]                                           | nothing can change
            pair.0.between=["A","B"] kernel.model=none                            | nothing can change
            time.first_output= time.outputs_per_decade= time.outputs=[1,3,2]      | time.outputs must rise from time.start, but 2 follows 3
            time.output_every=1                                                   | both say when to write
            time.first_output=                                                    | time.first_output is missing
            time.method=stiff time.step=0.1                                       | time.method is stiff
            time.method=stiff basis.symmetry=false basis.order=26                 | 3654 unknowns needs dense matrices of
            initial.1.temperature=[1,2,3] time.stop_at_equilibrium=true           | needs a final Maxwellian
            """)
    void badInputIsRefusedByName(String keys, String message) {
        run(light(), keys.split(" ")).refused(message);
    }

    @Test
    void theOtherCommandsNameWhatTheyCannotHoldOrLeaveApart() {
        assertThat(Outcome.sonine("collide", light(), "--set=basis.order=2")
                        .succeeded()
                        .err())
                .contains("a background and a [drive] act only in a run");
        Path apart = write("apart.toml", """
     kernel = { model = "hard-spheres", masses = { A = 1, B = 2 } }
     pair = [{ between = ["A", "B"], model = "none" }]
     shock = { mach = 2, fractions = { A = 0.5, B = 0.5 } }
     """);
        Outcome.sonine("transport", apart).refused("A and B do not collide");
        Outcome.sonine("shock", apart, "--out", out()).refused("A and B do not collide");
    }
}
