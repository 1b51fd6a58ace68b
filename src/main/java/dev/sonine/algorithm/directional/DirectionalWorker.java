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
     * Writes the moments {@code m_D(e)} of every species, for a vector of directions, to the group's place in
     * {@code own}.
     *
     * @param own the evaluator's vectors
     * @param operands 1 for Q(f), and 2 for twice Q(f, g)
     */
    void runGroup(Sampling.Sampler sampler, Vectors own, int operands, PairRates[] rates, int group) {
        // 1 and 2. Turn each direction onto the third axis, and go to polar Laguerre functions across it.
        for (int operand = 0; operand < operands; operand++) {
            for (int species = 0; species < plan.species; species++) {
                sampler.turn(own, plan.state(operand, species), group, work, plan.turned(operand, species));
            }
        }
        work.clear(plan.moments, plan.species * degrees);
        for (int index = 0; index < rates.length; index++) {
            Pair pair = plan.pairs.get(index);
            int first = scaledForMasses(index, 0);
            int otherFirst = operands > 1 ? scaledForMasses(index, 1) : first;
            work.clear(plan.pairMoments, pair.partners() * degrees);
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
                // 4. Weigh them with W, for each partner.
                for (int partner = 0; partner < pair.partners(); partner++) {
                    int to = plan.pairMoments + partner * degrees;
                    rates[index]
                            .table(partner)
                            .add(work, sums.block(), plan.products, to, to + Sampling.moment(plan.order, 1));
                }
            }
            addToSpecies(own, index);
        }
        own.copy(work, plan.moments, plan.groupMoments(group), plan.species * degrees);
    }

    /** Where the turned state of a pair's first species stands, with the scale that the masses ask for. */
    private int scaledForMasses(int index, int operand) {
        Pair pair = plan.pairs.get(index);
        int from = plan.turned(operand, pair.first());
        if (pair.massRatio() == 1) {
            return from;
        }
        PolarLayout polar = plan.polar;
        int to = plan.rescaled + operand * polar.size();
        for (int k = 0; k <= plan.order; k += polar.slabThickness()) {
            for (int m = 0; m + k <= plan.order; m++) {
                int start = polar.column(m, 0, 0) + polar.offset(k);
                int row = polar.parts() * polar.columnLength(m);
                work.rowScaling(tables.factors, tables.massScales(index, m))
                        .size(polar.radialModes(m + k), row)
                        .from(work, from + start, row)
                        .into(to + start, row, 1);
            }
        }
        return to;
    }

    private void addToSpecies(Vectors own, int index) {
        Pair pair = plan.pairs.get(index);
        int scaled = plan.pairMoments + 2 * degrees;
        for (int partner = 0; partner < pair.partners(); partner++) {
            work.rowScaling(own, plan.factor(index))
                    .size(1, degrees)
                    .from(work, plan.pairMoments + partner * degrees, 0)
                    .into(scaled, 0, 1);
            work.accumulate(work, scaled, plan.moments + pair.species(partner) * degrees, degrees);
        }
    }
}
