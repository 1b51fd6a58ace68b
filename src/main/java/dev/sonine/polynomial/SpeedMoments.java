package dev.sonine.polynomial;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.CombinatoricsUtils;

/**
 * The moments {@code ∫ |v - V|^2k f} about a velocity V, for k from 0 to {@link #HIGHEST}. They are kept as logarithms,
 * since they span more than a double can.
 */
public final class SpeedMoments {
    /** Half the highest order of a basis. */
    public static final int HIGHEST = 32;

    private final double[] logs;

    private SpeedMoments(double[] logs) {
        this.logs = logs;
    }

    /** From the moments of {@code |v - V|² / unit}. */
    public static SpeedMoments of(double[] moments, double unit) {
        double[] logs = new double[HIGHEST + 1];
        Arrays.setAll(logs, k -> StrictMath.log(moments[k]) + (k == 0 ? 0 : k * StrictMath.log(unit)));
        return new SpeedMoments(logs);
    }

    public static SpeedMoments sum(List<SpeedMoments> terms) {
        return terms.stream().reduce(SpeedMoments::plus).orElseThrow();
    }

    private SpeedMoments plus(SpeedMoments other) {
        double[] sum = new double[HIGHEST + 1];
        for (int k = 0; k <= HIGHEST; k++) {
            double low = Math.min(logs[k], other.logs[k]);
            double high = Math.max(logs[k], other.logs[k]);
            sum[k] = Double.isInfinite(low) ? high : high + StrictMath.log1p(StrictMath.exp(low - high));
        }
        return new SpeedMoments(sum);
    }

    public SpeedMoments times(double factor) {
        return new SpeedMoments(
                Arrays.stream(logs).map(log -> log + StrictMath.log(factor)).toArray());
    }

    /** The k-th moment over the one before it, or 0 if all the mass is at V. */
    public double ratio(int k) {
        return Double.isInfinite(logs[k]) ? 0 : StrictMath.exp(logs[k] - logs[k - 1]);
    }

    /** The moments of a sum of two independent variables, from those of each. */
    public static double[] ofSum(double[] first, double[] second) {
        double[] sum = new double[first.length];
        for (int k = 0; k < sum.length; k++) {
            for (int j = 0; j <= k; j++) {
                sum[k] += (double) CombinatoricsUtils.binomialCoefficient(k, j) * first[j] * second[k - j];
            }
        }
        return sum;
    }
}
