package dev.sonine.collision;

import dev.sonine.algorithm.Plan;
import dev.sonine.algorithm.SumPlan;
import dev.sonine.algorithm.isotropic.IsotropicPlan;
import dev.sonine.algorithm.modal.ModalPlan;
import dev.sonine.algorithm.paper.PaperPlan;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Space;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Backend;
import java.io.Serializable;
import java.lang.foreign.Arena;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * All that defines an operator, in under two kilobytes. Send it to other JVMs, or use it as the key of a cache.
 *
 * @param kernel the collision kernel
 * @param basis the basis of the coefficients
 * @param method how to evaluate
 */
public record OperatorSpec(CollisionKernel kernel, Basis basis, CollisionMethod method) implements Serializable {
    /** Checks that the method can serve the basis. */
    public OperatorSpec {
        Objects.requireNonNull(kernel, "kernel");
        Objects.requireNonNull(method, "method");
        if (basis.space() == Space.TENSOR && method instanceof CollisionMethod.Exact) {
            throw new IllegalArgumentException(
                    "the exact method needs the total space; only the paper method serves the tensor space");
        }
    }

    /** The spec of the exact operator. */
    public OperatorSpec(CollisionKernel kernel, Basis basis) {
        this(kernel, basis, CollisionMethod.exact());
    }

    /** The memory, on and off the heap, that one evaluation on this many threads needs. Nothing large is allocated. */
    public long memoryBytes(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
        Allocator allocator = Backend.active().allocator(Arena.global());
        return MemoryBudget.of(plan(allocator), basis, allocator, threads).total();
    }

    Plan plan(Allocator allocator) {
        if (method instanceof CollisionMethod.Paper paper) {
            return new PaperPlan(basis, kernel, paper.vbarNodes(), paper.innerDegree(), allocator);
        }
        if (kernel.beta() < IsotropicPlan.LOWEST_BETA) {
            return new ModalPlan(basis, kernel.beta(), kernel::angularEigenvalue, 2, allocator);
        }
        double isotropicPart = kernel.angularEigenvalue(2);
        Plan isotropic = new IsotropicPlan(basis, kernel.beta(), isotropicPart, allocator);
        if (IntStream.rangeClosed(2, basis.order() / 2)
                .allMatch(i -> kernel.angularEigenvalue(2 * i) == isotropicPart)) {
            return isotropic;
        }
        // What is left starts at l = 4, which spares the modal algorithm its most numerous modes.
        Plan rest = new ModalPlan(basis, kernel.beta(), l -> kernel.angularEigenvalue(l) - isotropicPart, 4, allocator);
        return new SumPlan(isotropic, rest, basis.size());
    }
}
