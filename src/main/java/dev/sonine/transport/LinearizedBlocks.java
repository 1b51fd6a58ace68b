package dev.sonine.transport;

import static dev.sonine.polynomial.Factorials.binomial;
import static dev.sonine.polynomial.Factorials.factorial;
import static dev.sonine.polynomial.Factorials.gammaHalf;

import dev.sonine.algorithm.InnerBlocks;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.simd.Matrix;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Minus the linearised operator, at unit total density, in the spherical Laguerre basis: one block for each l, made
 * symmetric by scaling each species with the root of its mole fraction. Its form is that of the inner operator on
 * {@code h_a(v) + h_b(w)}, and a mode of v alone splits into modes (N, L) of the mean and (ν, λ) of the relative
 * velocity in closed form. So no collision operator is evaluated.
 */
final class LinearizedBlocks {
    private final Mixture mixture;
    private final int order;
    private final double[] fractions;

    /** By pair and λ. */
    private final Matrix[][][] inner;

    LinearizedBlocks(Mixture mixture, int order, double temperature, double[] fractions) {
        this.mixture = mixture;
        this.order = order;
        this.fractions = fractions;
        inner = new Matrix[mixture.size()][mixture.size()][];
        for (int a = 0; a < mixture.size(); a++) {
            for (int b = 0; b <= a; b++) {
                CollisionKernel kernel = mixture.kernel(a, b);
                double variance = mixture.variance(a, temperature) + mixture.variance(b, temperature);
                inner[a][b] = InnerBlocks.at(kernel, order, kernel.hasOddEigenvalues(), variance);
                inner[b][a] = inner[a][b];
            }
        }
    }

    /** Mode n of species a has the index {@code n S + a}, for S species and {@code 2n + l <= N}. */
    RealMatrix block(int l) {
        int species = mixture.size();
        int size = (order - l) / 2 + 1;
        RealMatrix block = MatrixUtils.createRealMatrix(size * species, size * species);
        for (int a = 0; a < species; a++) {
            for (int b = 0; b < species; b++) {
                // Within one gas the two parts are equal for even λ and cancel for odd λ.
                double[][] own = part(l, a, b, false, a == b);
                double[][] partners = a == b ? own : part(l, a, b, true, false);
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

    /** The block of a few marked molecules of one species, which leave their partners in equilibrium. */
    RealMatrix tracerBlock(int l, int a) {
        int size = (order - l) / 2 + 1;
        RealMatrix block = MatrixUtils.createRealMatrix(size, size);
        for (int b = 0; b < mixture.size(); b++) {
            block = block.add(
                    MatrixUtils.createRealMatrix(part(l, a, b, false, false)).scalarMultiply(fractions[b]));
        }
        return block;
    }

    /** The rates of a's modes in collisions with b, from a disturbance of a itself or of its partner. */
    private double[][] part(int l, int a, int b, boolean ofPartner, boolean evenOnly) {
        int size = (order - l) / 2 + 1;
        double[][] part = new double[size][size];
        double total = mixture.mass(a) + mixture.mass(b);
        double own = mixture.mass(a) / total;
        double other = mixture.mass(b) / total;
        int step = evenOnly ? 2 : 1;
        for (int lambda = step; lambda <= order; lambda += step) {
            for (int meanL = Math.abs(l - lambda); meanL <= Math.min(l + lambda, order - lambda); meanL += 2) {
                double weight = (ofPartner && lambda % 2 == 1 ? 1 : -1)
                        * (2 * meanL + 1)
                        * (2 * lambda + 1)
                        * threeJSquared(meanL, lambda, l)
                        * gammaHalf(1);
                for (int meanN = 0; 2 * meanN + meanL + lambda <= order; meanN++) {
                    double[] rows = brackets(l, meanN, meanL, lambda, own, other);
                    double[] columns = ofPartner ? brackets(l, meanN, meanL, lambda, other, own) : rows;
                    int first = size - rows.length;
                    for (int n = 0; n < rows.length; n++) {
                        for (int k = 0; k < rows.length; k++) {
                            part[first + n][first + k] += weight * rows[n] * columns[k] * inner[a][b][lambda].get(n, k);
                        }
                    }
                }
            }
        }
        return part;
    }

    /**
     * By ν, the radial factor of (N, L) times (ν, λ) in a mode of the molecule that has the first share of the mass.
     */
    private double[] brackets(int l, int meanN, int meanL, int lambda, double own, double other) {
        int first = meanN + (meanL + lambda - l) / 2;
        double[] brackets = new double[(order - l) / 2 + 1 - first];
        double shares = StrictMath.pow(own, 2 * meanN + meanL) * StrictMath.pow(other, lambda);
        for (int nu = 0; nu < brackets.length; nu++) {
            brackets[nu] = Math.sqrt(shares * (norm(first + nu, l) / norm(meanN, meanL) / norm(nu, lambda)));
            shares *= other * other;
        }
        return brackets;
    }

    private static double norm(int n, int l) {
        return factorial(n) * gammaHalf(n + l + 1);
    }

    /** The square of Wigner's 3j symbol with zero projections, for an even sum. */
    private static double threeJSquared(int a, int b, int c) {
        int half = (a + b + c) / 2;
        return central(half - a) * central(half - b) * central(half - c) / (central(half) * (2 * half + 1));
    }

    private static double central(int n) {
        return binomial(2 * n, n);
    }
}
