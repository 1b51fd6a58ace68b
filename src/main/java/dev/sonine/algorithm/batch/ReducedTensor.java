package dev.sonine.algorithm.batch;

import dev.sonine.algorithm.axial.TensorBuilder;
import dev.sonine.model.Block;
import dev.sonine.model.Coupling;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Step 3: the rates of one pair among the modes with m = 0, in one frame. Rotations fix all other rates from these. The
 * rows of an l are the {@link Radials} of each target in turn. One gas keeps only one order of two different l, and is
 * symmetric in two modes of one l.
 */
final class ReducedTensor {
    final SpeciesPair pair;
    private final int maxL;

    /** By l. */
    private final int[] firstCounts;

    private final int[] secondCounts;

    /** By the three l, and then by {@link #index}. Only the l that couple have entries. */
    private final double[][][][] entries;

    ReducedTensor(TensorBuilder.Shared shared, SpeciesPair pair, double temperature) {
        this.pair = pair;
        maxL = pair.first().maxL();
        firstCounts = IntStream.rangeClosed(0, maxL).map(pair.first()::count).toArray();
        secondCounts = IntStream.rangeClosed(0, maxL).map(pair.second()::count).toArray();
        entries = new double[maxL + 1][maxL + 1][maxL + 1][];
        for (Coupling coupling : pair.couplings()) {
            for (Coupling.Feed feed : coupling.feeds()) {
                TensorBuilder builder = new TensorBuilder(shared, coupling, feed, temperature);
                TensorBuilder.Sink sink = sink(coupling, feed);
                for (int l = 0; l <= Math.min(maxL, builder.lastPart()); l++) {
                    builder.fill(l, sink);
                }
            }
        }
    }

    /** An upper bound on the heap that one takes, with the weights that it is built from. */
    static long bytes(SpeciesPair pair, int order) {
        long side = order + 2L;
        long rows = pair.targets().stream().mapToInt(Radials::total).sum();
        long entries = rows * pair.first().total() * pair.second().total();
        return Double.BYTES
                * (entries / (pair.first().maxL() == 0 ? 1 : pair.isLike() ? 4 : 2)
                        + side * side * side * (side / 2 + 4));
    }

    private TensorBuilder.Sink sink(Coupling coupling, Coupling.Feed feed) {
        Radials target = feed.ofSecond() ? pair.second() : pair.first();
        int[] rows = starts(target, feed.target());
        if (!target.equals(pair.targets().getFirst())) {
            Arrays.setAll(rows, l -> rows[l] + firstCounts[l]);
        }
        int[] firsts = starts(pair.first(), coupling.first());
        int[] seconds = starts(pair.second(), coupling.second());
        boolean like = pair.isLike();
        boolean oneBlock = coupling.isLike();
        return (l, n, firstL, i, secondL, j, value) -> {
            if (l > maxL || firstL > maxL || secondL > maxL) {
                return;
            }
            int row = rows[l] + n;
            int first = firsts[firstL] + i;
            int second = seconds[secondL] + j;
            if (!like || firstL > secondL) {
                // The builder leaves out the other order of two l within one block.
                set(l, row, firstL, first, secondL, second, oneBlock ? 2 * value : value);
            } else if (firstL < secondL) {
                set(l, row, secondL, second, firstL, first, value);
            } else if (oneBlock) {
                set(l, row, firstL, first, secondL, second, value);
            } else {
                set(l, row, firstL, first, secondL, second, value / 2);
                set(l, row, firstL, second, secondL, first, value / 2);
            }
        };
    }

    private int[] starts(Radials species, Block block) {
        return IntStream.rangeClosed(0, maxL)
                .map(l -> species.start(block.layer(), l))
                .toArray();
    }

    double get(int l, int row, int firstL, int i, int secondL, int j) {
        double[] block = entries[l][firstL][secondL];
        return block == null ? 0 : block[index(row, firstL, i, secondL, j)];
    }

    private void set(int l, int row, int firstL, int i, int secondL, int j, double value) {
        if (entries[l][firstL][secondL] == null) {
            entries[l][firstL][secondL] = new double[index(pair.rows(l), firstL, 0, secondL, 0)];
        }
        entries[l][firstL][secondL][index(row, firstL, i, secondL, j)] = value;
    }

    private int index(int row, int firstL, int i, int secondL, int j) {
        return (row * firstCounts[firstL] + i) * secondCounts[secondL] + j;
    }
}
