package dev.sonine.report;

import dev.sonine.io.text.AtomicFile;
import dev.sonine.io.text.Json;
import dev.sonine.io.text.Resources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** report.html: one page that needs no network. All of a result reaches it as JSON, which its script shows as text. */
public final class ReportPage {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
    private static final Pattern SLOT = Pattern.compile("/\\*\\{(\\w+)\\}\\*/");

    private ReportPage() {}

    public static void write(Path path, Map<String, Object> data) throws IOException {
        Map<String, String> slots = Map.of(
                "plotStyle", text(UPLOT + "uPlot.min.css"),
                "plotScript", text(UPLOT + "uPlot.iife.min.js"),
                "style", text("report.css"),
                "script", text("report.js"),
                "data", Json.forHtml(data));
        String page = SLOT.matcher(text("report.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(slots.getOrDefault(slot.group(1), "")));
        AtomicFile.writeText(path, out -> out.write(page));
    }

    private static String text(String name) {
        return Resources.text(ReportPage.class, name);
    }
}
