package dev.sonine.cli;

import static dev.sonine.cli.DriftSweepTest.transport;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code transport --fractions} and {@code --vss}. */
class CompositionsTest extends InFolder {
    private static final String MIXTURE = "examples/helium-argon.toml";
    private static final String PLASMA = "examples/electrons-ions.toml";

    @Test
    void eachRowIsTheCaseWithThatStart() {
        String at = "--temperatures=300,900";
        Csv scan = transport(MIXTURE, at, "--fractions=He=0.25, argon=.75", "--fractions=AR=1")
                .csv();
        Csv start = transport(MIXTURE, at, "initial.0.density=2.5e21", "initial.1.density=7.5e21")
                .csv();
        assertThat(scan.column("helium.fraction")).containsExactly(0.25, 0.25, 0, 0);
        for (String name : start.names()) {
            assertThat(scan.column(name)[1]).as(name).isCloseTo(start.last(name), withinPercentage(1e-6));
        }
    }

    @Test
    void itNeedsNoStartAndSaysNothingOfAnAbsentGas() {
        assertThat(transport(MIXTURE, "initial=").succeeded().err()).contains("--fractions sets it");
        assertThat(transport(MIXTURE, "initial=", "basis.order=16", "--fractions=He=0.2,Ar=0.8")
                        .succeeded()
                        .err())
                .isEmpty();
        assertThat(transport("examples/air.toml", "basis.order=4", "--temperatures=2000", "--fractions=O2=1")
                        .succeeded()
                        .err())
                .containsOnlyOnce("vibration of O2")
                .doesNotContain("vibration of N2");
    }

    @Test
    void theCoulombLogarithmFollowsTheComposition() {
        String[] helium = {"--temperatures=5eV", "gas.1.charge=2", "--fractions=electron=0.8,proton=0.2"};
        double given = transport(PLASMA, helium).csv().first("coulomb_logarithm");
        Csv start = transport(PLASMA, helium[0], helium[1], "initial.0.density=1.6e20", "initial.1.density=4e19")
                .csv();
        assertThat(given).isCloseTo(start.first("coulomb_logarithm"), withinPercentage(1e-9));
        transport("examples/ion-drift.toml", "gas.0.model=coulomb", "--fractions=argon=1")
                .succeeded();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --fractions=He=20,Ar=80       | must add up to 1, not 100
        --fractions=He=0,2,Ar=0,8     | must list labels with numbers
        --fractions=He=-1,Ar=2        | must list labels with numbers
        --fractions=He=0.5,Xe=0.5     | names 'Xe', but no gas has that label
        --fractions=He=.5,helium=.5   | names helium twice
        --vss=fitted.vss              | needs a range to fit
        """)
    void badInputIsRefusedByName(String option, String message) {
        transport(MIXTURE, option).refused(message);
    }

    @Test
    void spheresAreTheirOwnFitAndNoFileIsReplaced() {
        Path file = folder.resolve("fit.vss");
        String[] fit = {
            "--temperatures=200,3000",
            "--vss=" + file,
            "pair=[{between=['He', 'Ar'], diameter=3e-10, omega=0.9, alpha=1.7}]"
        };
        transport(MIXTURE, fit).succeeded();
        transport(MIXTURE, fit).refused("would replace");
        assertThat(file)
                .content()
                .contains("helium argon     3.000000e-10 0.900000 273.150 1.700000", "diffusion 0.00 %");
        transport(PLASMA, fit[0], "--vss=" + out()).refused("Coulomb");
    }

    @Test
    @Tag("slow")
    void theFileOfAPotentialReadsBackWithTheErrorThatItStates() throws IOException {
        String[] rows = {"--temperatures=300,700,2000", "--fractions=He=0.5,Ar=0.5"};
        Path file = folder.resolve("fit.vss");
        String gases = "gas = [{name='He', mass=6.6465e-27, LAW}, {name='Ar', mass=6.6335e-26, LAW}]";
        Path potentials = write("a.toml", gases.replace("LAW", "model='potential'"));
        Path spheres = write("b.toml", gases.replace("LAW", "vss_file='fit.vss'"));
        double[] wanted =
                transport(potentials, rows[0], rows[1], "--vss=" + file).csv().column("viscosity");
        Csv fitted = transport(spheres, rows).csv();
        double error = 0;
        for (int row = 0; row < wanted.length; row++) {
            error = Math.max(error, 100 * Math.abs(fitted.column("viscosity")[row] / wanted[row] - 1));
        }
        Matcher stated = Pattern.compile("viscosity (\\S+) %").matcher(Files.readString(file));
        assertThat(stated.find()).isTrue();
        assertThat(error).isLessThan(2).isCloseTo(Double.parseDouble(stated.group(1)), withinPercentage(1));
    }
}
