package dev.sonine.transport;

import dev.sonine.algorithm.linear.LinearBlock;
import dev.sonine.algorithm.linear.LinearizedBlocks;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The linearised blocks that carry a flux. Those of one order serve every lower one. */
final class FluxBlocks {
    final RestingGas gas;
    final LinearBlock stress;

    /** The drifts come first, then the heat fluxes. */
    final LinearBlock vector;

    /** For the bulk viscosity, which only molecules have. */
    final Optional<LinearBlock> scalar;

    /** By species. One whose kernel lacks the odd {@code d_l} has none. */
    final Map<Integer, LinearBlock> tracers = new TreeMap<>();

    FluxBlocks(RestingGas gas, int order, int internalOrder) {
        this.gas = gas;
        LinearizedBlocks blocks = gas.blocks(order, internalOrder, 2);
        stress = blocks.block(2);
        vector = blocks.block(1);
        scalar = gas.sharesRotation() ? Optional.of(blocks.block(0)) : Optional.empty();
        for (int a = 0; a < gas.species(); a++) {
            if (gas.mixture.kernel(a, a).hasOddEigenvalues()) {
                tracers.put(a, blocks.tracerBlock(1, a));
            }
        }
    }
}
