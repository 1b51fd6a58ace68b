package dev.sonine.cli;

import static dev.sonine.cli.Outcome.sonine;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.sonine.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The releases' flags and example cases still work, and their outputs have every file, column and key that they had.
 */
@Tag("slow")
class ReleasedCasesTest extends InFolder {
    private static final Path RELEASE = Path.of("src/test/resources/release-1.0.0");
    private static final Path WITH_MIXTURES = RELEASE.resolveSibling("release-with-mixtures");
    private static final Path WITH_PLASMAS = RELEASE.resolveSibling("release-with-plasmas");
    private static final String ORDER = "--set=basis.order=4";

    static List<String> examples() throws IOException {
        try (Stream<Path> files = Files.list(RELEASE.resolve("examples"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".toml"))
                    .sorted()
                    .toList();
        }
    }

    /** By output, the names of its columns or the paths of its keys. */
    Map<String, List<String>> namesFrom(String example) throws IOException {
        Path file = RELEASE.resolve("examples").resolve(example);
        // The estimate would run a second, far higher order beside this one.
        run(file, ORDER, "time.estimate_error=false", "output={export=['csv','npy'], grid_points=4}")
                .succeeded();
        Map<String, List<String>> names = new LinkedHashMap<>();
        for (String table : List.of("moments.csv", "final-coefficients.csv", "snapshots/c_000000.csv")) {
            names.put(table, Csv.read(out().resolve(table)).names());
        }
        names.put("run.json", keysOf(Files.readString(out().resolve("run.json"))));
        names.put("collide", sonine("collide", file, ORDER).csv().names());
        // It warms up for a second or two, and its columns are the same for every case.
        if (example.equals("hard-spheres.toml")) {
            names.put("converge", sonine("converge", file, "--orders=3,4").csv().names());
        }
        names.put(
                "transport",
                keysOf(sonine("transport", file, ORDER, "--json").succeeded().out()));
        return names;
    }

    private static List<String> keysOf(String json) throws IOException {
        List<String> keys = new ArrayList<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.FIELD_NAME) {
                    keys.add(parser.getParsingContext()
                            .pathAsPointer()
                            .toString()
                            .replaceAll("/\\d+", ""));
                }
            }
        }
        return keys.stream().distinct().toList();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleRunsAndKeepsItsColumnsAndKeys(String example) throws IOException {
        List<String> released = Files.readAllLines(RELEASE.resolve("outputs.txt"));
        namesFrom(example).forEach((output, names) -> {
            String start = example + " " + output + " ";
            String line = released.stream()
                    .filter(text -> text.startsWith(start))
                    .findFirst()
                    .orElseThrow();
            assertThat(names).as(output).contains(line.substring(start.length()).split(" ", -1));
        });
    }

    /** Each is a release, with a command line and then a line for each of its outputs. */
    static List<Arguments> commands() throws IOException {
        List<Arguments> commands = new ArrayList<>();
        for (Path release : List.of(WITH_MIXTURES, WITH_PLASMAS)) {
            for (String block : Files.readString(release.resolve("outputs.txt")).split("\n\n", -1)) {
                List<String> lines = block.lines().toList();
                commands.add(Arguments.of(release, Named.of(lines.getFirst(), lines)));
            }
        }
        return commands;
    }

    /** Returns the standard output. */
    String execute(Path release, String commandLine) {
        return sonine(Stream.of(commandLine.split(" ", -1))
                        .map(word -> word.endsWith(".toml") ? release.resolve(word) : word)
                        .map(word -> word.equals("OUT") ? out() : word)
                        .toArray())
                .succeeded()
                .out();
    }

    /** The columns or keys of an output. Other kinds of file have none. */
    List<String> namesIn(String output, String printed) throws IOException {
        boolean isPrinted = output.startsWith("stdout");
        Path file = out().resolve(output);
        if (!isPrinted) {
            assertThat(file).isNotEmptyFile();
        }
        if (!output.endsWith(".csv") && !output.endsWith(".json")) {
            return List.of();
        }
        String text = isPrinted ? printed : Files.readString(file);
        return output.endsWith(".csv") ? Csv.parse(text).names() : keysOf(text);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandKeepsItsFilesColumnsAndKeys(Path release, List<String> released) throws IOException {
        String printed = execute(release, released.getFirst());
        assertThat(released).hasSizeGreaterThan(1);
        for (String line : released.subList(1, released.size())) {
            List<String> words = List.of(line.split(" ", -1));
            assertThat(namesIn(words.getFirst(), printed))
                    .as(words.getFirst())
                    .containsAll(words.subList(1, words.size()));
        }
    }

    /** A line for each spelling of each flag, with the values that it takes, and one for what a command requires. */
    static Stream<String> flagsOf(CommandSpec command) {
        Stream<String> flags = command.options().stream()
                .flatMap(option -> Stream.of(option.names())
                        .map(name -> name + " takes " + option.arity() + (option.isMultiValue() ? ", repeated" : "")
                                + (option.splitRegex().isEmpty() ? "" : ", split at " + option.splitRegex())));
        String required =
                "requires " + command.args().stream().filter(ArgSpec::required).count();
        return Stream.concat(
                Stream.concat(Stream.of(required), flags.sorted()).map(fact -> command.qualifiedName() + " " + fact),
                command.subcommands().values().stream().flatMap(below -> flagsOf(below.getCommandSpec())));
    }

    @Test
    void everyCommandKeepsItsFlags() throws IOException {
        assertThat(flagsOf(Main.parserFor().getCommandSpec()))
                .containsAll(Files.readAllLines(WITH_MIXTURES.resolve("flags.txt")))
                .containsAll(Files.readAllLines(WITH_PLASMAS.resolve("flags.txt")));
    }
}
