package dev.sonine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each piece of advice that a run gives is followed, with the figure that it names, and must then have helped. */
@Tag("slow")
class RunAdviceTest extends InFolder {
    private static final String NUMBER = "([-+0-9.e]*[0-9])";
    private static final String WEAK_FIELD = "src/test/resources/runs/weak-field.toml";
    private static final String ALPHAS = "src/test/resources/runs/fusion-alphas.toml";
    private static final String HOT_MINORITY = """
            kernel.model = "hard-spheres"
            basis.order = 8
            initial = [{ type = "maxwellian", temperature = 1 }, { type = "maxwellian", density = 0.1, temperature = 5 }]
            time = { end = 1, output_every = 0.5 }
            """;
    private static final String ARGON = """
            gas.name = "argon"
            basis.order = 8
            initial = [{ type = "maxwellian", density = 1e22, temperature = [330, 300, 300] }]
            time = { end = 1e-6, output_every = 1e-6 }
            """;

    private Outcome anew(Object file, String... options) {
        return run(file, Stream.concat(Stream.of(options), Stream.of("--force")).toArray(String[]::new));
    }

    private String said(Object file, String... options) {
        return anew(file, options).succeeded().err();
    }

    private static String figureAfter(String words, String text) {
        Matcher figure = Pattern.compile(Pattern.quote(words) + NUMBER).matcher(text);
        assertThat(figure.find()).as(words + " in " + text).isTrue();
        return figure.group(1);
    }

    private Path written(String text) {
        return write("case.toml", text);
    }

    @Test
    void theOrderThatIsNamedEndsTheWarning() {
        Path file = written(HOT_MINORITY);
        assertThat(said(file, "basis.order=" + figureAfter("try basis.order = ", said(file))))
                .doesNotContain("warning");
    }

    @Test
    void soItDoesForADriftThatConvergesSlowly() {
        String order = figureAfter("try basis.order = ", said(WEAK_FIELD, "basis.order=8", "time.end=1e-7"));
        assertThat(said(WEAK_FIELD, "basis.order=" + order, "time.end=1e-7")).doesNotContain("warning");
    }

    @Test
    void aLooseToleranceIsLowered() {
        Path file = written(HOT_MINORITY);
        assertThat(said(file, "basis.order=auto", "basis.tolerance=0.1")).contains("lower basis.tolerance");
        assertThat(said(file, "basis.order=auto", "basis.tolerance=1e-3")).doesNotContain("warning");
    }

    @Test
    void aResponseBelowRoundOffIsFoundFromAStrongerDrive() {
        assertThat(said(WEAK_FIELD, "basis.order=8", "drive.electric_field=[1e-20,0,0]"))
                .contains("use a stronger drive");
        assertThat(said(WEAK_FIELD, "basis.order=8", "drive.electric_field=[1e-8,0,0]"))
                .doesNotContain("round-off");
        assertThat(moments().last("electron.V1") / -19.628e-6).isBetween(0.98, 1.0);
    }

    @Test
    void aFrameThatIsTooCoolIsRaisedOrLeftOut() {
        Path file = written(HOT_MINORITY);
        String cool = anew(file, "basis.temperature=1.2").err();
        assertThat(cool).contains("leave basis.temperature out");
        assertThat(said(file, "basis.temperature=" + figureAfter("raise it to ", cool)))
                .doesNotContain("too hot");
        assertThat(said(file)).doesNotContain("too hot");
        assertThat(anew(file, "basis.velocity=[9,0,0]").err()).contains("leave basis.velocity out");
    }

