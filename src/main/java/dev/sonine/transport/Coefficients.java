package dev.sonine.transport;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** The coefficients of one order, at unit total density (docs/transport.md, "Method"). */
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
    final double viscosityCorrection;
    final double conductivityCorrection;

    private final Equilibrium gas;

    /**
     * The drag between the species' drifts, once all higher modes have followed them; and that of a heat flux on each.
     */
    private final RealMatrix friction;

    private final RealVector thermalForce;
    private final double[] selfDiffusion;
    private boolean singular;

    Coefficients(FluxBlocks blocks, int order) {
        this.order = order;
        gas = blocks.gas;
        int species = gas.species();

        RealMatrix stress = blocks.stress(order);
        RealVector shear = source(stress, _ -> 1);
        double stressTime = shear.dotProduct(solver(stress).solve(shear));
        viscosityCorrection = stressTime / firstApproximation(stress, shear);
        viscosity = gas.mixture.boltzmann() * gas.temperature * stressTime;

        RealMatrix vector = blocks.vector(order);
        int last = vector.getRowDimension() - 1;
        RealMatrix heatFlux = vector.getSubMatrix(species, last, species, last);
        RealMatrix coupling = vector.getSubMatrix(species, last, 0, species - 1);
        DecompositionSolver heatSolver = solver(heatFlux);
        RealVector heat = source(heatFlux, a -> -Math.sqrt(2.5 * gas.variance(a)));
        RealVector response = heatSolver.solve(heat);
        conductivityCorrection = heat.dotProduct(response) / firstApproximation(heatFlux, heat);
        conductivity = gas.mixture.boltzmann() * heat.dotProduct(response);
        friction = FluxBlocks.leading(vector, species).subtract(coupling.transposeMultiply(heatSolver.solve(coupling)));
        thermalForce = coupling.preMultiply(response).mapMultiply(-1);

        selfDiffusion = new double[species];
        blocks.tracers(order).forEach((a, block) -> {
            RealVector drift = new ArrayRealVector(block.getRowDimension());
            drift.setEntry(0, gas.variance(a));
            selfDiffusion[a] = solver(block).solve(drift).getEntry(0);
        });
    }

    /** A vector on the lowest mode of a block, for every species. */
    private RealVector source(RealMatrix block, IntToDoubleFunction weight) {
        RealVector source = new ArrayRealVector(block.getRowDimension());
        for (int a = 0; a < gas.species(); a++) {
            source.setEntry(a, Math.sqrt(gas.fractions[a]) * weight.applyAsDouble(a));
        }
        return source;
    }

    private double firstApproximation(RealMatrix block, RealVector source) {
        RealVector lowest = source.getSubVector(0, gas.species());
        return lowest.dotProduct(
                solver(FluxBlocks.leading(block, gas.species())).solve(lowest));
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
        return 2.5 * gas.mixture.boltzmann() / gas.meanMass() * viscosity / conductivity;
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

    double thermalDiffusionFactor() {
        return ratioOverFraction(0) - ratioOverFraction(1);
    }

    /** Everything that the estimate covers. */
    List<Figure> figures() {
        List<Figure> figures = new ArrayList<>(List.of(
                new Figure("viscosity", viscosity),
                new Figure("conductivity", conductivity),
                new Figure("Prandtl number", prandtl())));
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
