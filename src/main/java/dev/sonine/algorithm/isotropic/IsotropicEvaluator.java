package dev.sonine.algorithm.isotropic;

import dev.sonine.algorithm.Evaluator;
import dev.sonine.algorithm.PartialSums;
import dev.sonine.algorithm.SphericalState;
import dev.sonine.algorithm.Workers;
import dev.sonine.simd.Vectors;
import org.hipparchus.util.MathArrays;

/** Runs the tasks of the isotropic algorithm, with the lanes holding either radii of one state or one state each. */
final class IsotropicEvaluator implements Evaluator {
    private final IsotropicPlan plan;
    private final SphericalState state;
    private final IsotropicTables tables;
    private final Workers<IsotropicWorker> workers;
    private final PartialSums sums;
    private final double[] total;
    private final Vectors cellSum;
    private final Workers.Task<IsotropicWorker> radiiTask = this::runRadii;
    private final Workers.Task<IsotropicWorker> cellsTask = this::runCells;

    IsotropicEvaluator(
            IsotropicPlan plan, SphericalState state, IsotropicTables tables, Workers<IsotropicWorker> workers) {
        this.plan = plan;
        this.state = state;
        this.tables = tables;
        this.workers = workers;
        sums = new PartialSums(plan.tasks(), plan.basis.size());
        cellSum = plan.allocator.allocate(plan.cellSumSize());
        total = new double[plan.basis.size()];
    }

    @Override
    public void evaluate(double temperature, double[] c, double[] q, boolean share) {
        state.load(c, 0);
        workers.forEach(plan.tasks(), share && plan.worthSharing(), radiiTask);
        sums.sumInto(total);
        state.setSpherical(total, 0);
        state.storeFirst(Evaluator.rate(plan.beta, 2 * temperature), q, 0);
    }

    @Override
    public SphericalState sphericalState() {
        return state;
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
    public void evaluateTogether(double[] temperatures, double[][] c, double[][] q) {
        if (!plan.putsCellsInLanes()) {
            evaluate(temperatures[0], c[0], q[0], false);
            return;
        }
        state.loadLanes(c, 0);
        cellSum.clear(0, plan.cellSumSize());
        workers.forEach(plan.radii * plan.grid.blocks(), false, cellsTask);
        for (int l = 0, from = 0; l <= plan.order; l++) {
            for (int degree = l; degree <= plan.order; degree += 2, from += 2 * l + 1) {
                state.vectors().copy(cellSum, from, state.layout().position(degree, l), 2 * l + 1);
            }
        }
        state.storeLanes(q, 0);
        for (int lane = 0; lane < q.length; lane++) {
            MathArrays.scaleInPlace(Evaluator.rate(plan.beta, 2 * temperatures[lane]), q[lane]);
        }
    }

    private void runCells(int task, IsotropicWorker worker) {
        int blocks = plan.grid.blocks();
        worker.run(state, tables.forCells(task / blocks), task % blocks, task == 0 ? plan.batchSize() : 0);
        cellSum.accumulate(worker.work(), plan.result(0), 0, plan.cellSumSize());
    }
}
