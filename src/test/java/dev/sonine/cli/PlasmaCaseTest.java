package dev.sonine.cli;

import static dev.sonine.cli.Outcome.sonine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.Csv;
import dev.sonine.casefile.Case;
import dev.sonine.casefile.toml.CaseDocument;
import dev.sonine.gas.Mixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlasmaCaseTest extends InFolder {
    private static final String HYDROGEN = "examples/electrons-ions.toml";

    private Outcome transport(String... settings) {
        return sonine(Stream.concat(
                        Stream.of("transport", HYDROGEN, "--json"),
                        Stream.of(settings).map("--set="::concat))
                .toArray());
    }

    /** Spitzer's Λ is 12π n λ³ for the electrons' Debye length λ, which ions of the same temperature cut by √2. */
    @Test
    void theCoulombLogarithmComesFromTheStartUnlessItIsGiven() throws IOException {
        double debye = 7434 * Math.sqrt(2 / 1e20);
        run(
                        HYDROGEN,
                        "initial.0.temperature=2 eV",
                        "initial.1.temperature=",
                        "initial.1.temperature_ev=2",
                        "basis.order=8",
                        "time.end=1e-9")
                .succeeded();
        assertThat(moments().first("proton.T")).isCloseTo(2 * 11_604.518, withinPercentage(1e-5));
        assertThat(new Outcome(0, Files.readString(out().resolve("run.json")), "").json("coulomb_logarithm"))
                .isCloseTo(Math.log(12 * Math.PI * 1e20 * Math.pow(debye, 3) / Math.sqrt(2)), within(1e-3));
        assertThat(transport("plasma.coulomb_logarithm=5").json("electrical_conductivity"))
                .isCloseTo(
                        2 * transport("plasma.coulomb_logarithm=10").json("electrical_conductivity"),
                        withinPercentage(1e-9));
    }

    /** Two unit charges are 1.44 nm apart at 1 eV, and the closest approach is that at 3kT of the faster. */
    @Test
    void eachPairHasItsOwnLogarithm() throws IOException {
        run(HYDROGEN, "basis.order=4", "time.end=1e-9").succeeded();
        Outcome record = new Outcome(0, Files.readString(out().resolve("run.json")), "");
        double debye = 7434 / Math.sqrt(1e20 / 10 + 1e20 / 1);
        assertThat(record.json("proton.proton")).isCloseTo(Math.log(debye * 3 / 1.44e-9), within(1e-3));
        assertThat(record.json("electron.proton"))
                .isCloseTo(Math.log(debye * 30 / 1.44e-9), within(1e-3))
                .isEqualTo(record.json("coulomb_logarithm"));
    }

    @Test
    void eachRowOfASweepHasItsOwnLogarithmUnlessOneIsStated() {
        Csv rows = sonine("transport", HYDROGEN, "--temperatures=5eV,1000eV", "--set=basis.order=24")
                .csv();
        assertThat(rows.first("electrical_conductivity")).isCloseTo(22_760, withinPercentage(0.2));
        assertThat(rows.last("electrical_conductivity")).isCloseTo(3.86e7, withinPercentage(1));
        assertThat(rows.last("viscosity"))
                .isCloseTo(
                        transport("basis.order=24", "initial.0.temperature=1000 eV", "initial.1.temperature=1000 eV")
                                .json("viscosity"),
                        withinPercentage(1e-6));
        assertThat(sonine("transport", HYDROGEN, "--temperatures=5eV,1000eV", "--set=plasma.coulomb_logarithm=12")
                        .csv()
                        .column("coulomb_logarithm"))
                .containsExactly(12, 12);
    }

    @Test
    void whatIsNoProperPlasmaGetsAWarning() {
        assertThat(transport().succeeded().err()).doesNotContain("neutral", "Coulomb");
        assertThat(transport("plasma.coulomb_logarithm=1.5").succeeded().err())
                .contains("the Coulomb logarithm is 1.5");
        assertThat(transport("initial.1.density=3e20").succeeded().err()).contains("far from neutral", "50 %");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        gas.1.charge=1.6e-19          | counts elementary charges
        gas.1.model=vss               | gas.1.omega is missing
        gas.1={name='argon', label='proton'} | the pair of electron and proton has no kernel
        initial.0.temperature_ev=3    | are the same setting
        initial.0.temperature=3 V     | must be a number
        plasma.coulomb_logarithm=0    | must be above 0
        initial=                      | plasma.coulomb_logarithm is missing
        """)
    void badInputIsRefusedByName(String setting, String message) {
        transport(setting).refused(message);
    }

    @Test
    void aKernelTakesChargesByLabel() {
        Path file = write("case.toml", """
        kernel = {model = "coulomb", scale = 3, masses = {A = 1, B = 0.3}, charges = {b = -2, A = 1}}
        """);
        Mixture read = Case.read(CaseDocument.read(file, List.of()), Case.Needs.OPERATOR)
                .mixture();
        assertThat(read.kernel(0, 1).angularEigenvalue(1)).isCloseTo(-3 * Math.pow(2 * 1.3 / 0.3, 2), within(1e-10));
        assertThat(read.kernel(0, 0).angularEigenvalue(2)).isCloseTo(-3 * 4 * 3, within(1e-10));
        sonine("transport", file, "--set=kernel.charges.A=0").refused("A has no charge");
        sonine("transport", file, "--set=kernel.charges=").refused("kernel.charges is missing");
        sonine("transport", file, "--set=basis.temperature=1 eV").refused("needs a [gas]");
        sonine("shock", file, "--set=shock.mach=2", "--out", out()).refused("shock is not solved for charged gases");
        sonine("channel", file, "--set=channel.gap=2", "--out", out())
                .refused("channel is not solved for charged gases");
    }

    /** The release left the charge in its species file out. */
    @Test
    void aRunThatBeganWithoutItsChargeGoesOnWithoutIt() throws IOException {
        Path stored = Path.of("src/test/resources/checkpoint-v2-charged");
        Files.createDirectories(out());
        for (String name : List.of("checkpoint.bin", "moments.csv")) {
            Files.copy(stored.resolve(name), out().resolve(name));
        }
        for (String end : List.of("2e-7", "3e-7")) {
            assertThat(run(stored.resolve("case.toml"), "--resume", "time.end=" + end)
                            .succeeded()
                            .err())
                    .contains("began without the charge of Ar+");
        }
        assertThat(moments().last("T11"))
                .isCloseTo(Csv.read(stored.resolve("continued.csv")).last("T11"), withinPercentage(1e-7));
    }

    @Test
    void anIonOnTheNeutralAtomsPotentialGetsAWarning() {
        Path file = write("ion.toml", """
     gas = [{ name = "argon", label = "ion", charge = 1, model = "potential" }, { name = "argon", model = "potential" }]
     plasma.coulomb_logarithm = 10
     basis.order = 4
     """);
        assertThat(sonine("transport", file).succeeded().err()).contains("is that of neutral atoms");
    }
}
