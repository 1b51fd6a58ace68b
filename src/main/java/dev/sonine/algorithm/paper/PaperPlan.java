package dev.sonine.algorithm.paper;

import dev.sonine.algorithm.Evaluator;
import dev.sonine.algorithm.Footprint;
import dev.sonine.algorithm.InnerOperator;
import dev.sonine.algorithm.PartialSums;
import dev.sonine.algorithm.Plan;
import dev.sonine.algorithm.Workers;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Space;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Regions;
import dev.sonine.simd.Schedule;
import dev.sonine.transform.CylinderShell;
import dev.sonine.transform.HermiteLayout;
import dev.sonine.transform.SphericalLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The paper's pipeline, in O(N⁷). The lanes hold v̄ nodes that differ along the first two axes, and a task takes a few
 * such vectors. Along the third axis the nodes ±x share a shift, and a batch of them shares the inner operator.
 */
public final class PaperPlan implements Plan {
    /** Below this many v̄ nodes times coefficients, an evaluation is over before a helper thread wakes. */
    private static final int SHARED_FROM_WORK = 20_000;

    /**
     * Third-axis nodes that go through the inner operator side by side: the nodes {@code firstNode, firstNode + 1, …},
     * each followed by its mirror image, unless it is the middle node.
     */
    record Batch(
            int firstNode,
            int width,
            HermiteLayout input,
            CylinderShell shell,
            SphericalLayout before,
            SphericalLayout after,
            HermiteLayout output) {}

    final Basis basis;
    final CollisionKernel kernel;
    final Allocator allocator;
    final int side;
    final int meanNodes;
    final int pairNodes;

    /** The degree at which f₂ is cut. */
    final int cutDegree;

    /** The degree that the layouts hold, which is never below that of the test functions. */
    final int innerDegree;

    final int outputDegree;
    final int groups;
    final int tasks;
    final List<Batch> batches = new ArrayList<>();

    /** Regions of a worker's scratch, in the order of their use. */
    final int laneShifts;

    final int laneTests;
    final int shiftedOnce;
    final int shiftedTwice;
    final int shifted;
    final int projectedOnce;
    final int projectedTwice;
    final int batchResult;
    final int testedOnce;
    final int testedTwice;
    final int scratchSize;

    public PaperPlan(Basis basis, CollisionKernel kernel, int meanNodes, int cut, Allocator allocator) {
        this.basis = basis;
        this.kernel = kernel;
        this.allocator = allocator;
        int order = basis.order();
        side = order + 1;
        this.meanNodes = meanNodes;
        cutDegree = Math.min(cut, 2 * basis.maxDegree());
        innerDegree = Math.max(cutDegree, order) / 2 * 2;
        outputDegree = Math.min(innerDegree, basis.maxDegree()) / 2 * 2;
        pairNodes = order + Math.min(cutDegree, 2 * order) / 2 + 1;
        groups = Math.ceilDiv(meanNodes * meanNodes, allocator.lanes());
        tasks = Math.ceilDiv(groups, Math.ceilDiv(groups, PartialSums.MAX_TASKS));

        Regions regions = new Regions();
        laneShifts = regions.reserve(2 * side * pairNodes);
        laneTests = regions.reserve(2 * side * side);
        shiftedOnce = regions.reserve(side * pairNodes);
        shiftedTwice = regions.reserve(halfNodes() * planeStride());
        shifted = regions.reserve(4 * pairNodes * allocator.panelWidth());
        projectedOnce = regions.reserve(2 * pairNodes * lineStride());
        projectedTwice = regions.reserve(2 * halfNodes() * triangleStride());
        batchResult = regions.reserve(side * side * side);
        testedOnce = regions.reserve(side * side * side);
        testedTwice = regions.reserve(side * side * side);
        scratchSize = planBatches(regions.size());
    }

