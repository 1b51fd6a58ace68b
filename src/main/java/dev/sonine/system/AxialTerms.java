package dev.sonine.system;

import dev.sonine.algorithm.LayerBlocks;
import dev.sonine.algorithm.axial.AxialBasis;
import dev.sonine.algorithm.axial.AxialOperator;
import dev.sonine.algorithm.axial.AxialOperator.Stretch;
import dev.sonine.algorithm.axial.TensorBuilder;
import dev.sonine.gas.Rotation;
import dev.sonine.polynomial.HermiteConstants;
import dev.sonine.simd.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * The terms of a system's {@link AxialOperator}: one for each pair of atoms, and one for each three layers that couple.
 */
final class AxialTerms {
    private final KineticSystem system;
    private final AxialBasis basis;
    private final List<AxialOperator.Term> terms = new ArrayList<>();

    AxialTerms(KineticSystem system, AxialBasis basis, double[] densities) {
        this.system = system;
        this.basis = basis;
        for (int a = 0; a < densities.length; a++) {
            for (int b = 0; b < densities.length; b++) {
                PairTerm pair = system.pair(a, b);
                if (LayerBlocks.areNeeded(
                        system.mixture(), pair.own().species(), pair.partner().species())) {
                    addLayers(pair, densities[b]);
                } else {
                    add(pair, densities[b], 0, 0, 0, () -> pair.blocks(!pair.isLike()));
                }
            }
        }
    }

    List<AxialOperator.Term> all() {
        return terms;
    }

    private void addLayers(PairTerm pair, double density) {
        LayerBlocks blocks = new LayerBlocks(
                system.mixture(), pair.own().species(), pair.partner().species(), basis.order(), 2 * basis.order());
        int highest = pair.own().basis().internalOrder();
        for (int i = 0; i <= highest; i++) {
            for (int j = 0; j <= highest; j++) {
                for (int k = 0; k <= (pair.isLike() ? j : pair.partner().basis().internalOrder()); k++) {
                    addLayers(pair, density, blocks, i, j, k);
                }
            }
        }
    }

    private void addLayers(PairTerm pair, double density, LayerBlocks blocks, int i, int j, int k) {
        Rotation own = system.mixture().rotation(pair.own().species());
        Rotation partner = system.mixture().rotation(pair.partner().species());
        if (LayerBlocks.couples(own, partner, i, j, k)) {
            add(
                    pair,
                    density,
                    i,
                    j,
                    k,
                    () -> pair.isLike()
                            ? blocks.ofOneGas(i, j, k, pair.variance())
                            : blocks.at(i, j, k, pair.variance()));
        }
    }

    private void add(PairTerm pair, double density, int i, int j, int k, Supplier<Matrix[]> blocks) {
        terms.add(new AxialOperator.Term(
                layer(pair.own(), i),
                layer(pair.own(), j),
                layer(pair.partner(), k),
                () -> new TensorBuilder.Collision(
                        blocks.get(),
                        pair.ownShare(),
                        pair.partnerShare(),
                        pair.isLike() && j == k,
                        density * HermiteConstants.UNIT_MAXWELLIAN)));
    }

    private Stretch layer(SpeciesBlock block, int layer) {
        return new Stretch(basis.layer(layer), block.offset() + basis.layerStart(layer));
    }
}
