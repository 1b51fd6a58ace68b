package dev.sonine.algorithm.batch;

import dev.sonine.algorithm.Footprint;
import dev.sonine.algorithm.axial.TensorBuilder;
import dev.sonine.distribution.Basis;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Regions;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Where an evaluator keeps the modes with m = 0: even l first and then odd l, so that the partners which the triangle
 * rule allows are adjacent. A mode is a row of {@link #width} vectors of cells, which share each entry of a table.
 */
final class AxialLayout implements BatchLayout {
    final Basis basis;
    final int maxL;

    /** By species. */
    final Part[] parts;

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

    /** The state and the rates of one species. */
    final class Part {
        final Radials radials;
        final int modes;

        /** Where it starts in the caller's state. */
        final int offset;

        private final int[] starts = new int[maxL + 1];
        private final int[] counts = new int[maxL + 1];
        private final int state;
        private final int rates;

        Part(Radials radials, Regions all) {
            this.radials = radials;
            offset = radials.layers().getFirst().offset();
            Arrays.setAll(counts, radials::count);
            Regions byL = new Regions();
            for (int parity = 0; parity < 2; parity++) {
                for (int l = parity; l <= maxL; l += 2) {
                    starts[l] = byL.reserve(counts[l]);
                }
            }
            modes = radials.total();
            state = all.reserve(modes * width);
            rates = all.reserve(modes * width);
        }

        /** The number of radial modes. */
        int count(int l) {
            return counts[l];
        }

        /** The number of the first mode of an l. */
        int start(int l) {
            return starts[l];
        }

        /** How many modes have an l of one parity, up to a highest l. */
        int modesOf(int parity, int highest) {
            int last = highest - (highest + parity) % 2;
            return last < 0 ? 0 : starts[last] + counts[last] - starts[parity];
        }

        /** The l of each mode. */
        int[] degrees() {
            int[] degrees = new int[modes];
            for (int l = 0; l <= maxL; l++) {
                Arrays.fill(degrees, starts[l], starts[l] + counts[l], l);
            }
            return degrees;
        }

        int state(int mode) {
            return state + mode * width;
        }

        int rate(int mode) {
            return rates + mode * width;
        }
    }

    AxialLayout(Basis basis, List<Radials> species, Allocator allocator) {
        this.basis = basis;
        maxL = species.getFirst().maxL();
        height = allocator.panelHeight();
        width = allocator.panelWidth();
        Regions all = new Regions();
        parts = species.stream().map(radials -> new Part(radials, all)).toArray(Part[]::new);
        Part largest = Collections.max(Arrays.asList(parts), Comparator.comparingInt(part -> part.modes));
        factors = all.reserve(width);
        scaled = all.reserve(largest.modes * width);
        products = all.reserve(largest.count(0) * largest.modesOf(0, maxL) * width);
        strip = all.reserve(height * width);
        cylinder = all.reserve(largest.modes * width);
        size = all.size();
    }

    Part of(Radials species) {
        return parts[species.index()];
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public Footprint commonTables() {
        return Footprint.ofDoubles(Arrays.stream(parts)
                .mapToLong(part -> 3L * part.modes * (part.modes + height))
                .sum());
    }

    /** It counts the zeros of the triangle rule too, which are about a third. */
    @Override
    public long pairBytes(SpeciesPair pair) {
        long entries = 0;
        for (int l = 0; l <= maxL; l++) {
            for (int parity = 0; parity < 2; parity++) {
                long columns =
                        (long) of(pair.first()).count(l) * of(pair.second()).modesOf(parity, pair.isLike() ? l : maxL);
                for (Radials target : pair.targets()) {
                    entries += columns * (of(target).modesOf((l + parity) % 2, maxL) + height);
                }
            }
        }
        return Double.BYTES * entries;
    }

    @Override
    public Footprint scratch() {
        return new Footprint(size, 0);
    }

    @Override
    public BatchTables build(TensorBuilder.Shared shared) {
        return new AxialTables(this, shared.basis);
    }
}
