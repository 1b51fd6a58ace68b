package dev.sonine.cli;

import static dev.sonine.Checks.assertClose;
import static dev.sonine.Checks.assertWithin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.Csv;
import dev.sonine.io.text.Resources;
import dev.sonine.store.OutputFolder;
import dev.sonine.store.ResultFiles;
import dev.sonine.verify.Verification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShockCommandTest extends InFolder {
    private static final String SPHERES = "examples/shock-hard-spheres.toml";
    private static final String MIXTURE = "examples/shock-helium-argon.toml";
    private static final String COARSE = "basis.order=8";

    /** Order 8 resolves its weak shocks, and cannot hold the heavy gas at Mach 10. */
    private static final String LOPSIDED = """
            kernel = { model = "hard-spheres", masses = { light = 1, heavy = 33 } }
            basis.order = 8
            shock = { mach = 10, fractions = { light = 0.99, heavy = 0.01 } }
            """;

    private Outcome shock(Object caseFile, String... options) {
        Object[] arguments = runArguments(caseFile, out(), options);
        arguments[0] = "shock";
        return Outcome.sonine(arguments);
    }

    private Csv profile() {
        return Csv.read(out().resolve("profile.csv"));
    }

    private double recorded(String key) throws IOException {
        return new Outcome(0, Files.readString(out().resolve("run.json")), "").json(key);
    }

    /** The values of the first curve in a plot of the report. */
    private double[] plotted(String title) throws IOException {
        Matcher curve = Pattern.compile("\"title\":\"" + title + "\".*?\"curves\".*?\"y\":\\[(.*?)]")
                .matcher(Files.readString(out().resolve("report.html")));
        assertThat(curve.find()).as(title).isTrue();
        return Arrays.stream(curve.group(1).split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private List<String> files() throws IOException {
        try (Stream<Path> all = Files.walk(out())) {
            return all.filter(Files::isRegularFile)
                    .map(file -> out().relativize(file).toString())
                    .filter(name -> !name.equals(".lock"))
                    .toList();
        }
    }

    /** On straight lines between the rows, as a user would read the table. */
    private static double between(double[] xs, double[] values, double x) {
        int found = Arrays.binarySearch(xs, x);
        int next = found >= 0 ? found : -found - 1;
        return values[next] + (values[next] - values[next - 1]) * (x - xs[next]) / (xs[next] - xs[next - 1]);
    }

    @Test
    void theHardSphereExampleMatchesAnIndependentSolution() throws IOException {
        Outcome outcome = shock(SPHERES).succeeded();
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err())
                .contains("inverse thickness", "error estimate")
                .doesNotContain("warning");
        assertThat(files()).containsExactlyInAnyOrder("profile.csv", "report.html", "run.json");
        Csv profile = profile();
        assertThat(profile.names()).containsExactly("x", "density", "V1", "T", "T11", "T22", "heat_flux1");
        double[] x = profile.column("x");
        assertThat(x).hasSizeGreaterThan(400).isSorted();
        String text = Resources.text(Verification.class, "shock-hard-spheres-3.csv");
        Csv reference = Csv.parse(text.substring(text.indexOf('\n') + 1));
        for (String name : List.of("density", "T11", "T22")) {
            double jump = name.equals("density") ? 2 : 8.0 / 3;
            double[] values = profile.column(name);
            assertThat(Arrays.stream(reference.column("x"))
                            .map(at -> (between(x, values, at) - 1) / jump)
                            .toArray())
                    .containsExactly(reference.column(name), within(5e-4));
        }
        double[] density = profile.column("density");
        double steepest = 0;
        for (int row = 1; row < x.length; row++) {
            steepest = Math.max(steepest, (density[row] - density[row - 1]) / (x[row] - x[row - 1]));
        }
        assertThat(recorded("mean_free_path")).isCloseTo(Math.sqrt(0.5), within(1e-12));
        assertThat(recorded("inverse_thickness")).isCloseTo(Math.sqrt(0.5) * steepest / 2, withinPercentage(0.1));
        assertThat(recorded("T11")).isCloseTo(48.0 * 48 / 540, within(1e-3));
        assertThat(recorded("error_estimate")).isStrictlyBetween(0.0, 5e-4);
        assertThat(recorded("energy")).isLessThan(1e-8);
    }

    @Test
    void thePublishedMixturesCanBeWrittenAsCases() {
        List<String[]> points = Resources.text(Verification.class, "shock-kosuge.csv")
                .lines()
                .filter(line -> Character.isDigit(line.charAt(0)))
                .map(line -> line.split(",", -1))
                .toList();
        List<List<String>> problems = points.stream()
                .map(point -> List.of(point).subList(0, 3))
                .distinct()
                .toList();
        assertThat(problems).hasSize(2);
        for (List<String> problem : problems) {
            double share = Double.parseDouble(problem.get(2));
            shock(
                            SPHERES,
                            "--force",
                            "basis.order=10",
                            "shock.mach=" + problem.get(0),
                            "kernel.masses={A=1,B=" + problem.get(1) + "}",
                            "shock.fractions={A=" + (1 - share) + ",B=" + share + "}")
                    .succeeded();
            Csv profile = profile();
            double[] x = profile.column("x");
            for (String[] point : points) {
                if (List.of(point).subList(0, 3).equals(problem)) {
                    String quantity = List.of("density", "V1", "T").get("nuT".indexOf(point[3].charAt(0)));
                    double[] values = profile.column(point[3].substring(1) + "." + quantity);
                    double low = Math.min(values[0], values[x.length - 1]);
                    double ours = (between(x, values, Double.parseDouble(point[4]) / Math.sqrt(2)) - low)
                            / Math.abs(values[x.length - 1] - values[0]);
                    assertThat(ours).as(String.join(",", point)).isCloseTo(Double.parseDouble(point[5]), within(0.01));
                }
            }
        }
    }

    /**
     * Between Maxwell molecules the friction is exactly 4π scale, times the reduced mass, both densities and the slip.
     */
    @Test
    void aPairSetsTheFrictionBetweenItsGases() {
        shock(write("pair.toml", """
                kernel = { model = "maxwell", masses = { A = 2, b = 0.5 } }
                pair = [{ between = ["A", "b"], scale = 0.2 }]
                basis.order = 10
                shock = { mach = 1.5, density = 3, temperature = 2, fractions = { A = 0.4, b = 0.6 } }
                """)).succeeded();
        Csv profile = profile();
        double[] x = profile.column("x");
        double[] density = profile.column("A.density");
        double[] velocity = profile.column("A.V1");
        double[] temperature = profile.column("A.T11");
        double[] momentumFlux = new double[x.length];
        Arrays.setAll(momentumFlux, row -> density[row] * (2 * velocity[row] * velocity[row] + temperature[row]));
        int row = Arrays.binarySearch(x, 0) - 10;
        double friction = 4
                * Math.PI
                * 0.2
                * 0.4
                * density[row]
                * profile.column("b.density")[row]
                * (profile.column("b.V1")[row] - velocity[row]);
        assertThat((momentumFlux[row + 1] - momentumFlux[row - 1]) / (x[row + 1] - x[row - 1]))
                .isCloseTo(friction, withinPercentage(0.1));
    }

    @Test
    void aRealMixtureCarriesItsEnergyInSiUnits() throws IOException {
        Outcome outcome = shock(MIXTURE, COARSE, "shock.mach=2", "shock.places=[1,0]", "--quiet")
                .succeeded();
        assertThat(outcome.err().lines()).allMatch(line -> line.startsWith("warning: "));
        assertThat(outcome.err()).contains("the error estimate is", "shock.places reaches beyond");
        assertThat(out().resolve("run.json")).content().contains("the error estimate is", "\"argon.T11\"");
        assertThat(out().resolve("report.html"))
                .content()
                .contains("\"position\":0,", "\"position\":1,", "\"name\":\"argon\"");
        Csv profile = profile();
        assertThat(profile.names()).hasSize(19).contains("helium.heat_flux1", "argon.T22");
        int middle = Arrays.binarySearch(profile.column("x"), 0);
        assertThat(profile.column("density")[middle]).isCloseTo(1e22 * (1 + 16.0 / 7) / 2, withinPercentage(1e-6));
        assertThat(energyFlux(profile, middle)).isCloseTo(energyFlux(profile, 0), withinPercentage(1e-4));
    }

    private static double energyFlux(Csv profile, int row) {
        double mass =
                6.65e-27 * profile.column("helium.density")[row] + 6.63e-26 * profile.column("argon.density")[row];
        double velocity = profile.column("V1")[row];
        double enthalpy = 1.380649e-23
                * profile.column("density")[row]
                * (1.5 * profile.column("T")[row] + profile.column("T11")[row]);
        return velocity * (mass * velocity * velocity / 2 + enthalpy) + profile.column("heat_flux1")[row];
    }

    @Test
    void aPotentialServesTheWholeShockAndAnAbsentGasKeepsItsColumns() throws IOException {
        shock("examples/shock-argon.toml", COARSE, "shock.mach=2").succeeded();
        assertThat(recorded("T11")).isCloseTo(300 * 23.0 * 23 / 240, withinPercentage(0.1));
        Outcome outcome = shock(
                MIXTURE, COARSE, "--force", "shock={mach=2,density=1.6,temperature=300,fractions={helium=0,argon=1}}");
        assertThat(outcome.succeeded().err()).contains("likely in kg/m^3");
        assertThat(profile().column("helium.density")).containsOnly(0.0);
    }

    @Test
    void theReportWarnsOfRipplesInAStrongShockOnly() {
        shock(SPHERES, "basis.order=12", "shock.mach=[1.5,12]").succeeded();
        assertThat(out().resolve("profiles/mach-12.html")).content().contains("ripples that are not physical");
        assertThat(out().resolve("profiles/mach-1.5.html")).content().doesNotContain("ripples that are not physical");
    }

    @Test
    void theSummaryGivesThePeaksOfEachSpecies() throws IOException {
        String summary = shock(MIXTURE, COARSE, "shock.mach=1.5").succeeded().err();
        Matcher peak = Pattern.compile("of argon: T [^,]*, T11 ([\\d.]+) K").matcher(summary);

        assertThat(peak.find()).as(summary).isTrue();
        assertThat(Double.parseDouble(peak.group(1)))
                .isCloseTo(Arrays.stream(profile().column("argon.T11")).max().orElseThrow(), withinPercentage(0.1));
        assertThat(summary).contains("of helium: T ");
    }

    @Test
    void aListGivesTheCurveAndKeepsEachProfile() throws IOException {
        assertThat(shock(SPHERES, COARSE, "shock.mach=[2,1.5]").succeeded().err())
                .contains("Solved 2 of 2 shocks");
        assertThat(files())
                .containsExactlyInAnyOrder(
                        "thickness.csv",
                        "report.html",
                        "run.json",
                        "profiles/mach-1.5.csv",
                        "profiles/mach-1.5.html",
                        "profiles/mach-2.csv",
                        "profiles/mach-2.html");
        Csv curve = Csv.read(out().resolve("thickness.csv"));
        assertThat(curve.column("mach")).containsExactly(1.5, 2);
        assertThat(out().resolve("run.json"))
                .content()
                .containsPattern("\"warnings\" : \\[\\s*\"[^\"]*Mach (1.5|2)[^\"]*error estimate");
        assertClose(plotted("Inverse thickness"), curve.column("inverse_thickness"), 1e-4);
        assertClose(plotted("Error estimate"), curve.column("error_estimate"), 1e-4);
        double[] density = plotted("Number density");
        assertWithin(new double[] {density[0], density[density.length - 1]}, new double[] {0, 1}, 0.02);
        Csv listed = Csv.read(out().resolve("profiles/mach-2.csv"));
        shock(SPHERES, COARSE, "shock.mach=2", "--force", "--threads=1").succeeded();
        assertThat(profile()).isEqualTo(listed);
        assertThat(recorded("inverse_thickness")).isEqualTo(curve.last("inverse_thickness"));
        assertThat(files()).containsExactlyInAnyOrder("profile.csv", "report.html", "run.json");
    }

    @Test
    void aFailureLeavesNoProfileAndSparesEarlierResults() throws IOException {
        Path file = write("lopsided.toml", LOPSIDED);
        shock(file).failed(1, "Mach 10 ", "raise the order", "basis.order");
        assertThat(files()).isEmpty();

        shock(file, "shock.mach=[1.2,10]").failed(1, "no profile at Mach 10:");
        assertThat(files()).contains("profiles/mach-1.2.csv").noneMatch(name -> name.contains("10"));
        assertThat(Csv.read(out().resolve("thickness.csv")).column("mach")).containsExactly(1.2);
        String record = Files.readString(out().resolve("run.json"));
        assertThat(record).contains("\"failed at Mach 10\"");

        shock(file, "--force", "shock.mach=[1.3,10]").failed(1, "are as they were");
        assertThat(out().resolve("run.json")).hasContent(record);
        assertThat(files()).contains("profiles/mach-1.2.csv").doesNotContain("profiles/mach-1.3.csv");
        assertThat(files()).contains("unfinished/profiles/mach-1.3.csv", "unfinished/thickness.csv");
    }

    @Test
    void aShockAndARunNeverShareAFolderNorTouchOtherFiles() throws IOException {
        String[] brief = {"basis.order=4", "time.end=0", "--force"};
        Files.createDirectories(out());
        Path mine = write("out/profile.csv", "mine");
        shock(SPHERES, COARSE).refused("--force");
        run(BEAMS, brief).succeeded();
        run(BEAMS, brief).succeeded();
        assertThat(mine).hasContent("mine");
        Files.move(mine, out().resolve("notes.csv"));

        shock(SPHERES, COARSE).refused("holds the results of an earlier run");
        shock(SPHERES, COARSE, "--force").succeeded();
        assertThat(files()).containsExactlyInAnyOrder("notes.csv", "profile.csv", "report.html", "run.json");
        run(BEAMS).refused("holds the results of an earlier run");
        run(BEAMS, brief).succeeded();
        assertThat(files()).contains("notes.csv", "moments.csv").doesNotContain("profile.csv");
        try (var _ = OutputFolder.open(out(), ResultFiles.RUN, _ -> {})) {
            shock(SPHERES, COARSE, "--force").refused("another run is using");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "shock.mach=1|shock.mach must be from 1.05 to 25",
                "shock.mach=[2,3,2]|shock.mach lists 2 twice",
                "shock.places=[1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17]|at most 16",
                "shock.places=[]|shock.places is an empty list",
                "shock.place=0|did you mean 'places'",
                "shock=|shock is missing",
                "basis.order=6|basis.order cannot be used: a shock needs an order from 8",
                "time.end=1|does not apply to a [shock]",
                "--threads=0|--threads must be from 1"
            })
    void badInputIsRefusedBeforeTheFolderIsMade(String option, String message) {
        shock(SPHERES, option).refused(message);
        assertThat(out()).doesNotExist();
    }

    @Test
    void aBackgroundIsRefused() {
        shock(SPHERES, "kernel.masses={a=1,b=2}", "kernel.background=['b']", "shock.fractions={a=0.5,b=0.5}")
                .refused("in a shock every species flows");
    }

    @Test
    void anOrderThatCannotFitIsRefusedBeforeTheFolderIsMade() {
        shock(
                        SPHERES,
                        "basis.order=64",
                        "kernel.masses={a=1,b=2,c=3,d=4,e=5,f=6,g=7,h=8}",
                        "shock.fractions={a=0.3,b=0.1,c=0.1,d=0.1,e=0.1,f=0.1,g=0.1,h=0.1}")
                .refused(" MB ", "lower the order");
        assertThat(out()).doesNotExist();
    }
}
