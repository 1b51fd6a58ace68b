package dev.sonine.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sonine.io.text.AtomicFile;
import dev.sonine.io.text.Resources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** report.html: one page that needs no network. All of a result reaches it as JSON, which its script shows as text. */
public final class ReportPage {
    /** In the template, a slot names the resource that fills it, or a part of the data. */
    private static final Pattern SLOT = Pattern.compile("/\\*\\{([\\w./-]+)\\}\\*/");

    private ReportPage() {}

    public static void write(Path path, Page page) throws IOException {
        PageData data = new PageData(page);
        String template = Resources.text(ReportPage.class, "report.html");
        AtomicFile.write(path, out -> {
            Matcher slot = SLOT.matcher(template);
            int written = 0;
            for (; slot.find(); written = slot.end()) {
                out.write(template.substring(written, slot.start()).getBytes(UTF_8));
                out.write(filling(slot.group(1), data));
            }
            out.write(template.substring(written).getBytes(UTF_8));
        });
    }

    private static byte[] filling(String slot, PageData data) {
        return switch (slot) {
            case "data" -> data.json().getBytes(UTF_8);
            case "samples" -> data.samplesInBase64();
            default -> Resources.bytes(ReportPage.class, slot);
        };
    }
}
