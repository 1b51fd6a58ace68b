package dev.sonine.polynomial;

/**
 * The factors of the spherical Laguerre functions {@code Φ_nlm = radial_nl(r) polar_lm(cos θ) azimuthal_μ(φ)}, which
 * are orthonormal for {@code exp(-r²)}. The index μ is 0 for m = 0, 2m - 1 for the cosine and 2m for the sine.
 */
public final class SphericalFunctions {
    private SphericalFunctions() {}

    /** {@code sqrt(2) r^l L_n^(l+1/2)(r²)} for n from 0 to {@code count - 1}, with orthonormal L, positive at 0. */
    public static double[] radial(int l, int count, double radiusSquared) {
        double[] values =
                OrthonormalFamily.laguerre(l + 0.5, Factorials.gammaHalf(l + 1)).values(count - 1, radiusSquared);
        double factor = Math.sqrt(2) * StrictMath.pow(radiusSquared, l / 2.0);
        for (int n = 0; n < count; n++) {
            values[n] *= factor;
        }
        return values;
    }

    /** The associated Legendre functions of order m, indexed by l, orthonormal on [-1, 1] and positive near 1. */
    public static double[] polar(int m, int maxL, double cosine) {
        double[] values = new double[maxL + 1];
        double sine = Math.sqrt((1 - cosine) * (1 + cosine));
        double current = Math.sqrt(0.5);
        for (int i = 1; i <= m; i++) {
            current *= sine * Math.sqrt((2.0 * i + 1) / (2.0 * i));
        }
        double previous = 0;
        double coupling = 0;
        for (int l = m; l <= maxL; l++) {
            values[l] = current;
            double nextCoupling = Math.sqrt((l + 1.0 - m) * (l + 1.0 + m) / ((2.0 * l + 1) * (2.0 * l + 3)));
            current = (cosine * current - coupling * previous) / nextCoupling;
            previous = values[l];
            coupling = nextCoupling;
        }
        return values;
    }

    /** The orthonormal Fourier mode μ at the angle {@code π numerator / denominator}, which is reduced exactly. */
    public static double azimuthal(int mu, int numerator, int denominator) {
        if (mu == 0) {
            return 1 / Math.sqrt(2 * Math.PI);
        }
        // In quarters of 1/denominator turns, so that a cosine is a shifted sine and the angle folds into [0, π/2].
        int phase = (2 * order(mu) * numerator + (mu % 2) * denominator) % (4 * denominator);
        int folded = Math.min(phase % (2 * denominator), 2 * denominator - phase % (2 * denominator));
        double sine = StrictMath.sin(Math.PI * folded / (2 * denominator));
        return (phase < 2 * denominator ? sine : -sine) / Math.sqrt(Math.PI);
    }

    /** The m of an index μ. */
    public static int order(int mu) {
        return (mu + 1) / 2;
    }
}
