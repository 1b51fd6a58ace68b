package dev.sonine.algorithm.batch;

import dev.sonine.algorithm.Footprint;
import dev.sonine.algorithm.axial.AxialBasis;
import dev.sonine.algorithm.axial.TensorBuilder;
import dev.sonine.distribution.Basis;
import dev.sonine.model.Model;
import dev.sonine.simd.Allocator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sizes of the batch algorithm, and its tables, which are built for the first batch. Threads may share it. */
public final class BatchPlan {
    /** The most frames whose tables are kept, for kernels that are no power law. */
    private static final int MAX_FRAMES = 8;

    final Model model;
    final List<SpeciesPair> pairs;
    final Allocator allocator;
    final BatchLayout layout;

    /** The heap for the pairs with a power law, and in each frame for the others. */
    private final long sharedBytes;

    private final long frameBytes;
    private final int frames;
    /** The last used stands last. */
    private final List<FrameRates> kept = new ArrayList<>();

    private record Common(TensorBuilder.Shared shared, BatchTables tables) {}

    private @Nullable Common common;

    /** @param heapBytes what the tables may take, which sets how many frames are kept */
    public BatchPlan(Model model, Allocator allocator, long heapBytes) {
        this.model = model;
        this.allocator = allocator;
        Basis basis = model.basis();
        List<Radials> species = Radials.of(model);
        pairs = SpeciesPair.of(model, species);
        layout = switch (basis.symmetry()) {
            case NONE, MIRROR -> new HarmonicLayout(basis, species, allocator);
            case AXIS, SPHERE -> new AxialLayout(basis, species, allocator);
        };
        long building = pairs.stream()
                .mapToLong(pair -> ReducedTensor.bytes(pair, basis.order()))
                .max()
                .orElse(0);
        sharedBytes = layout.commonTables().heapBytes() + building + pairBytes(false);
        frameBytes = pairBytes(true);
        frames = frameBytes == 0 ? 1 : Math.clamp((heapBytes - sharedBytes) / frameBytes, 1, MAX_FRAMES);
    }

    private long pairBytes(boolean refilled) {
        return pairs.stream()
                .filter(pair -> pair.lead().isRefilled() == refilled)
                .mapToLong(layout::pairBytes)
                .sum();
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
        return layout.scratch().plus(Footprint.ofDoubles(2L * cells() * model.size()));
    }

    /** The tables for a frame, which depend on its temperature alone. One outside a kernel's range is refused. */
    public synchronized FrameRates ratesAt(double temperature) {
        double frame = needsOneFrame() ? temperature : 1;
        for (int i = kept.size() - 1; i >= 0; i--) {
            if (kept.get(i).temperature == frame) {
                kept.add(kept.remove(i));
                return kept.getLast();
            }
        }
        FrameRates.OfPair[] rates = new FrameRates.OfPair[pairs.size()];
        for (int pair = 0; pair < rates.length; pair++) {
            boolean known = !kept.isEmpty() && !pairs.get(pair).lead().isRefilled();
            rates[pair] = known
                    ? kept.getLast().pairs[pair]
                    : common().tables.ratesOf(new ReducedTensor(common().shared, pairs.get(pair), frame));
        }
        if (kept.size() == frames) {
            kept.removeFirst();
        }
        kept.add(new FrameRates(frame, rates));
        return kept.getLast();
    }

    public synchronized BatchEvaluator newEvaluator() {
        return common().tables.newEvaluator(this);
    }

    private Common common() {
        if (common == null) {
            TensorBuilder.Shared shared =
                    new TensorBuilder.Shared(new AxialBasis(model.basis().order()));
            common = new Common(shared, layout.build(shared));
        }
        return common;
    }
}
