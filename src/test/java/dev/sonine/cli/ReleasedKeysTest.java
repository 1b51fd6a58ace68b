package dev.sonine.cli;

import static dev.sonine.cli.Outcome.sonine;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every key and every choice of release a475a75 is still known: the answer to nonsense lists them all. */
class ReleasedKeysTest {
    private static final Path RELEASE = Path.of("src/test/resources/release-with-plasmas");

    /** Each is a case, the settings that put nonsense into it, a colon, and what the release then offered. */
    static List<String> questions() throws IOException {
        return Files.readAllLines(RELEASE.resolve("keys.txt"));
    }

    static List<String> choicesAfter(String question) {
        List<String> words = List.of(question.split(" ", -1));
        Object[] command = words.stream()
                .flatMap(word -> word.endsWith(".toml")
                        ? List.of("transport", RELEASE.resolve(word).toString()).stream()
                        : List.of("--set", word).stream())
                .toArray();
        String answer = sonine(command).refused("zzzz", "the choices are ").err();
        return List.of(answer.split("the choices are ", -1)[1].strip().split("[,;.]\\s+| \\(.*", -1));
    }

    @ParameterizedTest
    @MethodSource("questions")
    void aTableKeepsItsKeysAndAKeyItsChoices(String line) {
        String[] parts = line.split(": ", -1);
        assertThat(choicesAfter(parts[0])).contains(parts[1].split(", ", -1));
    }
}
