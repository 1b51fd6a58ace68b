package dev.sonine.verify;

import dev.sonine.io.text.Resources;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The tables of reference values among this package's resources. */
final class ReferenceTable {
    private ReferenceTable() {}

    /** Without the comments and the names of the columns. */
    static List<String[]> rows(String name) {
        return Resources.text(ReferenceTable.class, name)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }

    /** A table of numbers alone: all its rows, or those that start with one of some numbers. */
    static List<double[]> table(String name, double... firsts) {
        return rows(name).stream()
                .map(row -> numbers(row, 0))
                .filter(row -> firsts.length == 0 || Arrays.stream(firsts).anyMatch(first -> first == row[0]))
                .toList();
    }

    /** An empty cell is 0. */
    static double[] numbers(String[] row, int from) {
        return Arrays.stream(row)
                .skip(from)
                .mapToDouble(cell -> cell.isEmpty() ? 0 : Double.parseDouble(cell))
                .toArray();
    }

    /** The largest distance of a function from one column of a table over its first. */
    static double distance(String name, int column, DoubleUnaryOperator ours) {
        return table(name).stream()
                .mapToDouble(row -> Math.abs(ours.applyAsDouble(row[0]) - row[column]))
                .max()
                .orElseThrow();
    }
}
