package dev.sonine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LinksTest {
    /** A page, and perhaps one of its headings in quotes. */
    private static final Pattern CITATION = Pattern.compile("(docs/[\\w/.-]+\\.(?:md|svg))(?:, \"([^\"]+)\")?");

    private static List<Path> files(String pattern, String... roots) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String root : roots) {
            try (Stream<Path> all = Files.walk(Path.of(root))) {
                all.filter(file -> Files.isRegularFile(file) && file.toString().matches(pattern))
                        .forEach(files::add);
            }
        }
        return files;
    }

    private static boolean resolves(Path file, String anchor) {
        return Files.exists(file)
                && (anchor.isEmpty() || Page.read(file).anchors().contains(anchor));
    }

    @Test
    void everyRelativeLinkAndAnchorResolves() throws IOException {
        List<String> broken = new ArrayList<>();
        List<Path> reached = new ArrayList<>();
        for (Path file : files(".*\\.md", "README.md", "docs", "src")) {
            for (String link : Page.read(file).links()) {
                if (!link.contains("://")) {
                    String[] parts = link.split("#", 2);
                    Path target = parts[0].isEmpty() ? file : file.resolveSibling(parts[0]);
                    if (!resolves(target, parts.length > 1 ? parts[1] : "")) {
                        broken.add(file + ": " + link);
                    }
                    reached.add(target.normalize());
                }
            }
        }
        assertThat(broken).isEmpty();
        assertThat(files(".*", "docs")).as("all of docs/ is linked").isSubsetOf(reached);
    }

    @Test
    void theCodeCitesOnlyPagesAndHeadingsThatExist() throws IOException {
        List<String> broken = new ArrayList<>();
        int citations = 0;
        for (Path file : files(".*(\\.java|\\.toml|run)", "src", "property-tests", "bench", "examples")) {
            Matcher citation = CITATION.matcher(Files.readString(file).replaceAll("\\s*\\n\\s*(\\*|//)?\\s*", " "));
            for (; citation.find(); citations++) {
                String heading = citation.group(2);
                if (!resolves(Path.of(citation.group(1)), heading == null ? "" : Page.anchor(heading))) {
                    broken.add(file + ": " + citation.group());
                }
            }
        }
        assertThat(citations).isPositive();
        assertThat(broken).isEmpty();
    }
}
