package dev.sonine.cli;

import static dev.sonine.Checks.assertWithin;
import static dev.sonine.Checks.largest;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.Csv;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Hard starts: a run is right, or says how wrong it is. */
@Tag("slow")
class AccuracyTest extends InFolder {
    /** Hard spheres at rest at T = 1, with a second part. */
    private Path withMinority(double share, double speed, double temperature) {
        return write("case.toml", """
                initial = [
                    {type = "maxwellian", density = %s, temperature = 1},
                    {type = "maxwellian", density = %s, velocity = [%s, 0, 0], temperature = %s}]
                kernel.model = "hard-spheres"
                time = {end = 2, output_every = 0.5}
                """.formatted(1 - share, share, speed, temperature));
    }

    private static String found(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        assertThat(matcher.find()).as(pattern + " in " + text).isTrue();
        return matcher.group(1);
    }

    private double recorded(String key) throws IOException {
        return Double.parseDouble(found('"' + key + "\" : ([-0-9.e]+)", Files.readString(out().resolve("run.json"))));
    }

    private void assertEndsAtTheMaxwellian() {
        double temperature = moments().first("T");
        double speed = 0;
        for (String axis : List.of("V1", "V2", "V3")) {
            speed = Math.hypot(speed, moments().first(axis));
        }
        assertThat(moments().last("m4"))
                .isCloseTo(
                        15 * temperature * temperature + 10 * temperature * speed * speed + Math.pow(speed, 4),
                        within(1e-6));
        assertThat(moments().last("entropy"))
                .isCloseTo(1.5 * Math.log(2 * Math.PI * Math.E * temperature), within(1e-6));
    }

    @Test
    void aHotMinorityEndsAtItsMaxwellianAndWarnsOfTheWayThere() throws IOException {
        Path file = withMinority(0.01, 0, 15);
        String err = run(file, "time.end=40", "output={export='npy', grid_points=3}")
                .succeeded()
                .err();
        assertThat(moments().last("m4")).isCloseTo(19.494, within(1e-6));
        assertEndsAtTheMaxwellian();
        assertThat(err).contains("warning: the error estimate is 0.01", "try basis.order = 36");
        assertThat(recorded("error_estimate")).isEqualTo(largest(moments().column("error_estimate")));
        double centre = ByteBuffer.wrap(Files.readAllBytes(out().resolve("snapshots/f_000080.npy")))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getDouble(128 + 8 * 13);
        assertThat(centre).isCloseTo(Math.pow(2 * Math.PI * 1.14, -1.5), within(1e-8));
        run(file, "time.end=40", "--force", "time.equilibrium_correction=false", "time.estimate_error=false")
                .succeeded();
        assertThat(moments().last("m4")).isCloseTo(15.45, within(0.01));
        assertThat(moments().names()).doesNotContain("error_estimate");
    }

    @Test
    void aTraceOfHotGasLeavesTheBulkAlone() {
        assertThat(run(withMinority(1e-9, 0, 14), "time.end=30").succeeded().err())
                .doesNotContain("warning");
        Arrays.stream(moments().column("m4")).forEach(m4 -> assertThat(m4).isCloseTo(15, within(3e-3)));
        assertEndsAtTheMaxwellian();
    }

    @Test
    void oneFastParticleAmongThousandsDoesNoHarm() {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("vx,vy,vz\n14,0,0\n");
        for (int i = 1; i < 20_000; i++) {
            rows.append(random.nextGaussian() + "," + random.nextGaussian() + "," + random.nextGaussian() + "\n");
        }
        String start = "initial=[{type='particles', file='" + write("p.csv", rows.toString()) + "'}]";
        run(withMinority(0.5, 0, 1), start, "time={end=40, output_every=4}").succeeded();
        assertEndsAtTheMaxwellian();
    }

