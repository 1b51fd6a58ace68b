package dev.sonine.algorithm.modal;

import dev.sonine.algorithm.Evaluator;
import dev.sonine.algorithm.PartialSums;
import dev.sonine.algorithm.Workers;
import dev.sonine.simd.Vectors;

/** Runs the two phases of the modal algorithm for each group of lanes. */
final class ModalEvaluator implements Evaluator {
    private final ModalPlan plan;
    private final Workers<ModalWorker> workers;
    private final ModalState state;
    private final Vectors store;
    private final PartialSums sums;
    private final Workers.Task<ModalWorker> levelTask = this::runLevel;
    private final Workers.Task<ModalWorker> rowTask = this::runRow;
    private int group;

    ModalEvaluator(ModalPlan plan, Workers<ModalWorker> workers) {
        this.plan = plan;
        this.workers = workers;
        state = new ModalState(plan);
        store = plan.allocator.allocate(plan.storeSize());
        sums = new PartialSums(plan.meanDegree + 1, plan.basis.size());
    }

    @Override
    public void evaluate(double[] c, double[] q, boolean share) {
        boolean shared = share && plan.worthSharing();
        state.load(c);
        for (group = 0; group < plan.rows.length; group++) {
            workers.forEach(plan.topLevel(group) - plan.firstL + 1, shared, levelTask);
            workers.forEach(plan.rows[group].length, shared, rowTask);
        }
        sums.sumInto(q);
    }

    /** The highest levels cost most, so they go first. */
    private void runLevel(int index, ModalWorker worker) {
        worker.expandLevel(state, group, plan.topLevel(group) - index, store);
    }

    private void runRow(int sigma, ModalWorker worker) {
        worker.collideRow(store, group, sigma, group == 0 ? sums.clearedPart(sigma) : sums.part(sigma));
    }
}
