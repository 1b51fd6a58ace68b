package dev.sonine.algorithm;

import dev.sonine.distribution.Basis;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.simd.Matrix;
import java.util.Arrays;

/**
 * Applies the exact operator, linearised about the frame's Maxwellians, in O(N⁴): to the spherical basis, a small block
 * for each l and pair of species, and back. One thread uses it at a time.
 */
public final class Linearization {
    private final Basis basis;
    private final int order;
    private final int size;
    private final SphericalState spherical;
    private final Term[] terms;
    private final double[] input;
    private final double[] output;
    private final double[] full;

    /** What collisions with a partner do to a species. */
    private final class Term {
        private final int species;
        private final int partner;
        private final CollisionKernel kernel;
        private final InnerBlocks source;
        private final double varianceRatio;
        private final LinearizedPair pair;
        private final Matrix[] inner;
        private final Matrix[] own = new Matrix[order + 1];
        private final Matrix[] partners = new Matrix[order + 1];
        private double variance = Double.NaN;

        Term(PairKernels kernels, int species, int partner) {
            this.species = species;
            this.partner = partner;
            Mixture mixture = kernels.mixture();
            kernel = mixture.kernel(species, partner);
            source = kernels.blocks(species, partner);
            varianceRatio = kernels.varianceRatio(species, partner);
            pair = new LinearizedPair(order, mixture.mass(species), mixture.mass(partner));
            inner = source.allocate();
            Arrays.setAll(own, l -> new Matrix(pair.modes(l), pair.modes(l)));
            Arrays.setAll(partners, l -> new Matrix(pair.modes(l), pair.modes(l)));
        }

        void add(double temperature, double[] densities) {
            double wanted = kernel.isPowerLaw() ? 1 : varianceRatio * temperature;
            if (wanted != variance) {
                source.fill(wanted, inner);
                for (int l = 0; l <= order; l++) {
                    pair.fill(l, inner, false, own[l]);
                    pair.fill(l, inner, true, partners[l]);
                }
                variance = wanted;
            }
            double rate = kernel.isPowerLaw() ? Evaluator.rate(kernel.beta(), varianceRatio * temperature) : 1;
            addProduct(rate * densities[partner], own, species * size, species * size);
            addProduct(rate * densities[species], partners, partner * size, species * size);
        }
    }

    /** The state's content is overwritten by each call. */
    public Linearization(PairKernels kernels, Basis basis, SphericalState spherical) {
        order = basis.order();
        this.basis = basis;
        size = basis.full().size();
        full = new double[size];
        this.spherical = spherical;
        int species = kernels.mixture().size();
        terms = new Term[species * species];
        Arrays.setAll(terms, index -> new Term(kernels, index / species, index % species));
        input = new double[species * size];
        output = new double[input.length];
    }

    public static Footprint footprint(int species, Basis basis) {
        return Footprint.ofDoubles(
                (1 + 2L * species + 4L * species * species) * basis.full().size());
    }

    public void apply(double temperature, double[] densities, double[] h, double[] q) {
        for (int a = 0; a < densities.length; a++) {
            basis.expand(h, a * basis.size(), full, 0);
            spherical.load(full, 0);
            spherical.getSpherical(input, a * size);
        }
        Arrays.fill(output, 0);
        for (Term term : terms) {
            term.add(temperature, densities);
        }
        for (int a = 0; a < densities.length; a++) {
            spherical.setSpherical(output, a * size);
            spherical.storeFirst(1, full, 0);
            basis.restrict(full, 0, q, a * basis.size());
        }
    }

    private void addProduct(double factor, Matrix[] blocks, int from, int to) {
        for (int l = 0; l <= order; l++) {
            int harmonics = 2 * l + 1;
            int modes = blocks[l].rows();
            for (int n = 0; n < modes; n++, to += harmonics) {
                for (int k = 0; k < modes; k++) {
                    double entry = factor * blocks[l].get(n, k);
                    for (int mu = 0, in = from + k * harmonics; mu < harmonics; mu++) {
                        output[to + mu] += entry * input[in + mu];
                    }
                }
            }
            from += modes * harmonics;
        }
    }
}
