package dev.sonine.algorithm.zonal;

import dev.sonine.algorithm.axial.TensorBuilder;
import dev.sonine.model.Block;
import dev.sonine.model.Coupling;
import java.util.Arrays;
import java.util.List;

/** The {@link Patch}es of one pair, while their R is filled. Each feed may be filled by a thread of its own. */
final class RadialTable {
    final List<Patch> patches;

    private final TensorBuilder.Shared shared;

    /** By l' and l''. */
    private final Patch[][][] byHarmonics;

    RadialTable(ZonalPlan plan, int pair, TensorBuilder.Shared shared) {

        this.shared = shared;
        patches = plan.shapes.get(pair).stream()
                .map(shape -> new Patch(plan, pair, shape, shared.integrals))
                .toList();
        byHarmonics = new Patch[plan.layout.order + 1][plan.layout.order + 1][0];
        Block first = plan.couplings.get(pair).first();
        for (Patch patch : patches) {
            PatchShape shape = patch.shape;
            boolean leftIsFirst = shape.left().block().equals(first);
            Patch[][] row = byHarmonics[(leftIsFirst ? shape.left() : shape.right()).l()];
            int second = (leftIsFirst ? shape.right() : shape.left()).l();
            row[second] = Arrays.copyOf(row[second], row[second].length + 1);
            row[second][row[second].length - 1] = patch;
        }
    }

    /** A power law's R is that of unit variance. */
    void fill(Coupling coupling, int index) {
        boolean like = coupling.isLike();
        TensorBuilder builder =
                new TensorBuilder(shared, coupling, coupling.feeds().get(index), 1);
        TensorBuilder.Sink sink = (l, n, firstL, i, secondL, j, value) -> {
            // One block keeps only one order of two different modes.
            double weight = like && (firstL != secondL || i != j) ? 2 * value : value;
            for (Patch patch : byHarmonics[firstL][secondL]) {
                patch.set(index, l, n, firstL < secondL ? j : i, firstL < secondL ? i : j, weight);
            }
        };
        for (int l = 0; l <= builder.lastPart(); l++) {
            builder.fill(l, sink);
        }
    }
}
