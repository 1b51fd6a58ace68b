package dev.sonine.algorithm.batch;

import dev.sonine.algorithm.Footprint;
import dev.sonine.algorithm.axial.TensorBuilder;
import dev.sonine.distribution.Basis;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Regions;

/**
 * Where an evaluator keeps the modes with m = 0: even l first and then odd l, so that the partners which the triangle
 * rule allows are adjacent. A mode is a row of {@link #width} vectors of cells, which share each entry of a table.
 */
final class AxialLayout implements BatchLayout {
    final Basis basis;
    final int maxL;

    /** The modes of a species. */
    final int modes;

    /** The rows of a {@link Band}'s strip. */
    final int height;

    /** What each cell's temperature makes of one pair's rate. */
    final int factors;

    /** The state of a pair's second species times that factor, with a row of modes for each vector of cells. */
    final int scaled;

    /** The products of one l with the modes of one parity: by the second mode, then by n. */
    final int products;

    final int strip;

    /** One species in the caller's basis. */
    final int cylinder;

    final int size;

    private final int width;
    private final int[] starts;
    private final int states;
    private final int rates;

    AxialLayout(Basis basis, int species, Allocator allocator) {
        this.basis = basis;
        maxL = ReducedTensor.maxL(basis);
        modes = basis.size();
        height = allocator.panelHeight();
        width = allocator.panelWidth();
        starts = new int[maxL + 1];
        Regions byL = new Regions();
        for (int parity = 0; parity < 2; parity++) {
            for (int l = parity; l <= maxL; l += 2) {
                starts[l] = byL.reserve(count(l));
            }
        }
        Regions all = new Regions();
        factors = all.reserve(width);
        scaled = all.reserve(modes * width);
        products = all.reserve(count(0) * modesOf(0, maxL) * width);
        strip = all.reserve(height * width);
        cylinder = all.reserve(modes * width);
        states = all.reserve(species * modes * width);
        rates = all.reserve(species * modes * width);
        size = all.size();
    }

    /** The number of n. */
    int count(int l) {
        return (basis.order() - l) / 2 + 1;
    }

    /** The number of the mode (0, l). */
    int start(int l) {
        return starts[l];
    }

    /** How many modes have an l of one parity, up to a highest l. */
    int modesOf(int parity, int highest) {
        int last = highest - (highest + parity) % 2;
        return last < 0 ? 0 : starts[last] + count(last) - starts[parity];
    }

    int state(int species, int mode) {
        return states + (species * modes + mode) * width;
    }

    int rate(int species, int mode) {
        return rates + (species * modes + mode) * width;
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public Footprint commonTables() {
        return Footprint.ofDoubles(3L * modes * (modes + height));
    }

    /** It counts the zeros of the triangle rule too, which are about a third. */
    @Override
    public long pairBytes(boolean like) {
        long entries = 0;
        for (int l = 0; l <= maxL; l++) {
            for (int parity = 0; parity < 2; parity++) {
                entries +=
                        (long) count(l) * modesOf(parity, like ? l : maxL) * (modesOf((l + parity) % 2, maxL) + height);
            }
        }
        return (like ? 1L : 2L) * Double.BYTES * entries;
    }

    @Override
    public Footprint scratch() {
        return new Footprint(size, 0);
    }

    @Override
    public BatchTables build(TensorBuilder.Shared shared) {
        return new AxialTables(this, shared.basis());
    }
}
