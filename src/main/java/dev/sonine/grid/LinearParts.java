package dev.sonine.grid;

import dev.sonine.algorithm.linear.LinearBlock;
import dev.sonine.algorithm.linear.LinearizedBlocks;
import dev.sonine.distribution.Basis;
import dev.sonine.gas.Mixture;
import dev.sonine.model.Coupling;
import dev.sonine.model.Model;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The linearised operator of a rung, taken apart by pairs so that each cell can sum its own. Immutable. */
final class LinearParts {
    /** By l. */
    final List<List<LinearBlock.Mode>> modes;

    private final Mixture mixture;
    private final double temperature;

    /** By partner and l: the block where only that partner is present. Then the block where all have a unit density. */
    private final double[][][][] parts;

    LinearParts(Mixture mixture, Basis basis, double temperature) {
        this.mixture = mixture;
        this.temperature = temperature;
        int species = mixture.size();
        Model model = Model.linearized(mixture, basis, temperature, basis.order());
        parts = new double[species + 1][][][];
        List<LinearBlock> blocks = List.of();
        for (int part = 0; part < (species == 1 ? 1 : parts.length); part++) {
            double[] densities = new double[species];
            Arrays.fill(densities, part == species ? 0 : part, Math.min(part + 1, species), 1);
            blocks = IntStream.rangeClosed(0, basis.order())
                    .mapToObj(new LinearizedBlocks(model, densities)::block)
                    .toList();
            parts[part] = blocks.stream().map(block -> block.matrix().getData()).toArray(double[][][]::new);
        }
        modes = blocks.stream().map(LinearBlock::modes).toList();
    }

    /** How much faster a pair collides in a frame than in the rung's. */
    double speedUp(int a, int b, double frame) {
        return mixture.kernel(a, b).isPowerLaw()
                ? Coupling.rate(mixture.kernel(a, b).beta(), frame / temperature)
                : 1;
    }

    /**
     * Writes minus the block of one l, made symmetric by the roots of the fractions.
     *
     * @param speeds by pair, a factor on its rates
     */
    void sum(int l, double[] fractions, double[][] speeds, double[][] block) {
        List<LinearBlock.Mode> own = modes.get(l);
        for (int i = 0; i < own.size(); i++) {
            int a = own.get(i).species();
            for (int j = 0; j <= i; j++) {
                int b = own.get(j).species();
                double entry = 0;
                if (a != b) {
                    entry = Math.sqrt(fractions[a] * fractions[b]) * speeds[a][b] * parts[fractions.length][l][i][j];
                } else if (fractions[a] > 0) {
                    for (int partner = 0; partner < fractions.length; partner++) {
                        entry += fractions[partner] * speeds[a][partner] * parts[partner][l][i][j];
                    }
                }
                block[i][j] = entry;
                block[j][i] = entry;
            }
        }
    }
}
