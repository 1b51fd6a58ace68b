package dev.sonine.polynomial;

/** The means of the Hermite polynomials under a normal distribution. */
public final class GaussianMeans {
    private GaussianMeans() {}

    /**
     * Fills in the mean of each {@code h_n}, all scaled so that the first has the given value. It allocates nothing.
     */
    public static void fill(double mean, double variance, double first, double[] means) {
        means[0] = first;
        for (int n = 0; n + 1 < means.length; n++) {
            means[n + 1] = next(mean, variance, means, n);
        }
    }

    /** The recurrence, which integration by parts gives. Over a half line, the edge adds a term to it. */
    public static double next(double mean, double variance, double[] means, int n) {
        double older = n > 0 ? (2 * variance - 1) * Math.sqrt(n) * means[n - 1] : 0;
        return (Math.sqrt(2) * mean * means[n] + older) / Math.sqrt(n + 1);
    }
}
