package dev.sonine.algorithm.batch;

/** What the evaluators of one form share, whatever the kernels. */
interface BatchTables {
    /** @param pairDegree the highest degree of a product that matters */
    PairRates ratesOf(ReducedTensor tensor, int pairDegree);

    BatchEvaluator newEvaluator(BatchPlan plan);
}
