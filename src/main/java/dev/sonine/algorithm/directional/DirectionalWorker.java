package dev.sonine.algorithm.directional;

import dev.sonine.simd.Vectors;

/** One thread's part in the directional algorithm: the four steps for a group of directions. */
final class DirectionalWorker {
    private final DirectionalPlan plan;
    private final DirectionalTables tables;
    final Vectors work;

    /** The number of moments {@code m_D}. */
    private final int degrees;

    DirectionalWorker(DirectionalPlan plan, DirectionalTables tables) {
        this.plan = plan;
        this.tables = tables;
        work = plan.allocator.allocate(plan.scratchSize);
        degrees = plan.order + 1;
    }

    /**
     * Writes the moments {@code m_D(e)} of every block, for a vector of directions, to the group's place in
     * {@code own}.
     *
     * @param own the evaluator's vectors
     * @param operands 1 for Q(f), and 2 for twice Q(f, g)
     */
    void runGroup(Sampling.Sampler sampler, Vectors own, int operands, PairRates[] rates, int group) {
        // 1 and 2. Turn each direction onto the third axis, and go to polar Laguerre functions across it.
        for (int operand = 0; operand < operands; operand++) {
            for (int block : plan.read) {
                sampler.turn(plan.state(operand, block), group, work, plan.turned(operand, block));
            }
        }
        work.clear(plan.moments, plan.blocks * degrees);
        for (int index = 0; index < rates.length; index++) {
            Pair pair = rates[index].pair;
            int first = scaledForMasses(own, pair, index, 0);
            int otherFirst = operands > 1 ? scaledForMasses(own, pair, index, 1) : first;
            work.clear(plan.pairMoments, pair.feeds() * degrees);
            for (PairTerms.Sums sums : tables.sums[group][index]) {
                // 3. The products T of the pair, a block at a time so that they stay in the cache.
                sums.compute(work, first, plan.turned(operands - 1, pair.second()), plan.products);
                if (operands > 1) {
                    sums.compute(work, otherFirst, plan.turned(0, pair.second()), plan.otherProducts);
                    work.accumulate(
                            work,
                            plan.otherProducts,
                            plan.products,
                            2 * sums.block().columns());
                }
                // 4. Weigh them with W, for each feed.
                for (int feed = 0; feed < pair.feeds(); feed++) {
                    int to = plan.pairMoments + feed * degrees;
                    rates[index]
                            .table(feed)
                            .add(work, sums.block(), plan.products, to, to + Sampling.moment(plan.order, 1));
                }
            }
            addToTargets(own, index);
        }
        own.copy(work, plan.moments, plan.groupMoments(group), plan.blocks * degrees);
    }

    /** Where the turned state of a pair's first block stands, with the scale that the masses ask for. */
    private int scaledForMasses(Vectors own, Pair pair, int index, int operand) {
        int from = plan.turned(operand, pair.first());
        if (pair.ratio() == 1) {
            return from;
        }
        PolarLayout polar = plan.polar;
        int to = plan.rescaled + operand * polar.size();
        for (int k = 0; k <= plan.order; k += polar.columnLength()) {
            for (int s = 0; s + k <= plan.order; s++) {
                int start = polar.start(s) + polar.offset(k);
                work.rowScaling(own, plan.massScales(index, s))
                        .size(1, polar.length(s))
                        .from(work, from + start, 0)
                        .into(to + start, 0, 1);
            }
        }
        return to;
    }

    private void addToTargets(Vectors own, int index) {
        Pair pair = plan.pairs.get(index);
        int scaled = plan.pairMoments + pair.feeds() * degrees;
        for (int feed = 0; feed < pair.feeds(); feed++) {
            work.rowScaling(own, plan.factor(index))
                    .size(1, degrees)
                    .from(work, plan.pairMoments + feed * degrees, 0)
                    .into(scaled, 0, 1);
            work.accumulate(work, scaled, plan.moments + pair.feed(feed).target() * degrees, degrees);
        }
    }
}
