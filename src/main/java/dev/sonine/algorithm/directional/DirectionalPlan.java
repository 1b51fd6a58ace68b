package dev.sonine.algorithm.directional;

import dev.sonine.algorithm.Evaluator;
import dev.sonine.algorithm.Footprint;
import dev.sonine.algorithm.PairKernels;
import dev.sonine.algorithm.Plan;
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
    /** A state and, for the bilinear form, another. */
    static final int OPERANDS = 2;

    final PairKernels kernels;
    final Basis basis;
    final int order;
    final int species;
    final List<Pair> pairs;
    final Allocator allocator;
    final Sampling sampling;
    final PolarLayout polar;

    /** Regions of a worker's scratch, in the order of their use. */
    private final int turned;

    final int rescaled;
    final int products;
    final int otherProducts;
    final int pairMoments;
    final int moments;

    final int scratchSize;

    public DirectionalPlan(PairKernels kernels, Basis basis, Allocator allocator) {
        this.kernels = kernels;
        this.basis = basis;
        this.allocator = allocator;
        order = basis.order();
        species = kernels.mixture().size();
        pairs = Pair.allOf(kernels, order);

        Regions regions = new Regions();
        sampling = Sampling.of(basis, allocator, regions);
        polar = sampling.polar();
        turned = regions.reserve(OPERANDS * species * polar.size());
        rescaled = regions.reserve(species > 1 ? OPERANDS * polar.size() : 0);
        products = regions.reserve(PairProducts.chunkSize(order));
        otherProducts = regions.reserve(PairProducts.chunkSize(order));
        pairMoments = regions.reserve(3 * (order + 1));
        moments = regions.reserve(species * (order + 1));

        scratchSize = regions.size();
    }

    int turned(int operand, int of) {
        return turned + (operand * species + of) * polar.size();
    }

    /** Regions of an evaluator's own vectors: the states, the factor of each pair, and the moments of each group. */
    int state(int operand, int of) {
        return (operand * species + of) * sampling.stateSize();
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

    @Override
    public int tasks() {
        return sampling.groups();
    }

    @Override
    public Footprint tables() {
        return pairs.stream()
                .map(pair -> PairRates.sharedFootprint(order, pair))
                .reduce(new Footprint(DirectionalTables.factorsSize(this), 0), Footprint::plus)
                .plus(PairTerms.footprint(order))
                .plus(sampling.tables());
    }

    @Override
    public Footprint evaluator() {
        return pairs.stream()
                .map(pair -> PairRates.ownFootprint(order, pair))
                .reduce(new Footprint(evaluatorSize(), 0), Footprint::plus)
                .plus(sampling.sampler());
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
