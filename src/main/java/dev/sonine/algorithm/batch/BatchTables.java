package dev.sonine.algorithm.batch;

/** What the evaluators of one form share, whatever the kernels. */
interface BatchTables {
    FrameRates.OfPair ratesOf(ReducedTensor tensor);

    BatchEvaluator newEvaluator(BatchPlan plan);
}
