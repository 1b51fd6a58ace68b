package dev.sonine.algorithm.batch;

import dev.sonine.algorithm.axial.AngularCoupling;
import dev.sonine.simd.kernel.CoupledSums;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Step 2: how products of two complex harmonics add up to a third. The weights are Gaunt's integrals over that of the
 * orders 0, and are the same for every kernel.
 */
final class GauntSums {
    /** @param mirrored whether the two harmonics may be exchanged, as they may within one l of one gas */
    record Triple(int l, int firstL, int secondL, boolean mirrored) {}

    private final AngularCoupling integrals;
    private final int step;
    private final Map<Triple, CoupledSums.Sum[]> known = new HashMap<>();

    /** @param step from one m to the next: 2 with a mirror */
    GauntSums(AngularCoupling integrals, int step) {
        this.step = step;
        this.integrals = integrals;
    }

    /** By m from 0 to l. */
    CoupledSums.Sum[] of(Triple triple) {
        return known.computeIfAbsent(triple, _ -> {
            CoupledSums.Sum[] sums = new CoupledSums.Sum[triple.l / step + 1];
            Arrays.setAll(sums, row -> sum(triple, triple.l % step + row * step));
            return sums;
        });
    }

    private CoupledSums.Sum sum(Triple triple, int m) {
        // Terms come in equal pairs if the harmonics may be exchanged, and at m = 0, where only the real part is used.
        boolean folded = triple.mirrored || m == 0;
        int lowest = folded ? (m + 1) / 2 : Math.max(-triple.firstL, m - triple.secondL);
        lowest += (triple.firstL + lowest) % step;
        double[] weights = new double[(Math.min(triple.firstL, m + triple.secondL) - lowest) / step + 1];
        double axial = integrals.of(triple.l, 0, triple.firstL, 0, triple.secondL, 0);
        for (int term = 0; term < weights.length; term++) {
            int first = lowest + term * step;
            int second = m - first;
            double integral =
                    integrals.of(triple.l, m, triple.firstL, Math.abs(first), triple.secondL, Math.abs(second));
            weights[term] = (folded && first != second ? 2 : 1) * share(first) * share(second) * integral / axial;
        }
        return new CoupledSums.Sum((triple.firstL + lowest) / step, (triple.secondL + m - lowest) / step, weights);
    }

    /** A real harmonic is half of one complex harmonic and half of its conjugate. */
    private static double share(int m) {
        return m == 0 ? 1 : 0.5;
    }
}