    @Test
    void aWeakBeamMatchesTheReferenceWithNoWarning() {
        Csv expected = Csv.read(Csv.referencePath("weak-beam.csv"));
        assertThat(run(withMinority(0.01, 5.5, 1), "time.end=" + expected.last("t"))
                        .succeeded()
                        .err())
                .contains("error estimate: ")
                .doesNotContain("warning");
        for (String name : expected.names()) {
            assertWithin(moments().column(name), expected.column(name), name.equals("m4") ? 15 * 5e-4 : 5e-4);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {6, 8})
    void aFasterBeamRuns(double speed) {
        run(withMinority(0.01, speed, 1), "time={end=30, output_every=5}").succeeded();
        assertEndsAtTheMaxwellian();
    }

    @Test
    void theEstimateIsTheChangeThatConvergeShows() throws IOException {
        Path file = withMinority(0.5, 4, 1);
        run(file, "basis.order=12").succeeded();
        Csv table = Outcome.sonine("converge", file, "--orders=8,12").csv();
        double change = Math.max(
                table.first("stress_change"), Math.max(table.first("heat_flux_change"), table.first("m4_change")));
        assertThat(recorded("error_estimate")).isCloseTo(change, withinPercentage(0.5));
        assertThat(out().resolve("report.html")).content().containsPattern("\"against order \\d+\"[^}]*\"y\":\\[0,");
    }

    @Test
    void theOrderThatAWarningNamesDoes() {
        Path file = withMinority(0.01, 6, 1);
        String order = found(
                "try basis.order = (\\d+)",
                run(file, "basis.order=12").succeeded().err());
        assertThat(run(file, "basis.order=" + order, "--force").succeeded().err())
                .doesNotContain("warning");
    }

    /** At order 2 nothing relaxes here, and m4 is the Maxwellian's where the start has 48.6. */
    @Test
    void aVeryLowOrderIsComparedWithAHigherOne() throws IOException {
        assertThat(run(withMinority(0.01, 0, 15), "basis.order=2", "time.step=0.25")
                        .succeeded()
                        .err())
                .contains("against order 12", "warning: the error estimate is 0.91");
        assertThat(recorded("error_estimate")).isCloseTo(Math.log(48.6 / 19.494), within(1e-9));
    }

    /** In this frame order 4 runs, and its companion at order 12 does not. */
    @Test
    void aCompanionThatDivergesIsAWarningAndStaysDivergedOnResuming() throws IOException {
        Path file = withMinority(0.01, 0, 15);
        String[] options = {"basis={order=4, temperature=1.14}", "--resume"};
        assertThat(run(file, options).succeeded().err())
                .contains(
                        "the error is unknown", "order 12 diverged", "leave basis.temperature and basis.velocity out");
        assertThat(moments().last("error_estimate")).isInfinite();
        List<String> unbroken = moments().rows();
        run(file, options[0], "--force", "time.end=1").succeeded();
        run(file, options).succeeded();
        assertThat(moments().rows()).isEqualTo(unbroken);
        assertThat(out().resolve("run.json")).content().contains("\"error_estimate\" : null");
    }

    @Test
    void coldBeamsKeepTheirOwnFrameAndWarnOfTheirNegativity() {
        String err = run(withMinority(0.5, 4, 0.05), "initial.0.temperature=0.05")
                .succeeded()
                .err();
        assertThat(err)
                .contains("T = 1.383;", "warning: the negativity reaches 0.8")
                .doesNotContain("estimate is");
    }

    @Test
    void theCorrectionEndsTheRampInTheDrift() throws IOException {
        run(BEAMS, "basis.order=8", "time={end=2000, output_every=100, step=0.1, estimate_error=false}")
                .succeeded();
        assertThat(recorded("energy")).isLessThan(2e-14);
    }

    @Test
    void anImplausibleLengthGetsItsLikelyCauseFirst() {
        String argon = "examples/argon-beams.toml";
        String[] inKilograms = {"initial=[{type='maxwellian', density=0.0016, temperature=300}]", "output=", "--force"};
        assertThat(run(argon, inKilograms).succeeded().err())
                .startsWith("warning: the density 0.0016 is likely in kg/m^3")
                .contains("2.413e22", "e-24 mean collision times");
        assertThat(run(argon, "time={end=3e-12}", "output=", "--force")
                        .succeeded()
                        .err())
                .startsWith("warning: check that the density is in 1/m^3");
        assertThat(run(BEAMS, "basis.order=2", "time={end=3000, estimate_error=false}", "--force")
                        .succeeded()
                        .err())
                .contains("warning: check time.end", "11000 mean collision times", "stop_at_equilibrium");
    }
}
