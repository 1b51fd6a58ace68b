package dev.sonine.gas;

import dev.sonine.dense.Require;
import dev.sonine.scattering.AdaptiveScattering;
import dev.sonine.scattering.AngularSpectrum;
import dev.sonine.scattering.EnergyTable;
import dev.sonine.scattering.InversePowerScattering;
import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.special.Gamma;
import org.jspecify.annotations.Nullable;

/**
 * A collision kernel B, immutable and serialisable. The factories here give power laws, {@code B = |v - w|^β b(cos θ)}.
 * The operator sees b only through the numbers {@link #angularEigenvalue d_l}, and these are all that is kept, so such
 * a kernel is small. An {@link Interaction} gives a kernel with any dependence on the speed, for a range of
 * temperatures.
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

    /** Null for a power law. */
    private final @Nullable EnergyLaw energyLaw;

    /** A law of scattering, which gives its spectrum for odd or for even l. */
    private interface AngularLaw {
        AngularSpectrum spectrum(boolean odd);
    }

    private CollisionKernel(double beta, AngularLaw law, double scale) {
        AngularSpectrum spectrum = law.spectrum(false);
        if (!(beta > -3 && beta <= MAX_BETA)) {
            throw new IllegalArgumentException("beta must be above -3 and at most " + MAX_BETA + ", not " + beta);
        }
        Require.positive("scale", scale);
        this.beta = beta + 0.0;
        this.eigenvalues = spectrum.eigenvalues(scale);
        this.angularIntegral = scale * spectrum.integral();
        if (!(eigenvalues[1] < 0) || !Arrays.stream(eigenvalues).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException(
                    "b must be finite and scatter at some angle, but d_2 is " + eigenvalues[1]);
        }
        double[] odd = law.spectrum(true).eigenvalues(scale);
        this.oddEigenvalues = Arrays.stream(odd).allMatch(Double::isFinite) ? odd : null;
        this.energyLaw = null;
    }

    CollisionKernel(EnergyLaw law) {
        beta = 0;
        eigenvalues = new double[0];
        angularIntegral = 0;
        oddEigenvalues = null;
        energyLaw = law;
    }

    private CollisionKernel() {
        beta = 0;
        eigenvalues = new double[AngularSpectrum.MAX_L / 2 + 1];
        angularIntegral = 0;
        oddEigenvalues = eigenvalues;
        energyLaw = null;
    }

    private CollisionKernel(double strength) {
        beta = -3;
        eigenvalues = new double[AngularSpectrum.MAX_L / 2 + 1];
        double[] odd = new double[AngularSpectrum.MAX_L / 2];
        Arrays.setAll(eigenvalues, i -> -i * (2 * i + 1) * strength);
        Arrays.setAll(odd, i -> -(2 * i + 1) * (i + 1) * strength);
        angularIntegral = Double.POSITIVE_INFINITY;
        oddEigenvalues = odd;
        energyLaw = null;
    }

    /**
     * Landau's operator, the limit of grazing Coulomb collisions: {@code d_l = -strength l(l + 1)/2} and β = -3.
     * {@link Mixture.Builder#addCharged} finds the strength from charges and masses.
     */
    public static CollisionKernel coulomb(double strength) {
        Require.positive("the strength of Coulomb collisions", strength);
        return new CollisionKernel(strength);
    }

    /** Whether this is a {@link #coulomb} kernel. */
    public boolean isCoulomb() {
        return beta == -3;
    }

    /** For a pair that does not collide: {@code B = 0}. It costs nothing. */
    public static CollisionKernel none() {
        return new CollisionKernel();
    }

    /** False for {@link #none}. */
    public boolean collides() {
        return energyLaw != null || eigenvalues[1] < 0;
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

    /**
     * A b that is linear between the given points. The cosines must rise strictly from -1 to 1. They may stop up to 20°
     * short of either end, and b then keeps its last value.
     */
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
        return energyLaw == null;
    }

    private void requirePowerLaw() {
        if (energyLaw != null) {
            throw new IllegalStateException("this kernel is no power law, so its d_l depend on the speed");
        }
    }

    /** The power of the relative speed, for a power law. */
    public double beta() {
        requirePowerLaw();
        return beta;
    }

    /**
     * {@code d_l = 2π ∫ b(μ) (P_l(μ) - 1) dμ} of a power law, for l up to 128. Odd l need {@link #hasOddEigenvalues}.
     */
    public double angularEigenvalue(int l) {
        requirePowerLaw();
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

    /** {@code 2π ∫ b dμ} of a power law: its total cross-section at unit speed, which is infinite with no cut-off. */
    public double angularIntegral() {
        requirePowerLaw();
        return angularIntegral;
    }

    /**
     * Whether the kernel has the odd {@code d_l}, which unlike molecules need. They are infinite if b cannot be
     * integrated at cos θ = -1.
     */
    public boolean hasOddEigenvalues() {
        return oddEigenvalues != null || energyLaw != null;
    }

    /** {@code d_l(g) = 2π ∫ B (P_l(μ) - 1) dμ} of any kernel at a relative speed, for l up to 64. */
    public double eigenvalue(int l, double speed) {
        if (l < 0 || l > EnergyTable.MAX_L) {
            throw new IllegalArgumentException("l must be from 0 to " + EnergyTable.MAX_L + ", not " + l);
        }
        return energyLaw == null ? angularEigenvalue(l) * StrictMath.pow(speed, beta) : energyLaw.eigenvalue(l, speed);
    }

    /**
     * The rising speeds between which {@link #eigenvalue} is smooth. Beyond them the cross-sections are held constant.
     * A power law has none.
     */
    public double[] knots() {
        return energyLaw == null ? new double[0] : energyLaw.knots();
    }

    /**
     * The lowest variance of the relative velocity that the kernel serves. That is {@code kT/μ} for the reduced mass μ,
     * and so twice a frame's temperature for one gas.
     */
    public double lowestVariance() {
        return energyLaw == null ? 0 : energyLaw.lowest() / energyLaw.inertia();
    }

    /** The highest such variance, which is infinite for a power law. */
    public double highestVariance() {
        return energyLaw == null ? Double.POSITIVE_INFINITY : energyLaw.highest() / energyLaw.inertia();
    }

    /** Refuses a variance outside that range, in terms of the temperatures that the kernel was built for. */
    public void checkVariance(double variance) {
        if (energyLaw != null) {
            energyLaw.check(variance);
        }
    }

    /** Whether this is a power law with {@code d_2 = d_4 = …}, so that the isotropic algorithm applies. */
    public boolean isIsotropic() {
        return isPowerLaw() && Arrays.stream(eigenvalues).skip(1).allMatch(d -> d == eigenvalues[1]);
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
        if (energyLaw != null) {
            return 1 / (density * energyLaw.meanRate(2 * temperature));
        }
        if (isCoulomb()) {
            // The mean of g^-3 is infinite, so the kernel of the same viscosity is that of Maxwell molecules.
            return Gamma.gamma(3.5) * Math.pow(4 * temperature, 1.5) / (density * -eigenvalues[1]);
        }
        double angular = Double.isFinite(angularIntegral) ? angularIntegral : -eigenvalues[1];
        double meanSpeedPower = Math.pow(4 * temperature, beta / 2) * Gamma.gamma((3 + beta) / 2) / Gamma.gamma(1.5);
        return 1 / (density * angular * meanSpeedPower);
    }

    /** A kernel that was serialised without its odd {@code d_l} still equals the one that it was. */
    @Override
    public boolean equals(Object other) {
        return other instanceof CollisionKernel kernel
                && Objects.equals(energyLaw, kernel.energyLaw)
                && beta == kernel.beta
                && angularIntegral == kernel.angularIntegral
                && Arrays.equals(eigenvalues, kernel.eigenvalues)
                && (oddEigenvalues == null
                        || kernel.oddEigenvalues == null
                        || Arrays.equals(oddEigenvalues, kernel.oddEigenvalues));
    }

    @Override
    public int hashCode() {
        return energyLaw != null ? energyLaw.hashCode() : 31 * Double.hashCode(beta) + Arrays.hashCode(eigenvalues);
    }

    @Override
    public String toString() {
        if (energyLaw != null) {
            return "CollisionKernel[from " + EnergyLaw.show(energyLaw.lowest(), energyLaw.si()) + " to "
                    + EnergyLaw.show(energyLaw.highest(), energyLaw.si()) + "]";
        }
        return "CollisionKernel[beta=" + beta + ", d2=" + eigenvalues[1] + ", d4=" + eigenvalues[2] + "]";
    }
}
