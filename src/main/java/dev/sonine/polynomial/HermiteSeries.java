package dev.sonine.polynomial;

/** Algebra on the coefficients of a Hermite series in one variable. */
public final class HermiteSeries {
    /** {@code ∫ exp(-x²) h_0}, and so the coefficient of {@code h_0} in the constant 1. */
    public static final double ONE = Math.sqrt(Math.sqrt(Math.PI));

    private HermiteSeries() {}

    /** Multiplies by {@code slope x + offset}, dropping what passes the end of the array. */
    public static double[] timesLine(double[] series, double slope, double offset) {
        double[] product = new double[series.length];
        for (int n = 0; n < series.length; n++) {
            double below = n > 0 ? Math.sqrt(n / 2.0) * series[n - 1] : 0;
            double above = n + 1 < series.length ? Math.sqrt((n + 1) / 2.0) * series[n + 1] : 0;
            product[n] = offset * series[n] + slope * (below + above);
        }
        return product;
    }

    /** By n: the series of {@code (slope x + offset)^n}. */
    public static double[][] powers(int highest, double slope, double offset) {
        double[][] powers = new double[highest + 1][highest + 1];
        powers[0][0] = ONE;
        for (int power = 1; power <= highest; power++) {
            powers[power] = timesLine(powers[power - 1], slope, offset);
        }
        return powers;
    }

    /** By n: the series of {@code h_n(slope x + offset)}. */
    public static double[][] substituted(int order, double slope, double offset) {
        double[][] series = new double[order + 1][order + 1];
        series[0][0] = 1;
        for (int n = 1; n <= order; n++) {
            series[n] = timesLine(series[n - 1], slope, offset);
            for (int k = 0; k <= n; k++) {
                double older = n > 1 ? Math.sqrt((n - 1) / 2.0) * series[n - 2][k] : 0;
                series[n][k] = (series[n][k] - older) / Math.sqrt(n / 2.0);
            }
        }
        return series;
    }

    /** By n: the mean of {@code h_n} under a normal distribution. */
    public static double[] gaussianMeans(int order, double mean, double variance) {
        double[] means = new double[order + 1];
        GaussianMeans.fill(mean, variance, 1 / ONE, means);
        return means;
    }
}
