package dev.sonine.cli;

import static dev.sonine.cli.Outcome.sonine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.Case.Needs;
import dev.sonine.casefile.toml.CaseDocument;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Rotation;
import dev.sonine.io.text.InputException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the gases, pairs and shock of a case are read. */
class MixtureCaseTest extends InFolder {
    private static final String EXAMPLE = "examples/helium-argon.toml";
    private static final String SHOCK = "kernel = {model = 'maxwell', masses = {A = 1, B = 2}}\n"
            + "shock = {mach = 2, fractions = {A = 0.25, B = 0.75}}";

    private Case read(String text, Needs needs, String... overrides) {
        return Case.read(CaseDocument.read(write("case.toml", text), List.of(overrides)), needs);
    }

    private static CollisionKernel between(
            double m1, double m2, double diameter, double omega, double alpha, double t) {
        return new Gas(2 * (m1 * m2 / (m1 + m2)), diameter, omega, alpha, t).kernel();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            initial.0.gas=neon                                   | initial.0.gas names 'neon', but no gas has that label; the labels are helium, argon
            initial.1.gas=                                       | initial.1.gas is missing
            gas.1.label=Helium                                   | gas.1.label gives the label 'Helium', which is repeated
            gas.1.name=helium                                    | gas.1.name gives the label 'helium', which is repeated
            gas.1.label=a,b                                      | gas.1.label gives the label 'a,b', but
            gas.1.model=potential                                | the pair of helium and argon has no kernel
            gas=[]                                               | gas is an empty list
            pair={between=['helium','xenon']}                    | pair.0.between names 'xenon'
            pair={between=['helium']}                            | pair.0.between must list two
            pair={between=['helium','argon'],mass=1e-26}         | unknown key 'pair.0.mass'
            pair={between=['helium','argon'],sigma=3e-10}        | pair.0.sigma does not apply to the model vss
            pair=[{between=['helium','argon']},{between=['argon','helium']}] | the pair of argon and helium a second time
            initial=[{gas='argon',type='maxwellian',density=0}]  | at least one gas must be present
            initial.0.density=-1                                 | initial.0.density must be from 0
            method.name=paper                                    | a mixture needs the exact method
            shock.mach=2                                         | shock is for 'sonine shock'
            """)
    void aMistakeIsNamed(String override, String message) {
        sonine("collide", EXAMPLE, "--set", override).refused(message);
    }

    @Test
    void thePapersMethodRefusesACorrectionThatIsAskedFor() {
        run(BEAMS, "method.name=paper", "time.equilibrium_correction=true")
                .refused("time.equilibrium_correction is true");
    }

    @Test
    void aPairChangesOnlyWhatItGives() {
        Case spheres = read(
                "gas = [{name = 'He'}, {name = 'Ar'}]\npair = {between = ['Ar', 'He'], diameter = 3.25e-10}",
                Needs.OPERATOR);
        assertThat(spheres.mixture().kernel(0, 1))
                .isEqualTo(between(6.65e-27, 66.3e-27, 3.25e-10, (0.66 + 0.81) / 2, (1.26 + 1.4) / 2, 273.15));
        Case wells = read("""
                gas = [{name = "He", model = "lennard-jones", epsilon = 10, sigma = 2.5e-10},
                       {name = "Ar", model = "lennard-jones", epsilon = 160, sigma = 3.5e-10}]
                pair = {between = ["He", "Ar"], sigma = 3.1e-10}
                """, Needs.OPERATOR);
        assertThat(String.valueOf(wells.resolved().get("pair"))).contains("epsilon=40.0", "sigma=3.1E-10");
    }

    private String sparta(String vss) {
        write("gas.species", """
                # ID, weight, mass, rotation, vibration, weight, charge
                XY  30.0  5.0E-26  2 0.2  2 1e-4 3000.0  1.0 0.0
                Z   12.0  2.0E-26  0 .0   0 .0   0.0     1.0 0.0
                """);
        write("gas.vss", vss);
        return """
                gas = [{name = "XY", species_file = "gas.species", vss_file = "gas.vss"},
                       {name = "Z", species_file = "gas.species", vss_file = "gas.vss"}]
                """;
    }

    @Test
    void spartasFilesGiveSpeciesAndPairs() {
        String species =
                "# d, omega, T, alpha\nXY 4E-10 0.75 300 1.5 18.1 91.5 9.1 220\nZ\t3e-10 0.625 200 1\nZ Q 1e-10 0.5 1 1\n";
        Case means = read(sparta(species), Needs.OPERATOR);
        assertThat(means.mixture().kernel(0, 0)).isEqualTo(new Gas(5e-26, 4e-10, 0.75, 1.5, 300).kernel());
        assertThat(means.mixture().kernel(0, 1))
                .isEqualTo(between(5e-26, 2e-26, (4e-10 + 3e-10) / 2, 0.6875, 1.25, 250));
        assertThat(means.mixture().rotation(0)).isEqualTo(new Rotation(2, 0.2));
        assertThat(means.notes()).isEmpty();
        Case listed = read(sparta(species + "Z XY 3.3e-10 -1 273 1.1\n"), Needs.OPERATOR);
        assertThat(listed.mixture().kernel(0, 1)).isEqualTo(between(5e-26, 2e-26, 3.3e-10, 0.6875, 1.1, 273));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            W 3e-10 0.7 273 1    | has no line for the species 'Z'; it has 'XY', 'W'
            Z 3e-10 0.7 273      | gas.vss:2: the line ends before alpha
            Z 3,1e-10 0.7 273 1  | gas.vss:2: the diameter must be a number
            Z 3e-10 0.2 273 1    | gas.vss:2: omega must be from 0.5
            """)
    void aFaultInSpartasFileIsNamed(String line, String message) {
        Path file = write("case.toml", sparta("XY 4e-10 0.75 300 1.5\n" + line + "\n"));
        sonine("transport", file).refused(message);
    }

