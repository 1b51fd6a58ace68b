package dev.sonine.io.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The line of a table that names the wanted columns, under whichever delimiter does so.
 *
 * @param cells as they are written
 * @param names without letter case, units, spaces and underscores
 */
record Header(long line, Delimiter delimiter, List<String> cells, List<String> names) {
    private static final int MAX_TITLE_LINES = 1000;
    private static final List<Delimiter> BY_RARITY =
            List.of(Delimiter.SEMICOLON, Delimiter.BAR, Delimiter.TAB, Delimiter.COMMA, Delimiter.SPACES);
    private static final Pattern NAME_AND_UNIT = Pattern.compile("([^(\\[]*)[(\\[](.*)[)\\]]");
    private static final Map<String, String> ALIASES = Map.of(
            "w", "weight", "weights", "weight", "mu", "cos", "costheta", "cos", "cos(theta)", "cos", "cosine", "cos");

    /** A title may mention the columns too, so the header is the last such line before the data. */
    static Header find(TextFile file, List<String> required) {
        List<String> fewestMissing = required;
        long bestLine = 1;
        Header found = null;
        boolean foundInComment = false;
        String line = file.next();
        for (; line != null && (found != null || file.lineNumber() <= MAX_TITLE_LINES); line = file.next()) {
            if (line.chars().allMatch(c -> " \t,;|".indexOf(c) >= 0)) {
                continue;
            }
            Header candidate = bestReading(file.lineNumber(), line, required);
            List<String> missing = candidate.missing(required);
            if (missing.isEmpty() && (found == null || foundInComment || !isComment(line))) {
                found = candidate;
                foundInComment = isComment(line);
            } else if (found != null && !found.skips(Delimiter.withoutEmptyEnd(found.delimiter.split(line)))) {
                file.putBack(line);
                return new Header(found.line, found.delimiterOf(line), found.cells, found.names);
            } else if (missing.size() < fewestMissing.size()) {
                fewestMissing = missing;
                bestLine = file.lineNumber();
            }
        }
        if (found == null) {
            ForeignFormat.refuseText(file.path(), file.head());
            String empty = file.lineNumber() == 0 ? "the file is empty, but " : "";
            throw InputException.at(
                    file.path(),
                    bestLine,
                    empty + "a header row must name the columns " + String.join(", ", required) + "; found no "
                            + String.join(", ", fewestMissing)
                            + (line == null ? "" : " in the first " + MAX_TITLE_LINES + " lines, which is the limit"));
        }
        return found;
    }

    /**
     * Stands in for the header of bare columns, at the line of their first row. Text above them with as many cells is a
     * header after all, whose names are not known.
     */
    static Optional<Header> ofBare(Path path, List<String> names, Consumer<String> notes) {
        try (TextFile file = new TextFile(path)) {
            List<String> remarks = new ArrayList<>();
            for (String line = file.next(); line != null && file.lineNumber() <= MAX_TITLE_LINES; line = file.next()) {
                for (Delimiter delimiter : BY_RARITY) {
                    List<String> cells = Delimiter.withoutEmptyEnd(delimiter.split(line));
                    if (cells.size() != names.size() || isComment(line)) {
                        continue;
                    }
                    if (!cells.stream().allMatch(cell -> cell.matches("[-+−.,\\deEdD]*\\d\\.?"))) {
                        return Optional.empty();
                    }
                    remarks.stream().limit(1).forEach(notes);
                    return Optional.of(new Header(file.lineNumber(), delimiter, names, names));
                }
                if (line.matches(".*[(\\[].*") || (!isComment(line) && line.matches(".*\\p{L}.*"))) {
                    remarks.add(file.remark("this line is not read; the columns below are taken as "
                            + String.join(" and ", names) + ", in the units that the case gives"));
                }
            }
            return Optional.empty();
        }
    }

    /**
     * A line as a header, under the first delimiter that finds the most columns. NumPy writes its header as a comment.
     */
    private static Header bestReading(long number, String line, List<String> required) {
        String text = isComment(line) ? line.stripLeading().substring(1) : line;
        return Arrays.stream(Delimiter.values())
                .map(delimiter -> {
                    List<String> split = Delimiter.withoutEmptyEnd(delimiter.split(text));
                    List<String> cells = delimiter == Delimiter.SPACES ? withUnitsAttached(split) : split;
                    return new Header(
                            number,
                            delimiter,
                            cells,
                            cells.stream().map(Header::nameOf).toList());
                })
                .min(Comparator.comparingInt(header -> header.missing(required).size()))
                .orElseThrow();
    }

    /** The spaces in {@code vx [km / s]} part no columns. */
    private static List<String> withUnitsAttached(List<String> words) {
        List<String> cells = new ArrayList<>();
        boolean inUnit = false;
        for (String word : words) {
            if (!cells.isEmpty() && (inUnit || word.startsWith("[") || word.startsWith("("))) {
                cells.add(cells.removeLast() + " " + word);
            } else {
                cells.add(word);
            }
            inUnit = (inUnit || word.contains("[") || word.contains("(")) && !word.contains("]") && !word.contains(")");
        }
        return cells;
    }

    /** NumPy's savetxt takes the header as free text, so the rows may have a delimiter of their own. */
    private Delimiter delimiterOf(String firstRow) {
        if (delimiter != Delimiter.SPACES && delimiter.split(firstRow).size() > 1) {
            return delimiter;
        }
        return Arrays.stream(Delimiter.values())
                .filter(other -> {
                    List<String> row = Delimiter.withoutEmptyEnd(other.split(firstRow));
                    return row.size() == names.size() && row.stream().noneMatch(cell -> cell.matches(".*\\s.*"));
                })
                .min(Comparator.comparing(other -> other == Delimiter.COMMA && firstRow.contains(";")))
                .orElse(delimiter);
    }

    private static boolean isComment(String line) {
        return line.stripLeading().startsWith("#");
    }

    private List<String> missing(List<String> required) {
        return required.stream().filter(name -> !names.contains(name)).toList();
    }

    /** A full row that starts like a spreadsheet's #DIV/0! is data gone wrong, not a comment. */
    boolean skips(List<String> row) {
        if (row.isEmpty() || row.equals(cells)) {
            return true;
        }
        String first = row.getFirst();
        return first.equals("#") || first.startsWith("# ") || (first.startsWith("#") && row.size() != names.size());
    }

    String unit(int column) {
        Matcher withUnit = NAME_AND_UNIT.matcher(cells.get(column));
        return withUnit.matches() && !ALIASES.containsKey(squeezed(cells.get(column)))
                ? withUnit.group(2).strip()
                : "";
    }

    private static String squeezed(String cell) {
        return cell.toLowerCase(Locale.ROOT).replace("_", "").replace(" ", "");
    }

    private static String nameOf(String cell) {
        String name = squeezed(cell);
        Matcher withUnit = NAME_AND_UNIT.matcher(name);
        String bare = !ALIASES.containsKey(name) && withUnit.matches() ? withUnit.group(1) : name;
        return ALIASES.getOrDefault(bare, bare);
    }
}
