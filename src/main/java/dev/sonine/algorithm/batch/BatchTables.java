package dev.sonine.algorithm.batch;

import dev.sonine.algorithm.Footprint;
import dev.sonine.algorithm.SphericalState;
import dev.sonine.algorithm.axial.AxialBasis;
import dev.sonine.algorithm.axial.TensorBuilder;
import dev.sonine.gas.Mixture;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Coupling;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Everything that the evaluators of one operator share. */
final class BatchTables {
    /** What the objects around the numbers take, by a generous count. */
    private static final int BYTES_PER_SUM = 56;

    private static final int BYTES_PER_COUPLING = 160;

    /**
     * @param varianceRatio the variance of the pair's relative velocity, over the temperature of the mixture's frame
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in a hot loop.
    record Pair(int first, double beta, double varianceRatio, Coupling[] couplings) {}

    /** Some n of one l, as many as a kernel takes. */
    private record Tile(int l, int n, int count) {
        /** The lowest. */
        int degree() {
            return l + 2 * n;
        }
    }

    final SphericalState.Transforms spherical;
    final Pair[] pairs;

    private final BatchLayout layout;
    private final List<Tile> tiles;

    BatchTables(BatchPlan plan) {
        layout = plan.layout;
        tiles = tiles(layout, Coupling.side(plan.allocator));
        spherical = new SphericalState.Transforms(plan.basis, plan.allocator);
        Mixture mixture = plan.kernels.mixture();
        TensorBuilder.Shared shared = new TensorBuilder.Shared(new AxialBasis(layout.order));
        GauntSums gaunt = new GauntSums(shared.coupling());
        List<Pair> all = new ArrayList<>();
        for (int a = 0; a < mixture.size(); a++) {
            for (int b = 0; b <= a; b++) {
                Coupling[] couplings =
                        couplings(new ReducedTensor(shared, mixture, a, b), gaunt, plan.kernels.pairDegree(a, b));
                all.add(new Pair(a, mixture.kernel(a, b).beta(), plan.kernels.varianceRatio(a, b), couplings));
            }
        }
        pairs = all.toArray(Pair[]::new);
    }

    /** An upper bound, which counts every pair as unlike and keeps one {@link ReducedTensor}. */
    static Footprint footprint(BatchPlan plan) {
        BatchLayout layout = plan.layout;
        int species = plan.kernels.mixture().size();
        int pairs = species * (species + 1) / 2;
        int side = Coupling.side(plan.allocator);
        long bytes = 0;
        for (int first = 0; first <= layout.order; first++) {
            for (int second = 0; second <= (species == 1 ? first : layout.order); second++) {
                long products = (long) layout.modes(first) * layout.modes(second);
                long tiles = (long) Math.ceilDiv(layout.modes(first), side) * Math.ceilDiv(layout.modes(second), side);
                for (int l = Math.abs(first - second); l <= Math.min(first + second, layout.order); l += 2) {
                    bytes += (l + 1L) * (BYTES_PER_SUM + Double.BYTES * (2L * Math.min(first, second) + 1));
                    bytes +=
                            (pairs + 1) * (tiles * BYTES_PER_COUPLING + 2L * Double.BYTES * products * layout.modes(l));
                }
            }
        }
        return new Footprint(0, bytes);
    }

    /** The couplings of two tiles follow one another, so that the tiles stay in the cache. */
    private Coupling[] couplings(ReducedTensor tensor, GauntSums gaunt, int pairDegree) {
        List<Coupling> couplings = new ArrayList<>();
        for (Tile first : tiles) {
            for (Tile second : tiles) {
                if ((tensor.isLike() && second.l > first.l) || first.degree() + second.degree() > pairDegree) {
                    continue;
                }
                Coupling.Operand left = layout.operand(layout.scaled, first.l, first.n, first.count);
                Coupling.Operand right =
                        layout.operand(layout.state(tensor.second()), second.l, second.n, second.count);
                boolean mirrored = tensor.isLike() && first.l == second.l;
                for (int l = Math.abs(first.l - second.l); l <= Math.min(first.l + second.l, layout.order); l += 2) {
                    Coupling.Sum[] sums = gaunt.of(new GauntSums.Triple(l, first.l, second.l, mirrored));
                    couplings.add(
                            new Coupling(left, right, sums, mixing(tensor, l, first, second), targets(tensor, l)));
                }
            }
        }
        return couplings.toArray(Coupling[]::new);
    }

    private static List<Tile> tiles(BatchLayout layout, int side) {
        List<Tile> tiles = new ArrayList<>();
        for (int l = 0; l <= layout.order; l++) {
            for (int n = 0; n < layout.modes(l); n += tiles.getLast().count) {
                tiles.add(new Tile(l, n, Allocator.evenPiece(layout.modes(l) - n, side)));
            }
        }
        return tiles;
    }

    private double[] mixing(ReducedTensor tensor, int l, Tile first, Tile second) {
        double[] mixing = new double[tensor.rows(l) * first.count * second.count];
        for (int row = 0, at = 0; row < tensor.rows(l); row++) {
            for (int i = first.n; i < first.n + first.count; i++) {
                for (int j = second.n; j < second.n + second.count; j++) {
                    mixing[at++] = tensor.get(l, row, first.l, i, second.l, j);
                }
            }
        }
        return mixing;
    }

    private int[] targets(ReducedTensor tensor, int l) {
        int modes = layout.modes(l);
        return IntStream.range(0, tensor.rows(l))
                .map(row -> layout.rate(row < modes ? tensor.first() : tensor.second(), l, row % modes))
                .toArray();
    }
}
