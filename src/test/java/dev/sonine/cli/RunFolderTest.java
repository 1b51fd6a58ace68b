package dev.sonine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run writes, keeps and refuses to lose. */
class RunFolderTest extends InFolder {
    private Outcome small(String... options) {
        return run(
                BEAMS,
                Stream.concat(Stream.of("basis.order=6", "time.end=0.5"), Stream.of(options))
                        .toArray(String[]::new));
    }

    private String read(String name) throws IOException {
        return Files.readString(out().resolve(name));
    }

    @Test
    void aRunSumsItselfUpUnlessQuiet() {
        Outcome outcome = small().succeeded();
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err())
                .contains("conservation drift", "tail", "wall time", "moments.csv, report.html, run.json");
        assertThat(small("--force", "--quiet", "basis.order=12").succeeded().err())
                .isEmpty();
    }

    @Test
    void earlierResultsGoOnlyWithForceAndOtherFilesNever() throws IOException {
        small("output.export='vti'", "output.grid_points=4").succeeded();
        Path notes = Files.writeString(out().resolve("snapshots/notes.txt"), "mine");
        String before = read("moments.csv");
        small("basis.order=4").refused("--force");
        small("--force", "time.step=5", "time.output_every=5", "time.end=5").refused("stability");
        assertThat(read("moments.csv")).isEqualTo(before);
        small("--force", "time.end=0.1").succeeded();
        assertThat(moments().rows()).hasSize(2);
        assertThat(out().resolve("snapshots/f_000005.vti")).doesNotExist();
        assertThat(notes).hasContent("mine");
    }

    @Test
    void aRunNeverReplacesItsOwnInput() {
        small().succeeded();
        small(
                        "--force",
                        "basis.temperature=3",
                        "initial=[{type='coefficients', file='" + out().resolve("final-coefficients.csv") + "'}]")
                .refused("which this run would replace");
    }

    @Test
    void anUnwritableFolderIsNamed() {
        Path file = write("file", "");
        Outcome.sonine(runArguments(BEAMS, file.resolve("below"))).refused("cannot write to the folder " + file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"time.step=0.01", "time.step="})
    void aLaterEndExtendsARunToTheSameBytes(String stepping) throws IOException {
        small(stepping, "time.end=1").succeeded();
        String unbroken = read("moments.csv");
        small(stepping, "--force").succeeded();
        Files.writeString(out().resolve("moments.csv"), "0.6,1,0", StandardOpenOption.APPEND);
        small(stepping, "--resume", "time.end=1", "title=renamed", "--threads=3")
                .succeeded();
        assertThat(read("moments.csv")).isEqualTo(unbroken);
        small(stepping, "--resume", "time.end=1").succeeded();
        assertThat(read("moments.csv")).isEqualTo(unbroken);
    }

    @Test
    void aCheckpointOfAnotherCaseOrADamagedOneIsRefused() throws IOException {
        small().succeeded();
        String before = read("moments.csv");
        small("--resume", "initial.1.density=0.6").refused("different case: initial.1.density was 0.5 and is now 0.6");
        small("--resume", "time.output_every=0.2").refused("time.output_every was 0.1");
        small("--resume", "time.end=0.2").refused("past time.end");
        Path checkpoint = out().resolve("checkpoint.bin");
        byte[] bytes = Files.readAllBytes(checkpoint);
        bytes[2000] ^= 1;
        Files.write(checkpoint, bytes);
        small("--resume").refused("damaged: its checksum");
        assertThat(read("moments.csv")).isEqualTo(before);
        bytes[2000] ^= 1;
        Files.write(checkpoint, bytes);
        Files.writeString(out().resolve("moments.csv"), before.replace("0.1,", "0.7,"));
        small("--resume").refused("was changed after the checkpoint");
        Files.delete(checkpoint);
        small("--resume").refused("no checkpoint to resume from");
    }

    @Test
    void theReportIsOneOfflineFileInWhichATitleStaysText() throws IOException {
        run("examples/bkw.toml", "time.end=5.7", "title='</script><img src=x onerror=alert(1)> /*{script}*/ $1'")
                .succeeded();
        assertThat(read("report.html"))
                .contains(
                        "\\u003c/script>\\u003cimg src=x onerror=alert(1)> /*{script}*/ $1",
                        "exactCut",
                        "d3js.org",
                        "vbar_nodes = 13")
                .doesNotContain("<img", "<script src", "<link");
        assertThat(read("run.json"))
                .contains("\"inner_degree\" : 8", "\"backend\" : \"vector", "\"jdk\"", "\"status\" : \"finished\"");
    }

    @Test
    void anImageHoldsTheArrayWithItsFirstIndexFastest() throws IOException {
        small("output.export=['vti','npy']", "output.grid_points=5").succeeded();
        byte[] image = Files.readAllBytes(out().resolve("snapshots/f_000000.vti"));
        ByteBuffer array = ByteBuffer.wrap(Files.readAllBytes(out().resolve("snapshots/f_000000.npy")))
                .order(ByteOrder.LITTLE_ENDIAN);
        int data = new String(image, StandardCharsets.ISO_8859_1).indexOf("\n_") + 2;
        ByteBuffer points = ByteBuffer.wrap(image).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(points.getLong(data)).isEqualTo(8 * 125);
        assertThat(points.getDouble(data + 8 + 8 * (3 + 5 * 1 + 25 * 2)))
                .isEqualTo(array.getDouble(128 + 8 * (25 * 3 + 5 * 1 + 2)))
                .isNotZero();
        assertThat(read("f.pvd")).contains("<DataSet timestep=\"0.5\" file=\"snapshots/f_000005.vti\"/>");
    }
}
