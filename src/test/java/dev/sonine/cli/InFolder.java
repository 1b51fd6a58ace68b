package dev.sonine.cli;

import dev.sonine.Csv;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** A test of the command with a folder to itself. */
abstract class InFolder {
    static final String BEAMS = "examples/hard-spheres.toml";

    @TempDir
    Path folder;

    Path write(String name, String content) {
        try {
            return Files.writeString(folder.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path out() {
        return folder.resolve("out");
    }

    /** An option without dashes is a {@code --set}. */
    Object[] runArguments(Object caseFile, Path out, String... options) {
        return Stream.concat(
                        Stream.of("run", caseFile, "--out", out),
                        Stream.of(options).map(option -> option.startsWith("--") ? option : "--set=" + option))
                .toArray();
    }

    Outcome run(Object caseFile, String... options) {
        return Outcome.sonine(runArguments(caseFile, out(), options));
    }

    Csv moments() {
        return Csv.read(out().resolve("moments.csv"));
    }
}
