package dev.sonine.algorithm.batch;

import dev.sonine.algorithm.SphericalState;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.kernel.CoupledSums;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Steps 2 and 3 for complex harmonics, as a list of {@link CoupledSums}s. */
final class HarmonicTables implements BatchTables {
    /** Some n of one l, as many as a kernel takes. */
    private record Tile(int l, int n, int count) {
        /** The lowest. */
        int degree() {
            return l + 2 * n;
        }
    }

    private final HarmonicLayout layout;
    private final GauntSums gaunt;
    private final SphericalState.Transforms spherical;
    private final List<Tile> tiles;

    HarmonicTables(HarmonicLayout layout, GauntSums gaunt) {
        this.layout = layout;
        this.gaunt = gaunt;
        tiles = tiles(layout, CoupledSums.side(layout.allocator.panelWidth()));
        spherical = new SphericalState.Transforms(layout.basis, layout.allocator);
    }

    @Override
    public BatchEvaluator newEvaluator(BatchPlan plan) {
        return new HarmonicEvaluator(plan, layout, spherical);
    }

    @Override
    public PairRates ratesOf(ReducedTensor tensor, int pairDegree) {
        CoupledSums[] couplings = couplings(tensor, pairDegree);
        int first = layout.state(tensor.first());
        return (work, _) -> {
            work.rowScaling(work, layout.factor)
                    .size(1, layout.stateSize)
                    .from(work, first, 0)
                    .into(layout.scaled, 0, 1);
            for (CoupledSums coupling : couplings) {
                work.addCoupled(coupling);
            }
        };
    }

    /** The couplings of two tiles follow one another, so that the tiles stay in the cache. */
    private CoupledSums[] couplings(ReducedTensor tensor, int pairDegree) {
        List<CoupledSums> couplings = new ArrayList<>();
        for (Tile first : tiles) {
            for (Tile second : tiles) {
                if ((tensor.isLike() && second.l > first.l) || first.degree() + second.degree() > pairDegree) {
                    continue;
                }
                CoupledSums.Operand left = layout.operand(layout.scaled, first.l, first.n, first.count);
                CoupledSums.Operand right =
                        layout.operand(layout.state(tensor.second()), second.l, second.n, second.count);
                boolean mirrored = tensor.isLike() && first.l == second.l;
                for (int l = Math.abs(first.l - second.l); l <= Math.min(first.l + second.l, layout.order); l += 2) {
                    CoupledSums.Sum[] sums = gaunt.of(new GauntSums.Triple(l, first.l, second.l, mirrored));
                    couplings.add(
                            new CoupledSums(left, right, sums, mixing(tensor, l, first, second), targets(tensor, l)));
                }
            }
        }
        return couplings.toArray(CoupledSums[]::new);
    }

    private static List<Tile> tiles(HarmonicLayout layout, int side) {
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
