package dev.sonine.algorithm.directional;

import dev.sonine.simd.Vectors;
import java.util.List;
import java.util.function.Supplier;

/** Everything that the evaluators of one operator share. */
final class DirectionalTables {
    final Supplier<Sampling.Sampler> samplers;

    /** By group, pair and block. */
    final PairTerms.Sums[][][] sums;

    final List<Supplier<PairRates>> rates;

    /** The {@link #massScales}, which are the same in every lane. */
    final Vectors factors;

    private final int order;

    DirectionalTables(DirectionalPlan plan) {
        order = plan.order;
        Sampling sampling = plan.sampling;
        samplers = sampling.build();
        sums = new PairTerms.Sums[sampling.groups()][][];
        for (int group = 0; group < sums.length; group++) {
            boolean round = sampling.isRound(group);
            sums[group] =
                    group > 0 && round == sampling.isRound(group - 1) ? sums[group - 1] : sums(plan, round ? 0 : order);
        }
        rates = plan.pairs.stream()
                .map(pair -> PairRates.source(order, pair, plan.kernels.blocks(pair.first(), pair.second())))
                .toList();
        factors = plan.allocator.allocate(factorsSize(plan));
        for (int pair = 0; pair < plan.pairs.size(); pair++) {
            for (int s = 0; s <= order; s++) {
                factors.broadcast(
                        massScales(pair, s), StrictMath.pow(plan.pairs.get(pair).massRatio(), s / 2.0));
            }
        }
    }

    private static PairTerms.Sums[][] sums(DirectionalPlan plan, int maxM) {
        PairTerms terms = new PairTerms(plan.order, maxM, plan.polar);
        return plan.pairs.stream()
                .map(pair -> pair.products().blocks().stream().map(terms::sums).toArray(PairTerms.Sums[]::new))
                .toArray(PairTerms.Sums[][]::new);
    }

    static int factorsSize(DirectionalPlan plan) {
        return 2 * plan.pairs.size() * (plan.order / 2 + 1);
    }

    /** By s from a given one, in steps of two: {@code tan^s φ}, which turns the scale of equal masses into a pair's. */
    int massScales(int pair, int s) {
        return (2 * pair + s % 2) * (order / 2 + 1) + s / 2;
    }
}
