package dev.sonine.algorithm.zonal;

import dev.sonine.algorithm.BlockEvaluator;
import dev.sonine.algorithm.SphericalState;
import dev.sonine.algorithm.Workers;
import dev.sonine.distribution.Basis;
import dev.sonine.simd.Vectors;

/** Runs the five steps. The rates of the tasks are added in a fixed order, so no bit depends on the threads. */
final class ZonalEvaluator extends BlockEvaluator {
    private final ZonalPlan plan;
    private final Basis basis;
    private final SphericalState spherical;
    private final RingTurns turns;
    private final Patch[][] patches;
    private final Workers<Vectors> workers;
    private final Workers.Task<Vectors> task = this::runTask;
    private final Vectors own;

    private final double[] full;

    // What the tasks are at now.
    private final double[] factors;
    private int operands;

    /** @param patches by task */
    ZonalEvaluator(
            ZonalPlan plan, SphericalState spherical, RingTurns turns, Patch[][] patches, Workers<Vectors> workers) {
        super(plan.model);
        this.plan = plan;
        this.spherical = spherical;
        this.turns = turns;
        this.patches = patches;
        this.workers = workers;
        basis = plan.layout.basis;
        own = plan.layout.allocator.allocate(plan.evaluatorSize);

        full = new double[basis.full().size()];
        factors = new double[plan.couplings.size()];
    }

    @Override
    public SphericalState sphericalState() {
        return spherical;
    }

    /** 1. Turn each direction onto the third axis. */
    @Override
    protected void load(int operand, int block, double[] coefficients) {
        basis.expand(coefficients, 0, full, 0);
        spherical.load(full);
        turns.turn(spherical, own, plan.turnScratch, plan.copy(operand, block, 0));
    }

    @Override
    protected void run(double temperature, int operandCount, boolean share) {
        operands = operandCount;
        for (int pair = 0; pair < factors.length; pair++) {
            factors[pair] = plan.couplings.get(pair).factor(temperature);
        }
        workers.forEach(patches.length, share, task);
        for (int other = 1; other < patches.length; other++) {
            own.accumulate(own, plan.rates(other, 0), plan.rates(0, 0), ratesOfTask());
        }
    }

    /** 5. Fit the harmonics of each l to its zonal rates. */
    @Override
    protected void store(int block, double factor, double[] rates, boolean share) {
        turns.fit(own, plan.rates(0, 0) + block * plan.layout.ratesSize, plan.groupStride(), spherical);
        spherical.storeSum(factor, full);
        basis.restrict(full, 0, rates, 0);
    }

    private int ratesOfTask() {
        return plan.layout.groups() * plan.groupStride();
    }

    private void runTask(int index, Vectors work) {
        // The padding of a patch weighs what lies beyond it with 0, so that must not be an earlier overflow.
        work.clear(0, operands * plan.productsSize);
        own.clear(plan.rates(index, 0), ratesOfTask());
        for (Patch patch : patches[index]) {
            for (int group = 0; group < patch.groups(); group++) {
                // 2. Multiply the modes that share an order m.
                patch.multiply(
                        own, plan.copy(0, patch.left, group), plan.copy(operands - 1, patch.right, group), work, 0);
                if (operands > 1) {
                    patch.multiply(
                            own,
                            plan.copy(1, patch.left, group),
                            plan.copy(0, patch.right, group),
                            work,
                            plan.productsSize);
                    work.accumulate(work, plan.productsSize, 0, patch.productsSize);
                }
                // 3 and 4. Sum over m with G, and mix the radial modes with R.
                patch.addRates(group, factors[patch.pair], work, own, plan.rates(index, group));
            }
        }
    }
}
