package dev.sonine.algorithm.directional;

import dev.sonine.algorithm.BlockEvaluator;
import dev.sonine.algorithm.Footprint;
import dev.sonine.algorithm.Plan;
import dev.sonine.algorithm.Workers;
import dev.sonine.model.Block;
import dev.sonine.model.Model;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Regions;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The exact operator of any mixture. A group has one direction in each lane, and a task is one group or a few. */
public final class DirectionalPlan implements Plan {

    /**
     * Tables W of more entries than this, as a molecule's are, come from memory for each task, so several groups share
     * the pass.
     */
    private static final long CACHED_WEIGHTS = 1_500_000;

    private static final int GROUPS_THAT_SHARE = 4;

    final Model model;
    final int order;
    final int blocks;
    final List<Pair> pairs;

    final Block[] read;

    final Allocator allocator;
    final Sampling sampling;
    final PolarLayout polar;
    final int groupsPerTask;

    /** Regions of a worker's scratch, in the order of their use. */
    private final int turned;

    private final int rescaled;
    final int products;
    final int otherProducts;
    private final int pairMoments;
    private final int moments;
    private final int pairMomentsSize;

    final int scratchSize;

    public DirectionalPlan(Model model, Allocator allocator) {
        this.allocator = allocator;
        this.model = model;
        order = model.basis().order();
        blocks = model.blocks().size();
        pairs = model.couplings().stream().map(Pair::of).toList();
        read = model.read();

        Regions regions = new Regions();
        sampling = Sampling.of(model.basis(), BlockEvaluator.OPERANDS * blocks, allocator, regions);
        polar = sampling.polar();
        long weights = pairs.stream()
                .mapToLong(pair -> (order + 1L) * pair.feeds() * pair.products().columns())
                .sum();
        boolean layered = blocks > model.layers().size();
        groupsPerTask = layered && weights > CACHED_WEIGHTS && sampling.groups() >= 4 * GROUPS_THAT_SHARE
                ? GROUPS_THAT_SHARE
                : 1;
        turned = regions.reserve(groupsPerTask * BlockEvaluator.OPERANDS * blocks * polar.size());
        rescaled = regions.reserve(blocks > 1 ? groupsPerTask * BlockEvaluator.OPERANDS * polar.size() : 0);
        products = regions.reserve(PairProducts.chunkSize(order));
        otherProducts = regions.reserve(PairProducts.chunkSize(order));
        pairMomentsSize = (1 + pairs.stream().mapToInt(Pair::feeds).max().orElse(0)) * (order + 1);
        pairMoments = regions.reserve(groupsPerTask * pairMomentsSize);
        moments = regions.reserve(groupsPerTask * blocks * (order + 1));

        scratchSize = regions.size();
    }

    /** A member is one of a task's groups. */
    int turned(int member, int operand, int of) {
        return turned + ((operand * groupsPerTask + member) * blocks + of) * polar.size();
    }

    int rescaled(int member, int operand) {
        return rescaled + (operand * groupsPerTask + member) * polar.size();
    }

    int pairMoments(int member) {
        return pairMoments + member * pairMomentsSize;
    }

    int moments(int member) {
        return moments + member * blocks * (order + 1);
    }

    /** Which of a sampler's states holds a block. */
    int state(int operand, int of) {
        return operand * blocks + of;
    }

    /** Regions of an evaluator's own vectors: the factor and scales of each pair, and the moments of each group. */
    int factor(int pair) {
        return pair;
    }

    /** {@code tan^s φ}, which turns the scale of equal masses into a pair's. */
    int massScales(int pair, int s) {
        return factor(pairs.size()) + pair * (order + 1) + s;
    }

    int groupMoments(int group) {
        return massScales(pairs.size(), 0) + group * momentStride();
    }

    int momentStride() {
        return Regions.stride(blocks * (order + 1));
    }

    int evaluatorSize() {
        return groupMoments(sampling.groups());
    }

    @Override
    public int tasks() {
        return Math.ceilDiv(sampling.groups(), groupsPerTask);
    }

    @Override
    public Footprint tables() {
        return pairs.stream()
                .map(pair -> PairRateTables.sharedFootprint(order, pair))
                .reduce(new Footprint(0, 0), Footprint::plus)
                .plus(PairTerms.footprint(order, allocator))
                .plus(sampling.tables());
    }

    @Override
    public Footprint evaluator() {
        return pairs.stream()
                .map(pair -> PairRateTables.ownFootprint(order, pair))
                .reduce(new Footprint(evaluatorSize(), 0), Footprint::plus)
                .plus(sampling.sampler())
                .plus(BlockEvaluator.footprint(model));
    }

    @Override
    public Footprint worker() {
        return new Footprint(scratchSize, 0);
    }

    @Override
    public Supplier<DirectionalEvaluator> build(@Nullable ForkJoinPool pool) {
        DirectionalTables tables = new DirectionalTables(this);
        Workers<DirectionalWorker> workers = new Workers<>(() -> new DirectionalWorker(this, tables), pool);
        return () -> new DirectionalEvaluator(this, tables, workers);
    }
}
