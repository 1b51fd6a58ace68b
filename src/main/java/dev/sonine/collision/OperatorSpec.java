package dev.sonine.collision;

import dev.sonine.distribution.Basis;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import java.io.Serializable;
import java.util.Objects;

/**
 * All that defines an operator, in under two kilobytes for a power law. Send it to other JVMs, or use it as the key of
 * a cache.
 *
 * @param kernel the collision kernel
 * @param basis the basis of the coefficients, which declares their symmetry
 * @param method how to evaluate
 */
public record OperatorSpec(CollisionKernel kernel, Basis basis, CollisionMethod method) implements Serializable {
    /** Checks that the method can serve the kernel and the basis. */
    public OperatorSpec {
        Objects.requireNonNull(kernel, "kernel");
        MixtureSpec.check(Mixture.of(kernel), basis, method);
    }

    /** The spec of the exact operator. */
    public OperatorSpec(CollisionKernel kernel, Basis basis) {
        this(kernel, basis, CollisionMethod.exact());
    }

    /** The most memory, on and off the heap, that one call on this many threads needs. Nothing large is allocated. */
    public long memoryBytes(int threads) {
        return asMixture().memoryBytes(threads);
    }

    MixtureSpec asMixture() {
        return new MixtureSpec(Mixture.of(kernel), basis, method);
    }
}
