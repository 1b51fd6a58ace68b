package dev.sonine.collision;

import dev.sonine.algorithm.Footprint;
import dev.sonine.algorithm.MachineMemory;
import dev.sonine.algorithm.Plan;
import dev.sonine.algorithm.batch.BatchPlan;
import dev.sonine.simd.Backend;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What an operator will need, so that one that cannot fit is refused before the system would end the process. */
record MemoryBudget(MixtureSpec spec, Plan plan, @Nullable BatchPlan batchPlan, int lanes) {
    /** Asking the operating system takes longer than building an operator this small. */
    private static final long ALWAYS_FITS = 64L << 20;

    /** In bytes. */
    record Need(long total, long heap) {}

    /** In bytes. */
    record Limits(long machine, long heap) {
        static Limits of(Need largest) {
            return new Limits(
                    largest.total > ALWAYS_FITS ? MachineMemory.bytes() : Long.MAX_VALUE,
                    Runtime.getRuntime().maxMemory());
        }
    }

    /** The threads share one evaluation. */
    Need forOneState(int threads) {
        return need(footprint(1, Math.min(threads, plan.tasks())));
    }

    /** Each thread has an evaluation of its own. */
    Need forCells(int threads) {
        Footprint alone = footprint(threads, threads);
        return need(
                batchPlan == null
                        ? alone
                        : alone.plus(batchPlan.tables())
                                .plus(batchPlan.evaluator().times(threads)));
    }

    private Footprint footprint(int evaluations, int workers) {
        return plan.tables()
                .plus(plan.evaluator().plus(Session.footprint(spec)).times(evaluations))
                .plus(plan.worker().times(workers));
    }

    private Need need(Footprint all) {
        long total = all.heapBytes() + all.vectors() * lanes * Double.BYTES;
        return new Need(total, Backend.active() == Backend.PLAIN ? total : all.heapBytes());
    }

    /** Refuses an operator that cannot evaluate one state, and returns how many of the threads a batch may use. */
    int admit(int threads, Limits limits) {
        Need need = forOneState(threads);
        // The machine comes first, since no larger heap would help there.
        if (need.total > limits.machine) {
            throw refusal(threads, need.total, "of memory, but this machine has", limits.machine, "");
        }
        if (need.heap > limits.heap) {
            throw refusal(threads, need.heap, "of heap, but -Xmx allows", limits.heap, ", or raise -Xmx");
        }
        // The caller's own cells need room too, so a batch takes no more than half.
        int fitting = threads;
        while (fitting > 1
                && (forCells(fitting).heap > limits.heap / 2 || forCells(fitting).total > limits.machine / 2)) {
            fitting--;
        }
        return fitting;
    }

    private IllegalArgumentException refusal(int threads, long need, String but, long limit, String remedy) {
        return new IllegalArgumentException(String.format(
                Locale.ROOT,
                "the operator of %s on %d thread(s) needs %d MB %s %d MB; lower the order or the number of threads%s",
                spec.basis(),
                threads,
                Math.ceilDiv(need, 1_000_000),
                but,
                limit / 1_000_000,
                remedy));
    }
}
