package dev.sonine.transport;

import dev.sonine.algorithm.linear.LinearBlock;
import dev.sonine.distribution.Basis;
import dev.sonine.gas.Mixture;
import dev.sonine.system.Mixtures;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;

/**
 * What a nearby order cannot see in a swarm: on a rough cross-section, or for light ions, it agrees with the order and
 * not with the truth. The ions' diffusion at their own temperature is cheap up to the highest order, and is judged as
 * {@link HighestOrderReference} does.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Roughness(Mixture mixture, double[] densities, int order) {

    double at(double temperature) {
        LinearBlock block = new RestingGas(mixture, Mixtures.served(mixture, temperature), densities)
                .blocks(Basis.MAX_ORDER, mixture.internalOrder(), 1)
                .tracerBlock(1, 0);
        double highest = diffusion(block);
        double error = (Math.abs(diffusion(block.cut(order, 0)) - highest)
                        + Math.abs(diffusion(block.cut(Basis.MAX_ORDER / 2, 0)) - highest))
                / Math.abs(highest);
        return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
    }

    private static double diffusion(LinearBlock block) {
        DecompositionSolver solver = new LUDecomposition(block.matrix(), Double.MIN_NORMAL).getSolver();
        return solver.isNonSingular()
                ? solver.solve(block.vector(mode -> mode.level() == 0 ? 1 : 0)).getEntry(0)
                : Double.NaN;
    }
}
