package dev.sonine.io.scattering;

import dev.sonine.io.format.Substances;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A line of data in one of SPARTA's files of parameters: names, and then numbers. */
record SpartaLine(Path path, long number, List<String> words) {
    private static final int MAX_LINES = 100_000;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eEdD][-+]?\\d+)?");

    static List<SpartaLine> readAll(Path path) {
        List<SpartaLine> lines = new ArrayList<>();
        try (TextFile file = new TextFile(path)) {
            for (String line = file.next(); line != null; line = file.next()) {
                String data =
                        line.replaceFirst("#.*", "").replaceAll("\\h", " ").strip();
                if (!data.isEmpty()) {
                    lines.add(new SpartaLine(path, file.lineNumber(), List.of(data.split("\\s+"))));
                }
                if (lines.size() > MAX_LINES) {
                    throw file.error("a file of species may have at most " + MAX_LINES + " lines");
                }
            }
        }
        return lines;
    }

    /** A name as the given ones spell it, or a noble gas's other. Letter case counts only where it tells two apart. */
    static Optional<String> spelling(List<String> names, String name) {
        List<String> alike = names.stream().filter(name::equalsIgnoreCase).toList();
        return alike.stream()
                .filter(word -> alike.size() == 1 || word.equals(name))
                .findFirst()
                .or(() -> names.stream()
                        .filter(word -> Substances.areSynonyms(word, name))
                        .findFirst());
    }

    static InputException lacks(Path path, List<SpartaLine> lines, String name) {
        return new InputException(path + " has no line for the species " + InputException.quote(name) + "; "
                + (lines.isEmpty()
                        ? "it holds no data"
                        : "it has "
                                + names(lines).stream()
                                        .limit(20)
                                        .map(InputException::quote)
                                        .collect(Collectors.joining(", "))));
    }

    static List<String> names(List<SpartaLine> lines) {
        return lines.stream().map(line -> line.words.getFirst()).distinct().toList();
    }

    boolean isNumber(int index) {
        return index < words.size() && NUMBER.matcher(words.get(index)).matches();
    }

    double value(int index, String what) {
        if (!isNumber(index)) {
            throw error(
                    index < words.size()
                            ? what + " must be a number, not " + InputException.quote(words.get(index))
                            : "the line ends before " + what);
        }
        return Double.parseDouble(words.get(index).replaceAll("[dD]", "e"));
    }

    InputException error(String message) {
        return InputException.at(path, number, message);
    }
}
