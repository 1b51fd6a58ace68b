package dev.sonine.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sonine.casefile.Case;
import dev.sonine.estimate.EstimatedRun;
import dev.sonine.store.OutputFolder;
import dev.sonine.store.ResultFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A trial that a search has given up goes on from where it stopped, and ends as an unbroken run does. */
class PausedTrialTest {
    private static final double NO_BAR = Double.POSITIVE_INFINITY;
    private static final Case RUN = Cases.of("""
                kernel.model = "hard-spheres"
                basis.order = 8
                initial = [{ type = "maxwellian", temperature = 1 }, { type = "maxwellian", density = 0.1, temperature = 3 }]
                time = { end = 1, output_every = 0.25 }
                output.export = "csv"
                """);

    @Test
    void inAFolder(@TempDir Path broken, @TempDir Path unbroken) throws IOException {
        PrintWriter silent = new PrintWriter(Writer.nullWriter());
        Account account = new Account(RUN, "run", 1, silent, silent);
        Path firstExport = broken.resolve("snapshots/c_000000.csv");
        try (OutputFolder folder = OutputFolder.open(broken, ResultFiles.RUN, account::warn);
                OutputFolder other = OutputFolder.open(unbroken, ResultFiles.RUN, account::warn)) {
            RunInFolder search = new RunInFolder(folder, account, null);
            assertThat(search.attempt(RUN, 1e-9, "").result()).isEmpty();
            Files.delete(firstExport);
            assertThat(search.attempt(RUN, NO_BAR, "").result()).contains(true);
            new RunInFolder(other, account, null).toTheEnd(RUN, Optional.empty());
        }
        assertThat(firstExport).doesNotExist();
        for (String name : List.of(OutputFolder.MOMENTS, OutputFolder.CHECKPOINT)) {
            assertThat(broken.resolve(name)).hasSameBinaryContentAs(unbroken.resolve(name));
        }
    }

    @Test
    void inMemory() {
        try (EstimatedRun broken = Trajectory.start(RUN, true, null);
                EstimatedRun unbroken = Trajectory.start(RUN, true, null)) {
            assertThat(broken.advanceTo(1, 1e-9).evolution().time()).isStrictlyBetween(0.0, 1.0);
            assertThat(broken.advanceTo(1, NO_BAR).errorEstimate())
                    .isEqualTo(unbroken.advanceTo(1, NO_BAR).errorEstimate());
            assertThat(broken.evolution().snapshot().memory())
                    .isEqualTo(unbroken.evolution().snapshot().memory());
        }
    }
}
