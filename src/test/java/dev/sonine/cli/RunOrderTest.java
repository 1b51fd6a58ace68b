package dev.sonine.cli;

import static dev.sonine.Checks.assertWithin;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sonine.Csv;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.CrossSections;
import dev.sonine.gas.Gas;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The symmetry and the order that a run chooses, and the probe of its gases. */
class RunOrderTest extends InFolder {
    private Outcome record() throws IOException {
        return new Outcome(0, Files.readString(out().resolve("run.json")), "");
    }

    @Test
    void theSymmetryIsNamedAndCanBeTurnedOff() throws IOException {
        run(BEAMS, "basis.order=8", "time.end=1").succeeded();
        Csv fast = moments();
        assertThat(record().out()).contains("\"symmetry\" : \"axis\"", "symmetry_direction");
        run(BEAMS, "basis.order=8", "time.end=1", "basis.symmetry=false", "--force")
                .succeeded();
        assertThat(record().out()).contains("\"symmetry\" : \"none\"");
        fast.names().forEach(column -> assertWithin(moments().column(column), fast.column(column), 1e-11));
    }

    @Test
    void aRunTakesTheLowestOrderWithinTheToleranceAndResumesAtIt() throws IOException {
        String[] keys = {"basis.order=auto", "basis.tolerance=2e-5", "time.end=1", "time.output_every=0.25"};
        run(BEAMS, keys).succeeded();
        int order = (int) record().json("companion_order") + 4;
        Csv chosen = moments();
        assertThat(record().json("error_estimate")).isLessThan(2e-5);
        assertThat(record().out()).contains("\"order\" : " + order);
        assertThat(run(BEAMS, keys[0], keys[1], "time.end=1.25", keys[3], "--resume")
                        .succeeded()
                        .err())
                .contains("order " + order)
                .doesNotContain("misses");

        run(BEAMS, "basis.order=" + order, keys[2], keys[3], "--force").succeeded();
        assertThat(moments().rows()).isEqualTo(chosen.rows());
        run(BEAMS, "basis.order=" + (order - 4), keys[2], keys[3], "--force").succeeded();
        assertThat(record().json("error_estimate")).isGreaterThan(2e-5);
    }

    @Test
    void aToleranceBeyondTheHighestOrderIsSaidAndItsResultKept() throws IOException {
        Path file = write("hot.toml", """
                kernel.model = "hard-spheres"
                basis = { order = "auto", tolerance = 1e-12 }
                initial = [{ type = "maxwellian", temperature = 1 }, { type = "maxwellian", density = 0.01, temperature = 15 }]
                time = { end = 0.01, output_every = 0.01 }
                """);
        assertThat(run(file).succeeded().err())
                .contains("warning: no order reaches basis.tolerance", "that of order 64");
        assertThat(moments().rows()).hasSize(2);
    }

    /** Each speed keeps its drift for its own collision time, so the true drift is a single integral. */
    @Test
    @Tag("slow")
    void theEstimateCoversADriftThatARoughCrossSectionHides() throws IOException {
        double[] energies = {0.1, 600, 840, 960, 1320, 1e6};
        double[] sections = {30, 30, 0.6, 0.6, 30, 30};
        write(
                "window.csv",
                IntStream.range(0, energies.length)
                        .mapToObj(i -> energies[i] + "," + sections[i] + "\n")
                        .collect(Collectors.joining("", "energy (K),sigma (1e-20 m2)\n", "")));
        Path file = write("window.toml", """
                gas = [{ label = "light", model = "none", mass = 1e-30 }, { name = "xenon", background = true }]
                pair = [{ between = ["light", "xenon"], model = "cross-sections", file = "window.csv" }]
                basis.order = 12
                initial = [
                  { gas = "light", type = "maxwellian", density = 1e12, temperature = 300, velocity = [600, 0, 0] },
                  { gas = "xenon", type = "maxwellian", density = 1e22, temperature = 300 },
                ]
                time = { end = 1e-8, output_every = 1e-8 }
                """);
        assertThat(run(file).succeeded().err())
                .contains(
                        "the cross-sections of light are too rough for order 12",
                        "try basis.order = 64, though even that may fall short");

        CollisionKernel kernel = CrossSections.isotropic(energies, MathArrays.scale(1e-20, sections))
                .kernel(2e-30, 300, 300);
        double drift = 0;
        for (int i = 1; i < 20_000; i++) {
            double s = i * 1e-3;
            double rate = -1e22 * kernel.eigenvalue(1, Math.sqrt(2 * s * Gas.BOLTZMANN * 300 / 1e-30));
            drift += 600 * 1e-3 * s * Math.sqrt(s) * Math.exp(-s - rate * 1e-8) / (0.75 * Math.sqrt(Math.PI));
        }
        assertThat(Math.abs(moments().last("light.V1") / drift - 1))
                .isBetween(0.05, 3 * moments().last("error_estimate"));

        double rough = moments().last("error_estimate");
        run(file, "basis.order=64", "time.end=1e-12", "--force").succeeded();
        assertThat(moments().last("error_estimate")).isLessThan(rough / 2);
    }
}
