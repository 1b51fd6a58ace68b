package dev.sonine.cli;

import static dev.sonine.cli.Outcome.sonine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.toml.CaseDocument;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Mixture;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A key means the same, and has the same checks, under a gas, under a pair and in SPARTA's files. */
class GasKeysTest extends InFolder {
    private static final String PAIR = "gas=[{name='He',vss_file='gas.vss'},{name='argon'}];";

    private Path caseFile(String keys, String vss) {
        write("gas.vss", ("helium 2.3e-10 0.66 273.15 1.26;" + vss + ";").replace(';', '\n'));
        return write("case.toml", ("basis.order=3;" + keys).replace(';', '\n'));
    }

    private Case read(String keys, String vss) {
        return Case.read(CaseDocument.read(caseFile(keys, vss), List.of()), Case.Needs.OPERATOR);
    }

    private double eigenvalue(String keys, int l, double speed) {
        Mixture gas = read(keys, "").mixture();
        return gas.kernel(0, gas.size() - 1).eigenvalue(l, speed);
    }

    @Test
    void aReferenceTemperatureLeavesABuiltInGasAsItIs() {
        double argon = Gas.named("argon").kernel().eigenvalue(2, 700);
        assertThat(eigenvalue("gas={name='argon',reference_temperature=1000}", 2, 700))
                .isEqualTo(argon);
        assertThat(eigenvalue("gas={name='argon',reference_temperature=1000,omega=0.8100001}", 2, 700))
                .isCloseTo(argon, withinPercentage(1e-3));
        for (String keys : List.of(
                PAIR + "pair={between=['He','Ar'],reference_temperature=1000}",
                PAIR.replace("'argon'", "'argon',reference_temperature=1000"))) {
            assertThat(eigenvalue(keys, 1, 700)).isEqualTo(eigenvalue(PAIR, 1, 700));
        }
    }

    @Test
    void aPairOfHardSpheresKeepsItsViscosityAsAGasDoes() {
        assertThat(eigenvalue("gas={name='Ar'};pair={between=['Ar','Ar'],model='hard-spheres'}", 2, 1))
                .isCloseTo(-Math.PI * 3.63e-10 * 3.63e-10, withinPercentage(0.2));
    }

    @Test
    void aPairsLineIsFoundUnderAnyOfItsNames() {
        CollisionKernel expected =
                new Gas(2 * (6.65e-27 * 66.3e-27 / (6.65e-27 + 66.3e-27)), 3.25e-10, 0.725, 1.64, 273.15).kernel();
        for (String names : List.of("He Ar", "AR helium", "argon He")) {
            assertThat(read(PAIR, names + " 3.25e-10 0.725 273.15 1.64")
                            .mixture()
                            .kernel(0, 1))
                    .isEqualTo(expected);
        }
        String digits =
                "gas=[{name='4He',mass=6.65e-27,vss_file='gas.vss'},{name='40Ar',mass=66.3e-27,vss_file='gas.vss'}]";
        String lines = "4He 40Ar 3.25e-10 0.725 273.15 1.64;4He 2e-10 0.6 273 1;40Ar 4e-10 0.8 273 1";
        assertThat(read(digits, lines).mixture().kernel(0, 1)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                        | He Ar 3.25 0.7 273 1.6    | gas.vss:2: the diameter seems to be in angstrom
            ``                                        | He 0.23 0.7 273 1.6       | the diameter seems to be in nm
            ``                                        | He Ar 3e-10 0.7 1.6 273   | alpha must be at most 100
            pair={between=['He','Ar'],diameter=3.25}  | ``                        | pair.0.diameter seems to be in angstrom
            pair={between=['He','Ar'],model='lennard-jones',sigma=3e-10,epsilon=0.0026} | `` | pair.0.epsilon seems to be in eV
            """)
    void aValueThatNoGasHasIsRefused(String keys, String vss, String message) {
        sonine("transport", caseFile(PAIR + keys, vss)).refused(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name='Ar',model='lennard-jones',sigma=3.4e-10,epsilon=0.996    | `` | seems to be in kJ/mol
            name='Ar',model='lennard-jones',sigma=3.4e-10,epsilon=10.3     | `` | seems to be in meV
            mass=6e-26,model='lennard-jones',sigma=3.4e-10,epsilon=0.996   | `` | write 119.8
            name='Ar',alpha=1                                              | `` | give it, as 4.17e-10
            name='H2',mass=3.35e-27,vss_file='gas.vss'                     | H2 4e-10 0.74 273 1.6 | H2 is a molecule
            name='X',mass=4.65e-26,vss_file='gas.vss'                      | X 4e-10 0.74 273 1.6 18.1 91.5 9.1 220 | X is a molecule
            label='nitrogen',mass=4.65e-26,diameter=4e-10,omega=0.74       | `` | nitrogen is a molecule
            """)
    void aDoubtfulGasGetsOneWarning(String keys, String vss, String warning) {
        assertThat(read("gas={" + keys + "}", vss).notes())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @Test
    void anAtomGetsNone() {
        assertThat(read("gas={label='He3',mass=5e-27,model='lennard-jones',sigma=2.6e-10,epsilon=10.2}", "")
                        .notes())
                .isEmpty();
    }

    @Test
    void twoPairsNeverShareTheNameOfAResult() {
        sonine("transport", caseFile("kernel={model='maxwell',masses={A=1,'A.B'=2,'B.C'=3,C=4}}", ""))
                .refused("A.B.C.diffusion");
        sonine("transport", caseFile("kernel={model='maxwell',masses={A=1,'A.B'=2,C=4}}", ""))
                .succeeded();
    }

    @Test
    void aGasLabelledTotalStartsFromItsCoefficients() {
        write("c.csv", "gas,i,j,k,c\nTotal,0,0,0,0.25\nAr,0,0,0,0.5\nSum,,,,0.75\n");
        String entry = "{type='coefficients',file='c.csv',gas='%s'}";
        Case read = read(
                "basis.temperature=300;gas=[{name='He',label='Total'},{name='argon'}];initial=["
                        + entry.formatted("Total") + "," + entry.formatted("Ar") + "]",
                "");
        assertThat(read.start().species().stream().map(f -> f.coefficient(0, 0, 0)))
                .containsExactly(0.25, 0.5);
        assertThat(read.notes()).singleElement().asString().contains("summary row 'Sum'");
        write("c.csv", "gas,i,j,k,c\nTotal,0,0,0,0.25\n,2,0,0,0.1\n");
        sonine("transport", folder.resolve("case.toml")).refused("c.csv:3: gas is empty");
    }
}
