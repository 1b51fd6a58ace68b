package dev.sonine.ode;

/** Norms of coefficient arrays. Both are NaN if an entry is. */
public final class Norms {
    private Norms() {}

    static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    public static double euclidean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value * value;
        }
        return Math.sqrt(sum);
    }
}
