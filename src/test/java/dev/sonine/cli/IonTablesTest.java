package dev.sonine.cli;

import static dev.sonine.cli.Outcome.sonine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Argon's ion in argon. Its cross-sections fall like 1/√E, so that the drift has a closed form. */
class IonTablesTest extends InFolder {
    private static final double CHARGE = 1.602176634e-19;
    private static final double REDUCED_MASS = 66.3e-27 / 2;
    private static final String UNITS = "energy_unit = 'eV', cross_section_unit = 'm2', ";

    /** The function takes the cross-section that is 1e-19 m² at 1 eV. */
    private static String rows(DoubleFunction<String> cells) {
        return IntStream.range(-25, 15)
                .mapToDouble(i -> Math.pow(10, i / 5.0))
                .mapToObj(energy -> energy + " " + cells.apply(1e-19 / Math.sqrt(energy)) + "\n")
                .collect(Collectors.joining());
    }

    @BeforeEach
    void writeTables() {
        write("two", rows(unit -> "" + 2 * unit));
        write("five", rows(unit -> "" + 5 * unit));
        write("momentum", "energy sigma_m\n" + rows(unit -> "" + 10 * unit));
        write("whole", "energy sigma_m backscatter\n" + rows(unit -> 12 * unit + " " + 5 * unit));
        write("bare", rows(unit -> 2 * unit + " " + 5 * unit));
        write("named", "energy backscatter isotropic\n" + rows(unit -> 5 * unit + " " + 2 * unit));
        write(
                "lxcat",
                "SPECIES: Ar^+ / Ar\nPROCESS: Ar+ + Ar -> , Backscat\n-----\n" + rows(unit -> "" + 5 * unit)
                        + "-----\n");
    }

    private Outcome drift(String keys) {
        return sonine("transport", "--fields=20", write("case.toml", """
                gas = [{name = 'argon', label = 'ion', charge = 1, model = 'none', mass = 66.3e-27}, {name = 'argon'}]
                pair = [{between = ['ion', 'argon'], model = 'cross-sections', %s}]
                basis.order = 8
                """.formatted(UNITS + keys)));
    }

    /** The number is the cross-section for momentum transfer: the isotropic one plus twice the backward one. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            file = 'five', scattering = 'isotropic'                        | 5
            file = 'five', scattering = 'backward'                         | 10
            file = 'momentum', scattering = 'backward'                     | 10
            file = 'lxcat'                                                 | 10
            file = ['two', 'five'], scattering = ['isotropic', 'backward'] | 12
            file = ['two', 'five'], scattering = ['backward', 'isotropic'] | 9
            file = 'bare', scattering = ['isotropic', 'backward']          | 12
            file = 'bare', scattering = ['backward', 'isotropic']          | 9
            file = 'named'                                                 | 12
            file = 'whole', scattering = 'isotropic'                       | 12
            """)
    void thePartsAddUp(String keys, double transfer) {
        double rate = transfer * 1e-19 * Math.sqrt(2 * CHARGE / REDUCED_MASS);
        Outcome outcome = drift(keys + ", energy_frame = 'relative'");
        assertThat(outcome.csv().first("drift_velocity"))
                .isCloseTo(CHARGE * 20e-21 / (REDUCED_MASS * rate), withinPercentage(0.01));
        assertThat(outcome.err()).doesNotContain("set scattering", "energy_frame");
    }

    @Test
    void theChargeAndNotTheNameBringsTheWarnings() {
        assertThat(drift("file = 'five'").succeeded().err()).contains("set scattering to", "set energy_frame to");
        String neutral = "[gas]\nlabel = 'A+'\nmass = 66e-27\nmodel = 'cross-sections'\n" + UNITS.replace(", ", "\n");
        assertThat(sonine("transport", write("neutral.toml", neutral + "file = 'five'"))
                        .succeeded()
                        .err())
                .doesNotContain("scattering", "energy_frame");
    }

    @Test
    void aNeutralGasTakesNeitherItsIonsBlockNorAMereSwap() {
        String argon = "[gas]\nname = 'argon'\nmodel = 'cross-sections'\n" + UNITS.replace(", ", "\n");
        sonine("transport", write("case.toml", argon + "file = 'lxcat'")).refused("is of 'Ar^+' on 'Ar'");
        sonine("transport", write("case.toml", argon + "file = 'five'\nscattering = 'backward'"))
                .refused("only swaps like molecules");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            file = ['two', 'five']                                          | scattering must say how each
            file = ['two', 'five'], scattering = ['backward', 'backward']   | scattering must say how each
            file = ['two', 'lxcat'], scattering = ['isotropic', 'backward'] | only one LXCat download
            file = ['two', 'none'], scattering = ['isotropic', 'backward']  | does not exist
            file = 'five', scattering = ['isotropic', 'backward']           | does not fit these columns
            file = 'named', scattering = 'backward'                         | does not fit these columns
            file = 'lxcat', scattering = 'backward'                         | does not apply to an LXCat download
            """)
    void whatIsUnclearIsRefused(String keys, String message) {
        drift(keys).refused(message);
    }
}
