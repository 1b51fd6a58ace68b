package dev.sonine.cli;

import static dev.sonine.Checks.assertClose;
import static dev.sonine.Checks.assertWithin;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sonine.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that earlier versions stored, and what makes a stored run another one. */
class StoredRunsTest extends InFolder {
    /** Puts a stored run in the folder, and returns its case. */
    private Path restore(String name) throws IOException {
        Path fixture = Path.of("src/test/resources", name);
        Files.createDirectories(out());
        for (String file : List.of("checkpoint.bin", "moments.csv")) {
            Files.write(out().resolve(file), Files.readAllBytes(fixture.resolve(file)));
        }
        return fixture.resolve("case.toml");
    }

    @ParameterizedTest
    @ValueSource(strings = {"checkpoint-v1", "checkpoint-v2"})
    void everyVersionResumesWithItsOwnColumns(String name) throws IOException {
        Path file = restore(name);
        Csv stored = moments();
        assertThat(run(file, "time.end=2", "--resume").succeeded().err()).contains("Resuming at t = 0.5");
        Csv resumed = moments();
        assertThat(resumed.names()).isEqualTo(stored.names());
        assertThat(resumed.rows())
                .startsWith(stored.rows().toArray(String[]::new))
                .allMatch(row -> row.split(",", -1).length == stored.names().size());
        run(file, "time.end=2", "--force").succeeded();
        assertThat(moments().names()).endsWith("negativity", "error_estimate");
        stored.names()
                .forEach(
                        column -> assertWithin(resumed.column(column), moments().column(column), 1e-8));
    }

    @Test
    void aReleasedRunGoesOnInItsFrameAsTheReleaseWouldHave() throws IOException {
        Path file = restore("checkpoint-v1-beam");
        run(file, "time.end=1", "--resume", "time.equilibrium_correction=false", "time.estimate_error=false")
                .succeeded();
        assertThat(run(file, "time.end=2", "--resume").succeeded().err())
                .contains("T = 2.2;", "error estimate: none", "warning: this run began without the equilibrium");
        Csv released = Csv.read(file.resolveSibling("continued.csv"));
        assertThat(moments().names()).isEqualTo(released.names());
        released.names().forEach(column -> assertWithin(moments().column(column), released.column(column), 1e-10));
        assertThat(out().resolve("run.json"))
                .content()
                .contains("\"temperature\" : 2.2", "\"equilibrium_correction\" : false")
                .doesNotContain("error_estimate");
        assertThat(run(file, "time.end=2", "--force").succeeded().err()).doesNotContain("began without");
    }

    /** It has an oblique axis, frames of its own and a Jacobian in hand. */
    @Test
    void aStiffRunOfVersionThreeGoesOnAsItWouldHave() throws IOException {
        Path file = restore("checkpoint-v3");
        assertThat(run(file, "time.end=1e4", "--resume").succeeded().err())
                .contains("Resuming at t = 1000", "stiff steps");
        Csv unbroken = Csv.read(file.resolveSibling("continued.csv"));
        List.of("t", "A.T", "A.V2", "A.m4", "error_estimate")
                .forEach(column -> assertClose(moments().column(column), unbroken.column(column), 1e-6));
    }

    @Test
    void theCorrectionAndTheEstimateCannotChangeHalfWay() throws IOException {
        Path file = restore("checkpoint-v2");
        for (String key : List.of("time.equilibrium_correction", "time.estimate_error")) {
            run(file, "--resume", key + "=false").refused(key + " was true and is now false");
        }
    }

    @Test
    void aChangedDataFileIsAnotherCaseThoughItsNameAndSizeStay() {
        Path file = write(
                "case.toml",
                "[kernel]\nmodel='maxwell'\n[basis]\norder=4\ntemperature=1\n[[initial]]\ntype='coefficients'\nfile='c.csv'\n[time]\nend=0.1");
        write("c.csv", "i,j,k,c\n0,0,0,0.4\n");
        run(file).succeeded();
        Path moved = write("d.csv", "i,j,k,c\n0,0,0,0.4\n");
        run(file, "--resume", "initial.0.file='" + moved + "'").succeeded();
        write("c.csv", "i,j,k,c\n0,0,0,0.5\n");
        run(file, "--resume").refused("initial.0.file was a file of 18 bytes with CRC-32 ");
    }
}
