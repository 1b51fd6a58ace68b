package dev.sonine.algorithm;

import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The sizes and memory layout of an algorithm. A plan is cheap, and nothing is allocated until it is built. */
public interface Plan {
    /** What is computed once and shared. */
    Footprint tables();

    /** What each evaluation that is under way needs, besides its workers. */
    Footprint evaluator();

    /** What each thread at work needs. */
    Footprint worker();

    /** The most threads that can work on one evaluation. */
    int tasks();

    /** Computes the tables, and returns a source of evaluators that share them. */
    Supplier<? extends Evaluator> build(@Nullable ForkJoinPool pool);
}
