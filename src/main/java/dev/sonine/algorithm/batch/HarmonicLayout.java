package dev.sonine.algorithm.batch;

import dev.sonine.algorithm.Footprint;
import dev.sonine.algorithm.SphericalState;
import dev.sonine.algorithm.axial.TensorBuilder;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Symmetry;
import dev.sonine.model.Block;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Regions;
import dev.sonine.simd.kernel.CoupledSums;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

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

    /** Factors for copies. */
    final int one;

    final int minusOne;

    /** What each cell's temperature makes of one pair's rate. */
    final int factor;

    /** The state of a pair's first species, times that factor. */
    final int scaled;

    /** A pure gas puts the factor on its rates instead, and so keeps one state in the first-level cache, not two. */
    final boolean isPure;

    final int size;

    /** By species. */
    final Part[] parts;

    /** The state and the rates of one species. */
    final class Part {
        final Block[] layers;
        final int state;
        final int stateSize;
        final int rates;
        final int ratesSize;

        /** By layer and one past the last, and by l: where its n start. */
        private final int[][] firstNs;

        private final int[] stateStarts = new int[order + 1];
        private final int[] rateStarts = new int[order + 1];

        Part(Radials radials, Regions all) {
            layers = radials.layers().toArray(Block[]::new);
            firstNs = new int[layers.length + 1][];
            Arrays.setAll(
                    firstNs,
                    layer -> IntStream.rangeClosed(0, order)
                            .map(l -> radials.start(layer, l))
                            .toArray());
            Regions ofState = new Regions();
            Arrays.setAll(stateStarts, l -> ofState.reserve((2 * l / step + 1) * 2 * count(l)));
            stateSize = ofState.size();
            state = all.reserve(stateSize);
            Regions ofRates = new Regions();
            Arrays.setAll(rateStarts, l -> ofRates.reserve(count(l) * rateStride(l)));
            ratesSize = ofRates.size();
            rates = all.reserve(ratesSize);
        }

        int count(int l) {
            return firstNs[layers.length][l];
        }

        int firstN(Block layer, int l) {
            return firstNs[layer.layer()][l];
        }

        /** Within its state. */
        int harmonic(int l, int m, int n) {
            return stateStarts[l] + 2 * ((l + m) / step * count(l) + n);
        }

        /** Some n of its state, or of a copy. Row 0 is m = -l. */
        CoupledSums.Operand operand(int start, int l, int n, int count) {
            return new CoupledSums.Operand(start + harmonic(l, -l, n), 2 * count(l), count);
        }

        int rate(int l, int n) {
            return rates + rateStarts[l] + n * rateStride(l);
        }
    }

    HarmonicLayout(Basis basis, List<Radials> species, Allocator allocator) {
        this.basis = basis;
        this.allocator = allocator;
        order = basis.order();
        step = basis.symmetry() == Symmetry.MIRROR ? 2 : 1;
        Regions all = new Regions();
        one = all.reserve(1);
        minusOne = all.reserve(1);
        factor = all.reserve(1);
        parts = species.stream().map(radials -> new Part(radials, all)).toArray(Part[]::new);
        isPure = parts.length == 1;
        scaled = isPure
                ? parts[0].state
                : all.reserve(Arrays.stream(parts)
                        .mapToInt(part -> part.stateSize)
                        .max()
                        .orElseThrow());
        size = all.size();
    }

    /** Among the rates, from n to n + 1. */
    int rateStride(int l) {
        return 2 * (l / step + 1);
    }

    /** The width that cuts the products of two l into the fewest tiles. Of equals, the widest weighs least often. */
    int columns(SpeciesPair pair, int firstL, int secondL) {
        int best = 1;
        for (int columns = 2; columns <= CoupledSums.MAX_COLUMNS; columns++) {
            if (tiles(pair, firstL, secondL, columns) <= tiles(pair, firstL, secondL, best)) {
                best = columns;
            }
        }
        return best;
    }

    private int tiles(SpeciesPair pair, int firstL, int secondL, int columns) {
        int tiles = 0;
        for (int left = pair.second().count(secondL), width; left > 0; left -= width) {
            width = Allocator.evenPiece(left, columns);
            tiles += Math.ceilDiv(pair.first().count(firstL), CoupledSums.mostRows(width, allocator.panelWidth()));
        }
        return tiles;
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
    public long pairBytes(SpeciesPair pair) {
        long bytes = 0;
        for (int first = 0; first <= order; first++) {
            for (int second = 0; second <= (pair.isLike() ? first : order); second++) {
                long products = (long) pair.first().count(first) * pair.second().count(second);
                long tiles = tiles(pair, first, second, columns(pair, first, second));
                for (int l = Math.abs(first - second); l <= Math.min(first + second, order); l += 2) {
                    bytes += tiles * BYTES_PER_COUPLING + Double.BYTES * products * pair.rows(l);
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
        return new HarmonicTables(this, new GauntSums(shared.integrals, step));
    }
}
