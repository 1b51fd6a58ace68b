package dev.sonine.algorithm.batch;

import dev.sonine.algorithm.Footprint;
import dev.sonine.algorithm.SphericalState;
import dev.sonine.algorithm.axial.TensorBuilder;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Symmetry;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Regions;
import dev.sonine.simd.kernel.CoupledSums;
import java.util.Arrays;

/**
 * Where an evaluator keeps its complex harmonics {@code Z_m}, whose real part is the cosine's coefficient and whose
 * imaginary part is the sine's. A state stands by l, then m from -l to l, then n. Rates stand by l, then n, then m from
 * 0 to l. A mirror leaves only the m with the parity of l.
 */
final class HarmonicLayout implements BatchLayout {
    /** What the objects around the numbers take, by a generous count. */
    private static final int BYTES_PER_SUM = 56;

    private static final int BYTES_PER_COUPLING = 160;

    final Basis basis;
    final Allocator allocator;
    final int order;

    /** From one m to the next. */
    final int step;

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

    HarmonicLayout(Basis basis, int species, Allocator allocator) {
        this.basis = basis;
        this.allocator = allocator;
        order = basis.order();
        step = basis.symmetry() == Symmetry.MIRROR ? 2 : 1;
        Regions state = new Regions();
        stateStarts = new int[order + 1];
        Arrays.setAll(stateStarts, l -> state.reserve((2 * l / step + 1) * orderStride(l)));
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

    /** Within a state, from one m to the next. */
    int orderStride(int l) {
        return 2 * modes(l);
    }

    /** Within a state, the mode with n = 0. */
    int harmonic(int l, int m) {
        return stateStarts[l] + (l + m) / step * orderStride(l);
    }

    /** Some n of a state. Its row 0 is m = -l. */
    CoupledSums.Operand operand(int state, int l, int firstN, int count) {
        return new CoupledSums.Operand(state + harmonic(l, -l) + 2 * firstN, orderStride(l), count);
    }

    int rate(int species, int l, int n) {
        return rates + species * ratesSize + rateStarts[l] + n * rateStride(l);
    }

    /** Among the rates, from n to n + 1. */
    int rateStride(int l) {
        return 2 * (l / step + 1);
    }

    @Override
    public int width() {
        return 1;
    }

    @Override
    public Footprint commonTables() {
        long bytes = 0;
        for (int first = 0; first <= order; first++) {
            for (int second = 0; second <= order; second++) {
                for (int l = Math.abs(first - second); l <= Math.min(first + second, order); l += 2) {
                    bytes += (l / step + 1L)
                            * (BYTES_PER_SUM + Double.BYTES * (2L * Math.min(first, second) / step + 1));
                }
            }
        }
        return new Footprint(0, bytes).plus(SphericalState.Transforms.footprint(basis.full()));
    }

    @Override
    public long pairBytes(boolean like) {
        int side = CoupledSums.side(allocator.panelWidth());
        long bytes = 0;
        for (int first = 0; first <= order; first++) {
            for (int second = 0; second <= (like ? first : order); second++) {
                long products = (long) modes(first) * modes(second);
                long tiles = (long) Math.ceilDiv(modes(first), side) * Math.ceilDiv(modes(second), side);
                for (int l = Math.abs(first - second); l <= Math.min(first + second, order); l += 2) {
                    bytes += tiles * BYTES_PER_COUPLING + (like ? 1L : 2L) * Double.BYTES * products * modes(l);
                }
            }
        }
        return bytes;
    }

    @Override
    public Footprint scratch() {
        return SphericalState.footprint(basis).plus(new Footprint(size, 0));
    }

    @Override
    public BatchTables build(TensorBuilder.Shared shared) {
        return new HarmonicTables(this, new GauntSums(shared.coupling(), step));
    }
}
