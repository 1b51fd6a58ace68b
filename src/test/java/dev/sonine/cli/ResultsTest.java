package dev.sonine.cli;

import static dev.sonine.Checks.assertClose;
import static dev.sonine.Checks.assertWithin;
import static dev.sonine.cli.Outcome.sonine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.Csv;
import dev.sonine.verify.Scorecard;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The numbers that the commands give. */
@Tag("slow")
class ResultsTest extends InFolder {
    @Test
    void verifyPasses() {
        assertThat(sonine("verify").succeeded().out())
                .contains("N = 12, 19 nodes", "1. BKW", "2. Maxwell", "3. Hard", "4. Argon")
                .endsWith(" 0 failed\n");
    }

    @Test
    void verifyFailsOnAMismatchOrANaN() {
        for (double ours : List.of(2.0, Double.NaN)) {
            StringWriter out = new StringWriter();
            Scorecard card = new Scorecard(new PrintWriter(out));
            card.atMost("error", 1, ours, 1.5);
            assertThat(card.close()).isFalse();
            assertThat(out.toString()).contains("MISMATCH");
        }
    }

    @Test
    void verifyHoldsAPublishedErrorFromBothSides() {
        for (double ours : List.of(0.89, 0.91, 1.09, 1.11)) {
            Scorecard card = new Scorecard(new PrintWriter(new StringWriter()));
            card.within("error", 1, ours, 0.1);
            assertThat(card.close()).isEqualTo(Math.abs(ours - 1) < 0.1);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "hard-spheres,16,src/test/resources/reference/beams-hard-spheres-16.csv",
        "hard-spheres,28,src/main/resources/dev/sonine/verify/beams-hard-spheres-28.csv",
        "argon-kernel,12,src/main/resources/dev/sonine/verify/beams-argon-12.csv"
    })
    void adaptiveRunsMatchTheReference(String example, int order, Path reference) {
        run(
                        "examples/" + example + ".toml",
                        "basis.order=" + order,
                        "time.step=",
                        "time.tolerance=1e-11",
                        "time.estimate_error=false",
                        "time.output_every=0.5")
                .succeeded();
        Csv expected = Csv.read(reference);
        expected.names().forEach(name -> assertWithin(moments().column(name), expected.column(name), 1e-8));
    }

    @Test
    void collideReadsAndWritesCoefficientsInAnyFrame() {
        Path reference = Csv.referencePath("collide-7.csv");
        Path file = write(
                "case.toml",
                "[kernel]\nmodel='Hard_Spheres'\n[basis]\norder=7\ntemperature=2\nvelocity=[1,2,3]\n[[initial]]\ntype='coefficients'\nfile='"
                        + reference + "'");
        Csv result = sonine("collide", file).csv();
        Csv expected = Csv.read(reference);
        assertThat(result.names()).containsExactly("i", "j", "k", "c", "q");
        List.of("i", "j", "k", "c")
                .forEach(name -> assertThat(result.column(name)).isEqualTo(expected.column(name)));
        assertClose(
                result.column("q"),
                Arrays.stream(expected.column("hard_spheres")).map(q -> 2 * q).toArray(),
                1e-12);
    }

    @Test
    void bkwWritesItsErrorsAtDecimalTimes() {
        run("examples/bkw.toml").succeeded();
        assertThat(moments().names())
                .startsWith(
                        "t,density,V1,V2,V3,T,T11,T22,T33,P11,P22,P33,P12,P13,P23,q1,q2,q3,m4,tail,l2_error,max_error"
                                .split(",", -1));
        assertThat(moments().rows()).hasSize(31).element(3).asString().startsWith("5.8,");
        assertThat(moments().first("l2_error")).isCloseTo(5.398988e-3, within(5e-6));
    }

    @Test
    void argonBeamsRelaxInSiUnits() {
        Outcome outcome = run("examples/argon-beams.toml", "time.end=6e-7").succeeded();
        assertThat(outcome.err()).contains("mean collision time 2.928e-7 s").doesNotContain("warning");
        assertThat(moments().first("T11")).isCloseTo(1500.52, within(0.005));
        assertThat(moments().last("T11")).isCloseTo(928.4, within(0.5));
        assertThat(moments().first("stress22")).isCloseTo(1e22 * 1.380649e-23 * 300, within(1e-10));
    }

    /** Beams of number densities a and b, a speed u apart, carry the heat flux {@code m u³ a b (a - b) / (2 n²)}. */
    @Test
    void theHeatFluxInSiHoldsTheMass() {
        run("examples/argon-beams.toml", "initial.0.density=2e21", "initial.1.density=8e21", "time.end=0", "output=")
                .succeeded();
        assertThat(moments().first("heat_flux1")).isCloseTo(66.3e-27 * 1e9 * 0.16 * 6e21 / 2, within(1e-6));
    }

