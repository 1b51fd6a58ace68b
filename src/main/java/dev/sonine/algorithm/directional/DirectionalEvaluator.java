package dev.sonine.algorithm.directional;

import dev.sonine.algorithm.Evaluator;
import dev.sonine.algorithm.SphericalState;
import dev.sonine.algorithm.Workers;
import dev.sonine.model.Block;
import dev.sonine.model.Coupling;
import dev.sonine.simd.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * Runs the tasks of the directional algorithm. Each group of directions has its own place for its moments, and the fit
 * reads them in a fixed order, so no bit depends on the threads.
 */
public final class DirectionalEvaluator implements Evaluator {
    private final DirectionalPlan plan;

    private final Workers<DirectionalWorker> workers;
    private final Sampling.Sampler sampler;
    private final PairRateTables[] rates;
    private final Vectors own;
    private final double[] padded;
    private final Workers.Task<DirectionalWorker> groupTask = this::runGroups;
    private final Workers.Task<DirectionalWorker> fitTask = this::runFit;

    // What the tasks are at now.
    private int operands;
    private int fittedBlock;

    DirectionalEvaluator(DirectionalPlan plan, DirectionalTables tables, Workers<DirectionalWorker> workers) {
        this.plan = plan;

        this.workers = workers;
        sampler = tables.samplers.get();
        rates = tables.rates.stream().map(Supplier::get).toArray(PairRateTables[]::new);
        own = plan.allocator.allocate(plan.evaluatorSize());
        padded = new double[plan.basis.size()];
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
    public void evaluate(double temperature, double[] c, double[] q, boolean share) {
        load(0, c);
        run(temperature, 1, q, share);
    }

    @Override
    public void evaluateBilinear(double temperature, double[] f, double[] g, double[] q) {
        load(0, f);
        load(1, g);
        run(temperature, 2, q, true);
    }

    @Override
    public SphericalState sphericalState() {
        return sampler.sphericalState();
    }

    private void load(int operand, double[] c) {
        for (Block block : plan.read) {
            block.pad(c, padded);
            sampler.load(padded, plan.state(operand, block.index()));
        }
    }

    private void run(double temperature, int operandCount, double[] q, boolean share) {
        for (int pair = 0; pair < rates.length; pair++) {
            own.broadcast(plan.factor(pair), rates[pair].prepare(temperature));
        }
        boolean shared = share && plan.sampling.worthSharing();
        operands = operandCount;
        workers.forEach(plan.tasks(), shared, groupTask);
        if (plan.fed.length < plan.blocks) {
            Arrays.fill(q, 0);
        }
        for (Block block : plan.fed) {
            fittedBlock = block.index();
            workers.forEach(plan.sampling.fitTasks(), shared, fitTask);
            sampler.store(1.0 / operandCount, padded);
            block.cut(padded, q);
        }
    }

    private void runGroups(int task, DirectionalWorker worker) {
        worker.runGroups(sampler, own, operands, rates, task * plan.groupsPerTask);
    }

    private void runFit(int task, DirectionalWorker worker) {
        int moments = plan.groupMoments(0) + fittedBlock * (plan.order + 1);
        sampler.fit(task, own, moments, plan.momentStride(), worker.work);
    }
}
