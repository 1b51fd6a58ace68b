package dev.sonine.transport;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Mixture;
import dev.sonine.system.KineticSystem;
import dev.sonine.system.LinearizedBlocks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The Chapman–Enskog transport coefficients of the exact operator of one order, for a gas or a mixture at one
 * temperature. Immutable.
 */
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

    /** Stands for an absent species. Every coefficient has a limit at zero density, and is at it to round-off here. */
    private static final double TRACE = 1e-40;

    private final Mixture mixture;
    private final LinearizedBlocks blocks;
    private final int order;
    private final double temperature;
    private final double[] fractions;

    /**
     * A typical rate. Blocks are divided by it, because the decompositions' thresholds are absolute and SI kernels are
     * tiny.
     */
    private final double rateUnit;

    private final double viscosityCorrection;
    private final double conductivityCorrection;
    private final double viscosity;
    private final double conductivity;

    /**
     * The drag between the species' drifts, once all higher modes have followed them; and that of a heat flux on each.
     */
    private final RealMatrix friction;

    private final RealVector thermalForce;

    private Transport(Mixture mixture, int order, double temperature, double[] amounts) {
        if (order < MIN_ORDER || order > Basis.MAX_ORDER) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT, "transport needs an order from %d to %d, not %d", MIN_ORDER, Basis.MAX_ORDER, order));
        }
        if (!(temperature > 0) || !Double.isFinite(temperature)) {
            throw new IllegalArgumentException("the temperature must be finite and positive");
        }
        this.mixture = mixture;
        this.order = order;
        this.temperature = temperature;
        fractions = fractions(mixture, amounts);
        int species = mixture.size();
        Frame frame = Frame.atRest(mixture.variance(0, temperature));
        blocks = new LinearizedBlocks(
                KineticSystem.inCommonFrame(mixture, IntStream.range(0, species), Basis.of(order), frame), fractions);

        RealMatrix stress = blocks.block(2);
        rateUnit = stress.getTrace() / stress.getRowDimension();
        RealVector shear = source(stress, _ -> 1);
        double stressTime = shear.dotProduct(solver(stress).solve(shear));
        viscosityCorrection = stressTime / firstApproximation(stress, shear);
        viscosity = mixture.boltzmann() * temperature * stressTime / rateUnit;

        RealMatrix vector = blocks.block(1);
        int last = vector.getRowDimension() - 1;
        RealMatrix heatFlux = vector.getSubMatrix(species, last, species, last);
        RealMatrix coupling = vector.getSubMatrix(species, last, 0, species - 1);
        DecompositionSolver heatSolver = solver(heatFlux);
        RealVector heat = source(heatFlux, a -> -Math.sqrt(2.5 * mixture.variance(a, temperature)));
        RealVector response = heatSolver.solve(heat);
        conductivityCorrection = heat.dotProduct(response) / firstApproximation(heatFlux, heat);
        conductivity = mixture.boltzmann() * heat.dotProduct(response) / rateUnit;
        friction = vector.getSubMatrix(0, species - 1, 0, species - 1)
                .subtract(coupling.transposeMultiply(heatSolver.solve(coupling)).scalarMultiply(1 / rateUnit));
        thermalForce = coupling.preMultiply(response).mapMultiply(-1 / rateUnit);
    }

    /** In the kernel's units, with the molecular mass and Boltzmann's constant equal to 1. */
    public static Transport of(CollisionKernel kernel, int order, double temperature) {
        return of(Mixture.of(kernel), order, temperature, 1);
    }

    /** In SI units: Pa s, W/(m K) and 1/s. */
    public static Transport of(Gas gas, int order, double kelvin) {
        return of(Mixture.si().add("gas", gas).build(), order, kelvin, 1);
    }

    /**
     * In the mixture's units, so with the temperature in K if they are SI.
     *
     * @param amounts each species' mole fraction or density; only their ratios count, and some may be zero
     */
    public static Transport of(Mixture mixture, int order, double temperature, double... amounts) {
        return new Transport(mixture, order, temperature, amounts);
    }

    private static double[] fractions(Mixture mixture, double[] amounts) {
        double total = Arrays.stream(amounts).sum();
        if (amounts.length != mixture.size()
                || !(total > 0 && Double.isFinite(total))
                || Arrays.stream(amounts).anyMatch(amount -> amount < 0)) {
            throw new IllegalArgumentException(
                    mixture + " needs one finite amount for each gas, none negative and not all zero, unlike "
                            + Arrays.toString(amounts));
        }
        return Arrays.stream(amounts)
                .map(amount -> Math.max(TRACE, amount / total))
                .toArray();
    }

    /** A vector on the lowest mode of a block, for every species. */
    private RealVector source(RealMatrix block, IntToDoubleFunction weight) {
        RealVector source = new ArrayRealVector(block.getRowDimension());
        for (int a = 0; a < fractions.length; a++) {
            source.setEntry(a, Math.sqrt(fractions[a]) * weight.applyAsDouble(a));
        }
        return source;
    }

    private double firstApproximation(RealMatrix block, RealVector source) {
        int last = fractions.length - 1;
        RealVector lowest = source.getSubVector(0, fractions.length);
        return lowest.dotProduct(solver(block.getSubMatrix(0, last, 0, last)).solve(lowest));
    }

    /** Inverts a block that is measured in {@link #rateUnit}. */
    private DecompositionSolver solver(RealMatrix block) {
        try {
            return new CholeskyDecomposition(scaled(block), 0, 0).getSolver();
        } catch (MathIllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "the molecules all but never collide at the temperature " + temperature, e);
        }
    }

    /** Also removes the asymmetry that round-off leaves. */
    private RealMatrix scaled(RealMatrix block) {
        return block.add(block.transpose()).scalarMultiply(0.5 / rateUnit);
    }

    /** Where the coefficients hold. */
    public double temperature() {
        return temperature;
    }

    Mixture mixture() {
        return mixture;
    }

    int order() {
        return order;
    }

    /** The dynamic viscosity, which does not depend on the density. */
    public double viscosity() {
        return viscosity;
    }

    /** The thermal conductivity. In a mixture it is the one that is measured in a steady state, with no diffusion. */
    public double conductivity() {
        return conductivity;
    }

    /** The Prandtl number. */
    public double prandtl() {
        double meanMass = IntStream.range(0, fractions.length)
                .mapToDouble(a -> fractions[a] * mixture.mass(a))
                .sum();
        return 2.5 * mixture.boltzmann() / meanMass * viscosity / conductivity;
    }

    /** The viscosity over its first Chapman–Enskog approximation. */
    public double viscosityCorrection() {
        return viscosityCorrection;
    }

    /** The conductivity over its first Chapman–Enskog approximation. */
    public double conductivityCorrection() {
        return conductivityCorrection;
    }

    /**
     * The diffusion coefficient, at a total density, of marked molecules of one species in the whole gas. Its kernel
     * must {@linkplain CollisionKernel#hasOddEigenvalues have odd eigenvalues}.
     */
    public double selfDiffusion(int species, double density) {
        checkDensity(density);
        if (!mixture.kernel(species, species).hasOddEigenvalues()) {
            throw new IllegalArgumentException(
                    "self-diffusion needs the kernel's odd d_l, which " + mixture.label(species) + " lacks");
        }
        double time = solver(blocks.tracerBlock(1, species)).getInverse().getEntry(0, 0) / rateUnit;
        return mixture.variance(species, temperature) * time / density;
    }

    /**
     * The Maxwell–Stefan coefficient of two different species at a total density: at uniform temperature and pressure,
     * {@code ∇x_a = Σ x_a x_b (V_b - V_a) / D_ab}. It is symmetric, and for two gases it is their binary diffusion
     * coefficient.
     */
    public double diffusion(int a, int b, double density) {
        checkDensity(density);
        if (a == b) {
            throw new IllegalArgumentException("diffusion needs two different species; selfDiffusion is for one");
        }
        double drag = -friction.getEntry(Math.min(a, b), Math.max(a, b)) / Math.sqrt(fractions[a] * fractions[b]);
        return Math.sqrt(mixture.variance(a, temperature) * mixture.variance(b, temperature)) / (drag * density);
    }

    /** The ratio k for which {@code ∇x = -k ∇ln T} once diffusion has stopped. The species' ratios add up to zero. */
    public double thermalDiffusionRatio(int species) {
        return fractions[species] == TRACE ? 0 : fractions[species] * ratioOverFraction(species);
    }

    private double ratioOverFraction(int species) {
        return thermalForce.getEntry(species) / Math.sqrt(fractions[species] * mixture.variance(species, temperature));
    }

    /**
     * The first gas's ratio over {@code x_1 x_2}, for two gases. It is positive if that gas gathers on the cold side.
     */
    public double thermalDiffusionFactor() {
        if (mixture.size() != 2) {
            throw new IllegalStateException("the thermal diffusion factor is for two gases, not " + mixture.size());
        }
        return ratioOverFraction(0) - ratioOverFraction(1);
    }

    /** Every decaying mode at a total density, the slowest first. Each stands for 2l + 1 orientations. */
    public List<Mode> modes(double density) {
        checkDensity(density);
        List<Mode> modes = new ArrayList<>();
        for (int l = 0; l <= order; l++) {
            RealMatrix block = blocks.block(l);
            // Each species keeps its mass, and all together their energy and their momentum.
            int invariants = l == 0 ? mixture.size() + 1 : l == 1 ? 1 : 0;
            if (block.getRowDimension() > invariants) {
                double[] rates = new EigenDecompositionSymmetric(scaled(block)).getEigenvalues();
                Arrays.sort(rates);
                for (int i = invariants; i < rates.length; i++) {
                    modes.add(new Mode(l, rates[i] * rateUnit * density));
                }
            }
        }
        modes.sort(Comparator.comparingDouble(Mode::rate));
        return List.copyOf(modes);
    }

    private static void checkDensity(double density) {
        if (!(density > 0) || !Double.isFinite(density)) {
            throw new IllegalArgumentException("density must be finite and positive, not " + density);
        }
    }
}
