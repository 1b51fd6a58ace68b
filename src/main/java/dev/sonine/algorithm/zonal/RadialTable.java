package dev.sonine.algorithm.zonal;

import dev.sonine.algorithm.Coupling;
import dev.sonine.algorithm.InnerBlocks;
import dev.sonine.algorithm.axial.AxialBasis;
import dev.sonine.algorithm.axial.TensorBuilder;
import dev.sonine.simd.Matrix;
import java.util.Arrays;
import java.util.List;

/** The {@link Patch}es of one pair, while their R is filled. Each feed may be filled by a thread of its own. */
final class RadialTable {
    final List<Patch> patches;

    private final ZonalPlan plan;
    private final TensorBuilder.Shared shared;

    /** By l' and l''. */
    private final Patch[][][] byHarmonics;

    RadialTable(ZonalPlan plan, int pair, TensorBuilder.Shared shared) {
        this.plan = plan;
        this.shared = shared;
        patches = plan.shapes.get(pair).stream()
                .map(shape -> new Patch(plan, pair, shape, shared.coupling()))
                .toList();
        byHarmonics = new Patch[plan.layout.order + 1][plan.layout.order + 1][0];
        int first = plan.couplings.get(pair).first();
        for (Patch patch : patches) {
            PatchShape shape = patch.shape;
            boolean leftIsFirst = shape.left().block() == first;
            Patch[][] row = byHarmonics[(leftIsFirst ? shape.left() : shape.right()).l()];
            int second = (leftIsFirst ? shape.right() : shape.left()).l();
            row[second] = Arrays.copyOf(row[second], row[second].length + 1);
            row[second][row[second].length - 1] = patch;
        }
    }

    /** A power law's R is that of unit variance. */
    void fill(Coupling coupling, int index) {
        Coupling.Feed feed = coupling.feeds().get(index);
        boolean like = coupling.first() == coupling.second();
        Matrix[] blocks = InnerBlocks.zeros(plan.layout.order);
        feed.source().fill(1, blocks);
        double first = 1 / (1 + coupling.ratio());
        double second = coupling.ratio() * first;
        TensorBuilder builder = new TensorBuilder(
                shared,
                feed.ofSecond()
                        ? new TensorBuilder.Collision(blocks, second, first, like, 1)
                        : new TensorBuilder.Collision(blocks, first, second, like, 1));
        TensorBuilder.Sink sink = (l, n, firstL, i, secondL, j, value) -> {
            // One block keeps only one order of two different modes.
            double weight = like && (firstL != secondL || i != j) ? 2 * value : value;
            for (Patch patch : byHarmonics[firstL][secondL]) {
                patch.set(index, l, n, firstL < secondL ? j : i, firstL < secondL ? i : j, weight);
            }
        };
        TensorBuilder.Sink exchanged =
                (l, n, ownL, i, partnerL, j, value) -> sink.accept(l, n, partnerL, j, ownL, i, value);
        AxialBasis own = basis(feed.ofSecond() ? coupling.second() : coupling.first());
        AxialBasis partner = basis(feed.ofSecond() ? coupling.first() : coupling.second());
        for (int l = 0; l <= own.order(); l++) {
            builder.fill(l, basis(feed.target()), own, partner, feed.ofSecond() ? exchanged : sink);
        }
    }

    private AxialBasis basis(int block) {
        return shared.basis().layer((plan.layout.order - plan.orders[block]) / 2);
    }
}
