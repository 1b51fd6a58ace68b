package dev.sonine.transport;

import dev.sonine.algorithm.linear.LinearBlock;
import dev.sonine.gas.Mixture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** The coefficients of one order, at unit total density (docs/internals/solvers.md, "Transport"). */
final class Coefficients {
    /** Thermal diffusion passes through zero, so its error is measured against at least this. */
    private static final double SMALL_THERMAL_DIFFUSION = 0.05;

    /** Added to the diagonal of a block that round-off has made singular, relative to it. */
    private static final double NUDGE = 1e-8;

    /** A coefficient, and the size that its error is measured against. */
    record Figure(String name, double value, double scale) {
        Figure(String name, double value) {
            this(name, value, Math.abs(value));
        }
    }

    final int order;
    final double viscosity;
    final double conductivity;
    final double rotationalConductivity;
    final double bulkViscosity;
    final double viscosityCorrection;
    final double conductivityCorrection;

    private final RestingGas gas;

    /**
     * The drag between the species' drifts, once all higher modes have followed them; and that of a heat flux on each.
     */
    private final RealMatrix friction;

    private final RealVector thermalForce;
    private final double[] selfDiffusion;
    private boolean singular;

    Coefficients(FluxBlocks blocks, int order) {
        this(blocks, order, blocks.gas.mixture.internalOrder());
    }

    Coefficients(FluxBlocks blocks, int order, int internalOrder) {
        this.order = order;
        gas = blocks.gas;
        int species = gas.species();
        double boltzmann = gas.mixture.boltzmann();

        LinearBlock stress = blocks.stress.cut(order, internalOrder);
        RealVector shear = source(stress, 0, 0, _ -> 1);
        double stressTime = shear.dotProduct(solver(stress.matrix()).solve(shear));
        viscosityCorrection = stressTime / firstApproximation(stress, shear);
        viscosity = boltzmann * gas.temperature * stressTime;

        LinearBlock vector = blocks.vector.cut(order, internalOrder);
        LinearBlock heatFlux = vector.among(mode -> mode.level() > 0);
        RealMatrix coupling = vector.matrix().getSubMatrix(species, vector.size() - 1, 0, species - 1);
        DecompositionSolver heatSolver = solver(heatFlux.matrix());
        RealVector rotation = source(heatFlux, 1, 0, a -> -Math.sqrt(gas.rotation(a) / 2.0 * gas.variance(a)));
        RealVector heat =
                source(heatFlux, 0, 1, a -> -Math.sqrt(2.5 * gas.variance(a))).add(rotation);
        RealVector response = heatSolver.solve(heat);
        conductivityCorrection = heat.dotProduct(response) / firstApproximation(heatFlux, heat);
        conductivity = boltzmann * heat.dotProduct(response);
        rotationalConductivity = boltzmann * rotation.dotProduct(response);
        friction = vector.among(mode -> mode.level() == 0)
                .matrix()
                .subtract(coupling.transposeMultiply(heatSolver.solve(coupling)));
        thermalForce = coupling.preMultiply(response).mapMultiply(-1);

        bulkViscosity = blocks.scalar.isEmpty()
                ? 0
                : boltzmann
                        * gas.temperature
                        * compressionTime(blocks.scalar.get().cut(order, internalOrder));

        selfDiffusion = new double[species];
        blocks.tracers.forEach((a, whole) -> {
            LinearBlock block = whole.cut(order, internalOrder);
            RealVector drift = block.vector(mode -> mode.level() == 0 ? gas.variance(a) : 0);
            selfDiffusion[a] = solver(block.matrix()).solve(drift).getEntry(0);
        });
    }

    /**
     * The block is singular on what is conserved, to which the source is orthogonal. So the masses are left out, with
     * all rotation that is frozen, and one mode that holds energy.
     */
    private double compressionTime(LinearBlock scalar) {
        int commonest = new ArrayRealVector(gas.fractions).getMaxIndex();
        LinearBlock block = scalar.among(mode -> mode.level() > 0
                && (mode.layer() == 0 || gas.rotation(mode.species()) > 0)
                && !mode.equals(new LinearBlock.Mode(commonest, 0, 1)));
        double warming = 1 / gas.heatCapacity();
        RealVector compression = source(block, 0, 1, _ -> (2.0 / 3 - warming) * Math.sqrt(1.5))
                .add(source(block, 1, 0, a -> -warming * Math.sqrt(gas.rotation(a) / 2.0)));
        return compression.dotProduct(solver(block.matrix()).solve(compression));
    }

