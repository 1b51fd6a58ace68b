package dev.sonine.cli;

import static dev.sonine.cli.Outcome.sonine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.Sonine;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built-in molecules against measurement, and beside SPARTA's files. */
class BuiltInMoleculesTest extends InFolder {
    /** The viscosities at 300 K and the misses of docs/problems/molecules.md. */
    @ParameterizedTest
    @CsvSource({
        "N2, 17.88, 2.3",
        "O2, 20.63, 2.8",
        "NO, 19.22, 0.7",
        "CO, 17.76, 0.6",
        "CO2, 14.99, 13.8",
        "CH4, 11.24, 16.6"
    })
    void eachMissesByWhatTheManualSays(String name, double measured, double percent) {
        double viscosity = Sonine.of(name).order(12).transport(300).viscosity();
        assertThat(100 * (viscosity / (1e-6 * measured) - 1)).isCloseTo(percent, within(0.1));
    }

    @ParameterizedTest
    @CsvSource({"methane, 300, 11.24", "CO2, 300, 14.99", "nitrogen, 100, 6.90"})
    void aLargeMissGetsAWarningWhoseParametersFit(String name, int kelvin, double measured) {
        Path file = write("case.toml", "gas.name = '" + name + "'\nbasis.order = 8");
        String at = "--temperatures=" + kelvin;
        Matcher advice = Pattern.compile("diameter = (\\S+) and omega = (\\S+)")
                .matcher(sonine("transport", file, at).err());
        assertThat(advice.find()).isTrue();
        Outcome fitted = sonine(
                "transport", file, at, "--set=gas.diameter=" + advice.group(1), "--set=gas.omega=" + advice.group(2));
        assertThat(fitted.csv().first("viscosity")).isCloseTo(1e-6 * measured, withinPercentage(1));
        assertThat(fitted.err()).doesNotContain("measured");
    }

    @Test
    void anAbsentGasGetsNoWarning() {
        Path file = write("case.toml", """
                gas = [{name = 'N2'}, {name = 'CO2'}]
                basis.order = 4
                shock = {mach = 2, density = 1e22, temperature = 300, fractions = {N2 = 1, CO2 = 0}}
                """);
        assertThat(sonine("transport", file).succeeded().err()).doesNotContain("vibration", "measured");
        assertThat(sonine("transport", file, "--set=shock.fractions={N2 = 0.5, CO2 = 0.5}")
                        .err())
                .contains("vibration of CO2", "spheres of CO2");
    }

    @Test
    void aNameKeepsItsMassAndRotationBesideAVssFileUnlessItsRunBeganWithout() {
        write("gas.vss", "N2 4.07e-10 0.74 273.15 1.6");
        Path file = write("case.toml", """
                gas = {name = 'nitrogen', vss_file = 'gas.vss'}
                basis.order = 4
                initial = [{type = 'maxwellian', density = 1e22, temperature = 300}]
                time.end = 1e-7
                """);
        assertThat(sonine("transport", file, "--json").json("conductivity"))
                .isCloseTo(Sonine.of("N2").order(4).transport(300).conductivity(), withinPercentage(1e-9));
        run(file, "gas.rotation=0").succeeded();
        assertThat(run(file, "--resume", "time.end=2e-7").succeeded().err()).contains("began without the rotation");
    }

    /** The velocity is Davydov's. */
    @Test
    void aLineThatIsReplacedNeedNotHoldSpheres() {
        write("gas.vss", "Ar 3.9e-10 0.71 273 1.39\ne 3.6e-10 0.2 273 1.5\ne Ar 9e-11 0.33 273 1.8");
        Path file = write("case.toml", """
                gas = [{name = 'e', charge = -1, vss_file = 'gas.vss'}, {name = 'Ar', vss_file = 'gas.vss', reference_temperature = 300}]
                pair = [{between = ['e', 'Ar'], model = 'hard-spheres', diameter = 1e-10}]
                initial = [{gas = 'Ar', type = 'maxwellian', density = 1e22, temperature = 300}]
                """);
        assertThat(sonine("transport", file, "--fields=0.01").csv().first("drift_velocity"))
                .isCloseTo(325.2, withinPercentage(0.5));
        sonine("transport", file, "--fields=0.01", "--set=pair.0.model=vss").refused("gas.vss:3: omega must be");
        sonine("transport", file, "--fields=0.01", "--set=pair=").refused("gas.vss:3: omega must be");
    }
}
