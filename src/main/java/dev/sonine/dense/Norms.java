package dev.sonine.dense;

/** Norms of coefficient arrays. All are NaN if an entry is. */
public final class Norms {
    private Norms() {}

    public static double largest(double[] values) {
        return largest(values, 0, values.length);
    }

    public static double largest(double[] values, int from, int to) {
        double largest = 0;
        for (int i = from; i < to; i++) {
            largest = Math.max(largest, Math.abs(values[i]));
        }
        return largest;
    }

    public static double euclidean(double[] values) {
        return euclidean(values, 0, values.length);
    }

    public static double euclidean(double[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i] * values[i];
        }
        return Math.sqrt(sum);
    }

    /**
     * The largest ratio of the Euclidean norms over the blocks between edges, but for those where the scale is zero.
     */
    public static double relative(double[] values, double[] scale, int[] edges) {
        double largest = 0;
        for (int block = 1; block < edges.length; block++) {
            double unit = euclidean(scale, edges[block - 1], edges[block]);
            largest = unit == 0 ? largest : Math.max(largest, euclidean(values, edges[block - 1], edges[block]) / unit);
        }
        return largest;
    }

    /** The same for the largest entries. */
    public static double relativeLargest(double[] values, double[] scale, int[] edges) {
        double largest = 0;
        for (int block = 1; block < edges.length; block++) {
            double unit = largest(scale, edges[block - 1], edges[block]);
            largest = unit == 0 ? largest : Math.max(largest, largest(values, edges[block - 1], edges[block]) / unit);
        }
        return largest;
    }
}
