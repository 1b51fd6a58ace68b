package dev.sonine.system;

import dev.sonine.algorithm.LayerBlocks;
import dev.sonine.algorithm.LinearizedPair;
import dev.sonine.algorithm.SquareBlocks;
import dev.sonine.simd.Matrix;
import dev.sonine.system.LinearBlock.Mode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;

/**
 * Minus the linearised operator, at unit total density, in the spherical Laguerre basis: one block for each l, made
 * symmetric by scaling each species with the root of its mole fraction. One thread uses it at a time.
 */
public final class LinearizedBlocks {
    private final KineticSystem system;
    private final int species;
    private final int order;
    private final double[] fractions;

    /** By pair: the matrices by λ, for the layers i, j and k of {@link LayerBlocks}. */
    private final Inner[][] inner;

    private interface Inner {
        Matrix[] at(int i, int j, int k);
    }

    /** @param highestL the last block that will be asked for */
    public LinearizedBlocks(KineticSystem system, double[] fractions, int highestL) {
        this.system = system;
        this.fractions = fractions;
        species = system.blocks().size();
        order = system.blocks().getFirst().basis().order();
        inner = new Inner[species][species];
        for (int a = 0; a < species; a++) {
            for (int b = 0; b <= a; b++) {
                PairTerm term = system.pair(a, b);
                if (LayerBlocks.areNeeded(
                        system.mixture(), term.own().species(), term.partner().species())) {
                    LayerBlocks layers = new LayerBlocks(
                            system.mixture(),
                            term.own().species(),
                            term.partner().species(),
                            order,
                            order);
                    inner[b][a] = remembered(layers.reversed(), term.variance());
                    inner[a][b] = remembered(layers, term.variance());
                } else {
                    Matrix[] blocks = term.kernel().isPowerLaw()
                            ? term.blocks(term.kernel().hasOddEigenvalues())
                            : SquareBlocks.at(term.kernel(), order, highestL, term.variance());
                    inner[a][b] = (_, _, _) -> blocks;
                    inner[b][a] = inner[a][b];
                }
            }
        }
    }

    private static Inner remembered(LayerBlocks layers, double variance) {
        Map<List<Integer>, Matrix[]> known = new HashMap<>();
        return (i, j, k) -> known.computeIfAbsent(List.of(i, j, k), _ -> layers.at(i, j, k, variance));
    }

    /** The block of all modes with {@code l + 2n + 2 layer <= N}. */
    public LinearBlock block(int l) {
        LinearBlock block = zeros(l, IntStream.range(0, species).toArray());
        for (int a = 0; a < species; a++) {
            for (int b = 0; b < species; b++) {
                // Among like atoms the two parts cancel for odd λ, which they may lack.
                boolean evenOnly = a == b && layers(a) == 1;
                add(block, a, b, false, evenOnly, fractions[b]);
                add(block, a, b, true, evenOnly, Math.sqrt(fractions[a] * fractions[b]));
            }
        }
        return block;
    }

    /** The block of a few marked molecules of one species, which leave their partners in equilibrium. */
    public LinearBlock tracerBlock(int l, int a) {
        LinearBlock block = zeros(l, a);
        for (int b = 0; b < species; b++) {
            add(block, a, b, false, false, fractions[b]);
        }
        return block;
    }

    private int layers(int a) {
        return system.blocks().get(a).basis().internalOrder() + 1;
    }

    private LinearBlock zeros(int l, int... ofSpecies) {
        List<Mode> modes = new ArrayList<>();
        for (int level = 0; l + 2 * level <= order; level++) {
            for (int layer = 0; layer <= level; layer++) {
                for (int a : ofSpecies) {
                    if (layer < layers(a)) {
                        modes.add(new Mode(a, layer, level - layer));
                    }
                }
            }
        }
        return new LinearBlock(l, modes, MatrixUtils.createRealMatrix(modes.size(), modes.size()));
    }

    /** Adds minus the rates of a's modes in collisions with b, from a disturbance of a itself or of its partner. */
    private void add(LinearBlock block, int a, int b, boolean ofPartner, boolean evenOnly, double factor) {
        PairTerm term = system.pair(a, b);
        LinearizedPair pair = new LinearizedPair(order, term.ownShare(), term.partnerShare());
        Matrix rates = new Matrix(pair.modes(block.l()), pair.modes(block.l()));
        int disturbed = ofPartner ? b : a;
        for (int i = 0; i < layers(a); i++) {
            int[] rows = positions(block, a, i);
            for (int j = 0; j < layers(disturbed); j++) {
                int[] columns = positions(block, disturbed, j);
                Matrix[] kernel = ofPartner ? inner[a][b].at(i, 0, j) : inner[a][b].at(i, j, 0);
                pair.fill(block.l(), evenOnly ? withoutOdd(kernel) : kernel, ofPartner, rates);
                for (int n = 0; n < rows.length; n++) {
                    for (int k = 0; k < columns.length; k++) {
                        block.matrix().addToEntry(rows[n], columns[k], -factor * rates.get(n, k));
                    }
                }
            }
        }
    }

    /** By n. */
    private static int[] positions(LinearBlock block, int species, int layer) {
        return IntStream.range(0, block.size())
                .filter(at -> block.modes().get(at).species() == species
                        && block.modes().get(at).layer() == layer)
                .toArray();
    }

    private static Matrix[] withoutOdd(Matrix[] blocks) {
        return IntStream.range(0, blocks.length)
                .mapToObj(lambda -> lambda % 2 == 0 ? blocks[lambda] : new Matrix(1, 1))
                .toArray(Matrix[]::new);
    }
}
