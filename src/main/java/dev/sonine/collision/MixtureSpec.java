package dev.sonine.collision;

import dev.sonine.algorithm.choice.MemoryBudget;
import dev.sonine.algorithm.choice.PlanChoice;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Space;
import dev.sonine.gas.Mixture;
import dev.sonine.model.Model;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Backend;
import java.io.Serializable;
import java.lang.foreign.Arena;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * All that defines the operator of a mixture. Send it to other JVMs, or use it as the key of a cache.
 *
 * @param mixture the species and their kernels
 * @param basis the order and the symmetry of each species' coefficients; {@link #basis(int)} adds the layers of a
 *     molecule
 * @param method how to evaluate
 */
public record MixtureSpec(Mixture mixture, Basis basis, CollisionMethod method) implements Serializable {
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
        return start(mixture.size());
    }

    /** The basis of one species. */
    public Basis basis(int species) {
        return mixture.basis(species, basis);
    }

    /** Where a species starts in a state. */
    public int offset(int species) {
        return start(Objects.checkIndex(species, mixture.size()));
    }

    private int start(int species) {
        return IntStream.range(0, species).map(a -> basis(a).size()).sum();
    }

    /** The plans of this operator, and what they need. */
    MemoryBudget budget(Allocator allocator) {
        PlanChoice choice = new PlanChoice(Model.of(mixture, basis), allocator);
        return method instanceof CollisionMethod.Paper paper
                ? new MemoryBudget(
                        choice.model(),
                        choice.paper(mixture.kernel(0, 0), paper.vbarNodes(), paper.innerDegree()),
                        null,
                        allocator.lanes())
                : new MemoryBudget(choice.model(), choice.forOneState(), choice.forCells(), allocator.lanes());
    }

    /** The most memory, on and off the heap, that one call on this many threads needs. Nothing large is allocated. */
    public long memoryBytes(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
        return budget(Backend.active().allocator(Arena.global()))
                .forCells(threads)
                .total();
    }
}
