package dev.sonine.grid;

import dev.sonine.algorithm.linear.LinearBlock;
import dev.sonine.dense.Jacobi;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The eigenvectors of L for one cell, in which a step's linear part is a number for each unknown. The invariants do not
 * decay and are no unknowns: a long step would multiply the round-off of their rates.
 */
final class DecayModes {
    /** Of the fastest rate. Electrons give their energy to xenon at 4e-6 of it, and round-off leaves 1e-15. */
    private static final double STILL = 1e-11;

    /** By unknown: its rate of decay at unit density, or 0 where there is none. */
    final double[] rates;

    private final List<List<LinearBlock.Mode>> modes;
    private final int[] counts;

    /** By l: the block, which ends as its eigenvalues. */
    private final double[][][] blocks;

    /** By l, unknown and mode: what a mode adds to an unknown, and an unknown to a mode. */
    private final double[][][] forward;

    private final double[][][] backward;

    /** What the blocks were last summed for. */
    private @Nullable LinearParts parts;

    private final double[] fractions;
    private final double[][] speeds;

    DecayModes(GridPlan plan, List<List<LinearBlock.Mode>> modes, int[] counts) {
        this.modes = modes;
        this.counts = counts;
        rates = new double[plan.stateSize];
        blocks = squares();
        forward = squares();
        backward = squares();
        fractions = new double[plan.species.length];
        speeds = new double[fractions.length][fractions.length];
    }

    private double[][][] squares() {
        return modes.stream().map(own -> new double[own.size()][own.size()]).toArray(double[][][]::new);
    }

    /** A pure gas keeps its eigenvectors from cell to cell, since a power law only rescales its rates. */
    @SuppressWarnings("ReferenceEquality") // Each rung has one.
    void find(Cell cell, LinearParts linear) {
        double speed = linear.speedUp(0, 0, cell.frame);
        boolean isKnown = linear == parts && Arrays.equals(fractions, cell.fractions);
        for (int a = 0; a < speeds.length; a++) {
            for (int b = 0; b < speeds.length; b++) {
                double relative = linear.speedUp(a, b, cell.frame) / speed;
                isKnown &= relative == speeds[a][b];
                speeds[a][b] = relative;
            }
        }
        if (!isKnown) {
            parts = linear;
            System.arraycopy(cell.fractions, 0, fractions, 0, fractions.length);
            decompose(linear);
        }
        for (int l = 0, at = 0; l < blocks.length; l++) {
            for (int k = 0; k < blocks[l].length; k++, at += counts[l]) {
                Arrays.fill(rates, at, at + counts[l], speed * blocks[l][k][k]);
            }
        }
    }

    private void decompose(LinearParts linear) {
        double fastest = 0;
        for (int l = 0; l < blocks.length; l++) {
            linear.sum(l, fractions, speeds, blocks[l]);
            Jacobi.diagonalise(blocks[l], forward[l]);
            for (int k = 0; k < blocks[l].length; k++) {
                fastest = Math.max(fastest, blocks[l][k][k]);
            }
        }
        for (int l = 0; l < blocks.length; l++) {
            for (int k = 0; k < blocks[l].length; k++) {
                boolean decays = blocks[l][k][k] > STILL * fastest;
                blocks[l][k][k] = decays ? blocks[l][k][k] : 0;
                for (int mode = 0; mode < blocks[l].length; mode++) {
                    double root = Math.sqrt(fractions[modes.get(l).get(mode).species()]);
                    double entry = decays && root > 0 ? forward[l][k][mode] : 0;
                    forward[l][k][mode] = entry == 0 ? 0 : entry / root;
                    backward[l][mode][k] = entry * root;
                }
            }
        }
    }

    void toUnknowns(double[] harmonic, double[] unknowns) {
        multiply(forward, harmonic, unknowns);
    }

    void fromUnknowns(double[] unknowns, double[] harmonic) {
        multiply(backward, unknowns, harmonic);
    }

    private void multiply(double[][][] matrices, double[] in, double[] out) {
        for (int l = 0, first = 0, to = 0; l < matrices.length; l++, first = to) {
            int count = counts[l];
            for (double[] row : matrices[l]) {
                for (int harmonic = 0; harmonic < count; harmonic++) {
                    double sum = 0;
                    for (int k = 0, from = first + harmonic; k < row.length; k++, from += count) {
                        sum += row[k] * in[from];
                    }
                    out[to++] = sum;
                }
            }
        }
    }
}
