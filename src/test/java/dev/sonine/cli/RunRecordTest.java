package dev.sonine.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.Csv;
import dev.sonine.collision.CollisionOperator;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** What run.json, the summary and the report say of a run, at orders that take no time. */
class RunRecordTest extends InFolder {
    private String result(String name) throws IOException {
        return Files.readString(out().resolve(name));
    }

    @Test
    void theStatusTellsTheEndFromEquilibrium() throws IOException {
        run(BEAMS, "basis.order=3", "time.estimate_error=false", "time.end=0.5").succeeded();
        assertThat(result("run.json"))
                .contains("\"status\" : \"finished\"", "\"backend\" : \"" + CollisionOperator.backend() + '"');
        run(
                        BEAMS,
                        "basis.order=3",
                        "time.estimate_error=false",
                        "time.end=500",
                        "time.stop_at_equilibrium=true",
                        "--force")
                .succeeded();
        assertThat(result("run.json")).contains("\"status\" : \"reached equilibrium\"");
    }

    @Test
    void aWarningReachesTheReportBesideItsPlots() throws IOException {
        Outcome outcome = run("examples/hot-minority.toml", "basis.order=8", "time.end=0.5")
                .succeeded();
        assertThat(outcome.err())
                .contains("warning: the error estimate is", "try basis.order = ")
                .doesNotContain("each gas");
        assertThat(result("report.html"))
                .containsPattern("\"warnings\":\\[[^]]*\"the error estimate is")
                .contains("\"Conservation\"", "\"Error estimate\"", "# --set time.end=0.5");
    }

    @Test
    void aRunThatWasKilledBeforeItsRecordIsStillProtected() throws IOException {
        String[] quick = {
            "basis.order=3",
            "time.estimate_error=false",
            "time.end=0.5",
            "output.export=['vti']",
            "output.grid_points=4"
        };
        run(BEAMS, quick).succeeded();
        assertThat(result("run.json")).contains("\"lower\"");
        Files.delete(out().resolve("run.json"));
        run(BEAMS, quick).refused("--resume");
    }

    @Test
    void aMixtureRecordsEachGas() throws IOException {
        Outcome outcome = run("examples/helium-argon.toml", "basis.order=8", "time.end=1e-8")
                .succeeded();
        assertThat(outcome.err()).contains("330 unknowns for 2 gases", "each gas's velocity, temperature, stress");
        assertThat(result("run.json"))
                .containsPattern("\"label\" : \"helium\",\\s*\"mass\" : 6.65e-27,\\s*\"mass_drift\"")
                .contains("\"label\" : \"argon\"");
    }

    private Csv byThePaper(int order) {
        run(
                        BEAMS,
                        "method.name=paper",
                        "basis.order=" + order,
                        "basis.temperature=3",
                        "time={end=0.1,step=0.1,estimate_error=" + (order > 4) + "}",
                        "--force")
                .succeeded();
        return moments();
    }

    /** So the estimate holds the error of the pipeline's cut, and not only that of the order. */
    @Test
    void thePapersCompanionIsThePapersPipeline() {
        Csv high = byThePaper(8);
        Csv low = byThePaper(4);
        double pressure = high.last("density") * high.last("T");
        double change = Math.abs(Math.log(high.last("m4") / low.last("m4")));
        for (String name : high.names()) {
            double scale = name.startsWith("stress") ? pressure : pressure * Math.sqrt(high.last("T"));
            if (name.startsWith("stress") || name.startsWith("heat_flux")) {
                change = Math.max(change, Math.abs(high.last(name) - low.last(name)) / scale);
            }
        }
        assertThat(high.last("error_estimate")).isGreaterThan(1e-6).isCloseTo(change, within(1e-12));
    }
}
