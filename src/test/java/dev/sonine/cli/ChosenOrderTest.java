package dev.sonine.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The estimates of {@code transport} and {@code shock}, and the orders that they choose. */
@Tag("slow")
class ChosenOrderTest extends InFolder {
    private static final String SPHERES = "examples/shock-hard-spheres.toml";
    private static final String AUTO = "--set=basis.order=auto";

    /** Light molecules pass almost freely at three times the thermal energy of 300 K. */
    private Path window() {
        write("window.csv", "energy (K),sigma (1e-20 m2)\n0.1,30\n600,30\n840,0.6\n960,0.6\n1320,30\n1e6,30\n");
        return write("window.toml", """
                gas = [{ name = "helium", label = "light" }, { name = "xenon", label = "heavy" }]
                pair = [{ between = ["light", "heavy"], model = "cross-sections", file = "window.csv" }]
                basis.order = 12
                shock = { mach = 1.2, density = 1e22, temperature = 300, fractions = { light = 0.001, heavy = 0.999 } }
                """);
    }

    private Outcome shock(Object caseFile, String... options) throws IOException {
        Object[] arguments = runArguments(caseFile, out(), options);
        arguments[0] = "shock";
        String err = Outcome.sonine(arguments).succeeded().err();
        return new Outcome(0, Files.readString(out().resolve("run.json")), err);
    }

    @Test
    void theEstimateOfHardSpheresCoversPekerisAndAltermansViscosity() {
        Outcome low = Outcome.sonine("transport", BEAMS, "--set=basis.order=4", "--json");

        assertThat(low.json("error_estimate")).isBetween(1 - low.json("viscosity_correction") / 1.016034, 0.03);
        assertThat(low.err()).contains("warning: the error estimate is", "raise the order to 8");
        assertThat(low.out()).contains("\"warnings\" : [ \"the error estimate is");
        assertThat(Outcome.sonine("transport", BEAMS).succeeded().err()).isEmpty();
    }

    @Test
    void transportTakesTheLowestOrderWithinTheTolerance() {
        Outcome chosen = Outcome.sonine("transport", BEAMS, AUTO, "--set=basis.tolerance=1e-6", "--json");
        int below = (int) chosen.json("order") - 4;

        assertThat(chosen.json("error_estimate")).isLessThan(1e-6);
        assertThat(chosen.json("viscosity_correction")).isCloseTo(1.016034, withinPercentage(1e-4));
        assertThat(Outcome.sonine("transport", BEAMS, "--set=basis.order=" + below, "--json")
                        .json("error_estimate"))
                .isGreaterThan(1e-6);
    }

    @Test
    void aSharpMinimumIsNamedAndTheBestOrderIsKept() {
        Outcome best = Outcome.sonine("transport", window(), AUTO, "--json");

        assertThat(best.json("order")).isEqualTo(64);
        assertThat(best.err()).contains("diffusion of light", "no order reaches basis.tolerance");
    }

    @Test
    void aSweepHasAnEstimateInEachRowOnAnyNumberOfThreads() {
        Outcome one = Outcome.sonine("transport", window(), "--temperatures=200,300,400", "--threads=1");
        Csv rows = one.csv();

        assertThat(Arrays.stream(rows.column("error_estimate"))).hasSize(3).allMatch(estimate -> estimate > 0.01);
        assertThat(one.err()).containsOnlyOnce("the worst of 3 doubtful rows");
        assertThat(Outcome.sonine("transport", window(), "--temperatures=200,300,400", "--threads=3"))
                .isEqualTo(one);
    }

    /** Energy passes between hard spheres at {@code 8 μ n σ ⟨g⟩ / 3M}, in the first approximation. */
    @Test
    void theRatesOfVeryUnlikeMassesAreFoundAtTheHighestOrder() {
        Path unlike = write("unlike.toml", "kernel = { model = 'hard-spheres', masses = { L = 1, H = 1e5 } }");
        double expected = 8e-5 / 3 * Math.sqrt(8 / Math.PI);

        assertThat(Outcome.sonine("transport", unlike, "--set=basis.order=64", "--json")
                        .json("rate"))
                .isBetween(0.4 * expected, 1.01 * expected);
    }

    @Test
    void aShockTakesTheLowestOrderAndItsMeshFollowsTheTolerance() throws IOException {
        Outcome usual = shock(SPHERES, AUTO, "shock.mach=1.5");
        Outcome fine = shock(SPHERES, AUTO, "shock.mach=1.5", "basis.tolerance=3e-6", "--force");

        assertThat(usual.json("error_estimate")).isLessThan(1e-4);
        assertThat(fine.json("error_estimate")).isLessThan(3e-6);
        assertThat(fine.json("order")).isGreaterThan(usual.json("order"));
        assertThat(fine.json("cells")).isGreaterThan(usual.json("cells"));
        assertThat(fine.err()).doesNotContain("warning");
    }

    @Test
    void aShockCountsWhatItsGasShowsAtEitherEnd() throws IOException {
        Path gas = window();
        double upstream = Outcome.sonine("transport", gas, "--set=basis.order=8", "--json")
                .json("error_estimate");
        Outcome solved = shock(gas, "basis.order=8");

        assertThat(solved.json("error_estimate")).isGreaterThan(upstream);
        assertThat(solved.err()).contains("does not resolve a cross-section");
    }
}