    @Test
    void aSpartaDumpRunsToEquilibrium() {
        assertThat(run("examples/argon-particles.toml").succeeded().err()).contains("Reached equilibrium");
        assertThat(moments().first("density")).isCloseTo(1e22, within(1e8));
        assertThat(moments().first("T11")).isCloseTo(1500, within(75.0));
        assertThat(moments().last("T11")).isCloseTo(moments().first("T"), within(0.01));
    }

    @Test
    void aHotMinorityGetsAFrameThatHoldsIt() {
        assertThat(run("examples/hot-minority.toml", "time.end=0.5").succeeded().err())
                .contains("T = 5.5")
                .doesNotContain("warning");
        assertThat(moments().last("m4")).isCloseTo(86.8, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"12,time.tolerance=1e-9", "16,time.tolerance=1e-9", "16,time.step=0.001"})
    void aHotMinorityFailsLoudlyInItsOwnFrame(int order, String stepping) {
        run("examples/hot-minority.toml", "basis.temperature=1.9", "basis.order=" + order, stepping)
                .failed(1, "too hot for its frame", "raise it to 5.5", "diverged");
        assertThat(moments().first("m4")).isCloseTo(163.5, within(1e-9));
        assertThat(out().resolve("run.json")).content().contains("failed: the run diverged");
    }

    @Test
    void fastBeamsGetAWarningAndGoodLowMoments() {
        String[] fast = {
            "initial.0.velocity=[10,0,0]", "initial.1.velocity=[-10,0,0]", "basis.order=8", "time.step=", "time.end=1"
        };
        assertThat(run(BEAMS, fast).succeeded().err()).contains("under-resolved", "raise basis.order");
        assertThat(moments().last("T11")).isCloseTo(moments().last("T"), within(0.2));
    }

    @Test
    void anUnstableStepIsRefusedAndTheNamedOneWorks() {
        Outcome refusal = run(BEAMS, "time.step=0.5", "time.output_every=1").refused("time.step", "stability limit");
        Matcher advice = Pattern.compile("use step = (\\S+)").matcher(refusal.err());
        assertThat(advice.find()).isTrue();
        run(BEAMS, "time.step=" + advice.group(1), "time.output_every=1").succeeded();
        assertThat(moments().last("P11")).isCloseTo(8.0 / 3, within(1e-5));
    }

    @Test
    void transportNeedsNoStartAndNoTime() {
        Outcome argon = sonine("transport", write("gas.toml", "[gas]\nname='ARGON'\n[basis]\norder=10"), "--json");
        assertThat(argon.json("viscosity")).isCloseTo(2.12081e-5, within(5e-11));
        Outcome spheres = sonine("transport", BEAMS, "--json");
        assertThat(spheres.json("prandtl")).isCloseTo(0.6606955, within(5e-8));
        assertThat(spheres.json("viscosity") / spheres.json("viscosity_correction"))
                .isCloseTo(5 * Math.sqrt(Math.PI * 8 / 3) / 16, within(1e-12));
        assertThat(sonine("transport", BEAMS).succeeded().out()).contains("conductivity_correction  1.0252", "(l = 2)");
    }

    @Test
    void aTabulatedKernelEqualsItsPowerLaw() {
        write("b.csv", "cos(theta),b\n1,0.5\n-1,0\n");
        double table = sonine(
                        "transport",
                        BEAMS,
                        "--json",
                        "--set=kernel={model='table', file='" + folder.resolve("b.csv") + "', beta=0.5}")
                .json("viscosity");
        assertThat(sonine(
                                "transport",
                                BEAMS,
                                "--json",
                                "--set=kernel={model='power-law', scale=0.25, beta=0.5, one_plus_cos=1}")
                        .json("viscosity"))
                .isCloseTo(table, within(1e-12));
    }

    @Test
    void convergeShowsTheChangeFallingAndTheCostRising() {
        Csv table = sonine("converge", BEAMS, "--orders", "12,4,8,16", "--set", "time.end=1")
                .csv();
        assertThat(table.column("unknowns")).containsExactly(35, 165, 455, 969);
        assertThat(table.column("stress_change"))
                .isSortedAccordingTo((a, b) -> Double.compare(b, a))
                .doesNotHaveDuplicates()
                .endsWith(0);
        assertThat(table.column("memory_mb")).isSorted();
    }
}
