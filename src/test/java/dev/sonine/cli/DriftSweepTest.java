package dev.sonine.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.Csv;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code transport --fields} gives a right number or none, and its advice works. */
class DriftSweepTest extends InFolder {
    static final String CASES = "src/test/resources/swarms/";
    private static final String ION = "examples/ion-drift.toml";
    private static final String TWO = CASES + "two-backgrounds.toml";

    /** An option without dashes is a {@code --set}. */
    static Outcome transport(Object file, String... options) {
        return Outcome.sonine(Stream.concat(
                        Stream.of("transport", file),
                        Stream.of(options).map(option -> option.startsWith("--") ? option : "--set=" + option))
                .toArray());
    }

    /** The drifts are those of Davydov's equation. */
    @Test
    @Tag("slow")
    void nearARamsauerMinimumEachRowHasItsOwnErrorAndNoOthers() {
        Csv rows = transport(CASES + "minimum.toml", "--fields=0.002,0.003,0.005,0.1,1")
                .csv();
        double[] truth = {366.9, 576.1, 797.1, 1637, 2939};
        for (int i = 0; i < truth.length; i++) {
            double error = Math.abs(rows.column("drift_velocity")[i] / truth[i] - 1);
            assertThat(rows.column("error_estimate")[i]).isBetween(error, error + 0.03);
        }
        assertThat(transport(CASES + "minimum.toml", "--fields=0.1,0.002").csv().rows())
                .containsExactly(rows.rows().get(3), rows.rows().getFirst());
    }

    @Test
    @Tag("slow")
    void aHigherOrderOrALowerToleranceHelpsWhereItIsAdvised() {
        Outcome low = transport(ION, "--fields=100", "basis.order=8");
        assertThat(low.err()).contains("try a higher basis.order");
        assertThat(transport(ION, "--fields=100", "basis.order=20").succeeded().err())
                .doesNotContain("warning");
        assertThat(transport(ION, "--fields=100", "basis={order='auto', tolerance=0.1}")
                        .err())
                .contains("try a lower basis.tolerance");
        Outcome chosen = transport(ION, "--fields=100", "basis={order='auto', tolerance=1e-3}");
        assertThat(chosen.err()).doesNotContain("warning");
        assertThat(chosen.csv().first("error_estimate")).isLessThan(1e-3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "initial.1.velocity=[500, 0, 0]",
                "initial.1.velocity=[0, 0.1, 0]",
                "initial.1.temperature=303",
                "initial.2.temperature=[290, 310, 300]"
            })
    void unlikeBackgroundsAreRefused(String setting) {
        transport(TWO, "--fields=20", "initial.1.velocity=", setting)
                .refused("backgrounds that are one Maxwellian at rest", "a and b", "'sonine run'");
    }

    @Test
    @Tag("slow")
    void aRunTakesWhatASweepRefuses() {
        run(TWO, "basis.order=8", "time.estimate_error=false", "time.tolerance=1e-5")
                .succeeded();
        assertThat(moments().last("i.V1")).isCloseTo(569.9, withinPercentage(0.1));
        transport(ION, "--fields=20", "initial.1.velocity=[5, 0, 0]").refused("at rest");
        String shear = "drive.velocity_gradient=[[0, 1, 0], [0, 0, 0], [0, 0, 0]]";
        transport(ION, "--fields=20", shear).refused("leave drive.velocity_gradient out");
    }

    @Test
    void aGasThatIsNotHeldTakesTheBackgroundsTemperature() {
        Csv held = transport(TWO, "--fields=20", "initial.1.velocity=").csv();
        Csv free = transport(TWO, "--fields=20", "gas.1.background=false", "initial.1.temperature=900")
                .csv();
        assertThat(free.first("drift_velocity")).isCloseTo(held.first("drift_velocity"), withinPercentage(1e-6));
    }

    @Test
    void aSecondChargeServesAsABackground() {
        String charged = "kernel.charges={light=1, heavy=-1}";
        transport("examples/heavy-beam.toml", "--fields=1", charged).refused("make the others backgrounds");
        transport(
                        "examples/heavy-beam.toml",
                        "--fields=1",
                        charged,
                        "kernel.background=['light']",
                        "basis.order=8",
                        "initial.1.density=1e-9")
                .succeeded();
    }
}