    /** The batches take turns in the space from {@code start}; returns where it ends. */
    private int planBatches(int start) {
        int halfMean = (meanNodes + 1) / 2;
        // Wide batches fill the tiles of the small blocks; at high degrees memory matters more.
        int count = Math.ceilDiv(halfMean, innerDegree <= 12 ? 6 : 2);
        int end = start;
        for (int batch = 0; batch < count; batch++) {
            int first = batch * halfMean / count;
            int last = (batch + 1) * halfMean / count;
            int width = 2 * (last - first) - (last == halfMean ? meanNodes % 2 : 0);
            Regions regions = new Regions();
            regions.reserve(start);
            batches.add(planBatch(first, width, regions));
            end = Math.max(end, regions.size());
        }
        return end;
    }

    private Batch planBatch(int firstNode, int width, Regions regions) {
        // Only even degrees occur, so half a stride for each unit of degree packs them.
        int line = (innerDegree + 1) * width;
        int halfShell = Regions.stride(((innerDegree + 1) * line + 1) / 2);
        HermiteLayout input = new HermiteLayout(
                regions.reserve((innerDegree + 2) * halfShell),
                halfShell,
                halfShell + line + width,
                halfShell + line,
                1);
        CylinderShell shell = new CylinderShell(
                regions.reserve(CylinderShell.size(innerDegree, outputDegree, width)),
                innerDegree,
                outputDegree,
                width);
        SphericalLayout before = SphericalLayout.reserve(regions, innerDegree, 2, outputDegree, width);
        SphericalLayout after = SphericalLayout.reserve(regions, outputDegree, 2, outputDegree, width);
        // For each plane degree, rows for (third degree, node) that the transposed shift sums over in one product.
        int row = outputDegree + 2;
        int plane = Regions.stride((outputDegree / 2 + 2) * width * row);
        HermiteLayout output =
                new HermiteLayout(regions.reserve((outputDegree + 1) * plane), plane, plane + 1, width * row / 2, row);
        return new Batch(firstNode, width, input, shell, before, after, output);
    }

    int halfNodes() {
        return (pairNodes + 1) / 2;
    }

    /** In {@link #shiftedTwice}, from one pair node of the first axis to the next. */
    int planeStride() {
        return Regions.stride(2 * side * pairNodes);
    }

    /** In {@link #projectedOnce}, from one pair node of the second axis to the next. */
    int lineStride() {
        return Regions.stride(innerDegree + 1);
    }

    /**
     * In {@link #projectedTwice}, from one pair node of the first axis to the next. A panel overshoots the triangle.
     */
    int triangleStride() {
        return Regions.stride((innerDegree + allocator.panelWidth()) * lineStride());
    }

    /** How many degrees along an axis the basis has, when {@code used} are spent on the other axes. */
    int reach(int used) {
        return basis.space() == Space.TOTAL ? side - used : side;
    }

    boolean worthSharing() {
        return (long) meanNodes * meanNodes * meanNodes * basis.size() >= SHARED_FROM_WORK;
    }

    /** The shifts, their transposes for the third axis, the inner operator, and their schedules. */
    public long tableBytes() {
        return (long) Double.BYTES * meanNodes * side * (pairNodes + side + 2)
                + InnerOperator.tableBytes(innerDegree, outputDegree)
                + (long) Schedule.BYTES_PER_TILE * innerDegree * innerDegree * innerDegree / 2;
    }

    @Override
    public Footprint tables() {
        return new Footprint(0, tableBytes());
    }

    @Override
    public Footprint evaluator() {
        return Footprint.ofDoubles((long) tasks * basis.size() + (long) side * side * side);
    }

    @Override
    public Footprint worker() {
        return new Footprint(scratchSize, 0);
    }

    @Override
    public int tasks() {
        return tasks;
    }

    @Override
    public Supplier<Evaluator> build(@Nullable ForkJoinPool pool) {
        PaperTables tables = new PaperTables(this);
        Workers<PaperWorker> workers = new Workers<>(() -> new PaperWorker(this, tables), pool);
        return () -> new PaperEvaluator(this, workers);
    }
}
