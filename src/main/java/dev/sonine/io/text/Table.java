package dev.sonine.io.text;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Streams the rows of a table of numbers as people save them. Titles above the header, blank rows, rows that start with
 * # and a spreadsheet's summary rows are passed over.
 */
public final class Table implements Rows {
    private static final Pattern SUMMARY = Pattern.compile(
            "(?iu)((grand |sub)?totals?|sum|mean|average|avg|median|min(imum)?|max(imum)?|std\\.? ?(dev)?|stdev|count"
                    + "|summe|gesamt|mittelwert|somme|moyenne|suma|promedio|totale) ?[:.]?");

    private static final Pattern NO_DATA = Pattern.compile(
            "|#|i|n|no\\.?|id|index|row|unnamed.*|notes?|comments?|source|ref(erence)?|.*(err(or)?|uncertainty)");

    private final TextFile file;
    private final Header header;
    private final NumberParser numbers;
    private final Consumer<String> notes;
    private List<String> row = List.of();
    private long rows;
    private long summaries;
    private String firstSummary = "";
    private boolean rowsAreNumbered;
    private int longestLastCell;
    private int labels = -1;

    private Table(TextFile file, Header header, Consumer<String> notes) {
        this.file = file;
        this.header = header;
        this.notes = notes;
        numbers = new NumberParser(file, header.delimiter().usualDecimalMark());
    }

    /** The notes take the doubts about how the table was read. */
    public static Table open(Path path, Consumer<String> notes, String... required) {
        TextFile file = new TextFile(path);
        try {
            return new Table(file, Header.find(file, List.of(required)), notes);
        } catch (InputException e) {
            file.close();
            throw e;
        }
    }

    /** A file that is nothing but these columns, in this order, if it is one. */
    public static Optional<Table> openBare(Path path, Consumer<String> notes, String... columns) {
        Optional<Header> header = Header.ofBare(path, List.of(columns), notes);
        return header.map(found -> {
            TextFile file = new TextFile(path);
            for (long line = 1; line < found.line(); line++) {
                file.next();
            }
            return new Table(file, found, notes);
        });
    }

    /** Names a column of labels, in which {@code Total} is no sign of a summary unless its row has gaps. */
    public void labelledBy(int column) {
        labels = column;
    }

    /** Warns of the columns besides those that are used, other than row numbers, remarks and uncertainties. */
    public void remarkOnOtherColumns(int... used) {
        String others = IntStream.range(0, names().size())
                .filter(column -> Arrays.stream(used).noneMatch(index -> index == column))
                .filter(column -> !NO_DATA.matcher(names().get(column)).matches())
                .mapToObj(column -> InputException.quote(heading(column)))
                .collect(Collectors.joining(", "));
        if (!others.isEmpty()) {
            notes.accept(file.path() + ":" + header.line() + ": these columns are not used: " + others);
        }
    }

    @Override
    public List<String> names() {
        return header.names();
    }

    /** The position of a column, or -1. */
    public int column(String name) {
        int index = names().indexOf(name);
        if (index != names().lastIndexOf(name)) {
            throw headerError("two columns are named " + name);
        }
        return index;
    }

    /** A column's header as it is written. */
    public String heading(int column) {
        return header.cells().get(column);
    }

    /** The text in the brackets of a column's header, in its own letter case, or nothing. */
    public String unit(int column) {
        return header.unit(column);
    }

    /** A table without rows is an error. */
    @Override
    public boolean next() {
        int width = names().size();
        for (String line = file.next(); line != null; line = file.next()) {
            List<String> cells = header.delimiter().split(line);
            row = Delimiter.withoutEmptyEnd(cells);
            if (header.skips(row) || isSummary()) {
                continue;
            }
            if (cells.size() < width || row.size() > width) {
                String hint = header.delimiter() == Delimiter.COMMA && row.size() > width
                        ? "; decimal commas need semicolons between the cells"
                        : file.endsInsideLine() ? "; the file may be cut short" : "";
                throw file.error("the row has " + row.size() + " cells, but the header has " + width + hint);
            }
            checkNumbering();
            rows++;
            return true;
        }
        if (rows == 0) {
            throw file.error("there are no rows below the header" + (summaries > 0 ? ", other than summaries" : ""));
        }
        if (summaries > 0) {
            notes.accept(firstSummary + (summaries > 1 ? ", and " + (summaries - 1) + " more like it" : ""));
        }
        numbers.checkUnambiguous(notes);
        return false;
    }

    private boolean isSummary() {
        if (labels >= 0 && row.size() == names().size() && !row.contains("")) {
            return false;
        }
        for (String cell : row) {
            if (cell.length() > 2
                    && Character.isLetter(cell.charAt(0))
                    && SUMMARY.matcher(cell).matches()) {
                if (summaries++ == 0) {
                    firstSummary = file.remark("leaving out the summary row " + InputException.quote(cell));
                }
                return true;
            }
        }
        return false;
    }

    /** A summary under a name that is not known here, or under none, still breaks a column of row numbers. */
    private void checkNumbering() {
        String first = row.getFirst();
        boolean numbered = !first.isEmpty() && !Character.isLetter(first.charAt(0));
        if (rowsAreNumbered && !numbered && labels != 0) {
            notes.accept(file.remark("the row starts with " + InputException.quote(first)
                    + " where those above have a number; it is read as data, so delete it if it is a summary"));
        }
        rowsAreNumbered = numbered && (rows == 0 || rowsAreNumbered);
    }

    @Override
    public double number(int column) {
        String cell = text(column);
        if (column == names().size() - 1) {
            // Many editors leave the last line open, so that alone is no sign of a cut.
            if (file.endsInsideLine() && cell.length() < longestLastCell) {
                notes.accept(file.remarkOnOpenLine(cell));
            }
            longestLastCell = Math.max(longestLastCell, cell.length());
        }
        return numbers.parse(names().get(column), cell);
    }

    public long count(int column) {
        return numbers.parseCount(names().get(column), text(column));
    }

    @Override
    public String text(int column) {
        return column < row.size() ? row.get(column) : "";
    }

    @Override
    public InputException error(String message) {
        return file.error(message);
    }

    public InputException headerError(String message) {
        return InputException.at(file.path(), header.line(), message);
    }

    @Override
    public void close() {
        file.close();
    }

    public double notNegative(int column) {
        double value = number(column) + 0.0;
        if (value < 0) {
            throw error(names().get(column) + " must not be negative, but is " + Numbers.format(value));
        }
        return value;
    }
}
