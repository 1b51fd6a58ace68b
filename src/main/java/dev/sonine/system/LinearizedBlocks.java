package dev.sonine.system;

import dev.sonine.algorithm.LinearizedPair;
import dev.sonine.algorithm.SquareBlocks;
import dev.sonine.simd.Matrix;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Minus the linearised operator, at unit total density, in the spherical Laguerre basis: one block for each l, made
 * symmetric by scaling each species with the root of its mole fraction. The blocks of a lower order are their leading
 * parts.
 */
public final class LinearizedBlocks {
    private final KineticSystem system;
    private final int species;
    private final int order;
    private final double[] fractions;

    /** By pair and λ. */
    private final Matrix[][][] inner;

    /** @param highestL the last block that will be asked for */
    public LinearizedBlocks(KineticSystem system, double[] fractions, int highestL) {
        this.system = system;
        this.fractions = fractions;
        species = system.blocks().size();
        order = system.blocks().getFirst().basis().order();
        inner = new Matrix[species][species][];
        for (int a = 0; a < species; a++) {
            for (int b = 0; b <= a; b++) {
                PairTerm term = system.pair(a, b);
                inner[a][b] = term.kernel().isPowerLaw()
                        ? term.blocks(term.kernel().hasOddEigenvalues())
                        : SquareBlocks.at(term.kernel(), order, highestL, term.variance());
                inner[b][a] = inner[a][b];
            }
        }
    }

    /** Mode n of species a has the index {@code n S + a}, for S species and {@code 2n + l <= N}. */
    public RealMatrix block(int l) {
        int size = (order - l) / 2 + 1;
        RealMatrix block = MatrixUtils.createRealMatrix(size * species, size * species);
        for (int a = 0; a < species; a++) {
            for (int b = 0; b < species; b++) {
                // Within one gas the two parts are equal for even λ and cancel for odd λ.
                Matrix[] kernel = a == b ? withoutOdd(inner[a][a]) : inner[a][b];
                double[][] own = part(l, a, b, kernel, false);
                double[][] partners = a == b ? own : part(l, a, b, kernel, true);
                double coupling = Math.sqrt(fractions[a] * fractions[b]);
                for (int n = 0; n < size; n++) {
                    for (int k = 0; k < size; k++) {
                        block.addToEntry(n * species + a, k * species + a, fractions[b] * own[n][k]);
                        block.addToEntry(n * species + a, k * species + b, coupling * partners[n][k]);
                    }
                }
            }
        }
        return block;
    }

    private static Matrix[] withoutOdd(Matrix[] blocks) {
        return IntStream.range(0, blocks.length)
                .mapToObj(lambda -> lambda % 2 == 0 ? blocks[lambda] : new Matrix(1, 1))
                .toArray(Matrix[]::new);
    }

    /** The block of a few marked molecules of one species, which leave their partners in equilibrium. */
    public RealMatrix tracerBlock(int l, int a) {
        int size = (order - l) / 2 + 1;
        RealMatrix block = MatrixUtils.createRealMatrix(size, size);
        for (int b = 0; b < species; b++) {
            block = block.add(MatrixUtils.createRealMatrix(part(l, a, b, inner[a][b], false))
                    .scalarMultiply(fractions[b]));
        }
        return block;
    }

    /** Minus the rates of a's modes in collisions with b, from a disturbance of a itself or of its partner. */
    private double[][] part(int l, int a, int b, Matrix[] kernel, boolean ofPartner) {
        PairTerm term = system.pair(a, b);
        LinearizedPair pair = new LinearizedPair(order, term.ownShare(), term.partnerShare());
        Matrix rates = new Matrix(pair.modes(l), pair.modes(l));
        pair.fill(l, kernel, ofPartner, rates);
        double[][] part = new double[rates.rows()][rates.rows()];
        for (int n = 0; n < part.length; n++) {
            for (int k = 0; k < part.length; k++) {
                part[n][k] = -rates.get(n, k);
            }
        }
        return part;
    }
}
