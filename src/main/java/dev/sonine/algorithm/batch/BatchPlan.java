package dev.sonine.algorithm.batch;

import dev.sonine.algorithm.Footprint;
import dev.sonine.algorithm.PairKernels;
import dev.sonine.algorithm.SphericalState;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.Mixture;
import dev.sonine.simd.Allocator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The sizes of the batch algorithm, and its tables, which are built for the first batch. Threads may share it. */
public final class BatchPlan {
    /** The work grows like N⁷, so the isotropic algorithm is about to catch up, and a batch of few cells loses more. */
    private static final int MAX_ORDER = 20;

    final PairKernels kernels;
    final Basis basis;
    final Allocator allocator;
    final BatchLayout layout;

    private @Nullable BatchTables tables;

    public BatchPlan(PairKernels kernels, Basis basis, Allocator allocator) {
        this.kernels = kernels;
        this.basis = basis;
        this.allocator = allocator;
        layout = new BatchLayout(basis.order(), kernels.mixture().size());
    }

    /** The lanes share one table, so cells of different temperatures need power laws. */
    public static boolean serves(Mixture mixture, Basis basis) {
        return basis.order() <= MAX_ORDER
                && basis.symmetry() == Symmetry.NONE
                && IntStream.range(0, mixture.size())
                        .allMatch(a -> IntStream.rangeClosed(0, a)
                                .allMatch(b -> mixture.kernel(a, b).isPowerLaw()));
    }

    /** The cells that an evaluator takes at once. */
    public int cells() {
        return allocator.lanes();
    }

    /** What is computed once and shared. */
    public Footprint tables() {
        return BatchTables.footprint(this).plus(SphericalState.Transforms.footprint(basis));
    }

    /** What each thread at work needs. */
    public Footprint evaluator() {
        return SphericalState.footprint(basis)
                .plus(new Footprint(layout.size, 0))
                .plus(Footprint.ofDoubles(2L * cells() * kernels.mixture().size() * basis.size()));
    }

    public synchronized BatchEvaluator newEvaluator() {
        if (tables == null) {
            tables = new BatchTables(this);
        }
        return new BatchEvaluator(this, tables);
    }
}
