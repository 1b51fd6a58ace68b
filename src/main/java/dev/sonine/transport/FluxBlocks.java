package dev.sonine.transport;

import dev.sonine.system.LinearizedBlocks;
import java.util.Map;
import java.util.TreeMap;
import org.hipparchus.linear.RealMatrix;

/** The linearised blocks that carry a flux. Those of one order serve every lower one. */
final class FluxBlocks {
    final Equilibrium gas;
    private final RealMatrix stress;
    private final RealMatrix vector;

    /** By species. One whose kernel lacks the odd {@code d_l} has none. */
    private final Map<Integer, RealMatrix> tracers = new TreeMap<>();

    FluxBlocks(Equilibrium gas, int order) {
        this.gas = gas;
        LinearizedBlocks blocks = gas.blocks(order, 2);
        stress = blocks.block(2);
        vector = blocks.block(1);
        for (int a = 0; a < gas.species(); a++) {
            if (gas.mixture.kernel(a, a).hasOddEigenvalues()) {
                tracers.put(a, blocks.tracerBlock(1, a));
            }
        }
    }

    RealMatrix stress(int order) {
        return leading(stress, order / 2 * gas.species());
    }

    /** The drifts come first, then the heat fluxes. */
    RealMatrix vector(int order) {
        return leading(vector, (order + 1) / 2 * gas.species());
    }

    Map<Integer, RealMatrix> tracers(int order) {
        Map<Integer, RealMatrix> cut = new TreeMap<>();
        tracers.forEach((species, block) -> cut.put(species, leading(block, (order + 1) / 2)));
        return cut;
    }

    static RealMatrix leading(RealMatrix block, int size) {
        return block.getSubMatrix(0, size - 1, 0, size - 1);
    }
}
