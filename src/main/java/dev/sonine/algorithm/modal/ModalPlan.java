package dev.sonine.algorithm.modal;

import dev.sonine.algorithm.Evaluator;
import dev.sonine.algorithm.InnerOperator;
import dev.sonine.algorithm.PartialSums;
import dev.sonine.algorithm.Plan;
import dev.sonine.algorithm.Workers;
import dev.sonine.distribution.Basis;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Regions;
import dev.sonine.transform.CylinderShell;
import dev.sonine.transform.SphericalLayout;
import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The exact operator for any kernel, in O(N⁷), by the Hermite modes a of the mean velocity and b of the relative one.
 *
 * <p>The lanes hold consecutive a₃, a group at a time. The modes with one {@code σ = a₁ + a₂} form a {@link Row}: they
 * go through the inner operator side by side. Every step before {@code R^l} keeps the level {@code σ + |b|}, so the
 * first phase has a task for each level, and the second a task for each row.
 */
public final class ModalPlan implements Plan {
    /** Below this order an evaluation is over before a helper thread wakes. */
    private static final int SHARED_FROM_ORDER = 11;

    /**
     * The modes of one group with one σ.
     *
     * @param inputDegree the highest |b| before the collision
     * @param shell where a level collects its cylinder coefficients; its highest order is the highest |b| afterwards
     * @param stored by l/2, where the spherical coefficients wait between the two phases
     * @param collided the result of the collision
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in a hot loop.
    record Row(int sigma, int inputDegree, CylinderShell shell, int[] stored, SphericalLayout collided) {
        int outputDegree() {
            return shell.maxOrder();
        }

        int columns(int l) {
            return (2 * l + 1) * (sigma + 1);
        }
    }

    final Basis basis;
    final int order;
    final double beta;
    final IntToDoubleFunction angularEigenvalue;
    final int firstL;
    final Allocator allocator;

    /** The highest {@code |a| + |b|} that matters. */
    final int pairDegree;

    /** The highest |a| that matters. */
    final int meanDegree;

    /** By group and σ. */
    final Row[][] rows;

    /** Regions of a worker's scratch, in the order of their use. */
    final int zeros;

    final int partners;
    final int rotatedOnce;
    final int rotatedTwice;
    final int rotated;
    final int staged;

    private final int rowsStart;
    private int scratchSize;
    private int storeSize;

    /** Takes {@code d_l} as zero below {@code firstL}, which must not exceed the order. */
    public ModalPlan(Basis basis, double beta, IntToDoubleFunction angularEigenvalue, int firstL, Allocator allocator) {
        this.basis = basis;
        this.order = basis.order();
        this.beta = beta;
        this.angularEigenvalue = angularEigenvalue;
        this.firstL = firstL;
        this.allocator = allocator;
        pairDegree = beta == 0 ? order : 2 * order;
        meanDegree = order - firstL;
        Regions regions = new Regions();
        zeros = regions.reserve(order + 1);
        partners = regions.reserve((order + 1) * (order + 1));
        rotatedOnce = regions.reserve((pairDegree + 1 + allocator.panelWidth()) * onceStride());
        rotatedTwice = regions.reserve((order + 1) * meanStride());
        rotated = regions.reserve((meanDegree / 2 + allocator.panelWidth()) * rowStride());
        int widestStage = 0;
        for (int sigma = 0; sigma <= meanDegree; sigma++) {
            widestStage = Math.max(widestStage, (2 * order - sigma + 2) * (order - sigma + 2) * (sigma + 1));
        }
        staged = regions.reserve(widestStage);
        rowsStart = regions.size();
        rows = new Row[meanDegree / allocator.lanes() + 1][];
        Arrays.setAll(rows, this::planGroup);
    }

    private Row[] planGroup(int group) {
        int lowest = firstLane(group);
        Row[] groupRows = new Row[meanDegree - lowest + 1];
        Regions store = new Regions();
        // A level uses the rows of one parity, so the two parities share their space.
        int[] shellEnds = {rowsStart, rowsStart};
        for (int sigma = 0; sigma < groupRows.length; sigma++) {
            int inputDegree = (pairDegree - lowest - sigma) / 2 * 2;
            int outputDegree = (order - lowest - sigma) / 2 * 2;
            CylinderShell shell = new CylinderShell(shellEnds[sigma % 2], inputDegree, outputDegree, sigma + 1);
            shellEnds[sigma % 2] += CylinderShell.size(inputDegree, outputDegree, sigma + 1);
            int[] stored = new int[outputDegree / 2 + 1];
            for (int l = firstL; l <= outputDegree; l += 2) {
                stored[l / 2] = store.reserve(((inputDegree - l) / 2 + 1) * (2 * l + 1) * (sigma + 1));
            }
            Regions secondPhase = new Regions();
            secondPhase.reserve(shellEnds[sigma % 2]);
            SphericalLayout collided = SphericalLayout.reserve(secondPhase, outputDegree, 2, outputDegree, sigma + 1);
            groupRows[sigma] = new Row(sigma, inputDegree, shell, stored, collided);
            scratchSize = Math.max(scratchSize, secondPhase.size());
        }
        storeSize = Math.max(storeSize, store.size());
        return groupRows;
    }

    int scratchSize() {
        return scratchSize;
    }

    int storeSize() {
        return storeSize;
    }

    /** The a₃ of a group's first lane. */
    int firstLane(int group) {
        return group * allocator.lanes();
    }

    int topLevel(int group) {
        return pairDegree - firstLane(group);
    }

    /** The last row on a level, or -1. Since |b| is even, the rows have the parity of the level. */
    int topSigma(int group, int level) {
        int highest = Math.min(rows[group].length - 1, level - firstL);
        return highest - (highest + level) % 2;
    }

    /** In {@link #rotatedOnce}, from α₂ to the next. */
    int pairStride() {
        return Regions.stride(order + 1);
    }

    /** In {@link #rotatedOnce}, from {@code α₁ + α₁'} to the next. */
    int onceStride() {
        return Regions.stride((order + 1) * pairStride());
    }

    /** The room for every a₂. */
    int meanStride() {
        return Regions.stride(meanDegree + 2);
    }

    /** In {@link #rotated}, from σ to σ + 2. */
    int rowStride() {
        return Regions.stride((pairDegree + 1) * meanStride());
    }

    boolean worthSharing() {
        return order >= SHARED_FROM_ORDER;
    }

    @Override
    public long vectors(int threads) {
        return (long) Math.min(threads, pairDegree) * scratchSize
                + storeSize
                + ModalState.size(this)
                + (long) rows.length * (pairDegree + 1) * (order + 1);
    }

    @Override
    public long heapBytes() {
        return PartialSums.bytes(meanDegree + 2, basis.size())
                + 2L * Double.BYTES * (pairDegree + 1) * (order + 1) * (order + 1)
                + PlaneRotation.scheduleBytes(order)
                + InnerOperator.tableBytes(pairDegree, order);
    }

    @Override
    public Supplier<Evaluator> build(@Nullable ForkJoinPool pool) {
        ModalTables tables = new ModalTables(this);
        Workers<ModalWorker> workers = new Workers<>(() -> new ModalWorker(this, tables), pool);
        return () -> new ModalEvaluator(this, workers);
    }
}
