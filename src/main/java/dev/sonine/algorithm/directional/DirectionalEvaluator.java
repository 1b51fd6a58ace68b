package dev.sonine.algorithm.directional;

import dev.sonine.algorithm.BlockEvaluator;
import dev.sonine.algorithm.SphericalState;
import dev.sonine.algorithm.Workers;
import dev.sonine.model.Coupling;
import dev.sonine.simd.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * Runs the tasks of the directional algorithm. Each group of directions has its own place for its moments, and the fit
 * reads them in a fixed order, so no bit depends on the threads.
 */
public final class DirectionalEvaluator extends BlockEvaluator {
    private final DirectionalPlan plan;

    private final Workers<DirectionalWorker> workers;
    private final Sampling.Sampler sampler;
    private final PairRateTables[] rates;
    private final Vectors own;

    private final Workers.Task<DirectionalWorker> groupTask = this::runGroups;
    private final Workers.Task<DirectionalWorker> fitTask = this::runFit;

    // What the tasks are at now.
    private int operands;
    private int fittedBlock;

    DirectionalEvaluator(DirectionalPlan plan, DirectionalTables tables, Workers<DirectionalWorker> workers) {
        super(plan.model);
        this.plan = plan;

        this.workers = workers;
        sampler = tables.samplers.get();
        rates = tables.rates.stream().map(Supplier::get).toArray(PairRateTables[]::new);
        own = plan.allocator.allocate(plan.evaluatorSize());

        scaleForMasses();
    }

    /**
     * Takes the plan's couplings in other frames: the same blocks, kernels and targets, with other ratios and matrices.
     */
    public void couple(List<Coupling> couplings) {
        Arrays.setAll(rates, pair -> rates[pair].in(couplings.get(pair)));
        scaleForMasses();
    }

    private void scaleForMasses() {
        for (int pair = 0; pair < rates.length; pair++) {
            for (int s = 0; s <= plan.order; s++) {
                own.broadcast(plan.massScales(pair, s), StrictMath.pow(rates[pair].pair.ratio(), s / 2.0));
            }
        }
    }

    @Override
    public SphericalState sphericalState() {
        return sampler.sphericalState();
    }

    @Override
    protected void load(int operand, int block, double[] coefficients) {
        sampler.load(coefficients, plan.state(operand, block));
    }

    @Override
    protected void run(double temperature, int operandCount, boolean share) {
        for (int pair = 0; pair < rates.length; pair++) {
            own.broadcast(plan.factor(pair), rates[pair].prepare(temperature));
        }

        operands = operandCount;
        workers.forEach(plan.tasks(), share && plan.sampling.worthSharing(), groupTask);
    }

    @Override
    protected void store(int block, double factor, double[] to, boolean share) {
        fittedBlock = block;
        workers.forEach(plan.sampling.fitTasks(), share && plan.sampling.worthSharing(), fitTask);
        sampler.store(factor, to);
    }

    private void runGroups(int task, DirectionalWorker worker) {
        worker.runGroups(sampler, own, operands, rates, task * plan.groupsPerTask);
    }

    private void runFit(int task, DirectionalWorker worker) {
        int moments = plan.groupMoments(0) + fittedBlock * (plan.order + 1);
        sampler.fit(task, own, moments, plan.momentStride(), worker.work);
    }
}
