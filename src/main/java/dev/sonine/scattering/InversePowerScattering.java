package dev.sonine.scattering;

/**
 * Classical scattering by the force {@code r^-η}. With {@code s = η - 1}, an orbit is labelled by e, the ratio of
 * potential to kinetic energy at closest approach. Then the reduced impact parameter and the deflection are
 *
 * <pre>
 * W² = (2 (1 + e) / (s e))^(2/s) / (1 + e)
 * χ  = 2 ∫ (1 - 1/√(1 + e ρ(t))) dt over [0, π/2],   ρ = (1 - cos^s t) / sin² t.
 * </pre>
 */
public final class InversePowerScattering {
    /** The trapezoid rule in ln e converges geometrically once its step resolves {@code P_128(cos χ)}. */
    private static final double STEP = 1.0 / 64;

    private static final double LOG_RANGE = 40;

    /** A tanh-sinh rule in t, since {@code cos^s t} has a branch point at π/2. */
    private static final double ORBIT_STEP = 1.0 / 24;

    private static final int ORBIT_POINTS = 155;

    private final double[] rho = new double[ORBIT_POINTS];
    private final double[] weights = new double[ORBIT_POINTS];

    private InversePowerScattering(double s) {
        for (int i = 0; i < ORBIT_POINTS; i++) {
            double u = (i - (ORBIT_POINTS - 1) / 2.0) * ORBIT_STEP;
            double stretch = StrictMath.exp(Math.PI * StrictMath.sinh(u));
            double fraction = stretch / (1 + stretch);
            double sine = StrictMath.sin(Math.PI / 2 * fraction);
            rho[i] = -StrictMath.expm1(s / 2 * StrictMath.log1p(-sine * sine)) / (sine * sine);
            weights[i] = ORBIT_STEP * Math.PI * Math.PI / 2 * StrictMath.cosh(u) * fraction / (1 + stretch);
        }
    }

    public static AngularSpectrum spectrum(double eta, boolean odd) {
        double s = eta - 1;
        InversePowerScattering orbits = new InversePowerScattering(s);
        AngularSpectrum spectrum = new AngularSpectrum(odd);
        int steps = (int) (2 * LOG_RANGE / STEP);
        for (int i = 0; i <= steps; i++) {
            double e = StrictMath.exp(i * STEP - LOG_RANGE);
            double wSquared = StrictMath.pow(2 * (1 + e) / (s * e), 2 / s) / (1 + e);
            double weight = STEP * wSquared * (e + 2 / s) / (2 * (1 + e));
            if (i == 0) {
                // Beyond this orbit the terms fall geometrically, and slowly when η is near 2: add them all.
                weight /= -StrictMath.expm1(-(2 - 2 / s) * STEP);
            }
            double chi = orbits.deflection(e);
            double halfSine = StrictMath.sin((odd ? chi : Math.min(chi, Math.PI - chi)) / 2);
            spectrum.add(2 * halfSine * halfSine, weight);
        }
        spectrum.addToIntegral(Double.POSITIVE_INFINITY);
        return spectrum;
    }

    private double deflection(double e) {
        double sum = 0;
        for (int i = 0; i < ORBIT_POINTS; i++) {
            double root = Math.sqrt(1 + e * rho[i]);
            sum += weights[i] * e * rho[i] / (root * (root + 1));
        }
        return 2 * sum;
    }
}
