package dev.sonine.collision;

import dev.sonine.algorithm.Coupling;
import dev.sonine.algorithm.LayerCouplings;
import dev.sonine.algorithm.LayerLayout;
import dev.sonine.algorithm.PairKernels;
import dev.sonine.algorithm.Plan;
import dev.sonine.algorithm.batch.BatchPlan;
import dev.sonine.algorithm.directional.DirectionalPlan;
import dev.sonine.algorithm.isotropic.IsotropicPlan;
import dev.sonine.algorithm.paper.PaperPlan;
import dev.sonine.algorithm.zonal.ZonalPlan;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.simd.Allocator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Picks the fastest algorithms that serve a spec, and whose tables fit in a heap of at most so many bytes. */
record PlanChoice(MixtureSpec spec, PairKernels kernels, Allocator allocator, long maxHeap) {
    /** From these orders on the isotropic algorithm is the fastest. It gains nothing from a mirror. */
    private static final int ISOTROPIC_ORDER = 22;

    private static final int ISOTROPIC_MIRROR_ORDER = 33;

    /** The zonal and batch algorithms are only faster ways, so each may take one of this many parts of the heap. */
    private static final int HEAP_PARTS = 4;

    PlanChoice(MixtureSpec spec, Allocator allocator) {
        this(
                spec,
                new PairKernels(spec.mixture(), spec.basis().order()),
                allocator,
                Runtime.getRuntime().maxMemory());
    }

    Plan forOneState() {
        Mixture mixture = spec.mixture();
        Basis basis = spec.basis();
        CollisionKernel kernel = mixture.kernel(0, 0);
        if (spec.method() instanceof CollisionMethod.Paper paper) {
            return expanded(new PaperPlan(basis.full(), kernel, paper.vbarNodes(), paper.innerDegree(), allocator));
        }
        LayerLayout layout = spec.layout();
        if (mixture.hasMolecules()) {
            return LayeredPlan.of(forBlocks(layout, LayerCouplings.of(kernels, layout)), layout, mixture, basis);
        }
        return mixture.size() == 1 && suitsIsotropic(kernel)
                ? expanded(new IsotropicPlan(basis.full(), kernel.beta(), kernel.angularEigenvalue(2), allocator))
                : forBlocks(layout, kernels.couplings());
    }

    /** Null if cells are best taken one at a time. */
    @Nullable
    BatchPlan forCells() {
        return spec.method() instanceof CollisionMethod.Exact && !spec.mixture().hasMolecules()
                ? BatchPlan.of(kernels, spec.basis(), allocator, maxHeap / HEAP_PARTS)
                : null;
    }

    private Plan forBlocks(LayerLayout layout, List<Coupling> couplings) {
        int[] orders = IntStream.range(0, layout.blocks()).map(layout::order).toArray();
        Plan zonal = ZonalPlan.of(orders, couplings, spec.basis(), allocator, maxHeap / HEAP_PARTS);
        return zonal != null ? zonal : new DirectionalPlan(orders, couplings, spec.basis(), allocator);
    }

    private Plan expanded(Plan full) {
        return spec.basis().symmetry() == Symmetry.NONE ? full : new ExpandingPlan(full, spec.basis());
    }

    private boolean suitsIsotropic(CollisionKernel kernel) {
        if (!kernel.collides() || !kernel.isIsotropic() || kernel.beta() < IsotropicPlan.LOWEST_BETA) {
            return false;
        }
        return switch (spec.basis().symmetry()) {
            case NONE -> spec.basis().order() >= ISOTROPIC_ORDER;
            case MIRROR -> spec.basis().order() >= ISOTROPIC_MIRROR_ORDER;
            case AXIS, SPHERE -> false;
        };
    }
}
