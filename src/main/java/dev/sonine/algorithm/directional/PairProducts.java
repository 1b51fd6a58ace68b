package dev.sonine.algorithm.directional;

import dev.sonine.simd.kernel.PairTile;
import java.util.ArrayList;
import java.util.List;

/** How the products {@code F[k,k',r]} of step 3 are cut into blocks, each a register tile of k and k' for every r. */
final class PairProducts {
    /**
     * @param first the lowest k
     * @param second the lowest k'
     * @param radialModes the number of r that matter
     * @param column where the block starts among the columns of a {@link RateTable}, each of which weighs two slots
     */
    record Block(PairTile tile, int first, int second, int radialModes, int column, int columns) {}

    final int firstOrder;
    final int secondOrder;
    private final int pairDegree;
    private final List<Block> blocks = new ArrayList<>();
    private int columns;

    /**
     * @param pairDegree the highest {@code k + k' + 2r} that matters
     * @param symmetric whether only {@code k' <= k} is wanted
     */
    PairProducts(int firstOrder, int secondOrder, int pairDegree, boolean symmetric) {
        this.firstOrder = firstOrder;
        this.secondOrder = secondOrder;
        this.pairDegree = pairDegree;
        for (int k = 0; k <= firstOrder; k += PairTile.SIDE) {
            for (int other = 0;
                    other <= Math.min(symmetric ? k : secondOrder, pairDegree - k);
                    other += PairTile.SIDE) {
                PairTile tile = new PairTile(
                        Math.min(PairTile.SIDE, firstOrder + 1 - k),
                        Math.min(PairTile.SIDE, secondOrder + 1 - other),
                        symmetric && other == k);
                int radialModes = (pairDegree - k - other) / 2 + 1;
                blocks.add(new Block(tile, k, other, radialModes, columns, radialModes * tile.slots() / 2));
                columns += blocks.getLast().columns;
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

    List<Block> blocks() {
        return blocks;
    }

    /** Of a {@link RateTable}. */
    int columns() {
        return columns;
    }
}
