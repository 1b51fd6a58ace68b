package dev.sonine.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.io.text.Resources;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The page in a real browser, at the widths of a phone and a desk. reader.js works its controls. */
class ReportScriptTest {
    private static final int PHONE = 375;
    private static final int DESK = 1280;
    private static final Optional<Browser> BROWSER = Browser.find();
    private static final Axis TIME = new Axis("Time", "s").logarithmic();
    private static final double[] TIMES = {0, 1e-9, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4};
    private static final Pattern SEEN = Pattern.compile("seen (\\d+:[^=]+)=([^;]*);");
    private static final Map<String, List<String>> seen = new HashMap<>();

    private static Views.Species species(String name, IntFunction<Maxwellian> state, double frameOverTemperature) {
        Pictures pictures = new Pictures(List.of());
        for (int row = 0; row < TIMES.length; row++) {
            Maxwellian now = state.apply(row);
            Frame own = now.frame();
            Frame frame = new Frame(own.vx(), own.vy(), own.vz(), frameOverTemperature * own.temperature());
            Basis basis = Basis.of(4);
            pictures.add(
                    row,
                    TIMES[row],
                    Distribution.of(basis, frame, now.coefficients(basis, frame))
                            .around(now));
        }
        Views.Limit end = new Views.Limit("final Maxwellian", state.apply(TIMES.length - 1));
        return new Views.Species(name, pictures.all(), List.of(end), Optional.empty());
    }

    private static Plot plot(String title, Axis y, double... values) {
        return new Plot(title, TIME, y, List.of(Curve.line("a column", TIMES, values)));
    }

    /** Helium narrows a thousandfold and drifts across its line. Argon is far narrower than its frame. */
    private static Page page() {
        List<Views.Species> species = List.of(
                species("helium", row -> new Maxwellian(1e22, new Frame(0, 5e4 * row, 0, 1e8 / Math.pow(10, row))), 1),
                species("argon", row -> new Maxwellian(1, new Frame(100 * row, 0, 0, 1e3)), 40));
        Axis size = new Axis("Size", "");
        Curve points = new Curve("solved", Curve.Style.POINTS, new double[] {0.01, 0.3, 10}, new double[] {3, 2, 1});
        double nan = Double.NaN;
        return new Page(
                "A beam",
                List.of("helium", "argon"),
                List.of("a fact"),
                List.of(),
                Optional.of(new Views(TIME, "t", "m/s", "s³/m⁶", species)),
                List.of(
                        Page.Panel.of(plot(
                                "Temperature of argon", new Axis("Temperature", "K"), 900, 800, 600, 400, 200, 90, 20)),
                        Page.Panel.of(
                                plot("Gaps", size, 0, 1, 2, nan, 3, 4, Double.POSITIVE_INFINITY),
                                new Plot(
                                        "Points",
                                        new Axis("Knudsen number", "").logarithmic(),
                                        size.logarithmic(),
                                        List.of(points)),
                                plot("Zero", size, new double[TIMES.length]),
                                plot("Missing", size, nan, nan, nan, nan, nan, nan, nan),
                                plot("Extreme", size, Double.MIN_VALUE, 1, -1e308, 1e308, 1e-200, 1, 1),
                                plot("Nearly constant", size, 1e3, 1e3, 1e3, 1e3, 1e3, 1e3, 1e3 + 1e-6))),
                List.of());
    }

    @BeforeAll
    static void read(@TempDir Path folder) throws IOException {
        if (BROWSER.isEmpty()) {
            return;
        }
        Path report = folder.resolve("report.html");
        ReportPage.write(report, page());
        String reader = "<script>" + Resources.text(ReportScriptTest.class, "reader.js") + "</script>";
        Files.writeString(report, Files.readString(report).replace("</head>", reader + "</head>"));
        // A headless window cannot be as narrow as a phone, but a frame can.
        String frame = "<iframe src=report.html width=%d height=4000></iframe>";
        Path frames = Files.writeString(folder.resolve("frames.html"), frame.formatted(PHONE) + frame.formatted(DESK));
        List<String> log = BROWSER.get()
                .log(
                        frames,
                        lines -> lines.stream()
                                        .filter(line -> line.contains(":end=") || line.contains(":error="))
                                        .count()
                                == 2);
        for (String line : log) {
            Matcher match = SEEN.matcher(line);
            if (match.find()) {
                seen.computeIfAbsent(match.group(1), key -> new ArrayList<>())
                        .add(URLDecoder.decode(match.group(2), UTF_8).replace('\u00a0', ' '));
            }
        }
        assertThat(IntStream.of(PHONE, DESK))
                .allSatisfy(width -> assertThat(seen(width, "error")).isEmpty());
        assertThat(seen).as("the browser's log: %s", log).containsKeys(PHONE + ":end", DESK + ":end");
    }

