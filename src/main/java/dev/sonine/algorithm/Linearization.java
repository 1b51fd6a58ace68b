package dev.sonine.algorithm;

import dev.sonine.distribution.Basis;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.simd.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Applies the exact operator, linearised about the frame's Maxwellians, in O(N⁴): to the spherical basis, a small block
 * for each l and pair of species, and back. One thread uses it at a time.
 */
public final class Linearization {
    private final PairKernels kernels;
    private final LayerLayout layout;
    private final Basis basis;
    private final int order;
    private final int size;
    private final SphericalState spherical;
    private final Term[] terms;
    private final double[] input;
    private final double[] output;
    private final double[] full;
    private final double[] padded;

    /**
     * What a disturbance of one block does to another, through the collisions of a pair of species.
     *
     * @param still the species that stays in equilibrium
     * @param layers the i, j and k of {@link LayerBlocks}
     * @param blocks by l
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Part(int from, int to, int still, boolean ofPartner, int[] layers, Matrix[] blocks) {}

    /** What collisions with a partner do to a species. */
    private final class Term {
        private final int species;
        private final int partner;
        private final CollisionKernel kernel;
        private final double varianceRatio;
        private final LinearizedPair pair;
        private final Matrix[] inner = InnerBlocks.zeros(order);
        private final List<Part> parts = new ArrayList<>();
        private double variance = Double.NaN;

        Term(int species, int partner) {
            this.species = species;
            this.partner = partner;
            Mixture mixture = kernels.mixture();
            kernel = mixture.kernel(species, partner);
            varianceRatio = kernels.varianceRatio(species, partner);
            pair = new LinearizedPair(order, mixture.mass(species), mixture.mass(partner));
            for (int i = 0; i < layout.layers(species); i++) {
                for (int j = 0; j < layout.layers(species); j++) {
                    addPart(layout.block(species, j), false, i, j, 0);
                }
                for (int k = 0; k < layout.layers(partner); k++) {
                    addPart(layout.block(partner, k), true, i, 0, k);
                }
            }
        }

        private void addPart(int from, boolean ofPartner, int i, int j, int k) {
            if (kernels.couples(species, partner, i, j, k)) {
                Matrix[] blocks = new Matrix[order + 1];
                Arrays.setAll(blocks, l -> new Matrix(pair.modes(l), pair.modes(l)));
                parts.add(new Part(
                        from,
                        layout.block(species, i),
                        ofPartner ? species : partner,
                        ofPartner,
                        new int[] {i, j, k},
                        blocks));
            }
        }

        void add(double temperature, double[] densities) {
            double wanted = kernel.isPowerLaw() ? 1 : varianceRatio * temperature;
            if (wanted != variance) {
                fill(wanted);
            }
            double rate = kernel.isPowerLaw() ? Evaluator.rate(kernel.beta(), varianceRatio * temperature) : 1;
            for (int index = 0; index < parts.size(); index++) {
                Part part = parts.get(index);
                addProduct(rate * densities[part.still], part.blocks, part.from * size, part.to * size);
            }
        }

        private void fill(double wanted) {
            for (int index = 0; index < parts.size(); index++) {
                Part part = parts.get(index);
                if (index == 0 || !Arrays.equals(part.layers, parts.get(index - 1).layers)) {
                    kernels.fill(species, partner, part.layers[0], part.layers[1], part.layers[2], wanted, inner);
                }
                for (int l = 0; l <= order; l++) {
                    pair.fill(l, inner, part.ofPartner, part.blocks[l]);
                }
            }
            variance = wanted;
        }
    }

    /** The state's content is overwritten by each call. */
    public Linearization(PairKernels kernels, Basis basis, SphericalState spherical) {
        this.kernels = kernels;
        layout = new LayerLayout(kernels.mixture(), basis);
        order = basis.order();
        this.basis = basis;
        size = basis.full().size();
        full = new double[size];
        padded = new double[basis.size()];
        this.spherical = spherical;
        int species = kernels.mixture().size();
        terms = new Term[species * species];
        Arrays.setAll(terms, index -> new Term(index / species, index % species));
        input = new double[layout.blocks() * size];
        output = new double[input.length];
    }

    public static Footprint footprint(int blocks, Basis basis) {
        return Footprint.ofDoubles(
                (2 + 2L * blocks + 4L * blocks * blocks) * basis.full().size());
    }

    public void apply(double temperature, double[] densities, double[] h, double[] q) {
        for (int block = 0; block < layout.blocks(); block++) {
            layout.pad(block, h, padded, 0);
            basis.expand(padded, 0, full, 0);
            spherical.load(full, 0);
            spherical.getSpherical(input, block * size);
        }
        Arrays.fill(output, 0);
        for (Term term : terms) {
            term.add(temperature, densities);
        }
        for (int block = 0; block < layout.blocks(); block++) {
            spherical.setSpherical(output, block * size);
            spherical.storeFirst(1, full, 0);
            basis.restrict(full, 0, padded, 0);
            layout.cut(block, padded, 0, q);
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
