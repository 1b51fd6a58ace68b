package dev.sonine.algorithm.isotropic;

import dev.sonine.algorithm.Evaluator;
import dev.sonine.algorithm.PartialSums;
import dev.sonine.algorithm.SphericalState;
import dev.sonine.algorithm.Workers;
import dev.sonine.model.Coupling;
import dev.sonine.simd.Vectors;

/** Runs the tasks of the isotropic algorithm, with a radius in each lane. */
final class IsotropicEvaluator implements Evaluator {
    private final IsotropicPlan plan;
    private final SphericalState state;
    private final IsotropicTables tables;
    private final Workers<IsotropicWorker> workers;
    private final PartialSums sums;
    private final double[] total;
    private final Workers.Task<IsotropicWorker> radiiTask = this::runRadii;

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
    public void evaluate(double temperature, double[] c, double[] q, boolean share) {
        state.load(c);
        workers.forEach(plan.tasks(), share && plan.worthSharing(), radiiTask);
        sums.sumInto(total);
        state.setSpherical(total);
        state.storeFirst(Coupling.rate(plan.beta, 2 * temperature), q);
    }

    @Override
    public SphericalState sphericalState() {
        return state;
    }

    private void runRadii(int task, IsotropicWorker worker) {
        int blocks = plan.grid.blocks();
        worker.run(state, tables.forRadii(task / blocks), task % blocks, task == 0);
        Vectors work = worker.work();
        double[] part = sums.part(task);
        for (int i = 0; i < part.length; i++) {
            part[i] = work.sumLanes(plan.result(0) + i);
        }
    }
}
