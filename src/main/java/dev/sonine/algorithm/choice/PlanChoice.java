package dev.sonine.algorithm.choice;

import dev.sonine.algorithm.Plan;
import dev.sonine.algorithm.batch.BatchPlan;
import dev.sonine.algorithm.directional.DirectionalPlan;
import dev.sonine.algorithm.isotropic.IsotropicPlan;
import dev.sonine.algorithm.paper.PaperPlan;
import dev.sonine.algorithm.zonal.ZonalPlan;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.model.Model;
import dev.sonine.simd.Allocator;
import org.jspecify.annotations.Nullable;

/**
 * Picks the fastest algorithms that serve a model, and whose tables fit in a heap of at most so many bytes. All
 * crossovers stand here. Their times were taken on one thread, as by {@code bench/run}.
 */
public record PlanChoice(Model model, Allocator allocator, long maxHeap) {
    /** At order 20 the zonal algorithm takes 0.7 to 0.8 of the isotropic one's time, and at 32 twice that time. */
    private static final int ISOTROPIC_ORDER = 22;

    /** A mirror nearly halves only the zonal algorithm's time, so the two are level at 32, where that one ends. */
    private static final int ISOTROPIC_MIRROR_ORDER = 33;

    /**
     * Its gain and loss each grow like {@code 1/(β + 3)} while their difference does not; below this it loses digits.
     */
    public static final double ISOTROPIC_BETA = -2.8;

    /** A molecule at order 32 has 410 MB, which take seconds to fill. More would cost more than a short run gains. */
    private static final long ZONAL_BYTES = 512L << 20;

    /** The tables of a new frame take as long as ten single states, so about this many cells repay them. */
    public static final int FEWEST_IN_A_FRAME = 16;

    /**
     * Zonal and batch tables only save time. A quarter of the heap for each leaves the caller half; it is not tuned.
     */
    private static final int HEAP_PARTS = 4;

    public PlanChoice(Model model, Allocator allocator) {
        this(model, allocator, Runtime.getRuntime().maxMemory());
    }

    /** The exact operator. */
    public Plan forOneState() {
        if (suitsIsotropic()) {
            CollisionKernel kernel = model.couplings().getFirst().kernel();
            return expanded(
                    new IsotropicPlan(model.basis().full(), kernel.beta(), kernel.angularEigenvalue(2), allocator));
        }
        if (ZonalPlan.canServe(model)) {
            Plan zonal = new ZonalPlan(model, allocator);
            if (zonal.tables().heapBytes() <= Math.min(maxHeap / HEAP_PARTS, ZONAL_BYTES)) {
                return zonal;
            }
        }
        return new DirectionalPlan(model, allocator);
    }

    /** The paper's pipeline, for a model of one gas with a power law. */
    public Plan paper(CollisionKernel kernel, int vbarNodes, int innerDegree) {
        return expanded(new PaperPlan(model.basis().full(), kernel, vbarNodes, innerDegree, allocator));
    }

    /** The exact operator for many cells; null if they are best taken one at a time. */
    public @Nullable BatchPlan forCells() {
        if (model.basis().order() > highestBatchOrder()) {
            return null;
        }
        BatchPlan plan = new BatchPlan(model, allocator, maxHeap / HEAP_PARTS);
        return plan.tables().heapBytes() <= maxHeap / HEAP_PARTS ? plan : null;
    }

    /**
     * Beyond it a single state is about as fast, or the tables take many seconds to build. At these orders a cell of
     * atoms with a symmetry takes half the time of a general single state, or less. Nitrogen's takes 0.6 of its time
     * alone with no symmetry, 0.7 with a mirror and 0.3 with an axis; four orders higher the first two take 0.8.
     */
    private int highestBatchOrder() {
        boolean layered = model.blocks().size() > model.layers().size();
        return switch (model.basis().symmetry()) {
            case NONE -> layered ? 16 : 20;
            case MIRROR -> layered ? 20 : 32;
            case AXIS -> layered ? 28 : 40;
            case SPHERE -> Basis.MAX_ORDER;
        };
    }

    private Plan expanded(Plan full) {
        return model.basis().symmetry() == Symmetry.NONE ? full : new ExpandingPlan(full, model.basis());
    }

    private boolean suitsIsotropic() {
        if (model.blocks().size() > 1 || model.couplings().isEmpty()) {
            return false;
        }
        CollisionKernel kernel = model.couplings().getFirst().kernel();
        return kernel.isIsotropic()
                && kernel.beta() >= ISOTROPIC_BETA
                && switch (model.basis().symmetry()) {
                    case NONE -> model.basis().order() >= ISOTROPIC_ORDER;
                    case MIRROR -> model.basis().order() >= ISOTROPIC_MIRROR_ORDER;
                    case AXIS, SPHERE -> false;
                };
    }
}
