package dev.sonine.algorithm;

import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The operator of a kernel that is the sum of two parts, each with its own algorithm. */
public record SumPlan(Plan first, Plan second, int size) implements Plan {
    @Override
    public long vectors(int threads) {
        return first.vectors(threads) + second.vectors(threads);
    }

    @Override
    public long heapBytes() {
        return first.heapBytes() + second.heapBytes() + PartialSums.bytes(1, size);
    }

    @Override
    public Supplier<Evaluator> build(@Nullable ForkJoinPool pool) {
        Supplier<Evaluator> firsts = first.build(pool);
        Supplier<Evaluator> seconds = second.build(pool);
        return () -> {
            Evaluator one = firsts.get();
            Evaluator other = seconds.get();
            double[] addend = new double[size];
            return (c, q, share) -> {
                one.evaluate(c, q, share);
                other.evaluate(c, addend, share);
                for (int i = 0; i < size; i++) {
                    q[i] += addend[i];
                }
            };
        };
    }
}
