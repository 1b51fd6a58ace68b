package dev.sonine.io.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** The shortest form that reads back exactly. */
    public static String format(double value) {
        String text = Double.toString(value + 0.0).replace(".0E", "e").replace('E', 'e');
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    /** For messages. */
    public static String round(double value, int digits) {
        return format(
                Double.isFinite(value)
                        ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
                        : value);
    }

    /** A row of CSV, without its line ending. */
    public static String row(double... values) {
        return Arrays.stream(values).mapToObj(Numbers::format).collect(Collectors.joining(","));
    }
}
