package dev.sonine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sonine.Page;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.special.Gamma;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Follows each tutorial in an empty folder. A block that names a file is saved, or applied to it if it is a diff. In a
 * console block each command must print the lines below it, where … stands for anything, and no other warning.
 */
@Tag("slow")
class TutorialsTest extends InFolder {
    @ParameterizedTest
    @ValueSource(strings = {"first-case.md", "flow-solver.md"})
    void theReaderSeesWhatThePagePrints(String name) throws Exception {
        Page page = Page.read(Path.of("docs/tutorials", name));
        assertThat(page.blocks("console")).isNotEmpty();
        for (Page.Block block : page.blocks()) {
            if (block.language().equals("console")) {
                for (String step : block.text().substring("$ ".length()).split("(?m)^\\$ ", -1)) {
                    List<String> lines = step.lines().toList();
                    check(execute(lines.getFirst()).succeeded(), lines.subList(1, lines.size()));
                }
            } else if (block.language().equals("diff")) {
                edit(block);
            } else if (!block.file().isEmpty()) {
                write(block.file(), block.text());
            }
        }
    }

    private void edit(Page.Block diff) throws IOException {
        String text = Files.readString(folder.resolve(diff.file()));
        assertThat(text).containsOnlyOnce(side(diff, "-"));
        write(diff.file(), text.replace(side(diff, "-"), side(diff, "+")));
    }

    private static String side(Page.Block diff, String sign) {
        return diff.text()
                .lines()
                .filter(line -> line.startsWith(sign))
                .map(line -> line.substring(1))
                .collect(Collectors.joining("\n"));
    }

    private Outcome execute(String command) throws Exception {
        if (command.startsWith("sonine ")) {
            return sonine(command);
        }
        // The jar is not built yet.
        String library = Child.jarOf(Main.class) + File.pathSeparator + Child.jarOf(Gamma.class);
        String script =
                command.replace("$SONINE/target/sonine.jar", "\"$LIBRARY\"").replace("$SONINE", "\"$SONINE\"");
        List<String> shell = List.of(
                "env",
                "SONINE=" + Path.of("").toAbsolutePath(),
                "LIBRARY=" + library,
                "PATH=" + Child.JAVA.getParent() + File.pathSeparator + System.getenv("PATH"),
                "bash",
                "-c");
        return Child.start(folder, shell, script).outcome();
    }

    /** In this JVM, which is warm. It cannot change its directory, so the paths are made whole. */
    private Outcome sonine(String command) {
        String[] redirected = command.split(" > ", -1);
        List<String> words = new ArrayList<>(List.of(redirected[0].split(" ", -1)));
        if (words.get(1).equals("run") && !words.contains("--out")) {
            words.addAll(List.of("--out", "out/" + words.get(2).replace(".toml", "")));
        }
        List<Object> arguments = new ArrayList<>();
        for (int i = 1; i < words.size(); i++) {
            boolean isPath = words.get(i).endsWith(".toml") || words.get(i - 1).equals("--out");
            arguments.add(isPath ? folder.resolve(words.get(i)) : words.get(i));
        }
        Outcome outcome = Outcome.sonine(arguments.toArray());
        if (redirected.length > 1) {
            write(redirected[1], outcome.out());
        }
        return new Outcome(outcome.code(), outcome.out(), outcome.err().replace(folder + File.separator, ""));
    }

    private static void check(Outcome outcome, List<String> shown) {
        List<String> printed =
                Stream.concat(outcome.err().lines(), outcome.out().lines()).toList();
        int next = 0;
        for (String line : printed) {
            if (next < shown.size() && line.matches(pattern(shown.get(next)))) {
                next++;
            } else {
                assertThat(line).as("a line that the page does not show").doesNotStartWith("warning:");
            }
        }
        assertThat(shown.subList(next, shown.size()))
                .as("what is missing from%n%s", String.join("\n", printed))
                .isEmpty();
    }

    private static String pattern(String shown) {
        return Arrays.stream(shown.split("…", -1)).map(Pattern::quote).collect(Collectors.joining(".*"));
    }
}
