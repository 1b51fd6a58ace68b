package dev.sonine.shock;

import dev.sonine.algorithm.MachineMemory;
import dev.sonine.algorithm.axial.AxialOperator;
import dev.sonine.algorithm.axial.BlockInverse;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Symmetry;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Refuses a shock that cannot fit, before the system would end the process. */
final class ShockMemory {

    private ShockMemory() {}

    static void check(ShockSpec spec, int order, int cells, int threads) {
        Basis axial = Basis.of(order).with(Symmetry.AXIS);
        int[] modes = IntStream.range(0, spec.mixture().size())
                .filter(a -> spec.fractions().get(a) > 0)
                .map(a -> spec.mixture().basis(a, axial).size())
                .toArray();
        int species = modes.length;
        long size = Arrays.stream(modes).sum();
        long inverses = cells * BlockInverse.bytes(ShockMesh.NODES * size);
        // A cell has its nodes' Jacobians and two squares of waves; a thread has the sources and responses of a cell.
        long squares = cells * (ShockMesh.NODES + 2L) + threads * 2L * ShockMesh.NODES + 4;
        long heap = AxialOperator.bytes(modes) + Double.BYTES * size * size * squares;
        MachineMemory.require("a shock of order " + order + " with " + species + " species", heap, inverses);
    }
}
