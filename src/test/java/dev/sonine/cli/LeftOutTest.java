package dev.sonine.cli;

import static dev.sonine.cli.DriftSweepTest.CASES;
import static dev.sonine.cli.DriftSweepTest.transport;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.Csv;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Physics that is left out joins the estimate, and where it decides the result there is none. */
class LeftOutTest extends InFolder {
    /** Reid's ramp gas. */
    private static final String RAMP = CASES + "ramp.toml";

    private static final String DENSE = CASES + "dense-electrons.toml";
    private static final String FAST = CASES + "relativistic.toml";
    private static final String LOW = "basis.order=8";
    private static final String IGNORE = "pair.0.inelastic=ignore";
    private static final String DECIDES =
            "inelastic processes of electron are left out, which may change the result by more than 5 %";

    /** A setting that gives the ramp gas another file, with an elastic cross-section from 0 and from 10 eV. */
    private String file(String elastic, String process) {
        Path path =
                write("set.txt", "ELASTIC\nHe\n1.371e-4\n-----\n" + elastic + "\n-----\n\n" + process + "\n-----\n");
        return "pair.0.file='" + path + "'";
    }

    @Test
    void inelasticLossesLeaveOnlyTheWeakFieldsNumber() {
        Outcome sweep = transport(RAMP, "--fields=0.01,12");
        assertThat(sweep.code()).isEqualTo(1);
        assertThat(sweep.out()).endsWith("\n12,,,,,,,16\n");
        assertThat(sweep.err())
                .contains("at E/n = 12 Td, the " + DECIDES, "BOLSIG+", "LoKI-B", "inelastic = \"ignore\"");
        Csv weak = Csv.parse(sweep.out().replace("12,,,,,,,16\n", ""));
        Csv elastic = transport(RAMP, "--fields=0.01,12", IGNORE).csv();
        assertThat(weak.first("drift_velocity")).isCloseTo(225, within(0.5));
        // The field warms the electrons by 3.1 %, and the losses could take most of that.
        assertThat(weak.first("error_estimate") - elastic.first("error_estimate"))
                .isBetween(0.02, 0.033);
        assertThat(elastic.last("mean_energy")).isCloseTo(7.32, within(0.01));
    }

    /** With both cross-sections constant, a loss Δ is {@code (σ_in/σ) Δ/(2 (m/M) ⟨E²⟩/⟨E⟩)} of the elastic one. */
    @Test
    void aSmallLossIsItsShareOfTheEnergy() {
        String set = file("0 6e-20\n1000 6e-20", "EXCITATION\nHe -> He*\n0.1\n-----\n0.1 6e-24\n1000 6e-24");
        Csv weighed = transport(RAMP, "--fields=12", LOW, set).csv();
        Csv ignored = transport(RAMP, "--fields=12", LOW, set, IGNORE).csv();
        // Druyvesteyn's ⟨E²⟩/⟨E⟩ is Γ(3/2) Γ(3/4)/Γ(5/4) = 1.198 times the mean energy.
        double share = 1e-4 * 0.1 / (2 * 1.371e-4 * 1.198 * 7.32) + 1e-4;
        assertThat(weighed.first("error_estimate") - ignored.first("error_estimate"))
                .isCloseTo(share, withinPercentage(5));
    }

    @Test
    void aThresholdFarAboveTheSwarmCostsNothingButAttachmentCountsInAnyField() {
        String far = file("0 6e-20\n1000 6e-20", "IONIZATION\nHe -> He^+\n24.6\n-----\n24.6 0\n100 4e-21");
        assertThat(transport(RAMP, "--fields=1", LOW, far).csv().first("error_estimate"))
                .isCloseTo(
                        transport(RAMP, "--fields=1", LOW, far, IGNORE).csv().first("error_estimate"), within(1e-12));
        String attaching = file("0 6e-20\n1000 6e-20", "ATTACHMENT\nHe -> He^-\n-----\n0 1e-22\n100 1e-22");
        assertThat(transport(RAMP, "--fields=1e-4", LOW, attaching).err()).contains(DECIDES);
    }

    @Test
    void aRunawayThatLossesMightStopSaysSo() {
        String set =
                file("0 6e-20\n1 6e-20\n10 1e-21\n100 1e-23", "EXCITATION\nHe -> He*\n0.2\n-----\n0.2 0\n100 1e-18");
        assertThat(transport(RAMP, "--fields=100", LOW, set).err()).contains("runs away", "leaving out its inelastic");
    }

    @Test
    void transportCoefficientsWeighTheMomentumThatIsLost() {
        assertThat(transport(RAMP, LOW, "initial.0.temperature=3000")
                        .succeeded()
                        .err())
                .containsOnlyOnce("inelastic processes of electron are left out, which may change the result by");
        // ⟨σ_in E²⟩/⟨σ E²⟩ = (kT/0.6 eV) (3 + 2x + x²/2) exp(−x), for x = 0.2 eV/kT = 3.868.
        double share = transport(RAMP, LOW, "--temperatures=600").csv().first("error_estimate")
                - transport(RAMP, LOW, "--temperatures=600", IGNORE).csv().first("error_estimate");
        assertThat(share).isCloseTo(0.0328 / 1.0328, withinPercentage(2));
    }

