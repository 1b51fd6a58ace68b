package dev.sonine.shock;

import dev.sonine.algorithm.MachineMemory;
import dev.sonine.algorithm.axial.AxialOperator;
import dev.sonine.algorithm.axial.BlockInverse;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Symmetry;
import dev.sonine.simd.Backend;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** Refuses a shock that cannot fit, before the system would end the process. */
final class ShockMemory {
    /** Asking the operating system takes longer than a shock this small should wait. */
    private static final long ALWAYS_FITS = 128L << 20;

    private ShockMemory() {}

    static void check(ShockSpec spec, int order, int cells, int threads) {
        Basis axial = Basis.of(order).with(Symmetry.AXIS);
        int[] modes = IntStream.range(0, spec.mixture().size())
                .filter(a -> spec.fractions().get(a) > 0)
                .map(a -> spec.mixture().basis(a, axial).size())
                .toArray();
        int species = modes.length;
        long size = Arrays.stream(modes).sum();
        long inverses = cells * BlockInverse.bytes(Element.NODES * size);
        // A cell has its nodes' Jacobians and two squares of waves; a thread has the sources and responses of a cell.
        long squares = cells * (Element.NODES + 2L) + threads * 2L * Element.NODES + 4;
        long heap = AxialOperator.bytes(modes) + Double.BYTES * size * size * squares;
        long total = heap + inverses;
        if (total > ALWAYS_FITS) {
            require(order, species, total, "of memory, but this machine has", MachineMemory.bytes(), "");
        }
        long onHeap = Backend.active() == Backend.PLAIN ? total : heap;
        require(
                order,
                species,
                onHeap,
                "of heap, but -Xmx allows",
                Runtime.getRuntime().maxMemory(),
                " or raise -Xmx");
    }

    private static void require(int order, int species, long need, String but, long limit, String remedy) {
        if (need > limit) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "a shock of order %d with %d species needs %d MB %s %d MB; lower the order%s",
                    order,
                    species,
                    Math.ceilDiv(need, 1_000_000),
                    but,
                    limit / 1_000_000,
                    remedy));
        }
    }
}
