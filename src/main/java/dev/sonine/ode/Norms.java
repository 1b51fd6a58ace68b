package dev.sonine.ode;

/** Norms of coefficient arrays. All are NaN if an entry is. */
public final class Norms {
    private Norms() {}

    static double largest(double[] values) {
        return largest(values, 0, values.length);
    }

    static double largest(double[] values, int from, int count) {
        double largest = 0;
        for (int i = from; i < from + count; i++) {
            largest = Math.max(largest, Math.abs(values[i]));
        }
        return largest;
    }

    public static double euclidean(double[] values) {
        return euclidean(values, 0, values.length);
    }

    public static double euclidean(double[] values, int from, int count) {
        double sum = 0;
        for (int i = from; i < from + count; i++) {
            sum += values[i] * values[i];
        }
        return Math.sqrt(sum);
    }

    /** The largest ratio of the Euclidean norms over blocks of one size, leaving out those where the scale is zero. */
    public static double relative(double[] values, double[] scale, int block) {
        double largest = 0;
        for (int from = 0; from < values.length; from += block) {
            double unit = euclidean(scale, from, block);
            largest = unit == 0 ? largest : Math.max(largest, euclidean(values, from, block) / unit);
        }
        return largest;
    }
}
