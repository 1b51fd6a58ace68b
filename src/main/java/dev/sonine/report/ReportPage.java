package dev.sonine.report;

import dev.sonine.io.text.AtomicFile;
import dev.sonine.io.text.Json;
import dev.sonine.io.text.Resources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** report.html: one page that needs no network. All of a result reaches it as JSON, which its script shows as text. */
public final class ReportPage {
    /** In the template, a slot names the resource that fills it, or the data. */
    private static final Pattern SLOT = Pattern.compile("/\\*\\{([\\w./-]+)\\}\\*/");

    private ReportPage() {}

    public static void write(Path path, Page page) throws IOException {
        String data = Json.forHtml(PageData.of(page));
        String template = text("report.html");
        AtomicFile.writeText(path, out -> {
            Matcher slot = SLOT.matcher(template);
            int written = 0;
            for (; slot.find(); written = slot.end()) {
                out.write(template, written, slot.start() - written);
                out.write(slot.group(1).equals("data") ? data : text(slot.group(1)));
            }
            out.write(template.substring(written));
        });
    }

    private static String text(String name) {
        return Resources.text(ReportPage.class, name);
    }
}
