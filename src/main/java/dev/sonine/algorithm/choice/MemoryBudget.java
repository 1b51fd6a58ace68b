package dev.sonine.algorithm.choice;

import dev.sonine.algorithm.Footprint;
import dev.sonine.algorithm.MachineMemory;
import dev.sonine.algorithm.MachineMemory.Need;
import dev.sonine.algorithm.Plan;
import dev.sonine.algorithm.batch.BatchPlan;
import dev.sonine.algorithm.linear.Linearization;
import dev.sonine.model.Model;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/** What an operator will need, so that one that cannot fit is refused before the system would end the process. */
public record MemoryBudget(Model model, Plan plan, @Nullable BatchPlan batchPlan, int lanes) {
    /** The threads share one evaluation. */
    public Need forOneState(int threads) {
        return need(footprint(1, Math.min(threads, plan.tasks())));
    }

    /** Each thread has an evaluation of its own. */
    public Need forCells(int threads) {
        Footprint alone = footprint(threads, threads);
        return need(
                batchPlan == null
                        ? alone
                        : alone.plus(batchPlan.tables())
                                .plus(batchPlan.evaluator().times(threads)));
    }

    /** An evaluation has copies of two states and their rates, and may be asked for the linearised operator. */
    private Footprint footprint(int evaluations, int workers) {
        Footprint evaluation =
                plan.evaluator().plus(Footprint.ofDoubles(3L * model.size())).plus(Linearization.footprint(model));
        return plan.tables()
                .plus(new Footprint(0, model.tableBytes()))
                .plus(evaluation.times(evaluations))
                .plus(plan.worker().times(workers));
    }

    private Need need(Footprint all) {
        return Need.of(all.heapBytes(), all.vectors() * lanes * Double.BYTES);
    }

    /** Refuses an operator that cannot evaluate one state, and returns how many of the threads a batch may use. */
    public int admit(@Nullable ForkJoinPool pool) {
        int threads = pool == null ? 1 : pool.getParallelism();
        return admit(threads, MachineMemory.upTo(forCells(threads)));
    }

    public int admit(int threads, MachineMemory limits) {
        limits.require(
                "the operator of " + model.basis() + " on " + threads + " thread(s)",
                forOneState(threads),
                "lower the order or the number of threads");
        // The caller's own cells need room too, so a batch takes no more than half.
        int fitting = threads;
        while (fitting > 1
                && (forCells(fitting).heap() > limits.heap() / 2
                        || forCells(fitting).total() > limits.machine() / 2)) {
            fitting--;
        }
        return fitting;
    }
}
