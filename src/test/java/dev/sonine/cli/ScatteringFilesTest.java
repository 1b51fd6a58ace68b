package dev.sonine.cli;

import static dev.sonine.cli.Outcome.sonine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.Csv;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables of cross-sections and LXCat's downloads, against the first Chapman–Enskog approximation, which is order 3. */
class ScatteringFilesTest extends InFolder {
    private static final double KT = 1.380649e-23 * 300;
    private static final double ARGON = 39.948 * 1.66053906660e-27;
    private static final double ELECTRON = 9.109e-31;
    private static final String ONE_GAS = "[gas];name='Ar';";
    private static final String ELECTRONS =
            "[[gas]];label='e';mass=9.109e-31;diameter=1e-10;omega=0.5;[[gas]];name='argon';" + "mass=" + ARGON
                    + ";[[pair]];between=['Ar','e'];";
    private static final String IONS = "[[gas]];label='Ar+';mass=" + ARGON
            + ";diameter=4e-10;omega=0.5;[[gas]];name='Ar';" + "mass=" + ARGON + ";[[pair]];between=['Ar+','Ar'];";

    /** Made-up values in LXCat's layout. */
    private static final String DOWNLOAD = """
            Keyword in capitals: elastic, effective ... The table starts with a line of dashes "------".
            DATABASE:         First
            ELASTIC
            He
             1.37e-4
            -----
             0 5e-20
             1e3 5e-20
            -----
            ELASTIC
            Ar
             1.36e-5
            SPECIES: e / Ar
            PROCESS: E + Ar -> E + Ar, Elastic
            PARAM.:  m/M = 0.0000136, complete set
            COLUMNS: Energy (eV) | Cross section (m2)
            -----------------------------
             0.0e+0\t2e-20
             1.0e+2\t2e-20
             1.0e+2\t3e-20
             1.0e+3\t1e-23
             1.0e+4\t1e-21
             1.0e+5\t1e-24
            -----------------------------
            DATABASE:         Second
            EFFECTIVE
            Ar
             1.36e-5
            COLUMNS: Energy (meV) | Cross section (1e-16 cm2)
            -----
             0 6
             1e5 6
            -----
            EXCITATION
            Ar -> Ar*
             0
            PROCESS: E + Ar -> E + Ar*, Excitation
            -----
             0 4e-20
             1e3 4e-20
            -----
            SPECIES: Ar^+ / Ar
            PROCESS: Ar+ + Ar -> , Backscat
            PARAM.:  Mi = 39.948, Mi/M = 1
            -----
             0 5e-19
             1e3 5e-19
            -----
            SPECIES: Ar^+ / Ar
            PROCESS: Ar+ + Ar -> , Isotropic
            -----
             0 2e-19
             1e3 2e-19
            -----
            """;

    private Outcome transport(String keys, String data) {
        write("data", data.replace('~', '\n'));
        String text = "[basis];order=3;" + keys + ";model='cross-sections';file='data'";
        return sonine("transport", write("case.toml", text.replace(';', '\n')), "--temperatures=300");
    }

    /** For a constant {@code ∫ sin² θ dσ}. */
    private static double viscosity(double crossSection) {
        return 5.0 / 16 * Math.sqrt(Math.PI * ARGON * KT) / (1.5 * crossSection);
    }

    /**
     * For a constant {@code ∫ (1 - cos θ) dσ}. Higher approximations add up to 13 % for electrons and 2 % for equals.
     */
    private static double diffusion(Csv row, double reducedMass, double crossSection) {
        return 3.0 / 16 * Math.sqrt(2 * Math.PI * KT / reducedMass) / (row.first("density") * crossSection);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            E (keV),sigma (m2)~0,3e-19~1,3e-19~                                        |
            E_mEh,Total cross section (A2)~0,30~1e3,30~                                |
            0 3e-19~10 3e-19~                                                          | energy_unit="eV";cross_section_unit="m2"
            0;30,0~10,5;30,0~                                                          | energy_unit="eV";cross_section_unit="A2"
            E (eV),sigma (A2),sigma_diffusion (A2),sigma_viscosity (A2)~0,99,15,20~9,99,15,20~ |
            E (eV),Q_v (A2),momentum transfer (cm2)~0,20,5e-15~9,20,5e-15~             |
            """)
    void aTableGivesItsViscosityWithNoWarning(String data, String keys) {
        Outcome outcome = transport(ONE_GAS + (keys == null ? "" : keys), data);
        assertThat(outcome.csv().first("viscosity")).isCloseTo(viscosity(2e-19), withinPercentage(1e-6));
        assertThat(outcome.err()).doesNotContain("data");
    }

    @Test
    void theColumnForDiffusionGivesTheFirstEigenvalue() {
        Outcome outcome = transport(
                IONS + "energy_frame='relative'",
                "E (eV),sigma (A2),sigma_m (A2),ionization (A2)~0,99,15,0~9,99,15,1~");
        assertThat(outcome.csv().first("diffusion"))
                .isCloseTo(1.01 * diffusion(outcome.csv(), ARGON / 2, 15e-20), withinPercentage(1.2));
        assertThat(outcome.err()).contains("not used: 'ionization (A2)'", "viscosity rests on an assumed law");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            energy,sigma~0,3e-20~9,3e-20~            | energy_unit='eV';cross_section_unit='m2/sr' | 'm2/sr' is per steradian
            0 3e-19~10 3e-19~                        | ``                                          | set energy_unit
            area,heat~3e-19,0~3e-19,9~               | energy_unit='eV';cross_section_unit='m2'    | a header row must name
            E (MeV),sigma (A2)~1,30~9,30~            | ``                                          | unit of energy makes no sense
            E_MeV,sigma (A2)~1,30~9,30~              | ``                                          | unit of energy makes no sense
            E (eV),q1 (A2),q2 (A2)~0,1,3~9,1,3~      | ``                                          | data:2: no scattering has these
            E_lab (eV),sigma (A2)~0,30~9,30~         | energy_frame='relative'                     | contradicts energy_frame
            E (eV),sigma (A2)~0,30~9,30~             | process='elastic'                           | no LXCat download
            """)
    void anUnclearTableIsRefused(String data, String keys, String message) {
        transport(ONE_GAS + keys, data).refused(message);
    }

