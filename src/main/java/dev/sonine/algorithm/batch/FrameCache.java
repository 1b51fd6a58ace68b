package dev.sonine.algorithm.batch;

import dev.sonine.algorithm.PairKernels;
import dev.sonine.algorithm.axial.AxialBasis;
import dev.sonine.algorithm.axial.TensorBuilder;
import dev.sonine.gas.CollisionKernel;
import java.util.ArrayList;
import java.util.List;

/** Builds the tables of a frame, and keeps those of the last few. One thread uses it at a time. */
final class FrameCache {
    final BatchTables tables;

    private final BatchPlan plan;
    private final TensorBuilder.Shared shared;

    /** The last used stands last. */
    private final List<FrameRates> kept = new ArrayList<>();

    FrameCache(BatchPlan plan) {
        this.plan = plan;
        shared = new TensorBuilder.Shared(new AxialBasis(plan.basis.order()));
        tables = plan.layout.build(shared);
    }

    FrameRates at(double temperature) {
        for (int i = kept.size() - 1; i >= 0; i--) {
            if (kept.get(i).temperature == temperature) {
                kept.add(kept.remove(i));
                return kept.getLast();
            }
        }
        List<FrameRates.Pair> pairs = new ArrayList<>();
        for (int a = 0; a < plan.kernels.mixture().size(); a++) {
            for (int b = 0; b <= a; b++) {
                boolean known =
                        !kept.isEmpty() && plan.kernels.mixture().kernel(a, b).isPowerLaw();
                pairs.add(known ? kept.getLast().pairs[pairs.size()] : pair(a, b, temperature));
            }
        }
        if (kept.size() == plan.frames()) {
            kept.removeFirst();
        }
        kept.add(new FrameRates(temperature, pairs.toArray(FrameRates.Pair[]::new)));
        return kept.getLast();
    }

    private FrameRates.Pair pair(int a, int b, double temperature) {
        PairKernels kernels = plan.kernels;
        CollisionKernel kernel = kernels.mixture().kernel(a, b);
        double ratio = kernels.varianceRatio(a, b);
        ReducedTensor tensor =
                new ReducedTensor(shared, plan.basis, kernels, a, b, kernel.isPowerLaw() ? 1 : ratio * temperature);
        return new FrameRates.Pair(
                kernel.isPowerLaw() ? kernel.beta() : 0, ratio, tables.ratesOf(tensor, kernels.pairDegree(a, b)));
    }
}
