package dev.sonine.io.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** The ways in which the cells of a row may be separated. */
public enum Delimiter {
    COMMA(','),
    SEMICOLON(';'),
    TAB('\t'),
    BAR('|'),
    SPACES(' ');

    private static final char NO_BREAK_SPACE = 0xa0;

    private final char symbol;

    Delimiter(char symbol) {
        this.symbol = symbol;
    }

    char usualDecimalMark() {
        return this == SEMICOLON ? ',' : '.';
    }

    /** The trimmed cells of a line. A line with broken quotes is one cell. */
    public List<String> split(String line) {
        String text = line.replace(NO_BREAK_SPACE, ' ');
        if (this == SPACES) {
            text = text.replace('\t', ' ');
        }
        List<String> cells = new ArrayList<>();
        if (text.indexOf('"') >= 0) {
            splitQuoted(text).forEach(cell -> add(cells, cell));
        } else {
            // A parser for each of ten million lines would take most of the time.
            for (int start = 0, end; start <= text.length(); start = end + 1) {
                end = text.indexOf(symbol, start);
                end = end < 0 ? text.length() : end;
                add(cells, text.substring(start, end));
            }
        }
        return cells;
    }

    static List<String> withoutEmptyEnd(List<String> cells) {
        int size = cells.size();
        while (size > 0 && cells.get(size - 1).isEmpty()) {
            size--;
        }
        return cells.subList(0, size);
    }

    private void add(List<String> cells, String cell) {
        if (this != SPACES || !cell.isEmpty()) {
            cells.add(cell.strip());
        }
    }

    private List<String> splitQuoted(String text) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(symbol)
                .setIgnoreSurroundingSpaces(this != SPACES)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            return parser.getRecords().getFirst().toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of(text);
        }
    }
}
