package dev.sonine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A clean CSV file of numbers, read without any of the code under test. */
public record Csv(List<String> names, List<String> rows) {
    public static Csv parse(String text) {
        List<String> lines = text.lines().toList();
        return new Csv(List.of(lines.getFirst().split(",", -1)), lines.subList(1, lines.size()));
    }

    public static Csv read(Path path) {
        try {
            return parse(Files.readString(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path referencePath(String name) {
        return Path.of("src/test/resources/reference", name).toAbsolutePath();
    }

    public double[] column(String name) {
        int index = names.indexOf(name);
        return rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[index]))
                .toArray();
    }

    public double first(String name) {
        return column(name)[0];
    }

    public double last(String name) {
        return column(name)[rows.size() - 1];
    }
}
