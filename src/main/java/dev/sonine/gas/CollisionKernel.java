package dev.sonine.gas;

import dev.sonine.scattering.AdaptiveScattering;
import dev.sonine.scattering.AngularSpectrum;
import dev.sonine.scattering.InversePowerScattering;
import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.special.Gamma;
import org.jspecify.annotations.Nullable;

/**
 * A collision kernel {@code B = |v - w|^β b(cos θ)}. The operator sees b only through the numbers
 * {@link #angularEigenvalue d_l}, and these are all that is kept, so every kernel is small, immutable and serialisable.
 */
public final class CollisionKernel implements Serializable {
    /** {@code 1/(4π)}, the constant b for which a pair with unit relative speed collides at unit rate. */
    public static final double UNIT = 1 / (4 * Math.PI);

    static final String WHY_NO_ODD_L =
            "the kernel has no finite d_l for odd l: b grows like 1/(1 + cos θ) or faster, or"
                    + " the kernel was serialised without them and must be built again";

    private static final double MAX_BETA = 6;
    private static final double MAX_ANGULAR_EXPONENT = 100;
    private static final double MAX_ETA = 1000;

    @Serial
    private static final long serialVersionUID = 1;

    private final double beta;
    private final double[] eigenvalues;
    private final double angularIntegral;

    /** Null if they are infinite, and in a kernel that was serialised without them. */
    private final double @Nullable [] oddEigenvalues;

    /** A law of scattering, which gives its spectrum for odd or for even l. */
    private interface AngularLaw {
        AngularSpectrum spectrum(boolean odd);
    }

    private CollisionKernel(double beta, AngularLaw law, double scale) {
        AngularSpectrum spectrum = law.spectrum(false);
        if (!(beta > -3 && beta <= MAX_BETA)) {
            throw new IllegalArgumentException("beta must be above -3 and at most " + MAX_BETA + ", not " + beta);
        }
        if (!(scale > 0) || !Double.isFinite(scale)) {
            throw new IllegalArgumentException("scale must be finite and positive, not " + scale);
        }
        this.beta = beta + 0.0;
        this.eigenvalues = spectrum.eigenvalues(scale);
        this.angularIntegral = scale * spectrum.integral();
        if (!(eigenvalues[1] < 0) || !Arrays.stream(eigenvalues).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException(
                    "b must be finite and scatter at some angle, but d_2 is " + eigenvalues[1]);
        }
        double[] odd = law.spectrum(true).eigenvalues(scale);
        this.oddEigenvalues = Arrays.stream(odd).allMatch(Double::isFinite) ? odd : null;
    }

    /** Maxwell molecules: {@code B = 1/(4π)}. */
    public static CollisionKernel maxwell() {
        return powerLaw(UNIT, 0, 0, 0);
    }

    /** Hard spheres: {@code B = |v - w|/(4π)}. */
    public static CollisionKernel hardSpheres() {
        return powerLaw(UNIT, 1, 0, 0);
    }

    /**
     * {@code B = scale |v - w|^beta (1 + cos θ)^onePlusCos (1 - cos θ)^oneMinusCos}. Beta must be above -3 and both
     * exponents above -2; from -1 down the kernel has no angular cut-off.
     */
    public static CollisionKernel powerLaw(double scale, double beta, double onePlusCos, double oneMinusCos) {
        checkExponent("1 + cos", onePlusCos);
        checkExponent("1 - cos", oneMinusCos);
        return new CollisionKernel(beta, odd -> AngularSpectrum.ofPowers(onePlusCos, oneMinusCos, odd), scale);
    }

    /**
     * The force {@code r^-eta} with no cut-off, for eta above 2: {@code B dΩ = scale |v - w|^β W dW dφ}, with {@code β
     * = (eta - 5)/(eta - 1)} and Bird's reduced impact parameter W.
     */
    public static CollisionKernel inversePowerLaw(double scale, double eta) {
        if (!(eta > 2 && eta <= MAX_ETA)) {
            throw new IllegalArgumentException("eta must be above 2 and at most " + MAX_ETA + ", not " + eta);
        }
        return new CollisionKernel((eta - 5) / (eta - 1), odd -> InversePowerScattering.spectrum(eta, odd), scale);
    }

