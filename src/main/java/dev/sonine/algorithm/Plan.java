package dev.sonine.algorithm;

import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The sizes and memory layout of an algorithm. A plan is cheap, and nothing is allocated until it is built. */
public interface Plan {
    /** The vectors that one evaluation on this many threads needs, tables included. */
    long vectors(int threads);

    /** An estimate of what it needs besides, all of which is on the heap. */
    long heapBytes();

    /** Computes the tables, and returns a source of evaluators that share them. */
    Supplier<Evaluator> build(@Nullable ForkJoinPool pool);
}
