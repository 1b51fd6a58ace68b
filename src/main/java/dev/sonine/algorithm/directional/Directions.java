package dev.sonine.algorithm.directional;

import dev.sonine.polynomial.SphericalFunctions;
import dev.sonine.simd.Matrix;
import dev.sonine.transform.AxisSwap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The directions along which Q is tested: a Fibonacci spiral on a half sphere, or on a quarter for a state with a
 * mirror. It needs fewer points than rings of equal latitude do for a fit of the same condition. The points are moved a
 * little, into few planes through the third axis, so that groups can share the turn by the longitude.
 */
final class Directions {
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    /** The widest vector, so that every back end has the same directions. */
    private static final int MULTIPLE = 8;

    /** The fit's condition worsens with the order unless the surplus of points grows too. */
    private static final double SURPLUS_PER_ORDER = 0.0025;

    /** Fewer than N + 1 planes could not tell the orders m apart, and just so many make a poor fit. */
    private static final double PLANES_PER_ORDER = 1.2;

    private final int order;
    private final boolean mirror;

    /**
     * By direction: {@code cos mα} and {@code sin mα} for each m, first for the longitude and then for the polar angle.
     */
    private final double[][] angles;

    Directions(int order, boolean mirror) {
        this.order = order;
        this.mirror = mirror;
        angles = new double[count(order, mirror)][tableSize(order)];
        Point[] spiral = new Point[angles.length];
        Arrays.setAll(spiral, this::point);
        Arrays.sort(spiral, Comparator.comparingDouble(Point::longitude));
        // Neighbours in longitude move to their mean. The planes that hold one more than others are spread evenly.
        int planes = planes(order, mirror);
        int rounds = planes / MULTIPLE;
        for (int run = 0, next = 0; run < planes; run++) {
            int plane = run % rounds * MULTIPLE + run / rounds;
            int end = next + Math.ceilDiv(angles.length - plane, planes);
            double longitude = Arrays.stream(spiral, next, end)
                            .mapToDouble(Point::longitude)
                            .sum()
                    / (end - next);
            for (int i = plane; next < end; i += planes) {
                fillMultiples(longitude, angles[i], 0);
                fillMultiples(spiral[next++].polarAngle, angles[i], polarAngle(order));
            }
        }
    }

    /** The longitude is within a quarter turn of 0, and the far side of the pole has a negative polar angle. */
    private record Point(double longitude, double polarAngle) {}

    private Point point(int i) {
        double longitude = Math.IEEEremainder(i * GOLDEN_ANGLE, 2 * Math.PI) / (mirror ? 2 : 1);
        double near = Math.IEEEremainder(longitude, Math.PI);
        double polarAngle = StrictMath.acos(1 - (i + 0.5) / angles.length);
        return new Point(near, near == longitude ? polarAngle : -polarAngle);
    }

    /** The number of longitudes: direction i lies in the plane {@code i % planes}. */
    static int planes(int order, boolean mirror) {
        return Math.min(count(order, mirror), MULTIPLE * (int) Math.ceil(PLANES_PER_ORDER * (order + 1) / MULTIPLE));
    }

    static int count(int order, boolean mirror) {
        double surplus = SURPLUS_PER_ORDER * order;
        return MULTIPLE * (int) Math.ceil((1 + surplus) * harmonicsToFit(order, mirror) / MULTIPLE);
    }

    /** Those of the parity of N, which are the more. */
    static int harmonicsToFit(int order, boolean mirror) {
        return mirror ? (order + 2) * (order + 2) / 4 : (order + 1) * (order + 2) / 2;
    }

    static int tableSize(int order) {
        return 2 * polarAngle(order);
    }

    /** Where the multiples of the polar angle start in a table. */
    static int polarAngle(int order) {
        return 2 * (order + 1);
    }

    /** Rounding {@code mα} would cost m ulps, so it is split into a part that is exact and a small rest. */
    private void fillMultiples(double angle, double[] table, int first) {
        double coarse = (float) angle;
        for (int m = 0; m <= order; m++) {
            double cosine = StrictMath.cos(m * coarse);
            double sine = StrictMath.sin(m * coarse);
            double rest = m * (angle - coarse);
            double restSine = rest - rest * rest * rest / 6;
            double restVersine = rest * rest / 2;
            table[first + 2 * m] = cosine - (sine * restSine + cosine * restVersine);
            table[first + 2 * m + 1] = sine + (cosine * restSine - sine * restVersine);
        }
    }

    int count() {
        return angles.length;
    }

    double angle(int direction, int entry) {
        return angles[direction][entry];
    }

    /**
     * By direction and {@link #fitted} μ, the harmonics of one l times {@code sqrt(4π/(2l + 1))}. That is what each
     * gives to the mode m = 0 under a {@link Turn}, and it is computed from the same angles, so that the two agree to
     * the last digits.
     */
    double[][] harmonics(int l, AxisSwap swap) {
        // Only orders of the parity of l reach m = 0, so between the swaps an even m is a cosine and an odd m a sine.
        // The swaps tilt about the first axis and a Turn about the second: the quarter turn between them is the sign.
        Matrix weights = Matrix.of(
                l + 1,
                l + 1,
                (middle, m) ->
                        ((m + 1) / 2 % 2 == 0 ? 1 : -1) * swap.entry(0, 0, middle) * swap.entry(m % 2, middle, m));
        double[][] values = new double[angles.length][2 * l + 1];
        for (int i = 0; i < angles.length; i++) {
            double[] table = angles[i];
            for (int m = 0; m <= l; m++) {
                double latitude = 0;
                for (int middle = l % 2; middle <= l; middle += 2) {
                    latitude += weights.get(middle, m) * table[polarAngle(order) + 2 * middle + m % 2];
                }
                values[i][2 * m] = latitude * table[2 * m + 1];
                values[i][Math.max(0, 2 * m - 1)] = latitude * table[2 * m];
            }
        }
        if (mirror) {
            int[] kept = fitted(l);
            Arrays.setAll(
                    values,
                    i -> Arrays.stream(kept).mapToDouble(mu -> values[i][mu]).toArray());
        }
        return values;
    }

    /** The μ of one l that a state can have. A mirror leaves those with even {@code l + m}. */
    int[] fitted(int l) {
        return IntStream.rangeClosed(0, 2 * l)
                .filter(mu -> !mirror || (l + SphericalFunctions.order(mu)) % 2 == 0)
                .toArray();
    }
}
