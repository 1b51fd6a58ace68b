package dev.sonine.report;

import dev.sonine.io.text.Numbers;

/**
 * What a plot's axis measures. The page turns s and m into µs, mm and the like, and moves any other large or small
 * power of ten from the ticks into the label.
 *
 * @param quantity in words, such as "Temperature"
 * @param unit that of the numbers given; empty for a pure number
 * @param isLogarithmic how the page draws it until the reader chooses otherwise
 */
public record Axis(String quantity, String unit, boolean isLogarithmic) {
    /** The unit of any quantity with a dimension, in a case without units. */
    public static final String REDUCED = "reduced units";

    private static final String PREFIXES = "mµnpf";

    /** A linear axis. */
    public Axis(String quantity, String unit) {
        this(quantity, unit, false);
    }

    /** A logarithmic copy. Along x, a point at zero stands apart from the rest, before a break in the axis. */
    public Axis logarithmic() {
        return new Axis(quantity, unit, true);
    }

    /** A rounded value with the unit, as the page would write it: for facts and the names of curves. */
    public String show(double value) {
        int thousands = value == 0 ? 0 : (int) -Math.floor(Math.log10(Math.abs(value)) / 3);
        if ((unit.equals("s") || unit.equals("m")) && thousands >= 1 && thousands <= PREFIXES.length()) {
            return Numbers.round(value * Math.pow(1000, thousands), 4) + " " + PREFIXES.charAt(thousands - 1) + unit;
        }
        return Numbers.round(value, 4) + (unit.isEmpty() || unit.equals(REDUCED) ? "" : " " + unit);
    }
}
