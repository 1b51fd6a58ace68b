package dev.sonine.algorithm.linear;

import dev.sonine.algorithm.Footprint;
import dev.sonine.algorithm.SphericalState;
import dev.sonine.distribution.Basis;
import dev.sonine.model.Block;
import dev.sonine.model.InnerBlocks;
import dev.sonine.model.Model;
import dev.sonine.simd.Matrix;
import java.util.Arrays;

/**
 * Applies the exact operator, linearised about the frame's Maxwellians, in O(N⁴): to the spherical basis, through each
 * {@link LinearResponse}, and back. One thread uses it at a time.
 */
public final class Linearization {
    private final Block[] blocks;
    private final Basis basis;
    private final SphericalState spherical;
    private final LinearResponse[] responses;

    /** By response: its matrices by l, and the variance that they were filled at. */
    private final Matrix[][] matrices;

    private final double[] variances;
    private final Matrix[] room;
    private final double[] padded;
    private final double[] full;

    /** By block, l, n and μ. */
    private final double[][] input;

    private final double[][] output;

    /** The spherical state's content is overwritten by each call. */
    public Linearization(Model model, SphericalState spherical) {
        this.spherical = spherical;
        blocks = model.blocks().toArray(Block[]::new);
        basis = model.basis();
        responses = LinearResponse.of(model.couplings(), basis.order()).toArray(LinearResponse[]::new);
        matrices = new Matrix[responses.length][basis.order() + 1];
        for (int index = 0; index < responses.length; index++) {
            Arrays.setAll(matrices[index], responses[index]::zeros);
        }
        variances = new double[responses.length];
        room = InnerBlocks.zeros(basis.order());
        padded = new double[basis.size()];
        full = new double[basis.full().size()];
        input = new double[blocks.length][full.length];
        output = new double[blocks.length][full.length];
    }

    public static Footprint footprint(Model model) {
        long blocks = model.blocks().size();
        return Footprint.ofDoubles(
                (2 + 2 * blocks + 4 * blocks * blocks) * model.basis().full().size());
    }

    /** The densities are by species. */
    public void apply(double temperature, double[] densities, double[] h, double[] q) {
        for (Block block : blocks) {
            block.pad(h, padded);
            basis.expand(padded, 0, full, 0);
            spherical.load(full);
            spherical.getSpherical(input[block.index()]);
            Arrays.fill(output[block.index()], 0);
        }
        refill(temperature);
        for (int index = 0; index < responses.length; index++) {
            LinearResponse response = responses[index];
            double factor = response.coupling.factor(temperature) * densities[response.still];
            addProduct(factor, matrices[index], input[response.from.index()], output[response.to.index()]);
        }
        for (Block block : blocks) {
            spherical.setSpherical(output[block.index()]);
            spherical.storeFirst(1, full);
            basis.restrict(full, 0, padded, 0);
            block.cut(padded, q);
        }
    }

    private void refill(double temperature) {
        Matrix[] inner = room;
        for (int index = 0; index < responses.length; index++) {
            LinearResponse response = responses[index];
            double wanted = response.coupling.tableVariance(temperature);
            if (wanted != variances[index]) {
                if (index == 0 || !response.source.equals(responses[index - 1].source)) {
                    inner = response.inner(temperature, room);
                }
                for (int l = 0; l <= basis.order(); l++) {
                    response.fill(l, inner, matrices[index][l]);
                }
                variances[index] = wanted;
            }
        }
    }

    private void addProduct(double factor, Matrix[] byL, double[] from, double[] to) {
        for (int l = 0, start = 0; l < byL.length; l++) {
            int harmonics = 2 * l + 1;
            for (int n = 0; n < byL[l].rows(); n++) {
                for (int k = 0; k < byL[l].columns(); k++) {
                    double entry = factor * byL[l].get(n, k);
                    for (int mu = 0, in = start + k * harmonics, out = start + n * harmonics; mu < harmonics; mu++) {
                        to[out + mu] += entry * from[in + mu];
                    }
                }
            }
            start += blocks[0].modes(l) * harmonics;
        }
    }
}
