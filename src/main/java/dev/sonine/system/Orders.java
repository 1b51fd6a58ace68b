package dev.sonine.system;

import dev.sonine.polynomial.LowMoments;
import java.util.Locale;
import org.hipparchus.util.MathArrays;

/** The ladder of orders: how every solver compares two of them to estimate its error, and which to advise. */
public final class Orders {
    /** The step between two rungs. */
    public static final int GAP = 4;

    /** Where the search for an order starts. */
    public static final int FIRST_TRIED = 8;

    /** An estimate above this gets a warning. */
    public static final double DOUBTFUL = 1e-3;

    /** For a problem with no useful order below it. One that is only four higher can be as wrong, in the same way. */
    private static final int ABOVE_LOW_ORDERS = 12;

    /** Where the errors of hot minorities and weak beams, which fall slowest, extrapolate to. */
    private static final double ERROR_AT_ORDER_ZERO = 0.1;

    /** An estimate that has hardly fallen from there says little of the rate, and is taken to have halved. */
    private static final double LEAST_FALL = 0.5;

    private Orders() {}

    /** The order that another is compared with. It must hold the fourth moment. */
    public static int companionOf(int order) {
        return order - GAP >= LowMoments.DEGREE ? order - GAP : ABOVE_LOW_ORDERS;
    }

    /**
     * The layers of molecules that go with an order while it is searched for, so that their cut falls along with its
     * own.
     */
    public static int internalOrderAt(int order) {
        return Math.clamp(order / GAP, 3, 6);
    }

    /** The largest difference of scaled quantities between two solutions; infinite if one is no number. */
    public static double change(double[] one, double[] other) {
        double change = MathArrays.distanceInf(one, other);
        return Double.isNaN(change) ? Double.POSITIVE_INFINITY : change;
    }

    /**
     * The order to try next, which may be above the highest. An estimate is about the error of the lower of its two
     * orders, and errors fall about geometrically; this is the order whose companion gets below the bar on that line.
     */
    public static int advised(int order, double estimate) {
        if (!Double.isFinite(estimate)) {
            return order + 2 * GAP;
        }
        double fallen = Math.min(estimate / ERROR_AT_ORDER_ZERO, LEAST_FALL);
        double needed =
                Math.min(order, companionOf(order)) * Math.log(DOUBTFUL / ERROR_AT_ORDER_ZERO) / Math.log(fallen);
        return GAP * ((int) Math.ceil(needed / GAP) + 1);
    }

    /** The warning for a search that ends above its tolerance. */
    public static String shortfall(double tolerance, int bestOrder, double estimate) {
        return String.format(
                Locale.ROOT,
                "no order reaches basis.tolerance = %.2g; the result is that of order %d, with an error estimate of %.2g",
                tolerance,
                bestOrder,
                estimate);
    }
}
