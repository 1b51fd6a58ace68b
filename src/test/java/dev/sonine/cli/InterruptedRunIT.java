package dev.sonine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sonine.store.Checkpoint;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The runnable jar under kills, signals, rivals and a full disk. */
class InterruptedRunIT extends InFolder {
    private static final Path CASE = Path.of(BEAMS).toAbsolutePath();

    private Child start(List<?> program, String... options) throws Exception {
        return Child.start(folder, program, runArguments(CASE, out(), options));
    }

    private double checkpointTime() {
        Path file = out().resolve("checkpoint.bin");
        return Files.exists(file) ? Checkpoint.read(file).state().time() : -1;
    }

    private void assertSameAsUnbroken(String... options) throws Exception {
        Path unbroken = folder.resolve("unbroken");
        Outcome.sonine(runArguments(CASE, unbroken, options)).succeeded();
        assertThat(out().resolve("moments.csv")).hasSameBinaryContentAs(unbroken.resolve("moments.csv"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"time.step=0.004", "time={end=100, output_every=0.5, tolerance=1e-12}"})
    void killedAgainAndAgainARunEndsWithTheSameBytes(String stepping) throws Exception {
        String[] options = {"basis.order=16", stepping, "--resume"};
        // At once, before any step is saved; then just after a checkpoint; then with rows beyond one.
        for (long delay : List.of(0L, 0L, 400L)) {
            double before = checkpointTime();
            try (Child child = start(Child.sonine(), options)) {
                child.runUntil(() -> checkpointTime() > before
                        || out().resolve("run.json").toFile().exists());
                Thread.sleep(delay);
            }
            assertThat(checkpointTime()).isGreaterThanOrEqualTo(before);
        }
        assertThat(start(Child.sonine(), options).outcome().succeeded().err()).contains("Resuming at t = ");
        assertSameAsUnbroken(options);
    }

    @Test
    void aSignalSavesTheStepAndARivalIsTurnedAway() throws Exception {
        try (Child child = start(Child.sonine("-Dsonine.terminal=true"), "time.end=5000")) {
            child.runUntil(() -> Files.readString(child.err()).contains("evaluations/s"));
            run(CASE, "--force").refused("another run is using the folder");
            child.process().destroy();
            assertThat(child.outcome().err()).contains("\r\033[Kt = ", " left", "Interrupted at t = ", "--resume");
        }
        assertThat(out().resolve("run.json")).content().contains("\"interrupted\"");
        String end = "time.end=" + (Math.floor(checkpointTime()) + 1);
        run(CASE, end, "--resume").succeeded();
        assertSameAsUnbroken(end);
    }

    @Test
    void pipedProgressIsPlainLines() throws Exception {
        try (Child child = start(Child.sonine(), "time.end=5000")) {
            child.runUntil(() -> Files.readString(child.err()).contains(" left\n"));
            assertThat(child.err()).content().contains("evaluations/s").doesNotContain("\r", "\033");
        }
    }

    /** A limit on file size makes a write fail half way, as a full disk does. */
    @ParameterizedTest
    @ValueSource(ints = {60, 130})
    void aFullDiskLeavesTheLastCheckpointAndWholeRows(int kilobytes) throws Exception {
        String[] options = {"basis.order=4", "time.output_every=0.01", "time.end=2", "--resume"};
        run(CASE, options[0], options[1], "time.end=0.01").succeeded();
        List<?> limited = Stream.concat(
                        Stream.of("bash", "-c", "ulimit -f " + kilobytes + "; exec \"$@\"", "bash"),
                        Child.sonine().stream())
                .toList();
        start(limited, options).outcome().failed(1, "cannot write " + out());
        assertThat(checkpointTime()).isBetween(0.01, 1.99);
        assertThat(moments().rows())
                .allMatch(row -> row.split(",", -1).length == moments().names().size());
        run(CASE, options).succeeded();
        assertSameAsUnbroken(options);
    }
}
