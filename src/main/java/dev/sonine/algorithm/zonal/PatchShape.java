package dev.sonine.algorithm.zonal;

import dev.sonine.model.Block;
import dev.sonine.model.Coupling;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.kernel.Mixing;
import dev.sonine.simd.kernel.OuterProducts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Some of the products of a pair's harmonics l' and l'', few enough to stay in the first-level cache. Its <i>slots</i>
 * are the pairs (n', n''), by n' and then n''; its <i>levels</i> are the l that they feed, from the highest down.
 *
 * @param left the side with the higher l, and so the shorter one
 * @param firstN the lowest n'
 * @param lengths by n', the number of n''
 * @param levels the l
 * @param rows by level, the modes of all feeds
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record PatchShape(Side left, Side right, int firstN, int[] lengths, int[] levels, int[] rows) {
    /**
     * The products may take one of this many parts of the cache, which the operands and the tables pass through too.
     */
    private static final int CACHE_PARTS = 2;

    /** The modes of one l in a block. */
    record Side(Block block, int l) {}

    /** The patches of a pair. One block with itself needs only one order of its two modes. */
    static List<PatchShape> of(Coupling coupling, Allocator allocator) {
        int pairDegree = coupling.pairDegree();
        int[] rowsByL = IntStream.rangeClosed(0, pairDegree)
                .map(l -> coupling.feeds().stream()
                        .mapToInt(feed -> feed.target().modes(l))
                        .sum())
                .toArray();
        List<PatchShape> shapes = new ArrayList<>();
        for (int l = 0; l <= coupling.first().order(); l++) {
            int last = coupling.isLike() ? l : coupling.second().order();
            for (int other = 0; other <= Math.min(last, pairDegree - l); other++) {
                Side first = new Side(coupling.first(), l);
                Side second = new Side(coupling.second(), other);
                whole(l < other ? second : first, l < other ? first : second, pairDegree, rowsByL)
                        .cut(allocator, shapes);
            }
        }
        shapes.removeIf(shape -> shape.levels.length == 0);
        return shapes;
    }

    private static PatchShape whole(Side left, Side right, int pairDegree, int[] rowsByL) {
        int[] levels = IntStream.iterate(left.l + right.l, l -> l >= left.l - right.l, l -> l - 2)
                .filter(l -> rowsByL[l] > 0)
                .toArray();
        int highestSum = (pairDegree - left.l - right.l) / 2;
        int[] lengths = new int[Math.min(left.block.modes(left.l), highestSum + 1)];
        for (int n = 0; n < lengths.length; n++) {
            int partners = left.equals(right) ? n + 1 : right.block.modes(right.l);
            lengths[n] = Math.min(partners, highestSum - n + 1);
        }
        return new PatchShape(
                left,
                right,
                0,
                lengths,
                levels,
                Arrays.stream(levels).map(l -> rowsByL[l]).toArray());
    }

    private void cut(Allocator allocator, List<PatchShape> pieces) {
        int count = Math.ceilDiv(orders() * slots(), allocator.cachedVectors() / CACHE_PARTS);
        int height = Math.ceilDiv(lengths.length, count);
        for (int n = 0, end; n < lengths.length; n = end) {
            end = n + Allocator.evenPiece(lengths.length - n, height);
            pieces.add(new PatchShape(left, right, n, Arrays.copyOfRange(lengths, n, end), levels, rows));
        }
    }

    /** The number of m. */
    int orders() {
        return right.l + 1;
    }

    int slots() {
        return Arrays.stream(lengths).sum();
    }

    /** With the padding that a {@link Mixing} needs. */
    int paddedSlots() {
        return Math.ceilDiv(slots(), Mixing.UNIT) * Mixing.UNIT;
    }

    /** Among the products, from one m to the next. */
    int stride() {
        return slots() + OuterProducts.OVERSHOOT;
    }

    int productsSize() {
        return orders() * stride();
    }

    /** The entries of its share of R. */
    long weights() {
        return (long) paddedSlots() * Arrays.stream(rows).sum();
    }

    /** Its multiplications, for one direction in each of the rings that it takes. */
    long work(Rings rings) {
        long work = 2L * orders() * rings.directions(levels[0]);
        for (int level = 0; level < levels.length; level++) {
            work += (long) (orders() + rows[level]) * rings.directions(levels[level]);
        }
        return work * slots() / Rings.SIZE;
    }
}