    @BeforeEach
    void needsABrowser() {
        assumeTrue(BROWSER.isPresent(), "no Chromium or Chrome is on the PATH, and " + Browser.SETTING + " names none");
    }

    private static List<String> seen(int width, String key) {
        return seen.getOrDefault(width + ":" + key, List.of());
    }

    private static String one(String key) {
        return seen(PHONE, key).getFirst();
    }

    @ParameterizedTest
    @ValueSource(ints = {PHONE, DESK})
    void everyFigureIsDrawnWithItsTextApartAndWhole(int width) {
        assertThat(seen(width, "drawn"))
                .contains(
                        "Map of f of argon",
                        "f of helium along a line",
                        "Spectrum of helium",
                        "Temperature of argon",
                        "Extreme");
        assertThat(seen(width, "fault")).isEmpty();
        assertThat(seen(width, "overflow")).containsExactly("false");
    }

    @Test
    void aLogarithmicTimeKeepsTheRowAtZero() {
        assertThat(one("times")).startsWith("0|10−").contains("10−8", "10−4");
        assertThat(one("first point"))
                .as("over the tick of zero, a tenth below 1000 K")
                .isEqualTo(one("zero") + " 0.10");
        assertThat(seen(PHONE, "slider")).containsExactly("t = 0 s", "t = 100 ns", "t = 100 µs");
    }

    @Test
    void aShortLogarithmicAxisHasPlainNumbers() {
        assertThat(one("Points")).contains("0.01 0.1 1 10 Knudsen number");
    }

    @Test
    void theReaderSetsRangesAndScales() {
        assertThat(one("set ticks")).isEqualTo("0|1|2|3|4 by 1|10|100|1000");
        assertThat(one("set map")).contains("−4000", "10−12", "Grey: not sampled.");
        assertThat(seen(PHONE, "refusal"))
                .satisfiesExactly(
                        text -> assertThat(text).contains("above zero"),
                        text -> assertThat(text).contains("below the second"),
                        text -> assertThat(text).contains("must be a number"));
    }

    @Test
    void aSavedFigureNamesItsSpeciesAndQuantity() {
        String name = "Temperature of argon (mixture of helium and argon)";
        assertThat(one("plot svg"))
                .contains(
                        "<title>" + name + "</title>",
                        "<desc>A beam.",
                        name + ".</text>",
                        ">Time (µs)<",
                        ">Temperature (K)<",
                        ">1000<")
                .doesNotContain("class=\"mark\"");
        assertThat(one("map svg"))
                .contains("<title>Map of f of argon at t = 100 µs</title>", ">f of argon at t = 100 µs in the plane");
        assertThat(seen(PHONE, "file")).contains("map-of-f-of-argon-at-t-100-μs.svg");
        assertThat(one("csv")).startsWith("Time (s),Temperature: a column (K)\n0,900\n1e-9,800\n");
        assertThat(Integer.parseInt(one("png"))).isGreaterThan(2000);
    }

    /** A Maxwellian darkens towards its middle and lightens again, so a strip would add two turns. */
    @Test
    void theLogarithmicMapHasNoBlankStrip() {
        assertThat(seen(PHONE, "map")).containsExactly("0 white, 1 turn", "0 white, 1 turn");
    }

    @Test
    void theLineStaysReadableWhileFNarrowsAndDrifts() {
        assertThat(seen(PHONE, "cut fills").stream().map(Double::valueOf))
                .hasSize(3)
                .allMatch(share -> share > 0.6);
        assertThat(one("several")).contains("t = 0 s", "parallel lines", "scaled to its own height and width");
    }

    @Test
    void whatCannotBeDrawnIsNamedAndNotBridged() {
        assertThat(one("Gaps")).contains("Values that are not finite are left out.");
        assertThat(one("Gaps pieces")).isEqualTo("2");
        assertThat(one("Gaps, logarithmic")).contains("not finite or zero");
        assertThat(one("Zero")).contains("Exactly zero throughout");
        assertThat(one("Zero, logarithmic")).contains("Exactly zero throughout", "a column (zero)");
        assertThat(one("Missing")).contains("No values to show");
    }
}
