package dev.sonine.run;

import static dev.sonine.Checks.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.TimeSettings;
import dev.sonine.distribution.Basis;
import dev.sonine.store.MomentsFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the summary and the report work out for themselves. */
class ReportedFiguresTest {
    private final Case beams = Cases.of("""
            initial = [
                {type = "maxwellian", density = 0.8, velocity = [-1, 0, 0], temperature = 1},
                {type = "maxwellian", density = 0.2, velocity = [4, 0, 0], temperature = 1}]
            kernel.model = "maxwell"
            time.end = 3
            """);

    /** This gas is at rest with {@code q1 = 6} and {@code P11 - p = 8/3}, which decay at the rates 1/3 and 1/2. */
    @Test
    void theExactCurvesDecayAtTheRatesOfMaxwellMolecules() {
        Map<String, Double> exact = new MomentColumns(beams, false).exactValues(3);
        assertThat(exact.get("q1")).isCloseTo(6 * Math.exp(-1), within(1e-12));
        assertThat(exact.get("P11")).isCloseTo(7.0 / 3 + 8.0 / 3 * Math.exp(-1.5), within(1e-12));
    }

    @Test
    void theExactTemperatureIsPerMolecule() {
        Case dense = Cases.of("""
                initial = {type = "maxwellian", density = 4, temperature = [3, 1.5, 1.5]}
                kernel.model = "maxwell"
                time.end = 1
                """);
        assertThat(ExactSolution.of(dense).orElseThrow().temperature(0, 1)).isCloseTo(2 + Math.exp(-2), within(1e-12));
    }

    /**
     * Krook and Wu's form: {@code K = 1 - exp(-t/6)}, and f is a Gaussian of K times {@code (5K - 3)/2K + (1 - K)
     * v²/2K²}.
     */
    @Test
    void theExactDistributionIsBkw() {
        Case bkw = Cases.of("initial.type = 'bkw'\nkernel.model = 'maxwell'\ntime = {start = 6, end = 9}");
        double k = 1 - Math.exp(-1.5);
        double[] expected = DoubleStream.of(5, 14)
                .map(square -> Math.exp(-square / (2 * k))
                        / Math.pow(2 * Math.PI * k, 1.5)
                        * ((5 * k - 3) / (2 * k) + (1 - k) * square / (2 * k * k)))
                .toArray();
        assertClose(
                ExactSolution.of(bkw).orElseThrow().bkwValues(9, new double[] {1}, new double[] {2}, new double[] {0, 3
                }),
                expected,
                1e-14);
    }

    @Test
    void theDriftIsTheLargestChangeSinceTheFirstRow(@TempDir Path folder) throws IOException {
        List<String> columns = List.of("t", "density", "V1", "V2", "V3", "T");
        try (MomentsFile file = new MomentsFile(folder.resolve("moments.csv"), columns, MomentsFile.Mark.EMPTY)) {
            file.append(Map.of("t", 0.0, "density", 4.0, "V1", 1.0, "V2", 0.0, "V3", 0.0, "T", 8.0));
            file.append(Map.of("t", 1.0, "density", 3.0, "V1", 1.25, "V2", 0.0, "V3", -0.5, "T", 8.0));
            file.append(Map.of("t", 2.0, "density", 4.5, "V1", 1.0, "V2", 0.0, "V3", 0.0, "T", 12.0));
            History history = new History(file, beams);
            assertThat(new double[] {history.largestDrift(0), history.largestDrift(1), history.largestDrift(2)})
                    .containsExactly(0.25, 0.125, 0.5);
            assertThat(history.largestMassDrift(0)).isEqualTo(0.25);
            assertThat(history.plottedDrift(0)).containsExactly(0, 0.25, 0.125);
        }
    }

    /** The pace rests on a plateau, and then rises to 0.9 of time a second. */
    @Test
    void theTimeLeftWaitsForTheJit() {
        Pace pace = new Pace();
        long[] evaluations = {0, 100, 200, 500, 1400, 2300};
        for (int second = 0; second < evaluations.length; second++) {
            assertThat(pace.secondsTo(11.3)).isEmpty();
            pace.note(second * 1_000_000_000L, evaluations[second] / 1000.0, evaluations[second]);
        }
        assertThat(pace.secondsTo(11.3).orElseThrow()).isCloseTo(10, within(1e-9));
    }

    @Test
    void outputTimesAreDecimalAtAnyScale() {
        TimeSettings times = Cases.of("""
                gas.name = "argon"
                initial = {type = "maxwellian", density = 1e22, temperature = 300}
                time = {end = 3.5e-7, output_every = 1e-7}
                """).times();
        assertThat(DoubleStream.iterate(0, times::outputAfter).limit(5).toArray())
                .containsExactly(0, 1e-7, 2e-7, 3e-7, 3.5e-7);
    }

    @Test
    void aFrameThatIsTooCoolIsToldBeforeTheRun() {
        Case cool = Cases.of("""
                initial = {type = "maxwellian", temperature = 3}
                kernel.model = "maxwell"
                basis = {order = 4, temperature = 1}
                time.end = 1
                """);
        assertThat(Advice.about(cool)).singleElement().asString().contains("basis.temperature");
        assertThat(cool.start()
                        .in(Basis.of(12), cool.mixture(), Set.of())
                        .getFirst()
                        .frame()
                        .temperature())
                .isEqualTo(1);
    }
}
