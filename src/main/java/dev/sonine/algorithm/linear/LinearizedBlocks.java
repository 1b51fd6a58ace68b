package dev.sonine.algorithm.linear;

import dev.sonine.algorithm.linear.LinearBlock.Mode;
import dev.sonine.model.Block;
import dev.sonine.model.InnerBlocks;
import dev.sonine.model.Model;
import dev.sonine.simd.Matrix;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Minus the linearised operator, at unit total density, in the spherical Laguerre basis: one block for each l, made
 * symmetric by scaling each species with the root of its mole fraction. One thread uses it at a time.
 */
public final class LinearizedBlocks {
    private final Model model;
    private final double[] fractions;
    private final int order;

    /** A response with its matrices {@code K_l}. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Part(LinearResponse response, Matrix[] inner) {}

    private final List<Part> parts;

    /** The model has each species once, and {@link Model#linearized} makes the cheapest. */
    public LinearizedBlocks(Model model, double[] fractions) {
        this.model = model;
        this.fractions = fractions;
        order = model.basis().order();
        parts = parts(LinearResponse.of(model.couplings(), order).stream());
    }

    private List<Part> parts(Stream<LinearResponse> responses) {
        return responses
                .map(response -> new Part(response, response.inner(1, InnerBlocks.zeros(order))))
                .toList();
    }

    /** The block of all modes with {@code l + 2n + 2 layer <= N}. */
    public LinearBlock block(int l) {
        return sum(l, model.blocks(), parts);
    }

    /** The block of a few marked molecules of one species, which leave their partners in equilibrium. */
    public LinearBlock tracerBlock(int l, int species) {
        Stream<LinearResponse> own =
                LinearResponse.of(model.ofMarked(species), order).stream().filter(response -> !response.ofPartner);
        return sum(l, model.layers().get(species), parts(own));
    }

    private LinearBlock sum(int l, List<Block> blocks, List<Part> terms) {
        List<Mode> modes = blocks.stream()
                .flatMap(block -> modes(block, l))
                .sorted(Comparator.comparingInt(Mode::level).thenComparingInt(Mode::layer))
                .toList();
        RealMatrix sum = MatrixUtils.createRealMatrix(modes.size(), modes.size());
        for (Part part : terms) {
            LinearResponse response = part.response;
            Matrix rates = response.zeros(l);
            response.fill(l, part.inner, rates);
            double factor = response.coupling.factor(1)
                    * (response.ofPartner
                            ? Math.sqrt(fractions[response.to.species()] * fractions[response.from.species()])
                            : fractions[response.still]);
            int[] rows = modes(response.to, l).mapToInt(modes::indexOf).toArray();
            int[] columns = modes(response.from, l).mapToInt(modes::indexOf).toArray();
            for (int n = 0; n < rows.length; n++) {
                for (int k = 0; k < columns.length; k++) {
                    sum.addToEntry(rows[n], columns[k], -factor * rates.get(n, k));
                }
            }
        }
        return new LinearBlock(l, modes, sum);
    }

    private static Stream<Mode> modes(Block block, int l) {
        return IntStream.range(0, block.modes(l)).mapToObj(n -> new Mode(block.species(), block.layer(), n));
    }
}