    /** A vector on one mode of every species that has it. */
    private RealVector source(LinearBlock block, int layer, int n, IntToDoubleFunction weight) {
        return block.vector(mode -> mode.layer() == layer && mode.n() == n
                ? Math.sqrt(gas.fractions[mode.species()]) * weight.applyAsDouble(mode.species())
                : 0);
    }

    private double firstApproximation(LinearBlock block, RealVector source) {
        LinearBlock first =
                block.among(mode -> mode.level() == block.modes().getFirst().level());
        RealVector lowest = source.getSubVector(0, first.size());
        return lowest.dotProduct(solver(first.matrix()).solve(lowest));
    }

    /** Where the cross-section vanishes over a range of energies, a high order has modes that hardly decay. */
    private DecompositionSolver solver(RealMatrix block) {
        RealMatrix symmetric = block.add(block.transpose()).scalarMultiply(0.5);
        try {
            return new CholeskyDecomposition(symmetric, 0, 0).getSolver();
        } catch (MathIllegalArgumentException notPositive) {
            singular = true;
            for (int i = 0; i < symmetric.getRowDimension(); i++) {
                symmetric.multiplyEntry(i, i, 1 + NUDGE);
            }
        }
        try {
            return new CholeskyDecomposition(symmetric, 0, 0).getSolver();
        } catch (MathIllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "the molecules all but never collide at the temperature " + gas.temperature, e);
        }
    }

    /** Whether the values are no more than lower bounds. */
    boolean isSingular() {
        return singular;
    }

    double prandtl() {
        return (gas.heatCapacity() + 1) * gas.mixture.boltzmann() / gas.meanMass() * viscosity / conductivity;
    }

    double selfDiffusion(int species) {
        return selfDiffusion[species];
    }

    double diffusion(int a, int b) {
        double drag =
                -friction.getEntry(Math.min(a, b), Math.max(a, b)) / Math.sqrt(gas.fractions[a] * gas.fractions[b]);
        return Math.sqrt(gas.variance(a) * gas.variance(b)) / drag;
    }

    double ratioOverFraction(int species) {
        return thermalForce.getEntry(species) / Math.sqrt(gas.fractions[species] * gas.variance(species));
    }

    /** The field drives each species against the others, so one, the heaviest part of the gas, is taken to rest. */
    double electricalConductivity() {
        if (!gas.conducts()) {
            return 0;
        }
        Mixture mixture = gas.mixture;
        double[] masses = IntStream.range(0, gas.species())
                .mapToDouble(a -> gas.fractions[a] * mixture.mass(a))
                .toArray();
        double ofAll = IntStream.range(0, masses.length)
                        .mapToDouble(a -> masses[a] * mixture.chargeOverMass(a))
                        .sum()
                / gas.meanMass();
        int resting = new ArrayRealVector(masses).getMaxIndex();
        int[] moving =
                IntStream.range(0, masses.length).filter(a -> a != resting).toArray();
        RealVector force = new ArrayRealVector(Arrays.stream(moving)
                .mapToDouble(a -> Math.sqrt(gas.fractions[a] / gas.variance(a)) * (mixture.chargeOverMass(a) - ofAll))
                .toArray());
        return mixture.boltzmann()
                * gas.temperature
                * force.dotProduct(solver(friction.getSubMatrix(moving, moving)).solve(force));
    }

    double thermalDiffusionFactor() {
        return ratioOverFraction(0) - ratioOverFraction(1);
    }

    /** Everything that the estimate covers. */
    List<Figure> figures() {
        List<Figure> figures = new ArrayList<>(List.of(
                new Figure("viscosity", viscosity),
                new Figure("conductivity", conductivity),
                new Figure("Prandtl number", prandtl())));
        if (gas.conducts()) {
            figures.add(new Figure("electrical conductivity", electricalConductivity()));
        }
        if (gas.sharesRotation()) {
            figures.add(new Figure("bulk viscosity", bulkViscosity));
            figures.add(new Figure("rotational conductivity", rotationalConductivity, conductivity));
        }
        for (int a = 0; a < gas.species(); a++) {
            String of = gas.species() == 1 ? "" : " of " + gas.mixture.label(a);
            if (gas.mixture.kernel(a, a).hasOddEigenvalues()) {
                figures.add(new Figure("self-diffusion" + of, selfDiffusion[a]));
            }
            for (int b = a + 1; b < gas.species(); b++) {
                figures.add(new Figure("diffusion" + of + " and " + gas.mixture.label(b), diffusion(a, b)));
            }
            if (gas.species() > 1) {
                double ratio = ratioOverFraction(a);
                figures.add(new Figure(
                        "thermal diffusion" + of, ratio, Math.max(Math.abs(ratio), SMALL_THERMAL_DIFFUSION)));
            }
        }
        return figures;
    }
}