    @Test
    void aShockGivesItsUpstreamState() {
        Case shock = read(SHOCK, Needs.SHOCK, "shock.mach=[3,1.05]", "shock.density=4");
        assertThat(shock.upstream().machs()).containsExactly(3.0, 1.05);
        assertThat(shock.upstream().densities()).containsExactly(1, 3);
        assertThat(shock.upstream().orderIsGiven()).isFalse();
        assertThat(read(SHOCK, Needs.SHOCK, "basis.order=16").upstream().orderIsGiven())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            shock.mach=[2,26]       | shock.mach must be from 1.05 to 25
            shock.mach=[]           | shock.mach is an empty list
            shock.fractions.A=0.5   | shock.fractions must add up to 1, not 1.25
            shock.fractions.C=0     | shock.fractions names 'C'
            shock.fractions=        | shock.fractions is missing
            shock=                  | shock is missing
            time.end=1              | time does not apply
            initial.type=bkw        | initial does not apply
            basis.temperature=2     | basis.temperature does not apply
            basis.space=tensor      | a shock needs the total space
            method.name=paper       | a shock needs the exact method
            """)
    void aShockRefusesWhatItCannotUse(String override, String message) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> read(SHOCK, Needs.SHOCK, override))
                .withMessageContaining(message);
    }

    @Test
    void spartasFilesFollowItsRulesOnRepeatsAndCase() {
        String gases = sparta("XY 4e-10 0.75 300 1\nz 9e-10 0.5 300 1\nZ 2e-10 0.5 300 1\nZ 3e-10 0.5 300 1\n");
        write("gas.species", """
                XY 30 5e-26 0 0 0 0 0 1 0
                z  12 9e-26 0 0 0 0 0 1 0
                Z  12 2e-26 0 0 0 0 0 1 1
                Z  12 7e-26 0 0 0 0 0 1 0
                """);
        Case read = read(gases, Needs.OPERATOR, "plasma.coulomb_logarithm=10");
        assertThat(read.mixture().charge(1)).isEqualTo(1);
        assertThat(read(gases, Needs.OPERATOR, "gas.1.charge=0").mixture().kernel(1, 1))
                .isEqualTo(new Gas(2e-26, 3e-10, 0.5, 1, 300).kernel());
        assertThat(String.join("\n", read.notes()))
                .contains(
                        "lists Z more than once; as in SPARTA, the first line",
                        "lists Z more than once; as in SPARTA, the last line",
                        "Z is charged");
    }

    @Test
    void aGasThatNoStartNamesIsNoticed() {
        assertThat(sonine("collide", EXAMPLE, "--set=basis.order=2", "--set=initial.1.gas=helium")
                        .succeeded()
                        .err())
                .contains("no [[initial]] names argon, so its density is 0");
    }
}
