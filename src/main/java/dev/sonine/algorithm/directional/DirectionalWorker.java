package dev.sonine.algorithm.directional;

import dev.sonine.model.Block;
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
     * Writes the moments {@code m_D(e)} of every block, for each of a task's groups of directions, to its place in
     * {@code own}.
     *
     * @param own the evaluator's vectors
     * @param operands 1 for Q(f), and 2 for twice Q(f, g)
     */
    void runGroups(Sampling.Sampler sampler, Vectors own, int operands, PairRateTables[] rates, int firstGroup) {
        int members = Math.min(plan.groupsPerTask, plan.sampling.groups() - firstGroup);
        // 1 and 2. Turn each direction onto the third axis, and go to polar Laguerre functions across it.
        for (int member = 0; member < members; member++) {
            for (int operand = 0; operand < operands; operand++) {
                for (Block read : plan.read) {
                    int block = read.index();
                    sampler.turn(
                            plan.state(operand, block), firstGroup + member, work, plan.turned(member, operand, block));
                }
            }
        }
        work.clear(plan.moments(0), members * plan.blocks * degrees);
        for (int index = 0; index < rates.length; index++) {
            Pair pair = rates[index].pair;
            for (int member = 0; member < members; member++) {
                for (int operand = 0; operand < operands && pair.ratio() != 1; operand++) {
                    scaleForMasses(
                            own, index, plan.turned(member, operand, pair.first()), plan.rescaled(member, operand));
                }
                work.clear(plan.pairMoments(member), pair.feeds() * degrees);
            }
            for (int block = 0; block < tables.sums[firstGroup][index].length; block++) {
                for (int member = 0; member < members; member++) {
                    addBlock(tables.sums[firstGroup + member][index][block], rates[index], member, operands);
                }
            }
            for (int member = 0; member < members; member++) {
                addToTargets(own, index, member);
            }
        }
        for (int member = 0; member < members; member++) {
            own.copy(work, plan.moments(member), plan.groupMoments(firstGroup + member), plan.blocks * degrees);
        }
    }

    private void addBlock(PairTerms.Sums sums, PairRateTables rates, int member, int operands) {
        Pair pair = rates.pair;
        // 3. The products F of the pair, a block at a time so that they stay in the cache.
        sums.compute(work, first(pair, member, 0), plan.turned(member, operands - 1, pair.second()), plan.products);
        if (operands > 1) {
            sums.compute(work, first(pair, member, 1), plan.turned(member, 0, pair.second()), plan.otherProducts);
            work.accumulate(
                    work, plan.otherProducts, plan.products, 2 * sums.block().columns());
        }
        // 4. Weigh them with W, for each feed.
        for (int feed = 0; feed < pair.feeds(); feed++) {
            int to = plan.pairMoments(member) + feed * degrees;
            rates.table(feed).add(work, sums.block(), plan.products, to, to + Sampling.moment(plan.order, 1));
        }
    }

    /** Where the turned state of a pair's first block stands, with the scale that the masses ask for. */
    private int first(Pair pair, int member, int operand) {
        return pair.ratio() == 1 ? plan.turned(member, operand, pair.first()) : plan.rescaled(member, operand);
    }

    private void scaleForMasses(Vectors own, int index, int from, int to) {
        PolarLayout polar = plan.polar;

        for (int k = 0; k <= plan.order; k += polar.columnLength()) {
            for (int s = 0; s + k <= plan.order; s++) {
                int start = polar.start(s) + polar.offset(k);
                work.rowScaling(own, plan.massScales(index, s))
                        .size(1, polar.length(s))
                        .from(work, from + start, 0)
                        .into(to + start, 0, 1);
            }
        }
    }

    private void addToTargets(Vectors own, int index, int member) {
        Pair pair = plan.pairs.get(index);
        int scaled = plan.pairMoments(member) + pair.feeds() * degrees;
        for (int feed = 0; feed < pair.feeds(); feed++) {
            work.rowScaling(own, plan.factor(index))
                    .size(1, degrees)
                    .from(work, plan.pairMoments(member) + feed * degrees, 0)
                    .into(scaled, 0, 1);
            work.accumulate(
                    work,
                    scaled,
                    plan.moments(member) + pair.feed(feed).target().index() * degrees,
                    degrees);
        }
    }
}
