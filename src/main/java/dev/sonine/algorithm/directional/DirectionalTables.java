package dev.sonine.algorithm.directional;

import java.util.List;
import java.util.function.Supplier;

/** Everything that the evaluators of one operator share. */
final class DirectionalTables {
    final Supplier<Sampling.Sampler> samplers;

    /** By group, pair and block. */
    final PairTerms.Sums[][][] sums;

    final List<Supplier<PairRateTables>> rates;

    DirectionalTables(DirectionalPlan plan) {
        int order = plan.order;
        Sampling sampling = plan.sampling;
        samplers = sampling.build();
        sums = new PairTerms.Sums[sampling.groups()][][];
        for (int group = 0; group < sums.length; group++) {
            boolean round = sampling.isRound(group);
            sums[group] =
                    group > 0 && round == sampling.isRound(group - 1) ? sums[group - 1] : sums(plan, round ? 0 : order);
        }
        rates = plan.pairs.stream()
                .map(pair -> PairRateTables.source(order, pair))
                .toList();
    }

    private static PairTerms.Sums[][] sums(DirectionalPlan plan, int maxM) {
        PairTerms terms = new PairTerms(plan.order, maxM, plan.polar, plan.allocator);
        return plan.pairs.stream().map(pair -> terms.sums(pair.products())).toArray(PairTerms.Sums[][]::new);
    }
}
