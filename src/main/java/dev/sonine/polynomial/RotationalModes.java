package dev.sonine.polynomial;

/**
 * The polynomials {@code Λ_i(I)} of a molecule's rotational energy I, in units of the frame's kT. They are Laguerre's,
 * orthonormal for the equilibrium of its degrees of freedom, and positive at 0.
 */
public final class RotationalModes {
    private RotationalModes() {}

    /** {@code Λ_i(0)}. */
    public static double atZero(int degrees, int layer) {
        double square = 1;
        for (int i = 0; i < layer; i++) {
            square *= (degrees / 2.0 + i) / (i + 1);
        }
        return Math.sqrt(square);
    }

    public static OrthonormalFamily family(int degrees) {
        return OrthonormalFamily.laguerre(degrees / 2.0 - 1, 1);
    }

    /**
     * The share of {@code Λ_from(I)} in {@code Λ_to(ratio I)}, which takes layers to a frame that is colder by that
     * ratio. From layer 0 it is the mean of {@code Λ_to} in equilibrium at that multiple of the frame's temperature.
     */
    public static double rescaled(int degrees, int to, int from, double ratio) {
        return Factorials.binomial(to, from)
                * atZero(degrees, to)
                / atZero(degrees, from)
                * StrictMath.pow(ratio, from)
                * StrictMath.pow(1 - ratio, to - from);
    }
}
