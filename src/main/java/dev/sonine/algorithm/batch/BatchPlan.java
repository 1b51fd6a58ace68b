package dev.sonine.algorithm.batch;

import dev.sonine.algorithm.Footprint;
import dev.sonine.algorithm.PairKernels;
import dev.sonine.distribution.Basis;
import dev.sonine.simd.Allocator;
import org.jspecify.annotations.Nullable;

/** The sizes of the batch algorithm, and its tables, which are built for the first batch. Threads may share it. */
public final class BatchPlan {
    /** The most frames whose tables are kept, for kernels that are no power law. */
    private static final int MAX_FRAMES = 8;

    final PairKernels kernels;
    final Basis basis;
    final Allocator allocator;
    final BatchLayout layout;

    /** The heap for the pairs with a power law, and in each frame for the others. */
    private final long sharedBytes;

    private final long frameBytes;
    private final int frames;
    private @Nullable FrameCache cache;

    private BatchPlan(PairKernels kernels, Basis basis, Allocator allocator, long heapBytes) {
        this.kernels = kernels;
        this.basis = basis;
        this.allocator = allocator;
        int species = kernels.mixture().size();
        layout = switch (basis.symmetry()) {
            case NONE, MIRROR -> new HarmonicLayout(basis, species, allocator);
            case AXIS, SPHERE -> new AxialLayout(basis, species, allocator);
        };
        sharedBytes = layout.commonTables().heapBytes() + ReducedTensor.bytes(basis, species == 1) + pairBytes(true);
        frameBytes = pairBytes(false);
        frames = frameBytes == 0 ? 1 : Math.clamp((heapBytes - sharedBytes) / frameBytes, 1, MAX_FRAMES);
    }

    /** Null if cells are best taken one at a time, or the tables would take more than so much of the heap. */
    public static @Nullable BatchPlan of(PairKernels kernels, Basis basis, Allocator allocator, long heapBytes) {
        if (basis.order() > maxOrder(basis)) {
            return null;
        }
        BatchPlan plan = new BatchPlan(kernels, basis, allocator, heapBytes);
        return plan.tables().heapBytes() <= heapBytes ? plan : null;
    }

    /** Beyond it a single state is about as fast, or the tables take too long to build. */
    private static int maxOrder(Basis basis) {
        return switch (basis.symmetry()) {
            case NONE -> 20;
            case MIRROR -> 32;
            case AXIS -> 40;
            case SPHERE -> Basis.MAX_ORDER;
        };
    }

    private long pairBytes(boolean ofPowerLaws) {
        long bytes = 0;
        for (int a = 0; a < kernels.mixture().size(); a++) {
            for (int b = 0; b <= a; b++) {
                bytes += kernels.mixture().kernel(a, b).isPowerLaw() == ofPowerLaws ? layout.pairBytes(a == b) : 0;
            }
        }
        return bytes;
    }

    /** The most cells that an evaluator takes at once. */
    public int cells() {
        return layout.width() * allocator.lanes();
    }

    /** The lanes share one table, so only power laws let the cells of a batch differ in temperature. */
    public boolean needsOneFrame() {
        return frameBytes > 0;
    }

    /** How many frames' tables are kept. */
    public int frames() {
        return frames;
    }

    /** What is computed once and shared. */
    public Footprint tables() {
        return new Footprint(0, sharedBytes + frames * frameBytes);
    }

    /** What each thread at work needs. */
    public Footprint evaluator() {
        return layout.scratch()
                .plus(Footprint.ofDoubles(2L * cells() * kernels.mixture().size() * basis.size()));
    }

    /** The tables for a frame, which depend on its temperature alone. One outside a kernel's range is refused. */
    public synchronized FrameRates ratesAt(double temperature) {
        return cache().at(needsOneFrame() ? temperature : 1);
    }

    public synchronized BatchEvaluator newEvaluator() {
        return cache().tables.newEvaluator(this);
    }

    private FrameCache cache() {
        if (cache == null) {
            cache = new FrameCache(this);
        }
        return cache;
    }
}
