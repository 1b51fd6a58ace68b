package dev.sonine.algorithm.batch;

import dev.sonine.algorithm.SphericalState;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.kernel.CoupledSums;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Steps 2 and 3 for complex harmonics, as a list of {@link CoupledSums}s. */
final class HarmonicTables implements BatchTables {
    /** Some n of one l, as many as a kernel takes. */
    private record Tile(int l, int n, int count) {}

    private final HarmonicLayout layout;
    private final GauntSums gaunt;
    private final SphericalState.Transforms spherical;

    HarmonicTables(HarmonicLayout layout, GauntSums gaunt) {
        this.layout = layout;
        this.gaunt = gaunt;

        spherical = new SphericalState.Transforms(layout.basis, layout.allocator);
    }

    @Override
    public BatchEvaluator newEvaluator(BatchPlan plan) {
        return new HarmonicEvaluator(plan, layout, spherical);
    }

    @Override
    public FrameRates.OfPair ratesOf(ReducedTensor tensor) {
        CoupledSums[] couplings = couplings(tensor);
        HarmonicLayout.Part first = layout.parts[tensor.pair.first().index()];
        return (work, _) -> {
            if (!layout.isPure) {
                work.rowScaling(work, layout.factor)
                        .size(1, first.stateSize)
                        .from(work, first.state, 0)
                        .into(layout.scaled, 0, 1);
            }
            for (CoupledSums coupling : couplings) {
                work.addCoupled(coupling);
            }
        };
    }

    /** The couplings of two tiles follow one another, so that the tiles stay in the cache. */
    private CoupledSums[] couplings(ReducedTensor tensor) {
        boolean like = tensor.pair.isLike();
        List<CoupledSums> couplings = new ArrayList<>();
        for (int firstL = 0; firstL <= layout.order; firstL++) {
            for (int secondL = 0; secondL <= (like ? firstL : layout.order); secondL++) {
                int columns = layout.columns(tensor.pair, firstL, secondL);
                for (Tile second : tiles(tensor.pair.second(), secondL, columns)) {
                    int rows = CoupledSums.mostRows(second.count, layout.allocator.panelWidth());
                    for (Tile first : tiles(tensor.pair.first(), firstL, rows)) {
                        for (int l = Math.abs(firstL - secondL);
                                l <= Math.min(firstL + secondL, layout.order);
                                l += 2) {
                            addCoupling(tensor, l, first, second, couplings);
                        }
                    }
                }
            }
        }
        return couplings.toArray(CoupledSums[]::new);
    }

    private static List<Tile> tiles(Radials species, int l, int largest) {
        List<Tile> tiles = new ArrayList<>();
        for (int n = 0; n < species.count(l); n += tiles.getLast().count) {
            tiles.add(new Tile(l, n, Allocator.evenPiece(species.count(l) - n, largest)));
        }
        return tiles;
    }

    /** Rates that the two tiles do not feed are left out, as most are for β = 0 or a rotation that is frozen. */
    private void addCoupling(ReducedTensor tensor, int l, Tile first, Tile second, List<CoupledSums> couplings) {
        SpeciesPair pair = tensor.pair;
        int products = first.count * second.count;
        int[] targets = new int[pair.rows(l)];
        double[] mixing = new double[targets.length * products];
        int fed = 0;
        int row = 0;
        for (Radials species : pair.targets()) {
            HarmonicLayout.Part target = layout.parts[species.index()];
            for (int n = 0; n < target.count(l); n++, row++) {
                boolean feeds = false;
                for (int i = first.n, at = fed * products; i < first.n + first.count; i++) {
                    for (int j = second.n; j < second.n + second.count; j++, at++) {
                        mixing[at] = tensor.get(l, row, first.l, i, second.l, j);
                        feeds |= mixing[at] != 0;
                    }
                }
                if (feeds) {
                    targets[fed++] = target.rate(l, n);
                }
            }
        }
        if (fed > 0) {
            HarmonicLayout.Part right = layout.parts[pair.second().index()];
            couplings.add(new CoupledSums(
                    layout.parts[pair.first().index()].operand(layout.scaled, first.l, first.n, first.count),
                    right.operand(right.state, second.l, second.n, second.count),
                    gaunt.of(new GauntSums.Triple(l, first.l, second.l, pair.isLike() && first.l == second.l)),
                    Arrays.copyOf(mixing, fed * products),
                    Arrays.copyOf(targets, fed)));
        }
    }
}
