package dev.sonine.algorithm.batch;

import dev.sonine.algorithm.Footprint;
import dev.sonine.algorithm.axial.TensorBuilder;

/** The sizes of one form of the batch algorithm. It allocates nothing large. */
interface BatchLayout {
    /** The most vectors of cells that an evaluator takes at once. */
    int width();

    /** The tables that depend on no kernel. */
    Footprint commonTables();

    /** An upper bound on the heap that the table of a pair takes. */
    long pairBytes(SpeciesPair pair);

    /** An evaluator's vectors. */
    Footprint scratch();

    BatchTables build(TensorBuilder.Shared shared);
}
