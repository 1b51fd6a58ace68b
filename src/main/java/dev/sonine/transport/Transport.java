package dev.sonine.transport;

import dev.sonine.algorithm.linear.LinearBlock;
import dev.sonine.algorithm.linear.LinearizedBlocks;
import dev.sonine.distribution.Basis;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Molecule;
import dev.sonine.system.Orders;
import dev.sonine.transport.HighestOrderReference.Estimate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hipparchus.linear.SingularValueDecomposition;
import org.jspecify.annotations.Nullable;

/**
 * The Chapman–Enskog transport coefficients of the exact operator of one order, for a gas or a mixture at one
 * temperature. Immutable.
 */
@SuppressWarnings("InlineMeSuggester") // Its annotation would be a dependency.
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

    private final RestingGas gas;
    private final Coefficients values;
    private final List<String> notes;
    private @Nullable Estimate estimate;

    private Transport(RestingGas gas, Coefficients values, List<String> notes, @Nullable Estimate estimate) {
        this.notes = notes;
        this.gas = gas;
        this.values = values;
        this.estimate = estimate;
    }

    /**
     * In the kernel's units, with the molecular mass and Boltzmann's constant equal to 1.
     *
     * @deprecated Use {@link dev.sonine.Sonine#transport Sonine.transport}.
     */
    @Deprecated
    public static Transport of(CollisionKernel kernel, int order, double temperature) {
        return of(Mixture.of(kernel), order, temperature, 1);
    }

    /**
     * In SI units: Pa s, W/(m K) and 1/s.
     *
     * @deprecated Use {@link dev.sonine.Sonine#transport Sonine.transport}.
     */
    @Deprecated
    public static Transport of(Gas gas, int order, double kelvin) {
        return of(Mixture.si().add("gas", gas).build(), order, kelvin, 1);
    }

    /**
     * The same for a molecule.
     *
     * @deprecated Use {@link dev.sonine.Sonine#transport Sonine.transport}.
     */
    @Deprecated
    public static Transport of(Molecule molecule, int order, double kelvin) {
        return of(Mixture.si().add("gas", molecule).build(), order, kelvin, 1);
    }

    /**
     * In the mixture's units, so with the temperature in K if they are SI.
     *
     * @param amounts each species' mole fraction or density; only their ratios count, and some may be zero
     */
    public static Transport of(Mixture mixture, int order, double temperature, double... amounts) {
        if (order < MIN_ORDER || order > Basis.MAX_ORDER) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT, "transport needs an order from %d to %d, not %d", MIN_ORDER, Basis.MAX_ORDER, order));
        }
        RestingGas gas = new RestingGas(mixture, temperature, amounts);
        return new Transport(
                gas, new Coefficients(new FluxBlocks(gas, order, mixture.internalOrder()), order), List.of(), null);
    }

    /**
     * At the lowest of the orders 8, 12, … 64 whose {@link #errorEstimate} is within a tolerance, or else at the one
     * with the least estimate, and with a warning.
     */
    public static Transport within(double tolerance, Mixture mixture, double temperature, double... amounts) {
        RestingGas gas = new RestingGas(mixture, temperature, amounts);
        HighestOrderReference reference = new HighestOrderReference(gas, MIN_ORDER);
        Coefficients values = reference.lowestWithin(tolerance);
        Estimate found = reference.judge(values);
        List<String> warnings = new ArrayList<>(found.warnings());
        warnings.replaceAll(warning -> warning.replace("(basis.order)", "(basis.order, without basis.tolerance)"));
        if (found.error() > tolerance) {
            warnings.add(Orders.shortfall(tolerance, values.order, found.error()));
        }
        return new Transport(gas, values, List.of(), new Estimate(found.error(), warnings));
    }

    /** Where the coefficients hold. */
    public double temperature() {
        return gas.temperature;
    }

    Mixture mixture() {
        return gas.mixture;
    }

    /** The highest polynomial degree in velocity. */
    public int order() {
        return values.order;
    }

    /**
     * The largest relative error of any coefficient: its change from here to order 64, plus that from 32 to 64. With
     * molecules the two orders are 32 and 16, or this one and its half, and have two layers and one layer more. It is
     * infinite if round-off swamps one of them. It leaves out the {@link #modes}. The first call takes some
     * milliseconds for each pair of species.
     */
    public double errorEstimate() {
        return estimate().error();
    }

    /** Why the coefficients may be wrong, and what to change. An estimate above 1e-3 gives one. */
    public List<String> warnings() {
        return Stream.concat(notes.stream(), estimate().warnings().stream()).toList();
    }

    /** The same with more warnings, ahead of its own. */
    public synchronized Transport warnedOf(List<String> more) {
        return new Transport(
                gas, values, Stream.concat(more.stream(), notes.stream()).toList(), estimate);
    }

    private synchronized Estimate estimate() {
        if (estimate == null) {
            estimate = new HighestOrderReference(gas, order()).judge(values);
        }
        return estimate;
    }

    /** The dynamic viscosity, which does not depend on the density. */
    public double viscosity() {
        return values.viscosity;
    }

    /** The thermal conductivity. In a mixture it is the one that is measured in a steady state, with no diffusion. */
    public double conductivity() {
        return values.conductivity;
    }

    /** The current over the field, at a uniform temperature and seen from the centre of mass: in SI units, in S/m. */
    public double electricalConductivity() {
        return values.electricalConductivity();
    }

    /** The part of the conductivity that is carried as rotational energy. */
    public double rotationalConductivity() {
        return values.rotationalConductivity;
    }

    /**
     * The bulk viscosity, which comes from the lag of rotation. It is zero for atoms, and for rotation of probability
     * 0, which is frozen.
     */
    public double bulkViscosity() {
        return values.bulkViscosity;
    }

    /** γ, the ratio of the heat capacities. */
    public double gamma() {
        return 1 + 1 / gas.heatCapacity();
    }

    /** The Prandtl number. */
    public double prandtl() {
        return values.prandtl();
    }

    /** The viscosity over its first Chapman–Enskog approximation. */
    public double viscosityCorrection() {
        return values.viscosityCorrection;
    }

    /** The conductivity over its first Chapman–Enskog approximation. */
    public double conductivityCorrection() {
        return values.conductivityCorrection;
    }

    /**
     * The diffusion coefficient, at a total density, of marked molecules of one species in the whole gas. Its kernel
     * must {@linkplain CollisionKernel#hasOddEigenvalues have odd eigenvalues}.
     */
    public double selfDiffusion(int species, double density) {
        checkDensity(density);
        if (!gas.mixture.kernel(species, species).hasOddEigenvalues()) {
            throw new IllegalArgumentException(
                    "self-diffusion needs the kernel's odd d_l, which " + gas.mixture.label(species) + " lacks");
        }
        return values.selfDiffusion(species) / density;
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
        return values.diffusion(a, b) / density;
    }

    /** The ratio k for which {@code ∇x = -k ∇ln T} once diffusion has stopped. The species' ratios add up to zero. */
    public double thermalDiffusionRatio(int species) {
        return gas.isAbsent(species) ? 0 : gas.fractions[species] * values.ratioOverFraction(species);
    }

    /**
     * The first gas's ratio over {@code x_1 x_2}, for two gases. It is positive if that gas gathers on the cold side.
     */
    public double thermalDiffusionFactor() {
        if (gas.mixture.size() != 2) {
            throw new IllegalStateException("the thermal diffusion factor is for two gases, not " + gas.mixture.size());
        }
        return values.thermalDiffusionFactor();
    }

    /** Every decaying mode at a total density, the slowest first. Each stands for 2l + 1 orientations. */
    public List<Mode> modes(double density) {
        checkDensity(density);
        List<Mode> modes = new ArrayList<>();
        LinearizedBlocks blocks = gas.blocks(order(), gas.mixture.internalOrder(), order());
        for (int l = 0; l <= order(); l++) {
            // No rate is negative, so they are the singular values. Hipparchus's eigensolver gives up on unlike masses.
            LinearBlock block = blocks.block(l);
            double[] rates = new SingularValueDecomposition(block.matrix()).getSingularValues();
            // Each species keeps its mass and its frozen rotation, and all together their energy and their momentum.
            long kept = block.modes().stream()
                    .filter(mode -> mode.n() == 0 && (mode.layer() == 0 || gas.rotation(mode.species()) == 0))
                    .count();
            long invariants = l == 0 ? kept + 1 : l == 1 ? 1 : 0;
            for (int i = 0; i < rates.length - invariants; i++) {
                modes.add(new Mode(l, rates[i] * density));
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
