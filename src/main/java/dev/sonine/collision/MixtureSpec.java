package dev.sonine.collision;

import dev.sonine.algorithm.LayerLayout;
import dev.sonine.algorithm.PairKernels;
import dev.sonine.algorithm.Plan;
import dev.sonine.algorithm.batch.BatchPlan;
import dev.sonine.algorithm.directional.DirectionalPlan;
import dev.sonine.algorithm.isotropic.IsotropicPlan;
import dev.sonine.algorithm.paper.PaperPlan;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Space;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Backend;
import java.io.Serializable;
import java.lang.foreign.Arena;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that defines the operator of a mixture. Send it to other JVMs, or use it as the key of a cache.
 *
 * @param mixture the species and their kernels
 * @param basis the order and the symmetry of each species' coefficients; {@link #basis(int)} adds the layers of a
 *     molecule
 * @param method how to evaluate
 */
public record MixtureSpec(Mixture mixture, Basis basis, CollisionMethod method) implements Serializable {
    /**
     * Up to this order the directional algorithm is the faster for isotropic kernels too, except for β = 0, and at the
     * order whose radii just fill the widest vector.
     */
    private static final int MAX_DIRECTIONAL_ORDER = 11;

    private static final int FULL_VECTOR_ORDER = 8;

    /** The same with a mirror, which halves the directional algorithm's work alone. */
    private static final int MAX_DIRECTIONAL_MIRROR_ORDER = 22;

    /** The batch algorithm is only a faster way, so its tables may take one of this many parts of the heap. */
    private static final int BATCH_HEAP_PARTS = 4;

    /** Checks that the method can serve the mixture and the basis. */
    public MixtureSpec {
        check(Objects.requireNonNull(mixture, "mixture"), basis, method);
        basis = basis.velocities();
    }

    static void check(Mixture mixture, Basis basis, CollisionMethod method) {
        Objects.requireNonNull(method, "method");
        if (basis.rotation() > 0 && !mixture.hasMolecules()) {
            throw new IllegalArgumentException(
                    "the basis has layers, but nothing rotates; a molecule needs a Mixture that gives its rotation, and a MixtureOperator");
        }
        if (method instanceof CollisionMethod.Exact) {
            if (basis.space() == Space.TENSOR) {
                throw new IllegalArgumentException(
                        "the exact method needs the total space; only the paper method serves the tensor space");
            }
        } else if (mixture.hasMolecules()) {
            throw new IllegalArgumentException(
                    "the paper method knows no rotation; use the exact method for molecules");
        } else if (mixture.size() > 1 || !mixture.kernel(0, 0).isPowerLaw()) {
            throw new IllegalArgumentException(
                    "the paper method serves only one gas whose kernel is a power of the relative speed; use the exact method");
        }
    }

    /** The spec of the exact operator. */
    public MixtureSpec(Mixture mixture, Basis basis) {
        this(mixture, basis, CollisionMethod.exact());
    }

    /** The doubles in one state: the coefficients of each species in turn. */
    public int size() {
        return layout().size();
    }

    /** The basis of one species. */
    public Basis basis(int species) {
        return mixture.basis(species, basis);
    }

    /** Where a species starts in a state. */
    public int offset(int species) {
        return layout().offset(Objects.checkIndex(species, mixture.size()));
    }

    LayerLayout layout() {
        return new LayerLayout(mixture, basis);
    }

    /** The most memory, on and off the heap, that one call on this many threads needs. Nothing large is allocated. */
    public long memoryBytes(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
        Allocator allocator = Backend.active().allocator(Arena.global());
        PairKernels kernels = new PairKernels(mixture, basis.order());
        BatchPlan batchPlan = batchPlan(kernels, allocator, Runtime.getRuntime().maxMemory());
        return new MemoryBudget(this, plan(kernels, allocator), batchPlan, allocator.lanes())
                .forCells(threads)
                .total();
    }

    Plan plan(PairKernels kernels, Allocator allocator) {
        if (mixture.hasMolecules()) {
            return LayeredPlan.of(kernels, basis, allocator);
        }
        CollisionKernel kernel = mixture.kernel(0, 0);
        Plan full;
        if (method instanceof CollisionMethod.Paper paper) {
            full = new PaperPlan(basis.full(), kernel, paper.vbarNodes(), paper.innerDegree(), allocator);
        } else if (mixture.size() == 1 && suitsIsotropic(kernel)) {
            full = new IsotropicPlan(basis.full(), kernel.beta(), kernel.angularEigenvalue(2), allocator);
        } else {
            return new DirectionalPlan(kernels, basis, allocator);
        }
        return basis.symmetry() == Symmetry.NONE ? full : new ExpandingPlan(full, basis, mixture.size());
    }

    /** Null if cells are best taken one at a time. */
    @Nullable
    BatchPlan batchPlan(PairKernels kernels, Allocator allocator, long maxHeap) {
        return method instanceof CollisionMethod.Exact && !mixture.hasMolecules()
                ? BatchPlan.of(kernels, basis, allocator, maxHeap / BATCH_HEAP_PARTS)
                : null;
    }

    private boolean suitsIsotropic(CollisionKernel kernel) {
        if (!kernel.collides() || !kernel.isIsotropic() || kernel.beta() < IsotropicPlan.LOWEST_BETA) {
            return false;
        }
        int order = basis.order();
        return switch (basis.symmetry()) {
            case NONE -> kernel.beta() == 0 || order > MAX_DIRECTIONAL_ORDER || order == FULL_VECTOR_ORDER;
            case MIRROR -> kernel.beta() == 0 || order > MAX_DIRECTIONAL_MIRROR_ORDER;
            case AXIS, SPHERE -> false;
        };
    }
}
