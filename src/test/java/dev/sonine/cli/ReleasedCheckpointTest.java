package dev.sonine.cli;

import static dev.sonine.Checks.assertWithin;
import static dev.sonine.Checks.largest;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sonine.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A mixture's run that release f0d5d0e stored, with its correction, its companion and its pictures. */
class ReleasedCheckpointTest extends InFolder {
    private static final Path STORED = Path.of("src/test/resources/checkpoint-v2-mixture");

    @Test
    void aMixtureGoesOnAsTheReleaseWouldHave() throws IOException {
        Files.createDirectories(out());
        for (String file : List.of("checkpoint.bin", "moments.csv")) {
            Files.copy(STORED.resolve(file), out().resolve(file));
        }
        List<String> storedRows = moments().rows();
        assertThat(run(STORED.resolve("case.toml"), "time.end=4e-7", "--resume")
                        .succeeded()
                        .err())
                .contains("Resuming at t = 2e-7");

        Csv released = Csv.read(STORED.resolve("continued.csv"));
        Csv resumed = moments();
        assertThat(resumed.names()).isEqualTo(released.names()).contains("argon.error_estimate");
        assertThat(resumed.rows()).startsWith(storedRows.toArray(String[]::new));
        for (String name : released.names()) {
            double[] column = released.column(name);
            // The absolute part is for columns that are small differences, such as the estimate.
            assertWithin(resumed.column(name), column, 1e-8 * largest(column) + (name.equals("t") ? 0 : 1e-12));
        }
        assertThat(out().resolve("report.html")).content().contains("helium", "argon");
    }
}
