package dev.sonine.algorithm.directional;

import dev.sonine.polynomial.Factorials;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Vectors;
import dev.sonine.simd.kernel.PairTile;
import java.util.Arrays;

/**
 * Step 4: the weights W with which the products of a pair feed {@code m_D} of one partner. A row for each D, and the
 * columns in the order in which {@link PairProducts} writes.
 */
final class RateTable implements PairGeometry.Sink {
    private final PairProducts products;
    private final boolean ofSecond;
    private final Matrix weights;

    /** By {@code k/4} and {@code k'/4}. */
    private final PairProducts.Block[][] blocks;

    /** By r: what the products lack of the scale in docs/internals/method.md. */
    private final double[] scales;

    RateTable(int order, Pair pair, int feed) {
        products = pair.products();
        ofSecond = pair.feed(feed).ofSecond();
        weights = new Matrix(pair.feed(feed).target().order() + 1, products.columns());
        blocks = new PairProducts.Block[order / PairTile.SIDE + 1][order / PairTile.SIDE + 1];
        products.blocks()
                .forEach(block -> blocks[block.first() / PairTile.SIDE][block.second() / PairTile.SIDE] = block);
        scales = new double[order + 1];
        Arrays.setAll(scales, r -> Factorials.factorial(r) * StrictMath.pow(2 / (1 + pair.ratio()), r));
    }

    @Override
    public void accept(int k, int partnerK, int r, double[] weightByDegree) {
        int first = ofSecond ? partnerK : k;
        int second = ofSecond ? k : partnerK;
        if (first > products.firstOrder || second > products.secondOrder) {
            return;
        }
        PairProducts.Block block = blocks[first / PairTile.SIDE][second / PairTile.SIDE];
        PairTile tile = block.tile();
        int column =
                block.column() + (r * tile.slots() + tile.slot(first - block.first(), second - block.second())) / 2;
        for (int degree = (first + second) % 2; degree < weights.rows(); degree += 2) {
            weights.set(degree, column, scales[r] * weightByDegree[degree]);
        }
    }

    /** Adds what a block's products give to the even and to the odd degrees. */
    void add(Vectors work, PairProducts.Block block, int from, int toEven, int toOdd) {
        work.addWeighted(weights, block.column(), block.columns(), from, toEven, toOdd);
    }
}
