package dev.sonine.report;

/**
 * One curve of a plot. A value that is not finite, or not positive on a logarithmic scale, is left out, and the caption
 * says so.
 *
 * @param name in words, for the legend and the saved table
 * @param x rising
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Curve(String name, Style style, double[] x, double[] y) {
    public enum Style {
        /** A result: a line with a colour, dashes and markers of its own. */
        LINE,
        /** A marker at each point and no line, as for measurements. Lines beside it are marked only at their points. */
        POINTS,
        /** A grey line behind the results, to compare them with. */
        REFERENCE,
        /** A thin black line over the results. All such curves of a plot share the legend's "exact solution". */
        EXACT
    }

    public Curve {
        if (x.length != y.length) {
            throw new IllegalArgumentException(name + " has " + x.length + " values of x and " + y.length + " of y");
        }
    }

    public static Curve line(String name, double[] x, double[] y) {
        return new Curve(name, Style.LINE, x, y);
    }
}
