package dev.sonine.algorithm.isotropic;

import dev.sonine.algorithm.Evaluator;
import dev.sonine.algorithm.Footprint;
import dev.sonine.algorithm.Plan;
import dev.sonine.algorithm.SphericalState;
import dev.sonine.algorithm.Workers;
import dev.sonine.distribution.Basis;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Regions;
import dev.sonine.simd.Schedule;
import dev.sonine.transform.SphereAliasing;
import dev.sonine.transform.SphereGrid;
import dev.sonine.transform.SphereTransform;
import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The exact operator for isotropic kernels, in O(N⁵): see docs/internals/method.md. Its v̄ nodes lie on spheres. A task
 * takes one vector of radii and one block of latitudes.
 */
public final class IsotropicPlan implements Plan {

    /** Below this order an evaluation is over before a helper thread wakes. */
    private static final int SHARED_FROM_ORDER = 15;

    final Basis basis;
    final int order;
    final double beta;
    final double eigenvalue;
    final Allocator allocator;
    final int radii;
    final int groups;
    final SphereGrid grid;
    final IsotropicTables.Layout tableLayout;

    /** Regions of a worker's scratch. */
    private final int[] result;

    final int spare;
    final int scratchSize;

    public IsotropicPlan(Basis basis, double beta, double eigenvalue, Allocator allocator) {
        this.basis = basis;
        this.order = basis.order();
        this.beta = beta;
        this.eigenvalue = eigenvalue;
        this.allocator = allocator;
        // For β = 0 a product above degree N is never needed, and the loss needs no grid.
        radii = hasFrequency() ? order : order / 2 + 1;
        groups = Math.ceilDiv(radii, allocator.lanes());
        Regions regions = new Regions();
        grid = new SphereGrid(
                order, hasFrequency() ? 2 * order : order, hasFrequency(), groups, allocator.panelWidth(), regions);
        result = new int[order + 1];
        Arrays.setAll(result, l -> regions.reserve(radialModes(l) * (2 * l + 1)));
        spare = regions.reserve(3 * order + 2);
        scratchSize = regions.size();
        tableLayout = new IsotropicTables.Layout(order, grid);
    }

    /** Whether the collision frequency depends on the velocity. */
    boolean hasFrequency() {
        return beta != 0;
    }

    /** Where a worker leaves the coefficients of one l, by n and μ. They follow those of l - 1. */
    int result(int l) {
        return result[l];
    }

    @Override
    public int tasks() {
        return groups * grid.blocks();
    }

    boolean worthSharing() {
        return order >= SHARED_FROM_ORDER;
    }

    /** The number of n with {@code 2n + l <= N}. */
    int radialModes(int l) {
        return (order - l) / 2 + 1;
    }

    @Override
    public Footprint tables() {
        return new Footprint(
                        (long) tableLayout.size() * groups,
                        grid.tableBytes() + (long) Schedule.BYTES_PER_TILE * basis.size())
                .plus(SphericalState.Transforms.footprint(basis));
    }

    @Override
    public Footprint evaluator() {
        return SphericalState.footprint(basis).plus(Footprint.ofDoubles((tasks() + 1L) * basis.size()));
    }

    @Override
    public Footprint worker() {
        return new Footprint(scratchSize, 0);
    }

    @Override
    public Supplier<Evaluator> build(@Nullable ForkJoinPool pool) {
        SphericalState.Transforms spherical = new SphericalState.Transforms(basis, allocator);
        IsotropicTables tables = new IsotropicTables(this);
        SphereTransform sphere = new SphereTransform(grid, allocator);
        SphereAliasing aliasing = grid.isOneDegreeShort() ? new SphereAliasing(grid) : null;
        double aliasingFactor = aliasing == null ? 0 : tables.topHarmonicFactor();
        Workers<IsotropicWorker> workers =
                new Workers<>(() -> new IsotropicWorker(this, sphere, aliasing, aliasingFactor), pool);
        return () -> new IsotropicEvaluator(this, new SphericalState(spherical), tables, workers);
    }
}
