package dev.sonine.algorithm.directional;

import dev.sonine.algorithm.Footprint;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Vectors;
import dev.sonine.simd.kernel.PairTile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Step 3: the sums {@code Σ_(s+s'=2r) Σ_ν C_s[k,ν] C'_s'[k',ν]}, whose terms are pairs of offsets in a
 * {@link PolarLayout}.
 *
 * <p>The sums for neighbouring r read nearly the same columns. So a deep sum is taken in passes, each over a class of
 * orders m that is small enough for its columns to stay in the first-level cache from one r to the next. From the
 * second level a tile runs at half its speed.
 */
final class PairTerms {

    /** The sums of one block: for each pass, the arguments of {@link Vectors#multiplyPairs}. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in a hot loop.
    record Sums(PairProducts.Block block, int left, int right, int[][] terms, int[][] bounds) {
        /** Writes the products, by r, of the states at two positions. */
        void compute(Vectors work, int first, int second, int to) {
            for (int pass = 0; pass < terms.length; pass++) {
                work.multiplyPairs(block.tile(), terms[pass], bounds[pass], first + left, second + right, to, pass > 0);
            }
        }
    }

    /**
     * The share of step 3 (docs/internals/method.md, the directional algorithm) that the orders {@code m ≡ remainder}
     * have. A term is the pair of columns {@code C_s[·,ν]} and {@code C'_(2r-s)[·,ν]}, and the terms stand in one list:
     *
     * <pre>
     * | r = 0 | r = 1                 | r = 2 …
     * | s = 0 | s = 0 | s = 1 | s = 2 |           within one s by m, the cosine before the sine
     * </pre>
     *
     * {@code C_s[k,ν]} is zero for {@code s + k > N}, so a block of k and k' needs one range of s for each r. That is
     * one stretch of the list, so all blocks share the list and differ only in their bounds.
     */
    private final class Pass {
        private final int[] offsets;

        /** By r and s: where the terms of that s or more begin. */
        private final int[][] starts = new int[order + 1][order + 2];

        Pass(int modulus, int remainder) {
            IntStream.Builder list = IntStream.builder();
            for (int r = 0, count = 0; r <= order; r++) {
                for (int s = 0; s <= order + 1; s++) {
                    starts[r][s] = count;
                    int partner = 2 * r - s;
                    for (int m = remainder;
                            Math.max(s, partner) <= order && m <= Math.min(maxM, Math.min(s, partner));
                            m += modulus) {
                        for (int sine = 0; (s - m) % 2 == 0 && sine < layout.parts(m); sine++, count += 2) {
                            list.add(layout.column(m, (s - m) / 2, sine))
                                    .add(layout.column(m, (partner - m) / 2, sine));
                        }
                    }
                }
            }
            offsets = list.build().toArray();
        }

        /**
         * Only the s that leave room for the lowest k and k' of the block count. On the diagonal of one gas, the term
         * of {@code s > r} is that of {@code 2r - s} with k and k' exchanged, so the two are folded into one that reads
         * half as much. For two states that holds for the sum of both their orders, which is what the bilinear form
         * takes.
         */
        int[] bounds(PairProducts products, PairProducts.Block block) {
            int[] bounds = new int[PairTile.BOUNDS * block.radialModes()];
            boolean folds = block.tile().lower();
            for (int r = 0, at = 0; r < block.radialModes(); r++, at += PairTile.BOUNDS) {
                bounds[at] = starts[r][Math.max(0, 2 * r - products.secondOrder + block.second())];
                bounds[at + 1] = folds ? starts[r][r] : bounds[at];
                bounds[at + 2] = starts[r][folds ? r + 1 : products.firstOrder - block.first() + 1];
            }
            return bounds;
        }
    }

    private final int order;
    private final int maxM;
    private final int termsPerPass;
    private final PolarLayout layout;
    private final Map<Integer, List<Pass>> passesByCount = new HashMap<>();

    PairTerms(int order, int maxM, PolarLayout layout, Allocator allocator) {
        termsPerPass = termsPerPass(allocator);
        this.order = order;
        this.maxM = maxM;
        this.layout = layout;
    }

    /** A term reads a column of each side of a tile. */
    private static int termsPerPass(Allocator allocator) {
        return allocator.cachedVectors() / (2 * PairTile.SIDE);
    }

    static Footprint footprint(int order, Allocator allocator) {
        long mostPasses = (long) order * order / 4 / termsPerPass(allocator) + 1;
        return Footprint.ofDoubles(mostPasses * (order + 2) * (order + 2) * (order + 2 * mostPasses) / 5);
    }

    Sums[] sums(PairProducts products) {
        return products.blocks().stream().map(block -> sums(products, block)).toArray(Sums[]::new);
    }

    private Sums sums(PairProducts products, PairProducts.Block block) {
        int[] whole = passes(1).getFirst().bounds(products, block);
        int deepest = 0;
        for (int sum = 0; sum < whole.length; sum += PairTile.BOUNDS) {
            deepest = Math.max(deepest, (whole[sum + 2] - whole[sum]) / 2);
        }
        List<Pass> passes = passes(Math.ceilDiv(deepest, termsPerPass));
        return new Sums(
                block,
                layout.offset(block.first()),
                layout.offset(block.second()),
                passes.stream().map(pass -> pass.offsets).toArray(int[][]::new),
                passes.stream().map(pass -> pass.bounds(products, block)).toArray(int[][]::new));
    }

    private List<Pass> passes(int count) {
        return passesByCount.computeIfAbsent(
                count,
                _ -> IntStream.range(0, count)
                        .mapToObj(remainder -> new Pass(count, remainder))
                        .toList());
    }
}
