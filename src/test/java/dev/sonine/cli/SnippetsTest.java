package dev.sonine.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.Page;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.special.Gamma;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the manual's Java blocks that name no file, in this JVM, which is warm; {@link TutorialsTest} runs those that
 * do. A page's blocks run in order and share their variables. A comment after a {@code println} shows what it prints: a
 * number, which is held to its last digit, or the beginning of a text. No call may be deprecated.
 */
@Tag("slow")
class SnippetsTest extends InFolder {
    private static final Pattern SHOWN = Pattern.compile("(?m)IO\\.println\\((.*)\\); +// (.+)$");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(e-?\\d+)?\\b");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import .*\\n");

    private static List<String> snippetsOf(Page page) {
        return page.blocks("java").stream()
                .filter(block -> block.file().isEmpty())
                .map(Page.Block::text)
                .toList();
    }

    static List<Page> pages() throws IOException {
        try (Stream<Path> manual = Files.walk(Path.of("docs"))) {
            return Stream.concat(Stream.of(Path.of("README.md")), manual.sorted())
                    .filter(path -> path.toString().endsWith(".md"))
                    .map(Page::read)
                    .filter(page -> !snippetsOf(page).isEmpty())
                    .toList();
        }
    }

    /** It puts what is shown into a list. A block that is a whole program runs in its place among the others. */
    private static String classOf(List<String> snippets) throws IOException {
        Stream<String> exported = Files.readAllLines(Path.of("src/main/java/module-info.java")).stream()
                .filter(line -> line.contains("exports "))
                .map(line -> line.replace("exports", "import").replace(";", ".*;\n"));
        Stream<String> own = IMPORT.matcher(String.join("", snippets)).results().map(MatchResult::group);
        String body = snippets.stream()
                .map(text -> IMPORT.matcher(text).replaceAll(""))
                .map(text -> text.contains("void main(") ? "new Object() {\n" + text + "}.main();\n" : text)
                .collect(Collectors.joining());
        return Stream.concat(exported, own).collect(Collectors.joining()) + "import module java.base;\n"
                + "public class Snippets { public static void run(List<Object> shown) throws Exception {\n"
                + SHOWN.matcher(body).replaceAll("shown.add($1);") + "}}\n";
    }

    private List<Object> resultsOf(List<String> snippets) throws Exception {
        String source = write("Snippets.java", classOf(snippets)).toString();
        String library = Child.jarOf(Main.class) + File.pathSeparator + Child.jarOf(Gamma.class);
        StringWriter messages = new StringWriter();
        PrintWriter log = new PrintWriter(messages, true);
        int code = ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(log, log, "-proc:none", "-Xlint:deprecation", "-cp", library, "-d", folder.toString(), source);
        assertThat(code).as(messages::toString).isZero();
        assertThat(messages.toString()).doesNotContain("deprecat");
        List<Object> results = new ArrayList<>();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Snippets").getMethod("run", List.class).invoke(null, results);
        }
        return results;
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theyPrintWhatTheirCommentsShow(Page page) throws Exception {
        List<Object> results = resultsOf(snippetsOf(page));
        List<String> shown = SHOWN.matcher(String.join("", snippetsOf(page)))
                .results()
                .map(found -> found.group(2))
                .toList();

        assertThat(results).hasSameSizeAs(shown);
        for (int i = 0; i < shown.size(); i++) {
            Matcher number = NUMBER.matcher(shown.get(i));
            if (results.get(i) instanceof Number result && number.lookingAt()) {
                BigDecimal expected = new BigDecimal(number.group());
                assertThat(result.doubleValue())
                        .isCloseTo(expected.doubleValue(), within(expected.ulp().doubleValue() / 2));
            } else {
                assertThat(results.get(i)).asString().startsWith(shown.get(i));
            }
        }
    }
}
