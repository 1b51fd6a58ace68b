package dev.sonine.algorithm.batch;

/** What the evaluators of one form share, whatever the kernels. */
interface BatchTables {
    /** The table of a pair, whose products matter up to a degree. */
    PairRates ratesOf(ReducedTensor tensor, int pairDegree);

    BatchEvaluator newEvaluator(BatchPlan plan);
}
