package dev.sonine.algorithm.batch;

import dev.sonine.simd.Coupling;
import dev.sonine.simd.Regions;
import java.util.Arrays;

/**
 * Where an evaluator keeps its complex harmonics {@code Z_m}, whose real part is the cosine's coefficient and whose
 * imaginary part is the sine's. A state stands by l, then m from -l to l, then n. Rates stand by l, then n, then m from
 * 0 to l.
 */
final class BatchLayout {
    final int order;
    final int stateSize;
    final int ratesSize;

    /** Factors for copies, one for each n. */
    final int ones;

    final int minusOnes;

    /** What each cell's temperature makes of one pair's rate. */
    final int factor;

    /** The state of a pair's first species, times that factor. */
    final int scaled;

    final int size;

    private final int[] stateStarts;
    private final int[] rateStarts;
    private final int states;
    private final int rates;

    BatchLayout(int order, int species) {
        this.order = order;
        Regions state = new Regions();
        stateStarts = new int[order + 1];
        Arrays.setAll(stateStarts, l -> state.reserve((2 * l + 1) * orderStride(l)));
        stateSize = state.size();
        Regions rate = new Regions();
        rateStarts = new int[order + 1];
        Arrays.setAll(rateStarts, l -> rate.reserve(modes(l) * rateStride(l)));
        ratesSize = rate.size();

        Regions all = new Regions();
        ones = all.reserve(modes(0));
        minusOnes = all.reserve(modes(0));
        factor = all.reserve(1);
        scaled = all.reserve(stateSize);
        states = all.reserve(species * stateSize);
        rates = all.reserve(species * ratesSize);
        size = all.size();
    }

    /** The number of n. */
    int modes(int l) {
        return (order - l) / 2 + 1;
    }

    int state(int species) {
        return states + species * stateSize;
    }

    /** Within a state, from m to m + 1. */
    int orderStride(int l) {
        return 2 * modes(l);
    }

    /** Within a state, the mode with n = 0. */
    int harmonic(int l, int m) {
        return stateStarts[l] + (l + m) * orderStride(l);
    }

    /** Some n of a state. Its row 0 is m = -l. */
    Coupling.Operand operand(int state, int l, int firstN, int count) {
        return new Coupling.Operand(state + harmonic(l, -l) + 2 * firstN, orderStride(l), count);
    }

    int rate(int species, int l, int n) {
        return rates + species * ratesSize + rateStarts[l] + n * rateStride(l);
    }

    /** Among the rates, from n to n + 1. */
    int rateStride(int l) {
        return 2 * (l + 1);
    }
}
