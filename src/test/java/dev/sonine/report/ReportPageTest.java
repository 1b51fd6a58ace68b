package dev.sonine.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.distribution.Start;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportPageTest {
    private static final Axis PLACE = new Axis("Position", "m");

    @TempDir
    Path folder;

    private static Views.Species species(String name, int positions) {
        Distribution f = Start.maxwellian(1, new double[3], 1).project(Basis.of(2));
        Pictures pictures = new Pictures(List.of());
        IntStream.range(0, positions).forEach(row -> pictures.add(row, row, f));
        Views.Limit upstream = new Views.Limit("upstream", Maxwellian.of(f.moments()));
        return new Views.Species(name, pictures.all(), List.of(upstream), Optional.empty());
    }

    private String written(String text, List<Views.Species> species) throws IOException {
        Curve curve = Curve.line(text, new double[] {0, 1}, new double[] {0.25, Double.NaN});
        Plot plot = new Plot(text, PLACE, new Axis(text, text), List.of(curve));
        Views views = new Views(PLACE, "x", "m/s", "s³/m⁶", species);
        Path path = folder.resolve("report.html");
        ReportPage.write(
                path,
                new Page(
                        text,
                        List.of(text),
                        List.of(text),
                        List.of(text),
                        Optional.of(views),
                        List.of(Page.Panel.of(plot)),
                        List.of(new Page.Listing(text, text, true))));
        return Files.readString(path);
    }

    @Test
    void twoSpeciesKeepTheirNamesAndAllTextStaysText() throws IOException {
        String text = "</script><img src=x>";
        assertThat(written(text, List.of(species("helium", 3), species(text, 3))))
                .contains(
                        "{\"name\":\"helium\",\"limits\"", "{\"name\":\"\\u003c/script>\\u003cimg src=x>\",\"limits\"")
                .contains("\"y\":[0.25,null]")
                .doesNotContain("<img", "/*{");
    }

    @ParameterizedTest
    @CsvSource({"1, 64", "2, 33", "8, 14"})
    void thePageStaysUnderThreeMegabytesAndEndsAtTheLastPosition(int count, int positions) throws IOException {
        String page = written("gas", Collections.nCopies(count, species("gas", 64)));
        assertThat(page).hasSizeLessThan(3_000_000).contains("\"position\":63,");
        assertThat(Pattern.compile("\"position\":").matcher(page).results()).hasSize(count * positions);
    }

    @Test
    void speciesAtDifferentPositionsAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> written("gas", List.of(species("helium", 2), species("argon", 3))))
                .withMessageContaining("same positions");
    }

    @ParameterizedTest
    @CsvSource({
        "2.5e-7, s, 250 ns",
        "-0.012, m, -12 mm",
        "3, s, 3 s",
        "0, s, 0 s",
        "0.5, K, 0.5 K",
        "0.5, reduced units, 0.5"
    })
    void aValueTakesThePrefixThatSuitsIt(double value, String unit, String shown) {
        assertThat(new Axis("Quantity", unit).show(value)).isEqualTo(shown);
    }
}
