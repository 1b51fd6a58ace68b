package dev.sonine.transport;

import dev.sonine.distribution.Basis;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Gas;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** The Chapman–Enskog transport coefficients of the exact operator of one order, at one temperature. Immutable. */
public final class Transport {
    /** The lowest order that holds the heat flux. */
    public static final int MIN_ORDER = 3;

    /**
     * A way in which a small disturbance decays.
     *
     * @param l its angular degree: 0 is isotropic, 1 like a heat flux, 2 like a stress
     * @param rate its exponential rate
     */
    public record Mode(int l, double rate) {}

    private final LinearizedBlocks blocks;
    private final int order;
    private final double rateScale;
    private final double viscosityCorrection;
    private final double conductivityCorrection;
    private final double viscosity;
    private final double conductivity;
    private final double prandtl;

    private Transport(CollisionKernel kernel, int order, double temperature, double mass, double boltzmann) {
        if (order < MIN_ORDER || order > Basis.MAX_ORDER) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT, "transport needs an order from %d to %d, not %d", MIN_ORDER, Basis.MAX_ORDER, order));
        }
        if (!(temperature > 0) || !Double.isFinite(temperature)) {
            throw new IllegalArgumentException("the temperature must be finite and positive");
        }
        this.order = order;
        blocks = new LinearizedBlocks(kernel, order);
        rateScale = StrictMath.pow(2 * temperature, kernel.beta() / 2);
        RealMatrix stress = decayingBlock(2);
        RealMatrix heatFlux = decayingBlock(1);
        viscosityCorrection = correction(stress);
        conductivityCorrection = correction(heatFlux);
        double stressTime = viscosityCorrection / (stress.getEntry(0, 0) * rateScale);
        double heatFluxTime = conductivityCorrection / (heatFlux.getEntry(0, 0) * rateScale);
        viscosity = mass * temperature * stressTime;
        conductivity = 2.5 * boltzmann * temperature * heatFluxTime;
        prandtl = stressTime / heatFluxTime;
    }

    /** In the kernel's units, with the molecular mass and Boltzmann's constant equal to 1. */
    public static Transport of(CollisionKernel kernel, int order, double temperature) {
        return new Transport(kernel, order, temperature, 1, 1);
    }

    /** In SI units: Pa s, W/(m K) and 1/s. */
    public static Transport of(Gas gas, int order, double kelvin) {
        return new Transport(gas.kernel(), order, gas.thermalVariance(kelvin), gas.mass(), Gas.BOLTZMANN);
    }

    /** The dynamic viscosity, which does not depend on the density. */
    public double viscosity() {
        return viscosity;
    }

    /** The thermal conductivity. */
    public double conductivity() {
        return conductivity;
    }

    /** The Prandtl number. */
    public double prandtl() {
        return prandtl;
    }

    /** The viscosity over its first Chapman–Enskog approximation. */
    public double viscosityCorrection() {
        return viscosityCorrection;
    }

    /** The conductivity over its first Chapman–Enskog approximation. */
    public double conductivityCorrection() {
        return conductivityCorrection;
    }

    /** Every decaying mode at a density, the slowest first. Each stands for 2l + 1 orientations. */
    public List<Mode> modes(double density) {
        if (!(density > 0) || !Double.isFinite(density)) {
            throw new IllegalArgumentException("density must be finite and positive, not " + density);
        }
        List<Mode> modes = new ArrayList<>();
        for (int l = order < 4 ? 1 : 0; l <= order; l++) {
            RealMatrix block = decayingBlock(l);
            double unit = block.getEntry(0, 0);
            for (double eigenvalue : new EigenDecompositionSymmetric(block.scalarMultiply(1 / unit)).getEigenvalues()) {
                modes.add(new Mode(l, eigenvalue * unit * rateScale * density));
            }
        }
        modes.sort(Comparator.comparingDouble(Mode::rate));
        return List.copyOf(modes);
    }

    /** Without mass and energy for l = 0, and momentum for l = 1. */
    private RealMatrix decayingBlock(int l) {
        RealMatrix block = MatrixUtils.createRealMatrix(blocks.block(l));
        int invariants = Math.max(0, 2 - l);
        int last = block.getRowDimension() - 1;
        return block.getSubMatrix(invariants, last, invariants, last);
    }

    /** Scaled first, because the decomposition's thresholds are absolute and SI kernels are tiny. */
    private static double correction(RealMatrix block) {
        return new CholeskyDecomposition(block.scalarMultiply(1 / block.getEntry(0, 0)))
                .getSolver()
                .getInverse()
                .getEntry(0, 0);
    }
}
