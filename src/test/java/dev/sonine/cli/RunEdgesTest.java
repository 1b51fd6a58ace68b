package dev.sonine.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.Csv;
import dev.sonine.distribution.Start;
import dev.sonine.estimate.EstimatedRun;
import dev.sonine.estimate.RunSearch;
import dev.sonine.estimate.RunSetup;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Drive;
import dev.sonine.gas.Mixture;
import dev.sonine.store.Checkpoint;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that are driven weakly or far, that fail, or that are resumed. */
@Tag("slow")
class RunEdgesTest extends InFolder {
    private static final String SHEAR = "examples/uniform-shear.toml";

    private String text(String name) throws IOException {
        return Files.readString(out().resolve(name));
    }

    private double recorded(String key) throws IOException {
        return new Outcome(0, text("run.json"), "").json(key);
    }

    /** The first list of a name. */
    private static double[] list(String json, String key) {
        Matcher found = Pattern.compile('"' + key + "\" : \\[(.*?)]").matcher(json);
        assertThat(found.find()).as(key + " in " + json).isTrue();
        return Arrays.stream(found.group(1).split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** The sum over an exported grid, by the axes that its own file states. */
    private double densityOnGrid(int row, String gas) throws IOException {
        String axes = text("snapshots/axes_%06d.json".formatted(row));
        byte[] file = Files.readAllBytes(out().resolve("snapshots/f_%06d%s.npy".formatted(row, gas)));
        double[] values = new double[49 * 49 * 49];
        ByteBuffer.wrap(file)
                .position(file.length - Double.BYTES * values.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer()
                .get(values);
        double sum = Arrays.stream(values).sum();
        for (int axis = 0; axis < 3; axis++) {
            sum *= (list(axes, "upper")[axis] - list(axes, "lower")[axis]) / 48;
        }
        return sum;
    }

    /** Lorentz's closed form gives 19.628 m/s. */
    @Test
    void theOrderIsChosenForTheDriftInAWeakField() throws IOException {
        run("src/test/resources/runs/weak-field.toml", "basis.tolerance=6e-3").succeeded();

        assertThat(Math.abs(moments().last("electron.V1") / -19.628 - 1)).isLessThan(recorded("error_estimate"));
        assertThat(recorded("order")).isEqualTo(16);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[[0,1,0],[0,0,0],[0,0,0]]", "[[2,0,0],[0,2,0],[0,0,2]]"})
    void exportsFollowAGasThatHeatsOrCools(String gradient) throws IOException {
        run(
                        SHEAR,
                        "basis.order=6",
                        "drive.velocity_gradient=" + gradient,
                        "time.end=16",
                        "time.output_every=8",
                        "time.estimate_error=false",
                        "output.export=['npy']")
                .succeeded();

        for (int row = 0; row < 3; row++) {
            assertThat(densityOnGrid(row, "")).isCloseTo(moments().column("density")[row], withinPercentage(0.01));
        }
        assertThat(list(text("snapshots/axes_000000.json"), "upper")).containsExactly(6, 6, 6);
        assertThat(list(text("run.json"), "upper")).isEqualTo(list(text("snapshots/axes_000002.json"), "upper"));
        double[] c = Csv.read(out().resolve("final-coefficients.csv")).column("c");
        assertThat(Arrays.stream(c).map(Math::abs)).allMatch(size -> size <= c[0]);

        double temperature = moments().last("T11");
        Path restart = write("restart.toml", """
                kernel.model = "hard-spheres"
                basis = { order = 6, temperature = %s }
                initial = [{ type = "coefficients", file = "out/final-coefficients.csv" }]
                time = { end = 0, estimate_error = false }
                """.formatted(recorded("temperature")));
        Outcome.sonine(runArguments(restart, folder.resolve("next"))).succeeded();
        assertThat(Csv.read(folder.resolve("next/moments.csv")).last("T11"))
                .isCloseTo(temperature, withinPercentage(1e-9));
    }

    @Test
    void theGridOfAnIonFollowsItsDrift() throws IOException {
        Path file = write("ion.toml", """
                kernel = { model = "maxwell", masses = { ion = 10, gas = 1 }, charges = { ion = 1 }, background = ["gas"] }
                basis.order = 6
                drive.electric_field = [5, 0, 0]
                initial = [
                  { gas = "ion", type = "maxwellian", density = 1e-3, temperature = 1 },
                  { gas = "gas", type = "maxwellian", temperature = 1 },
                ]
                time = { end = 20, output_every = 20, estimate_error = false }
                output.export = ["npy"]
                """);
        run(file).succeeded();

        assertThat(moments().last("ion.V1")).isGreaterThan(4);
        assertThat(densityOnGrid(1, "_gas-ion")).isCloseTo(1e-3, withinPercentage(0.01));
        run(file, "output.export=[]", "--force").succeeded();
        assertThat(out().resolve("snapshots/axes_000000.json")).doesNotExist();
    }

    @Test
    void aRunThatHeatsWithoutBoundKeepsItsRowsAndItsReport() throws IOException {
        String file = "src/test/resources/runs/endless-shear.toml";
        run(file).failed(1, "end the run sooner");

        assertThat(moments().rows()).hasSize(5);
        assertThat(text("run.json")).contains("\"status\" : \"failed");
        assertThat(text("report.html")).contains("end the run sooner");
        run(file, "time.end=200", "--resume").failed(2, "past time.end");
        run(file, "time.end=200", "--force").succeeded();

        run(file, "basis.order=4", "--force").failed(1, "overflows", "lower time.end");
        assertThat(text("report.html")).contains("overflows");
        run(file, "basis.order=4", "time.end=" + moments().last("t"), "--force").succeeded();
    }

    @Test
    void aResumedRunCountsFromItsStart() throws IOException {
        String file = "examples/electrons-ions.toml";
        run(file, "basis.order=6", "time.estimate_error=false").succeeded();
        double evaluations = recorded("evaluations");
        double changes = recorded("frame_changes");
        assertThat(changes).isPositive();

        run(file, "basis.order=6", "time.estimate_error=false", "time.end=1e-6", "--force")
                .succeeded();
        for (int resumed = 0; resumed < 2; resumed++) {
            run(file, "basis.order=6", "time.estimate_error=false", "--resume").succeeded();
            assertThat(recorded("evaluations")).isEqualTo(evaluations);
            assertThat(recorded("frame_changes")).isEqualTo(changes);
        }
    }

    /** Version 3 is version 4 without the last twelve bytes. */
    @Test
    void anEarlierCheckpointTakesItsCountsFromTheRecord() throws IOException {
        String[] keys = {"basis.order=4", "time.estimate_error=false", "time.end=1e-6", "--resume"};
        run("examples/electrons-ions.toml", keys).succeeded();
        Path path = out().resolve("checkpoint.bin");
        Checkpoint.Counts counts = Checkpoint.read(path).counts();
        byte[] bytes = Files.readAllBytes(path);
        ByteBuffer earlier =
                ByteBuffer.wrap(Arrays.copyOf(bytes, bytes.length - 12)).putInt(8, 3);
        CRC32 checksum = new CRC32();
        checksum.update(earlier.array(), 0, earlier.limit() - 4);
        Files.write(
                path,
                earlier.putInt(earlier.limit() - 4, (int) checksum.getValue()).array());

        assertThat(counts.frameChanges()).isPositive();
        assertThat(Checkpoint.read(path).counts()).isEqualTo(counts);
        Files.delete(out().resolve("run.json"));
        assertThat(Checkpoint.read(path).counts()).isEqualTo(Checkpoint.Counts.NONE);
    }

    @Test
    void theLibraryChoosesTheCommandsOrderAndGivesItsResult() throws IOException {
        Path file = write("hot.toml", """
                kernel.model = "hard-spheres"
                basis = { order = "auto", tolerance = 5e-3 }
                initial = [{ type = "maxwellian", temperature = 1 }, { type = "maxwellian", density = 0.1, temperature = 6 }]
                time.end = 1
                """);
        String err = run(file).succeeded().err();
        Mixture gas = Mixture.withoutUnits()
                .add("gas", 1, CollisionKernel.hardSpheres())
                .build();
        List<Start> starts =
                List.of(Start.maxwellian(1, new double[3], 1).plus(Start.maxwellian(0.1, new double[3], 6)));
        List<String> told = new ArrayList<>();

        try (EstimatedRun run = RunSearch.within(
                5e-3, order -> RunSetup.of(gas, order, starts, Set.of(), Drive.NONE, 1), null, told::add)) {
            assertThat(run.order()).isEqualTo((int) recorded("order"));
            assertThat(run.errorEstimate()).isCloseTo(recorded("error_estimate"), within(1e-12));
            assertThat(run.evolution().species().getFirst().moments().fourthMoment())
                    .isCloseTo(moments().last("m4"), withinPercentage(1e-10));
            assertThat(err).contains(told).contains(run.warnings());
        }
    }

    @Test
    void aSearchThatGivesUpRunsItsBestOrderToTheEndAndWarnsOnce() throws IOException {
        Path file = write("cool.toml", """
                kernel.model = "hard-spheres"
                basis = { order = "auto", temperature = 0.45 }
                initial = [{ type = "maxwellian", temperature = 1 }, { type = "maxwellian", density = 0.1, temperature = 2 }]
                time = { end = 0.02, output_every = 0.01 }
                """);
        String err = run(file).succeeded().err();

        assertThat(err)
                .contains("The search gives up")
                .containsOnlyOnce("with an error estimate of")
                .doesNotContain("try basis.order", "order 32 is tried");
        assertThat(moments().rows()).hasSize(3);
    }
}