    /** A b that is linear between the given points. The cosines must rise strictly from -1 to 1. */
    public static CollisionKernel tabulated(double beta, double[] cosines, double[] values) {
        return new CollisionKernel(beta, odd -> AngularSpectrum.ofTable(cosines, values, odd), 1);
    }

    /**
     * Any non-negative b, as a function of cos θ. It may jump, and it may grow like a power above -2 towards either
     * end; it is never called at ±1. A peak that is narrower than 1e-4 in cos θ may be missed: tabulate such a b.
     */
    public static CollisionKernel of(double beta, DoubleUnaryOperator b) {
        return new CollisionKernel(beta, odd -> new AdaptiveScattering(b, odd).spectrum(), 1);
    }

    private static void checkExponent(String base, double exponent) {
        if (!(exponent > -2 && exponent <= MAX_ANGULAR_EXPONENT)) {
            throw new IllegalArgumentException("the exponent of " + base + " must be above -2 and at most "
                    + MAX_ANGULAR_EXPONENT + ", not " + exponent);
        }
    }

    /** Whether B is a power of the relative speed times a function of the angle, so that a frame only rescales time. */
    public boolean isPowerLaw() {
        return Double.isFinite(beta);
    }

    /** The power of the relative speed. */
    public double beta() {
        return beta;
    }

    /** {@code d_l = 2π ∫ b(μ) (P_l(μ) - 1) dμ}, for l up to 128. Odd l need {@link #hasOddEigenvalues}. */
    public double angularEigenvalue(int l) {
        if (l < 0 || l > AngularSpectrum.MAX_L) {
            throw new IllegalArgumentException("l must be from 0 to " + AngularSpectrum.MAX_L + ", not " + l);
        }
        if (l % 2 == 0) {
            return eigenvalues[l / 2];
        }
        if (oddEigenvalues == null) {
            throw new IllegalArgumentException("l must be even, not " + l + ", because " + WHY_NO_ODD_L);
        }
        return oddEigenvalues[l / 2];
    }

    /**
     * Whether the kernel has the odd {@code d_l}, which unlike molecules need. They are infinite if b cannot be
     * integrated at cos θ = -1.
     */
    public boolean hasOddEigenvalues() {
        return oddEigenvalues != null;
    }

    /** Whether {@code d_2 = d_4 = …}, so that the far faster isotropic algorithm applies. */
    public boolean isIsotropic() {
        return Arrays.stream(eigenvalues).skip(1).allMatch(d -> d == eigenvalues[1]);
    }

    /**
     * The mean time between one particle's collisions in equilibrium, with the temperature as {@code kT/m}. With no
     * cut-off that time is zero, so this gives it for the isotropic kernel of the same viscosity.
     */
    public double meanCollisionTime(double density, double temperature) {
        if (!(density > 0 && temperature > 0) || !Double.isFinite(density) || !Double.isFinite(temperature)) {
            throw new IllegalArgumentException(
                    "density and temperature must be finite and positive, not " + density + " and " + temperature);
        }
        double angular = Double.isFinite(angularIntegral) ? angularIntegral : -eigenvalues[1];
        double meanSpeedPower = Math.pow(4 * temperature, beta / 2) * Gamma.gamma((3 + beta) / 2) / Gamma.gamma(1.5);
        return 1 / (density * angular * meanSpeedPower);
    }

    /** A kernel that was serialised without its odd {@code d_l} still equals the one that it was. */
    @Override
    public boolean equals(Object other) {
        return other instanceof CollisionKernel kernel
                && beta == kernel.beta
                && angularIntegral == kernel.angularIntegral
                && Arrays.equals(eigenvalues, kernel.eigenvalues)
                && (oddEigenvalues == null
                        || kernel.oddEigenvalues == null
                        || Arrays.equals(oddEigenvalues, kernel.oddEigenvalues));
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(beta) + Arrays.hashCode(eigenvalues);
    }

    @Override
    public String toString() {
        return "CollisionKernel[beta=" + beta + ", d2=" + eigenvalues[1] + ", d4=" + eigenvalues[2] + "]";
    }
}