    @Test
    void aTemperatureAtWhichElectronsAttachGetsNoCoefficients() {
        String set = file("0 6e-20\n1000 6e-20", "ATTACHMENT\nHe -> He^-\n-----\n2 0\n3 1e-21\n100 1e-21");
        transport(RAMP, LOW, set, "initial.0.temperature=9000").failed(1, DECIDES);
        transport(RAMP, LOW, set, "initial.0.temperature=9000", IGNORE).succeeded();
        Outcome sweep = transport(RAMP, LOW, set, "--temperatures=600,9000");
        assertThat(sweep.code()).isEqualTo(1);
        assertThat(sweep.out()).containsPattern("\n600,1e22,\\d.*\n9000,,,,");
        assertThat(sweep.err()).contains("at T = 9000 K, the " + DECIDES);
    }

    @Test
    void aSwarmThatMeetsItselfGetsNoNumberUnlessItIsCalledATrace() {
        Outcome dense = transport(DENSE, "--fields=0.1");
        assertThat(dense.code()).isEqualTo(1);
        assertThat(dense.err()).contains("collisions of electron with itself", "'sonine run'", "model = \"none\"");
        assertThat(transport(DENSE, "--fields=0.1", "gas.0.model=none").csv().first("drift_velocity"))
                .isCloseTo(1428, withinPercentage(0.5));
    }

    private double driftOfRun(String pair, double density) {
        run(
                        DENSE,
                        pair,
                        "initial.0.density=" + density,
                        "drive.electric_field=[-10, 0, 0]",
                        "--force",
                        "time={end=2e-3, output_every=2e-3, estimate_error=false, tolerance=1e-6}")
                .succeeded();
        return moments().last("electron.V1");
    }

    @Test
    @Tag("slow")
    void aRunHasThoseCollisions() {
        // Order 12 is 5 % short of the true 2190, where a trace has 1428.
        assertThat(driftOfRun("pair.0.file=rising.csv", 1e17)).isCloseTo(2190, withinPercentage(6));
    }

    @ParameterizedTest
    @Tag("slow")
    @ValueSource(
            strings = {
                "pair.0.file=rising.csv",
                "pair.0={between=['electron', 'Ar'], model='hard-spheres', diameter=5e-11}"
            })
    void theShareOfThoseCollisionsCoversWhatTheyDoInARun(String pair) {
        double change = driftOfRun(pair, 1e14) / driftOfRun(pair, 1e8) - 1;
        double share = transport(DENSE, pair, "--fields=0.1", "initial.0.density=1e14")
                        .csv()
                        .first("error_estimate")
                - transport(DENSE, pair, "--fields=0.1", "gas.0.model=none")
                        .csv()
                        .first("error_estimate");
        assertThat(share / change).isBetween(1.0, 3.0);
    }

    private Outcome rampRun(String field, String end, String... more) {
        String electrons = "{gas='electron', type='maxwellian', density=1e10, temperature=300}";
        String helium = "{gas='helium', type='maxwellian', density=1e22, temperature=300}";
        return run(
                RAMP,
                Stream.concat(
                                Stream.of(
                                        LOW,
                                        "--force",
                                        "drive.electric_field=[" + field + ", 0, 0]",
                                        "initial=[" + electrons + ", " + helium + "]",
                                        "time={end=" + end + ", outputs=[1e-9], tolerance=1e-5}"),
                                Stream.of(more))
                        .toArray(String[]::new));
    }

    @Test
    void aRunStopsAtTheFirstRowThatLossesDecideAndKeepsItsReport() {
        rampRun("120", "1e-6").failed(1, DECIDES, "BOLSIG+");
        assertThat(moments().column("t")).containsExactly(0, 1e-9);
        assertThat(out().resolve("report.html")).content().contains("inelastic processes of electron");
        rampRun("120", "1e-6", IGNORE).succeeded();
        rampRun("120", "1e-4", "pair.0.max_temperature=3000").failed(1, DECIDES);
    }

    @Test
    void aRunInAWeakFieldHasTheShareOfTheSteadyState() {
        assertThat(rampRun("0.1", "1e-3").succeeded().err()).containsOnlyOnce("the error estimate includes that");
        double weighed = moments().last("error_estimate");
        rampRun("0.1", "1e-3", IGNORE).succeeded();
        assertThat(weighed - moments().last("error_estimate")).isBetween(0.02, 0.033);
    }

    @Test
    void aRelativisticRunIsNotToldToRaiseItsOrder() {
        assertThat(run(FAST, "basis.order=auto", "time.end=1").succeeded().err())
                .containsOnlyOnce("times the speed of light")
                .doesNotContain("basis.");
        assertThat(moments().last("electron.error_estimate")).isGreaterThanOrEqualTo(1);
        assertThat(moments().last("D.error_estimate")).isLessThan(1e-4);
    }

    /** At 1.7 keV an electron's root mean square speed is a tenth of that of light. */
    @Test
    void speedsNearThatOfLightAreNamedFromATenthOfIt() {
        Outcome fast = transport(FAST, LOW, "--json");
        assertThat(fast.err()).containsOnlyOnce("electron moves at 1.5 times the speed of light");
        assertThat(fast.json("error_estimate")).isGreaterThanOrEqualTo(1);
        assertThat(transport(FAST, LOW, "--temperatures=1600eV").succeeded().err())
                .doesNotContain("light");
        assertThat(transport(FAST, LOW, "--temperatures=1800eV").succeeded().err())
                .contains("by 1.1 %");
        assertThat(transport(FAST, LOW, "initial.0.density=0").succeeded().err())
                .doesNotContain("light");
    }
}
