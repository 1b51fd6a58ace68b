package dev.sonine.model;

import dev.sonine.dense.Dense;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Rotation;
import dev.sonine.simd.Matrix;
import dev.sonine.transform.RadialProduct;
import java.util.ArrayList;
import java.util.List;

/**
 * The matrices {@code K_l} of a pair with a molecule in it, as docs/internals/laws.md defines them: one set for each
 * layer i that changes, each layer j of the same species and each layer k of its partner. They have the shape of
 * {@link InnerBlocks}, with zeros beyond the layers' orders. Immutable.
 */
final class LayerBlocks {
    private final CollisionKernel kernel;
    private final int order;
    private final int pairDegree;
    private final Side own;
    private final Side partner;

    /** @param pools by l; empty for a species that never shares its energy */
    private record Side(double probability, List<EnergyPool> pools) {}

    /**
     * For the rates of species a from partners b.
     *
     * @param pairDegree where the columns end: at 2N, or at N for the linearised operator
     */
    LayerBlocks(Mixture mixture, int a, int b, int order, int pairDegree) {
        this.pairDegree = pairDegree;
        this.order = order;
        kernel = mixture.kernel(a, b);
        own = side(mixture, a);
        partner = mixture.rotation(a).equals(mixture.rotation(b)) ? own : side(mixture, b);
    }

    private LayerBlocks(LayerBlocks other) {
        kernel = other.kernel;
        order = other.order;
        pairDegree = other.pairDegree;
        own = other.partner;
        partner = other.own;
    }

    /** Those for the partner's rates. */
    LayerBlocks reversed() {
        return new LayerBlocks(this);
    }

    private Side side(Mixture mixture, int species) {
        Rotation rotation = mixture.rotation(species);
        int layers = Math.min(mixture.internalOrder(), order / 2) + 1;
        List<EnergyPool> pools = new ArrayList<>();
        if (rotation.probability() > 0) {
            double shape = (3 + kernel.beta()) / 2;
            double half = rotation.degrees() / 2.0;
            // Even l need only polynomials, so the energy is conserved to round-off.
            EnergyRule[] relative = {EnergyRule.gauss(shape, pairDegree), EnergyRule.graded(shape, pairDegree)};
            EnergyRule[] internal = {EnergyRule.gauss(half, pairDegree), EnergyRule.graded(half, pairDegree)};
            for (int l = 0; l <= order; l++) {
                pools.add(new EnergyPool(
                        rotation.degrees(),
                        layers,
                        l,
                        (pairDegree - l) / 2 + 1,
                        shape,
                        relative[l % 2],
                        internal[l % 2]));
            }
        }
        return new Side(rotation.probability(), pools);
    }

    /** An upper bound on the heap that a molecule's side of a pair takes. */
    static long bytes(int layers, int order) {
        return (long) Double.BYTES * layers * (layers + 2) * (order + 1) * (order + 1) * (order + 70);
    }

    /** As {@link InnerBlocks#norm}. A mean of two projections' products is at least -1/8, which bounds X from below. */
    static double norm(Mixture mixture, int a, int b, int order) {
        CollisionKernel kernel = mixture.kernel(a, b);
        double first = mixture.rotation(a).probability();
        double second = mixture.rotation(b).probability();
        double least = (1 - first) * (1 - second) - first * second / 8;
        double norm = 0;
        for (int l = 0; l <= order; l++) {
            double kept = kernel.angularIntegral() + kernel.angularEigenvalue(l);
            int size = (order - l) / 2 + 1;
            norm = Math.max(
                    norm,
                    (kernel.angularIntegral() - Math.min(kept, least * kept))
                            * RadialProduct.norm(RadialProduct.matrix(kernel.beta(), l, size, size)));
        }
        return norm;
    }

    /** The matrices by l, at a variance of the relative velocity. */
    Matrix[] at(int i, int j, int k, double variance) {
        Matrix[] blocks = new Matrix[order + 1];
        double rate = StrictMath.pow(variance, kernel.beta() / 2);
        double speeds = StrictMath.pow(2, kernel.beta() / 2);
        double total = kernel.angularIntegral();
        double elastic = (1 - own.probability) * (1 - partner.probability);
        for (int l = 0; l <= order; l++) {
            Matrix block = new Matrix((order - l) / 2 + 1, (pairDegree - l) / 2 + 1);
            Matrix kept =
                    i == j && k == 0 ? RadialProduct.matrix(kernel.beta(), l, block.rows(), block.columns()) : null;
            double eigenvalue = kernel.angularEigenvalue(l);
            for (int n = 0; n + j + k < block.columns(); n++) {
                for (int p = 0; p + i < block.rows(); p++) {
                    double unshared =
                            kept == null ? 0 : (elastic * eigenvalue - (1 - elastic) * total) * kept.get(p, n);
                    block.set(p, n, rate * (unshared + speeds * (total + eigenvalue) * shared(l, p, n, i, j, k)));
                }
            }
            blocks[l] = block;
        }
        return blocks;
    }

    /** The part of {@code ⟨v, X u⟩} in which one molecule or both share their energy. */
    private double shared(int l, int p, int n, int i, int j, int k) {
        double first = own.probability;
        double second = partner.probability;
        double sum = 0;
        if (first > 0 && k == 0) {
            sum += first * (1 - second) * own.pools.get(l).product(p, i, n, j);
        }
        if (second > 0 && i == j) {
            sum += (1 - first) * second * partner.pools.get(l).product(p, 0, n, k);
        }
        if (first > 0 && second > 0) {
            EnergyPool a = own.pools.get(l);
            EnergyPool b = partner.pools.get(l);
            sum += first
                    * second
                    / 2
                    * (Dense.dot(a.image(p, i, j), b.image(n, k, 0)) + Dense.dot(a.image(n, j, i), b.image(p, 0, k)));
        }
        return sum;
    }
}
