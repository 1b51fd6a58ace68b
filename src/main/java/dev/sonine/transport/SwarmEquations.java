package dev.sonine.transport;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.Drive;
import dev.sonine.gas.Mixture;
import dev.sonine.polynomial.HermiteConstants;
import dev.sonine.system.Collisions;
import dev.sonine.system.FrameRule;
import dev.sonine.system.KineticSystem;
import dev.sonine.system.Rates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The steady equations of a swarm at one order. In a background they are linear, and with the field as their axis they
 * are few, so their matrix is formed and solved. The ions are species 0, at unit density.
 */
final class SwarmEquations implements AutoCloseable {
    private final Mixture mixture;
    private final Basis basis;
    private final List<Distribution> species = new ArrayList<>();
    private final Set<Integer> backgrounds = new HashSet<>();
    private final double[] densities;
    private final Collisions collisions;

    SwarmEquations(Mixture mixture, int order, double temperature, double[] densities) {
        this.mixture = mixture;
        this.densities = densities;
        basis = Basis.of(order).with(Symmetry.AXIS);
        for (int a = 0; a < densities.length; a++) {
            Frame frame = Frame.atRest(mixture.variance(a, temperature));
            species.add(Distribution.of(basis, frame, new Maxwellian(densities[a], frame).coefficients(basis, frame)));
            backgrounds.add(a);
        }
        backgrounds.remove(0);
        collisions = Collisions.inOwnFrames(systemOf(species.getFirst(), Drive.NONE), densities, null);
    }

    private KineticSystem systemOf(Distribution ions, Drive drive) {
        species.set(0, ions);
        return KineticSystem.of(mixture, species, backgrounds, drive);
    }

    /** The ions in a frame, drifting along the first axis; nothing if the solution is no gas. */
    Optional<Distribution> solve(double field, Frame frame) {
        int size = basis.size();
        KineticSystem system = systemOf(
                Distribution.of(basis, frame, new double[size]),
                Drive.NONE.withField(Math.signum(mixture.charge(0)) * field, 0, 0));
        collisions.moveTo(system, densities);
        Rates rates = new Rates(system, collisions);
        double[] state = KineticSystem.join(species);
        double[] slope = new double[state.length];
        RealMatrix matrix = new Array2DRowRealMatrix(size, size);
        for (int column = 0; column < size; column++) {
            state[column] = 1;
            rates.evaluate(0, state, slope);
            state[column] = 0;
            matrix.setColumn(column, Arrays.copyOf(slope, size));
        }
        // Mass is kept, so its row is empty, and its coefficient is known.
        DecompositionSolver solver =
                new LUDecomposition(matrix.getSubMatrix(1, size - 1, 1, size - 1), Double.MIN_NORMAL).getSolver();
        if (!solver.isNonSingular()) {
            return Optional.empty();
        }
        RealVector c = new ArrayRealVector(1, 1.0)
                .append(solver.solve(
                        matrix.getColumnVector(0).getSubVector(1, size - 1).mapMultiply(-1)));
        return Optional.of(c.mapMultiply(HermiteConstants.UNIT_MAXWELLIAN))
                .filter(all -> Double.isFinite(all.getNorm()))
                .map(all -> Distribution.of(basis, frame, all.toArray()))
                .filter(f -> f.moments().temperature(0) > 0 && f.moments().temperature(1) > 0);
    }

    /** The frame that a run would give them. */
    Frame suited(Distribution ions) {
        KineticSystem system = systemOf(ions, Drive.NONE);
        return new FrameRule(basis).ofState(system, KineticSystem.join(species)).getFirst();
    }

    @Override
    public void close() {
        collisions.close();
    }
}
