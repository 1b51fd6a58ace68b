package dev.sonine.io.scattering;

import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Values over a variable that a file lists in rising or in falling order. They are given back rising. */
final class OrderedSamples<T> {
    private final String variable;
    private final List<Double> points = new ArrayList<>();
    private final List<T> values = new ArrayList<>();

    OrderedSamples(String variable) {
        this.variable = variable;
    }

    /** The error names the place in the file. */
    void add(double point, T value, Function<String, InputException> error) {
        if (points.size() == Column.MAX_ROWS) {
            throw error.apply("the table may have at most " + Column.MAX_ROWS + " rows");
        }
        if (!points.isEmpty() && point == points.getLast()) {
            throw error.apply(variable + " = " + Numbers.format(point) + " is listed twice");
        }
        if (points.size() > 1 && (point < points.getLast()) != falls()) {
            throw error.apply("the table is unsorted: " + variable + " = " + Numbers.format(point) + " follows "
                    + Numbers.format(points.getLast()) + ", but the rows above " + (falls() ? "fall" : "rise"));
        }
        points.add(point);
        values.add(value);
    }

    private boolean falls() {
        return points.size() > 1 && points.get(1) < points.getFirst();
    }

    double[] points(double scale) {
        return scaled(falls() ? points.reversed() : points, scale);
    }

    List<T> values() {
        return falls() ? values.reversed() : values;
    }

    static double[] scaled(List<Double> numbers, double scale) {
        return numbers.stream().mapToDouble(number -> scale * number).toArray();
    }
}
