package dev.sonine.algorithm.isotropic;

import dev.sonine.algorithm.SphericalState;
import dev.sonine.simd.Vectors;
import dev.sonine.transform.SphereAliasing;
import dev.sonine.transform.SphereGrid;
import dev.sonine.transform.SphereTransform;
import dev.sonine.transform.SphericalLayout;
import org.jspecify.annotations.Nullable;

/**
 * One task of the isotropic algorithm: what a vector of spheres and a block of their latitudes add to gain and loss.
 */
final class IsotropicWorker {
    private final IsotropicPlan plan;
    private final SphereGrid grid;
    private final SphereTransform sphere;
    private final IsotropicTables.Layout table;
    private final Vectors work;
    private final @Nullable SphereAliasing aliasing;
    private final double aliasingFactor;
    private final double[] topHarmonics;
    private final double[] missing;

    IsotropicWorker(
            IsotropicPlan plan, SphereTransform sphere, @Nullable SphereAliasing aliasing, double aliasingFactor) {
        this.plan = plan;
        this.grid = plan.grid;
        this.sphere = sphere;
        this.aliasing = aliasing;
        this.aliasingFactor = aliasingFactor;
        topHarmonics = new double[2 * plan.order + 1];
        missing = new double[topHarmonics.length];
        this.table = plan.tableLayout;
        this.work = plan.allocator.allocate(plan.scratchSize);
    }

    /**
     * Holds the result at {@link IsotropicPlan#result}, ordered by l, n and μ. Each lane has its own sphere's share.
     */
    Vectors work() {
        return work;
    }

    /** @param first whether this task also takes the terms that belong to no node */
    void run(SphericalState state, Vectors radial, int block, boolean first) {
        // 1. Each degree u_j of f, and the collision frequency ν, on the spheres.
        for (int band = 0; band < grid.bands(); band++) {
            evaluateRadially(state, radial, band);
            sphere.toLatitudes(work, block, band);
        }
        for (int ring = 0; ring < grid.rings(block); ring++) {
            sphere.toLongitudes(work, ring);
            // 2. At each node, W_J = Σ u_j u_(J-j) for the gain and f ν for the loss.
            for (int node = 0; node < grid.quadrantNodes(); node++) {
                multiplyAt(node);
            }
            // 3. Back to spherical harmonics.
            sphere.fromLongitudes(work, ring);
        }
        for (int band = 0; band < grid.bands(); band++) {
            sphere.fromLatitudes(work, block, band);
            // 4. The radial integral, R^0 and the step from pairs to single particles are one matrix for each l.
            integrateRadially(radial, band);
        }
        // 5. What the grid is too small for, in closed form.
        if (first) {
            addDiagonalLoss(state, radial);
        }
        if (first && aliasing != null) {
            addAliasing(aliasing, state);
        }
    }

    private void evaluateRadially(SphericalState state, Vectors radial, int band) {
        Vectors c = state.vectors();
        SphericalLayout layout = state.layout();
        int stride = grid.harmonicInputStride();
        for (int l = grid.firstL(band); l <= plan.order; l++) {
            int modes = plan.radialModes(l);
            int columns = grid.harmonics(band, l);
            int from = layout.position(l, l) + grid.firstMu(band);
            int to = grid.harmonicInput(l);
            work.rowScaling(radial, table.values(l))
                    .size(modes, columns)
                    .from(c, from, layout.radialStride())
                    .into(to, 1, stride);
            if (plan.hasFrequency()) {
                work.laneProduct(radial, table.frequency(l), 1)
                        .size(1, modes, columns)
                        .from(c, from, layout.radialStride())
                        .into(to + modes, 0, stride);
            }
        }
    }

    private void multiplyAt(int node) {
        int values = grid.nodeValues(node);
        int even = grid.nodeProducts(node, 0);
        int odd = grid.nodeProducts(node, 1);
        work.hadamard(values, grid.inputs());
        work.convolve(values, plan.order, grid.productDegree(), even, odd, grid.classStride());
        if (plan.hasFrequency()) {
            work.multiplySums(
                    values, plan.order, even + grid.outputs(0) - 1, odd + grid.outputs(1) - 1, grid.classStride());
        }
    }

    private void integrateRadially(Vectors radial, int band) {
        for (int l = grid.firstL(band); l <= plan.order; l++) {
            int modes = plan.radialModes(l);
            int to = plan.result(l) + grid.firstMu(band);
            work.laneProduct(radial, table.integral(l), modes)
                    .size(modes, grid.outputsFrom(l), grid.harmonics(band, l))
                    .from(work, grid.harmonicOutput(l), grid.harmonicOutputStride())
                    .into(to, 2 * l + 1, 1);
        }
    }

    private void addAliasing(SphereAliasing errors, SphericalState state) {
        int from = state.layout().position(plan.order, plan.order);
        int to = plan.result(plan.order);
        for (int mu = 0; mu < missing.length; mu++) {
            topHarmonics[mu] = state.vectors().get(from + mu, 0);
        }
        errors.missingOfSquare(topHarmonics, missing);
        for (int mu = 0; mu < missing.length; mu++) {
            work.set(to + mu, 0, work.get(to + mu, 0) + aliasingFactor * missing[mu]);
        }
    }

    /** The part of the loss that only scales each coefficient: see {@link IsotropicTables#diagonalFrom}. */
    private void addDiagonalLoss(SphericalState state, Vectors radial) {
        Vectors c = state.vectors();
        SphericalLayout layout = state.layout();
        int factors = plan.spare;
        int product = factors + plan.order + 1;
        int rows = plan.order + 1;
        work.laneProduct(radial, table.diagonal(), rows)
                .size(rows, plan.radialModes(0), 1)
                .from(c, layout.position(0, 0), layout.radialStride())
                .into(factors, 1, 1);
        int to = plan.result(0);
        for (int l = 0; l <= plan.order; l++) {
            int columns = 2 * l + 1;
            for (int degree = l; degree <= plan.order; degree += 2, to += columns) {
                if (degree >= IsotropicTables.diagonalFrom(plan)) {
                    work.rowScaling(work, factors + l)
                            .size(1, columns)
                            .from(c, layout.position(degree, l), 0)
                            .into(product, 0, 1);
                    work.accumulate(work, product, to, columns);
                }
            }
        }
    }
}
