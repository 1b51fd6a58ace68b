package dev.sonine.algorithm.directional;

import dev.sonine.simd.PairTile;
import dev.sonine.simd.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Step 3: the products {@code T[k,k',r] = Σ_(s+s'=2r) Σ_ν C_s[k,ν] C'_s'[k',ν]} of two turned states, cut into tiles of
 * k and k'. A tile takes every r in turn, so that it reads the same few rows of C again and again.
 */
final class PairProducts {
    /**
     * @param first the lowest k
     * @param second the lowest k'
     * @param radialModes the number of r that matter
     * @param column where the tile starts among the columns of a {@link RateTable}, each of which weighs two slots
     */
    record Block(PairTile tile, int first, int second, int radialModes, int column) {
        int slots() {
            return radialModes * tile.slots();
        }
    }

    private final int pairDegree;
    private final boolean symmetric;
    private final List<Block> blocks = new ArrayList<>();
    private int columns;

    /**
     * @param pairDegree the highest {@code k + k' + 2r} that matters
     * @param symmetric whether only {@code k' <= k} is wanted
     */
    PairProducts(int order, int pairDegree, boolean symmetric) {
        this.pairDegree = pairDegree;
        this.symmetric = symmetric;
        for (int k = 0; k <= order; k += PairTile.SIDE) {
            for (int other = 0; other <= Math.min(symmetric ? k : order, pairDegree - k); other += PairTile.SIDE) {
                PairTile tile = new PairTile(
                        Math.min(PairTile.SIDE, order + 1 - k),
                        Math.min(PairTile.SIDE, order + 1 - other),
                        symmetric && other == k);
                Block block = new Block(tile, k, other, (pairDegree - k - other) / 2 + 1, columns);
                blocks.add(block);
                columns += block.slots() / 2;
            }
        }
    }

    /** The most slots that a block has. */
    static int chunkSize(int order) {
        return PairTile.SIDE * PairTile.SIDE * (order + 1);
    }

    int pairDegree() {
        return pairDegree;
    }

    boolean isSymmetric() {
        return symmetric;
    }

    int blocks() {
        return blocks.size();
    }

    Block block(int index) {
        return blocks.get(index);
    }

    /** Of a {@link RateTable}. */
    int columns() {
        return columns;
    }

    /** The terms of every sum, as pairs of offsets in a {@link PolarLayout}, by r and then s. */
    static final class Terms {
        private final int order;
        private final int[] offsets;

        /** By r and s: where the terms of that s or more begin. */
        private final int[][] starts;

        Terms(int order, PolarLayout layout) {
            this.order = order;
            IntStream.Builder list = IntStream.builder();
            starts = new int[order + 1][order + 2];
            for (int r = 0, count = 0; r <= order; r++) {
                for (int s = 0; s <= order + 1; s++) {
                    starts[r][s] = count;
                    int partner = 2 * r - s;
                    for (int m = s % 2; Math.max(s, partner) <= order && m <= Math.min(s, partner); m += 2) {
                        for (int sine = 0; sine < (m == 0 ? 1 : 2); sine++, count += 2) {
                            list.add(layout.column(m, (s - m) / 2, sine))
                                    .add(layout.column(m, (partner - m) / 2, sine));
                        }
                    }
                }
            }
            offsets = list.build().toArray();
        }

        /** Writes a block's products, by r, from the states at two positions. */
        void multiply(Vectors work, Block block, int first, int second, int to) {
            int left = first + block.first;
            int right = second + block.second;
            int slots = block.tile.slots();
            for (int r = 0; r < block.radialModes; r++, to += slots) {
                int begin = starts[r][Math.max(0, 2 * r - order + block.second)];
                work.multiplyPairs(block.tile, offsets, begin, starts[r][order - block.first + 1], left, right, to);
            }
        }
    }
}
