package dev.sonine.algorithm.isotropic;

import dev.sonine.algorithm.Evaluator;
import dev.sonine.algorithm.PartialSums;
import dev.sonine.algorithm.Workers;
import dev.sonine.simd.Vectors;

/** Runs the tasks of the isotropic algorithm, with the lanes holding either radii of one state or one state each. */
final class IsotropicEvaluator implements Evaluator {
    private final IsotropicPlan plan;
    private final SphericalState state;
    private final IsotropicTables tables;
    private final Workers<IsotropicWorker> workers;
    private final PartialSums sums;
    private final double[] total;
    private final Workers.Task<IsotropicWorker> radiiTask = this::runRadii;
    private final Workers.Task<IsotropicWorker> cellsTask = this::runCells;

    IsotropicEvaluator(
            IsotropicPlan plan, SphericalState state, IsotropicTables tables, Workers<IsotropicWorker> workers) {
        this.plan = plan;
        this.state = state;
        this.tables = tables;
        this.workers = workers;
        sums = new PartialSums(plan.tasks(), plan.basis.size());
        total = new double[plan.basis.size()];
    }

    @Override
    public void evaluate(double[] c, double[] q, boolean share) {
        state.load(c);
        workers.forEach(plan.tasks(), share && plan.worthSharing(), radiiTask);
        sums.sumInto(total);
        state.setOutput(total);
        state.store(q);
    }

    private void runRadii(int task, IsotropicWorker worker) {
        int blocks = plan.grid.blocks();
        worker.run(state, tables.forRadii(task / blocks), task % blocks, task == 0 ? 1 : 0);
        Vectors work = worker.work();
        double[] part = sums.part(task);
        for (int i = 0; i < part.length; i++) {
            part[i] = work.sumLanes(plan.result(0) + i);
        }
    }

    @Override
    public int batchSize() {
        return plan.putsCellsInLanes() ? plan.allocator.lanes() : 1;
    }

    @Override
    public void evaluateTogether(double[][] c, double[][] q) {
        if (!plan.putsCellsInLanes()) {
            evaluate(c[0], q[0], false);
            return;
        }
        state.loadLanes(c);
        workers.forEach(plan.radii * plan.grid.blocks(), false, cellsTask);
        state.storeLanes(q);
    }

    private void runCells(int task, IsotropicWorker worker) {
        int blocks = plan.grid.blocks();
        worker.run(state, tables.forCells(task / blocks), task % blocks, task == 0 ? batchSize() : 0);
        state.addOutput(worker.work(), plan.result(0), task == 0);
    }
}
