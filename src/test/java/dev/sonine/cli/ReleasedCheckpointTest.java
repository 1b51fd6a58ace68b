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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that releases stored, with their corrections, companions and pictures, go on as those releases did. */
class ReleasedCheckpointTest extends InFolder {
    private static final Path RESOURCES = Path.of("src/test/resources");
    private static final Path WITH_PLASMAS = RESOURCES.resolve("release-with-plasmas/runs");

    private String resume(Path stored, String... options) throws IOException {
        Files.createDirectories(out());
        for (String file : List.of("checkpoint.bin", "moments.csv")) {
            Files.copy(stored.resolve(file), out().resolve(file));
        }
        List<String> storedRows = moments().rows();
        String told = run(stored.resolve("case.toml"), options).succeeded().err();
        assertThat(moments().names())
                .isEqualTo(Csv.read(stored.resolve("continued.csv")).names());
        assertThat(moments().rows())
                .startsWith(storedRows.toArray(String[]::new))
                .hasSizeGreaterThan(storedRows.size());
        return told;
    }

    @Test
    void aMixtureOfVersionTwo() throws IOException {
        Path stored = RESOURCES.resolve("checkpoint-v2-mixture");
        assertThat(resume(stored, "time.end=4e-7", "--resume")).contains("Resuming at t = 2e-7");
        Csv released = Csv.read(stored.resolve("continued.csv"));
        assertThat(released.names()).contains("argon.error_estimate");
        for (String name : released.names()) {
            double[] column = released.column(name);
            // The absolute part is for columns that are small differences, such as the estimate.
            assertWithin(moments().column(name), column, 1e-8 * largest(column) + (name.equals("t") ? 0 : 1e-12));
        }
        assertThat(out().resolve("report.html")).content().contains("helium", "argon");
    }

    @ParameterizedTest
    @ValueSource(strings = {"molecules", "plasma", "field", "shear", "beam", "auto"})
    void aRunOfVersionThree(String name) throws IOException {
        assertThat(resume(WITH_PLASMAS.resolve(name), "--resume")).contains("Resuming at t = ");
        assertMomentsOf(WITH_PLASMAS.resolve(name).resolve("continued.csv"));
    }

    @Test
    void aStoredStateOfMoleculesStartsARun() {
        run(WITH_PLASMAS.resolve("from-state/case.toml")).succeeded();
        assertMomentsOf(WITH_PLASMAS.resolve("from-state/continued.csv"));
    }

    /** Round-off may move an adaptive step, so the bound is the steps' tolerance. Columns of round-off are left out. */
    private void assertMomentsOf(Path file) {
        Csv released = Csv.read(file);
        List<String> names = released.names().stream()
                .filter(name -> name.matches("(.*\\.)?(t|density|T|T11|T22|T_rot|m4|P11|entropy)"))
                .toList();
        assertThat(names).hasSizeGreaterThan(5);
        for (String name : names) {
            assertWithin(moments().column(name), released.column(name), 1e-7 * largest(released.column(name)));
        }
    }
}
