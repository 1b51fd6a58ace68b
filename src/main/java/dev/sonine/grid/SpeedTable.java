package dev.sonine.grid;

/**
 * A smooth function of {@code s = |v − u|²}, at knots that split each octave of {@code 1 + s/unit} evenly. The bits of
 * a double then give the knot and the way to the next, so no node needs a root or a logarithm.
 */
final class SpeedTable {
    /** 16 knots an octave leave 1.2e-4 of the hard spheres' loss frequency. */
    static final int KNOT_BITS = 4;

    /** Beyond them, at thousands of thermal speeds, the function is held constant. */
    static final int OCTAVES = 24;

    static final int KNOTS = (OCTAVES << KNOT_BITS) + 1;

    private static final int MANTISSA_BITS = 52;
    private static final long ONE = Double.doubleToRawLongBits(1);
    private static final long LAST = ((long) OCTAVES << MANTISSA_BITS) - 1;

    final double[] values = new double[KNOTS];

    /** {@code 1/unit}. */
    double scale;

    /** How many of the values are filled. */
    int size;

    /** Where {@code s/unit} lies among the knots of any fineness. */
    static long place(double scaled) {
        return Math.min(Double.doubleToRawLongBits(1 + scaled) - ONE, LAST);
    }

    static int knotBelow(long place, int bits) {
        return (int) (place >>> (MANTISSA_BITS - bits));
    }

    /** The way from that knot to the next, from 0 to 1. */
    static double fraction(long place, int bits) {
        return Double.longBitsToDouble(ONE | (place << bits & (1L << MANTISSA_BITS) - 1)) - 1;
    }

    /** The {@code s/unit} of a knot. */
    static double at(int knot, int bits) {
        return Double.longBitsToDouble(ONE + ((long) knot << (MANTISSA_BITS - bits))) - 1;
    }

    double value(double scaled) {
        long place = place(scaled);
        int knot = knotBelow(place, KNOT_BITS);
        return values[knot] + fraction(place, KNOT_BITS) * (values[knot + 1] - values[knot]);
    }
}