    /** A cross-section like 1/√E is √2 times smaller at a relative energy, if the table's was the projectile's. */
    @Test
    void aLongTableMayListTheProjectilesEnergy() {
        String rows = IntStream.range(0, 75_000)
                .mapToDouble(i -> 1e-6 * Math.pow(1e8, i / 75e3))
                .mapToObj(energy -> (float) energy + "," + (float) (5e-20 / Math.sqrt(energy)) + "~")
                .collect(Collectors.joining());
        // Maxwell molecules: the stress decays at half the rate n σ g.
        double rate = 5e-20 * Math.sqrt(4 * 1.602176634e-19 / ARGON);
        assertThat(transport(ONE_GAS + "energy_frame='projectile'", "E (eV),sigma (m2)~" + rows)
                        .csv()
                        .first("viscosity"))
                .isCloseTo(Math.sqrt(2) * 2 * KT / rate, withinPercentage(1e-4));
    }

    @Test
    void aProcessIsChosenByItsTypeItsNumberOrItsText() {
        Outcome elastic = transport(ELECTRONS + "process='elastic'", DOWNLOAD);
        double found = elastic.csv().first("diffusion");
        assertThat(found / diffusion(elastic.csv(), ELECTRON, 2e-20)).isBetween(1.0, 1.132);
        assertThat(elastic.err()).contains("taken as linear");
        for (String process : List.of("2", "'E + Ar -> E + Ar, Elastic'")) {
            assertThat(transport(ELECTRONS + "process=" + process, DOWNLOAD)
                            .csv()
                            .first("diffusion"))
                    .isEqualTo(found);
        }
        Outcome effective = transport(ELECTRONS + "process='EFFECTIVE'", DOWNLOAD);
        assertThat(effective.csv().first("diffusion")).isCloseTo(found, withinPercentage(1e-8));
        assertThat(effective.err()).contains("inelastic ones are subtracted", "1 inelastic processes are left out");
    }

    @Test
    void anIonsPartsAddUpAndItsEnergyMustBeNamed() {
        Outcome both = transport(IONS + "process=['isotropic','backscat']", DOWNLOAD);
        assertThat(both.csv().first("diffusion"))
                .isCloseTo(1.01 * diffusion(both.csv(), ARGON / 2, 12e-19), withinPercentage(1.2));
        assertThat(both.err()).contains("2 times as large; set energy_frame");
        Outcome one = transport(IONS + "process='backscat';energy_frame='relative'", DOWNLOAD);
        assertThat(one.csv().first("diffusion"))
                .isCloseTo(1.01 * diffusion(one.csv(), ARGON / 2, 10e-19), withinPercentage(1.2));
        assertThat(one.err()).contains("one of two parts").doesNotContain("energy_frame");
    }

    @Test
    void aDownloadOfOneProcessNeedsNoKey() {
        String block = "SPECIES: Ar / Ar~PROCESS: Ar + Ar -> , Isotropic~-----~0 3e-19~9 3e-19~";
        assertThat(transport(ONE_GAS, block + "-----").csv().first("viscosity"))
                .isCloseTo(viscosity(2e-19), withinPercentage(1e-6));
        transport(ONE_GAS, block).refused("cut short");
        transport("[gas];name='Ne'", block + "-----").refused("'Ar' on 'Ar'", "uses it for Ne");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                   | has 6 processes; set process
            process='excitation' | 'excitation', which is inelastic
            process='ionization' | has no process 'ionization'
            process=1            | is of 'e' on 'He' at the mass ratio 1.37e-4, but the case uses it for argon
            process=[2,3]        | cannot be added
            process=2;energy_unit='K' | contradicts energy_unit
            """)
    void aWrongProcessIsRefused(String keys, String message) {
        transport(ELECTRONS + keys, DOWNLOAD).refused(message);
    }
}
