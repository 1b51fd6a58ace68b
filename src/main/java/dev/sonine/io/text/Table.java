package dev.sonine.io.text;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Streams the rows of a table of numbers as people save them. The header is the line that names the wanted columns,
 * under whichever delimiter does so; titles above it, blank rows and rows that start with # are passed over.
 */
public final class Table implements AutoCloseable {
    private static final int MAX_TITLE_LINES = 1000;
    private static final Pattern NAME_AND_UNIT = Pattern.compile("([^(\\[]*)[(\\[]([^)\\]]*)[)\\]]");
    private static final List<String> HARMLESS_UNITS = List.of("m/s", "-", "1", "");
    private static final Map<String, String> ALIASES = Map.of(
            "w", "weight", "weights", "weight", "mu", "cos", "costheta", "cos", "cos(theta)", "cos", "cosine", "cos");

    private final TextFile file;
    private final Delimiter delimiter;
    private final List<String> header;
    private final List<String> headerCells;
    private final long headerLine;
    private final NumberParser numbers;
    private List<String> row = List.of();
    private long rows;

    private Table(TextFile file, Delimiter delimiter, List<String> headerCells) {
        this.file = file;
        this.delimiter = delimiter;
        this.headerCells = headerCells;
        headerLine = file.lineNumber();
        header = headerCells.stream().map(Table::nameOf).toList();
        numbers = new NumberParser(file, delimiter.usualDecimalMark());
    }

    public static Table open(Path path, String... required) {
        TextFile file = new TextFile(path);
        try {
            return findHeader(file, List.of(required));
        } catch (InputException e) {
            file.close();
            throw e;
        }
    }

    /** A title may mention the columns too, so the header is the last such line before the data. */
    private static Table findHeader(TextFile file, List<String> required) {
        List<String> fewestMissing = required;
        long bestLine = 1;
        Table found = null;
        boolean foundInComment = false;
        for (String line = file.next();
                line != null && (found != null || file.lineNumber() <= MAX_TITLE_LINES);
                line = file.next()) {
            if (line.chars().allMatch(c -> " \t,;|".indexOf(c) >= 0)) {
                continue;
            }
            Table candidate = bestReading(file, line, required);
            List<String> missing = candidate.missing(required);
            if (missing.isEmpty() && (found == null || foundInComment || !isComment(line))) {
                found = candidate;
                foundInComment = isComment(line);
            } else if (found != null && !found.isSkipped(withoutEmptyEnd(found.delimiter.split(line)))) {
                file.putBack(line);
                break;
            } else if (missing.size() < fewestMissing.size()) {
                fewestMissing = missing;
                bestLine = file.lineNumber();
            }
        }
        if (found == null) {
            throw InputException.at(
                    file.path(),
                    bestLine,
                    "a header row must name the columns " + String.join(", ", required) + "; found no "
                            + String.join(", ", fewestMissing));
        }
        return found;
    }

    /**
     * A line as a header, under the first delimiter that finds the most columns. NumPy writes its header as a comment.
     */
    private static Table bestReading(TextFile file, String line, List<String> required) {
        String text = isComment(line) ? line.stripLeading().substring(1) : line;
        return Arrays.stream(Delimiter.values())
                .map(delimiter -> new Table(file, delimiter, withoutEmptyEnd(delimiter.split(text))))
                .min(Comparator.comparingInt(table -> table.missing(required).size()))
                .orElseThrow();
    }

    private static boolean isComment(String line) {
        return line.stripLeading().startsWith("#");
    }

    private List<String> missing(List<String> required) {
        return required.stream().filter(name -> !header.contains(name)).toList();
    }

    /** A full row that starts like a spreadsheet's #DIV/0! is data gone wrong, not a comment. */
    private boolean isSkipped(List<String> cells) {
        if (cells.isEmpty() || cells.equals(headerCells)) {
            return true;
        }
        String first = cells.getFirst();
        return first.equals("#") || first.startsWith("# ") || (first.startsWith("#") && cells.size() != header.size());
    }

    /** The names of all the columns, in lower case. */
    public List<String> names() {
        return header;
    }

    private static List<String> withoutEmptyEnd(List<String> cells) {
        int size = cells.size();
        while (size > 0 && cells.get(size - 1).isEmpty()) {
            size--;
        }
        return cells.subList(0, size);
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

    /** The position of a column, or -1. */
    public int column(String name) {
        int index = header.indexOf(name);
        if (index != header.lastIndexOf(name)) {
            throw InputException.at(file.path(), headerLine, "two columns are named " + name);
        }
        return index;
    }

    /** The text in the brackets of a column's header, in its own letter case, or nothing. */
    public String unit(int column) {
        String cell = headerCells.get(column);
        Matcher withUnit = NAME_AND_UNIT.matcher(cell);
        return withUnit.matches() && !ALIASES.containsKey(squeezed(cell))
                ? withUnit.group(2).strip()
                : "";
    }

    /** The position of a column of velocities, whose header must not give a unit that would need converting. */
    public int velocityColumn(String name) {
        int index = column(name);
        Matcher withUnit = NAME_AND_UNIT.matcher(headerCells.get(index).replace(" ", ""));
        if (withUnit.matches() && !HARMLESS_UNITS.contains(withUnit.group(2).toLowerCase(Locale.ROOT))) {
            throw InputException.at(
                    file.path(),
                    headerLine,
                    name + " is in " + InputException.quote(withUnit.group(2))
                            + ", but velocities must be in m/s or have no unit");
        }
        return index;
    }

    /** Moves to the next row. A table without rows is an error. */
    public boolean next() {
        for (String line = file.next(); line != null; line = file.next()) {
            List<String> cells = delimiter.split(line);
            row = withoutEmptyEnd(cells);
            if (isSkipped(row)) {
                continue;
            }
            if (cells.size() < header.size() || row.size() > header.size()) {
                String hint = delimiter == Delimiter.COMMA && row.size() > header.size()
                        ? "; decimal commas need semicolons between the cells"
                        : "";
                throw file.error("the row has " + row.size() + " cells, but the header has " + header.size() + hint);
            }
            rows++;
            return true;
        }
        if (rows == 0) {
            throw file.error("there are no rows below the header");
        }
        numbers.checkUnambiguous();
        return false;
    }

    public double number(int column) {
        return numbers.parse(header.get(column), cell(column));
    }

    public long count(int column) {
        return numbers.parseCount(header.get(column), cell(column));
    }

    private String cell(int column) {
        return column < row.size() ? row.get(column) : "";
    }

    public InputException error(String message) {
        return file.error(message);
    }

    @Override
    public void close() {
        file.close();
    }
}
