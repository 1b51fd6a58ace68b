package dev.sonine.algorithm;

import static dev.sonine.polynomial.Factorials.binomial;
import static dev.sonine.polynomial.Factorials.factorial;
import static dev.sonine.polynomial.Factorials.gammaHalf;

import dev.sonine.simd.Matrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The linearised rates of one species in collisions with a partner of unit density, in the spherical Laguerre basis,
 * where they are a block for each l. Their form is that of the inner operator on {@code h_a(v) + h_b(w)}, and a mode of
 * v alone splits into modes (N, L) of the mean and (ν, λ) of the relative velocity in closed form. So no collision
 * operator is evaluated. An instance holds scratch, and allocates nothing.
 */
public final class LinearizedPair {
    private final int order;

    /** Powers of the roots of the two shares of the pair's mass. */
    private final double[] ownPowers;

    private final double[] partnerPowers;

    /** By l and n: {@code sqrt(n! Γ(n + l + 3/2))}. */
    private final double[][] norms;

    private final double[] rows;
    private final double[] columns;

    public LinearizedPair(int order, double mass, double partnerMass) {
        this.order = order;
        ownPowers = rootPowers(mass / (mass + partnerMass), order);
        partnerPowers = rootPowers(partnerMass / (mass + partnerMass), order);
        norms = new double[order + 1][];
        Arrays.setAll(
                norms,
                l -> IntStream.range(0, modes(l))
                        .mapToDouble(n -> Math.sqrt(factorial(n) * gammaHalf(n + l + 1)))
                        .toArray());
        rows = new double[modes(0)];
        columns = new double[modes(0)];
    }

    private static double[] rootPowers(double share, int order) {
        return IntStream.rangeClosed(0, order)
                .mapToDouble(k -> StrictMath.pow(share, k / 2.0))
                .toArray();
    }

    /** The size of a block: the number of n with {@code 2n + l <= N}. */
    public int modes(int l) {
        return (order - l) / 2 + 1;
    }

    /**
     * Overwrites the block of one l.
     *
     * @param inner the pair's {@link InnerBlocks}
     * @param ofPartner whether the disturbance is the partner's, and not the species' own
     */
    public void fill(int l, Matrix[] inner, boolean ofPartner, Matrix block) {
        block.clear();
        for (int lambda = 0; lambda <= order; lambda++) {
            // Blocks may be left out, as the odd ones of one gas are.
            int lastL = inner[lambda].isZero() ? -1 : Math.min(l + lambda, order - lambda);
            for (int meanL = Math.abs(l - lambda); meanL <= lastL; meanL += 2) {
                double weight = (ofPartner && lambda % 2 == 1 ? -1 : 1)
                        * (2 * meanL + 1)
                        * (2 * lambda + 1)
                        * threeJSquared(meanL, lambda, l)
                        * gammaHalf(1);
                for (int meanN = 0; 2 * meanN + meanL + lambda <= order; meanN++) {
                    int first = meanN + (meanL + lambda - l) / 2;
                    fillBrackets(l, first, meanN, meanL, lambda, ofPartner);
                    addTerm(weight, inner[lambda], first, block);
                }
            }
        }
    }

    /**
     * By ν: the radial factor of (N, L) times (ν, λ) in the mode {@code first + ν}, of the test and of the disturbance.
     */
    private void fillBrackets(int l, int first, int meanN, int meanL, int lambda, boolean ofPartner) {
        int meanDegree = 2 * meanN + meanL;
        for (int nu = 0; first + nu < modes(l); nu++) {
            double ratio = norms[l][first + nu] / (norms[meanL][meanN] * norms[lambda][nu]);
            rows[nu] = ratio * ownPowers[meanDegree] * partnerPowers[2 * nu + lambda];
            columns[nu] = ofPartner ? ratio * partnerPowers[meanDegree] * ownPowers[2 * nu + lambda] : rows[nu];
        }
    }

    private void addTerm(double weight, Matrix inner, int first, Matrix block) {
        for (int k = 0; first + k < block.rows(); k++) {
            for (int n = 0; first + n < block.rows(); n++) {
                block.set(
                        first + n,
                        first + k,
                        block.get(first + n, first + k) + weight * (rows[n] * columns[k]) * inner.get(n, k));
            }
        }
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