    @Test
    void aRunThatDivergesGetsAHotterFrameOrAHigherOrder() {
        Path file = written(HOT_MINORITY);
        anew(file, "basis.temperature=0.4").failed(1, "use a hotter frame");
        said(file, "basis.temperature=3");

        Path beam = written("""
                kernel = { model = "coulomb", masses = { a = 30, b = 1 }, charges = { a = 1, b = 1 }, background = ["b"] }
                initial = [
                  { gas = "a", type = "maxwellian", density = 1e-4, velocity = [4, 0, 0], temperature = 1 },
                  { gas = "b", type = "maxwellian", temperature = 1 },
                ]
                time = { end = 2000, output_every = 2000, estimate_error = false }
                """);
        anew(beam, "basis.order=8").failed(1, "a higher order");
        said(beam, "basis.order=12");
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void moleculesThatADriveHeatsGetAHotterFrame() {
        Path file = written("""
                gas.name = "nitrogen"
                basis.order = 8
                drive.velocity_gradient = [[0, 1e6, 0], [0, 0, 0], [0, 0, 0]]
                initial = [{ type = "maxwellian", density = 1e22, temperature = 300 }]
                time = { end = 4e-6, output_every = 4e-6 }
                """);
        String hotter = figureAfter("set basis.temperature = ", said(file));
        double estimate = moments().last("error_estimate");
        said(file, "basis.temperature=" + hotter);
        assertThat(moments().last("error_estimate")).isLessThan(estimate / 2);

        anew(file, "time.end=8e-6").failed(1, "use a hotter frame");
        said(file, "time.end=8e-6", "basis.temperature=900");
    }

    @Test
    void moleculesGetMoreLayersWhereTheOrderDoesNotHelp() {
        Path file = written("""
                gas.name = "nitrogen"
                basis = { order = 12, internal_order = 1 }
                initial = [{ type = "maxwellian", density = 1e22, temperature = 500, rotational_temperature = 100 }]
                time = { end = 1e-6, output_every = 1e-6 }
                """);
        assertThat(said(file)).contains("raise basis.internal_order");
        assertThat(said(file, "basis.order=16")).contains("raise basis.internal_order");
        assertThat(said(file, "basis.order=16", "basis.internal_order=4")).doesNotContain("the error estimate is");
    }

    @Test
    void anUnderResolvedStartGetsAHigherOrder() {
        Path file = written(
                HOT_MINORITY.replace("density = 0.1, temperature = 5", "velocity = [6, 0, 0], temperature = 1"));
        assertThat(said(file, "basis.order=4", "time.end=0")).contains("under-resolved", "raise basis.order");
        assertThat(said(file, "basis.order=16", "time.end=0")).doesNotContain("under-resolved");
    }

    @Test
    void anAbsentGasGetsNoWarning() {
        Path file = written(
                HOT_MINORITY.replace("{ type", "{ gas = 'here', type") + "kernel.masses = { absent = 50, here = 1 }\n");
        assertThat(said(file, "basis.temperature=1.4").lines().filter(line -> line.startsWith("warning")))
                .doesNotHaveDuplicates()
                .anyMatch(line -> line.contains("of here"))
                .noneMatch(line -> line.contains("of absent"));
    }

    @Test
    void aDensityInKilogramsIsReplaced() {
        String molecules = figureAfter("which would be ", said(written(ARGON.replace("1e22", "6.6e-4"))));
        assertThat(said(written(ARGON.replace("1e22", molecules)))).doesNotContain("warning");
    }

    @Test
    void aLongRunStopsAtEquilibrium() {
        Path file = written(ARGON);
        String[] keys = {"time.end=1e-2", "basis.order=4", "time.method=stiff", "time.estimate_error=false"};
        assertThat(said(file, keys[0], keys[1], keys[2], keys[3], "time.output_every=1e-2"))
                .contains("time.stop_at_equilibrium = true");
        assertThat(said(file, keys[0], keys[1], keys[2], keys[3], "time.stop_at_equilibrium=true"))
                .contains("Reached equilibrium")
                .doesNotContain("warning");
    }

    @Test
    void outputsThatCannotBeWrittenAreNamed() {
        Path file = written(ARGON.replace("output_every = 1e-6", "outputs = [5e-7, 2e-6]"));
        assertThat(said(file)).containsOnlyOnce("though one is asked for at 2e-6; raise time.end");
        assertThat(run(file, "time.end=2e-6", "--resume").succeeded().err()).doesNotContain("warning");
        assertThat(moments().column("t")).containsExactly(0, 5e-7, 1e-6, 2e-6);

        String more = "time.outputs=[2e-7, 5e-7, 3e-6]";
        run(file, "time.end=3e-6", more, "--resume")
                .failed(2, "time.outputs has 2e-7", "take it out, or start again with --force");
        run(file, "time.end=3e-6", "time.outputs=[5e-7, 3e-6]", "--resume").succeeded();
        assertThat(moments().column("t")).containsExactly(0, 5e-7, 1e-6, 2e-6, 3e-6);
        said(file, "time.end=3e-6", more);
        assertThat(moments().column("t")).containsExactly(0, 2e-7, 5e-7, 3e-6);

        assertThat(said(written(ARGON.replace("output_every = 1e-6", "outputs_per_decade = 2, first_output = 1"))))
                .contains("though one is asked for at 1;");
    }

    @Test
    void aFastCoulombBeamIsRefusedBeforeItsFirstStep() {
        String alphas = read(Path.of(ALPHAS));
        String refusal = anew(ALPHAS, "basis.order=auto")
                .refused("alpha moves through D at 1.30e+07 m/s")
                .err();
        assertThat(refusal).doesNotContain("warning", "Order 8");
        assertThat(out().resolve("moments.csv")).doesNotExist();
        assertThat(Outcome.sonine("collide", ALPHAS, "--set=basis.order=4")
                        .succeeded()
                        .err())
                .contains("warning: alpha moves through D");

        said(written(alphas.replace("1.3e+07", figureAfter("only up to ", refusal))), "basis.order=12");
        said(written(alphas + "[[pair]]\nbetween = ['alpha', 'D']\nmodel = 'none'\n"), "basis.order=8");
        said(
                written(alphas.replace(
                        "1e+20\ntemperature = \"10000 eV\"\n\n[[initial]]\ngas = \"alpha\"",
                        "1e+14\ntemperature = \"10000 eV\"\n\n[[initial]]\ngas = \"alpha\"")),
                "basis.order=8");
    }

    @Test
    void soIsOneWithinASpecies() {
        Path file = written("""
                kernel = { model = "coulomb", charges = { gas = 1 } }
                basis.order = 8
                initial = [
                  { type = "maxwellian", temperature = 1 },
                  { type = "maxwellian", temperature = 1, density = 0.1, velocity = [12, 0, 0] }]
                time = { end = 1, output_every = 1 }
                """);
        String refusal = anew(file)
                .refused("a part of gas moves through the rest at 12.0")
                .err();
        assertThat(out().resolve("moments.csv")).doesNotExist();

        said(file, "initial.1.velocity.0=" + figureAfter("only up to ", refusal));
        // A beam that holds next to none of the energy, and one that has no time to collide, do no harm.
        said(file, "initial.1.density=1e-6");
        said(file, "time={end=1e-3}");
    }

    @Test
    void aFixedStepIsCutToTheOneThatIsNamed() {
        Path file = written(HOT_MINORITY);
        String refusal =
                anew(file, "time.step=0.5").refused("time.step cannot be used").err();
        said(file, "time.step=" + figureAfter("use step = ", refusal));
    }
}
