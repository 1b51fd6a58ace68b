package dev.sonine.algorithm.directional;

import dev.sonine.algorithm.Evaluator;
import dev.sonine.algorithm.Footprint;
import dev.sonine.algorithm.PairKernels;
import dev.sonine.algorithm.Plan;
import dev.sonine.algorithm.SphericalState;
import dev.sonine.algorithm.Workers;
import dev.sonine.distribution.Basis;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Regions;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The exact operator of any mixture. A task is one group of directions, with one direction in each lane. */
public final class DirectionalPlan implements Plan {
    /** Below this order an evaluation is over before a helper thread wakes. */
    private static final int SHARED_FROM_ORDER = 13;

    /** A state and, for the bilinear form, another. */
    static final int OPERANDS = 2;

    final PairKernels kernels;
    final Basis basis;
    final int order;
    final int species;
    final List<Pair> pairs;
    final Allocator allocator;
    final BandLayout state;
    final PolarLayout polar;

    /** Regions of a worker's scratch, in the order of their use. */
    final Turn.Scratch turn;

    private final int turned;
    final int rescaled;
    final int products;
    final int otherProducts;
    final int pairMoments;
    final int moments;
    final int fitted;
    final int scratchSize;

    public DirectionalPlan(PairKernels kernels, Basis basis, Allocator allocator) {
        this.kernels = kernels;
        this.basis = basis;
        this.allocator = allocator;
        order = basis.order();
        species = kernels.mixture().size();
        pairs = Pair.allOf(kernels, order);
        state = new BandLayout(order);
        polar = new PolarLayout(order);

        Regions regions = new Regions();
        turn = Turn.Scratch.reserve(regions, state);
        turned = regions.reserve(OPERANDS * species * polar.size());
        rescaled = regions.reserve(species > 1 ? OPERANDS * polar.size() : 0);
        products = regions.reserve(PairProducts.chunkSize(order));
        otherProducts = regions.reserve(PairProducts.chunkSize(order));
        pairMoments = regions.reserve(3 * (order + 1));
        moments = regions.reserve(species * (order + 1));
        fitted = regions.reserve((order + 2) * (order + 2) / 2);
        scratchSize = regions.size();
    }

    int turned(int operand, int of) {
        return turned + (operand * species + of) * polar.size();
    }

    /** Among the N + 1 moments {@code m_D}, the even degrees come before the odd ones. */
    int moment(int degree) {
        return degree % 2 * (order / 2 + 1) + degree / 2;
    }

    /** Regions of an evaluator's own vectors: the states, the factor of each pair, and the moments of each group. */
    int state(int operand, int of) {
        return (operand * species + of) * state.size();
    }

    int factor(int pair) {
        return state(OPERANDS, 0) + pair;
    }

    int groupMoments(int group) {
        return factor(pairs.size()) + group * momentStride();
    }

    int momentStride() {
        return Regions.stride(species * (order + 1));
    }

    int evaluatorSize() {
        return groupMoments(tasks());
    }

    boolean worthSharing() {
        return order >= SHARED_FROM_ORDER;
    }

    @Override
    public int tasks() {
        return Directions.count(order) / allocator.lanes();
    }

    @Override
    public Footprint tables() {
        int byDirection = GroupTables.size(order, tasks());
        // The fit of one parity passes through the heap.
        long passing =
                (long) Directions.count(order) * ((order + 1) * (order + 2) / 2 + 4 * Directions.tableSize(order));
        return pairs.stream()
                .map(pair -> PairRates.sharedFootprint(order, pair))
                .reduce(new Footprint((long) byDirection + DirectionalTables.factorsSize(this), 0), Footprint::plus)
                .plus(Footprint.ofDoubles(passing))
                .plus(PairTerms.footprint(order))
                .plus(Turn.footprint(basis))
                .plus(SphericalState.Transforms.footprint(basis));
    }

    @Override
    public Footprint evaluator() {
        return pairs.stream()
                .map(pair -> PairRates.ownFootprint(order, pair))
                .reduce(new Footprint(evaluatorSize(), 0), Footprint::plus)
                .plus(SphericalState.footprint(basis));
    }

    @Override
    public Footprint worker() {
        return new Footprint(scratchSize, 0);
    }

    @Override
    public Supplier<Evaluator> build(@Nullable ForkJoinPool pool) {
        DirectionalTables tables = new DirectionalTables(this);
        Workers<DirectionalWorker> workers = new Workers<>(() -> new DirectionalWorker(this, tables), pool);
        return () -> new DirectionalEvaluator(this, tables, workers);
    }
}
