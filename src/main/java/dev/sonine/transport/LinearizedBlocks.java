package dev.sonine.transport;

import static dev.sonine.polynomial.Factorials.binomial;
import static dev.sonine.polynomial.Factorials.factorial;
import static dev.sonine.polynomial.Factorials.gammaHalf;

import dev.sonine.gas.CollisionKernel;
import dev.sonine.simd.Matrix;
import dev.sonine.transform.RadialProduct;

/**
 * Minus the linearised operator, at unit density and thermal speed, in the spherical Laguerre basis: one symmetric
 * block for each l. Its form is that of the inner operator on {@code h(v) + h(w)}, and a mode of v alone splits into
 * modes (N, L) of the mean and (ν, λ) of the relative velocity in closed form. So no collision operator is evaluated.
 */
final class LinearizedBlocks {
    private final CollisionKernel kernel;
    private final int order;
    private final Matrix[] radialProducts;

    LinearizedBlocks(CollisionKernel kernel, int order) {
        this.kernel = kernel;
        this.order = order;
        radialProducts = new Matrix[order + 1];
        for (int lambda = 2; lambda <= order; lambda += 2) {
            int size = (order - lambda) / 2 + 1;
            radialProducts[lambda] = RadialProduct.matrix(kernel.beta(), lambda, size, size);
        }
    }

    /** Rows and columns are the n with {@code 2n + l <= N}. */
    double[][] block(int l) {
        int size = (order - l) / 2 + 1;
        double[][] block = new double[size][size];
        for (int lambda = 2; lambda <= order; lambda += 2) {
            for (int meanL = Math.abs(l - lambda); meanL <= Math.min(l + lambda, order - lambda); meanL += 2) {
                for (int meanN = 0; 2 * meanN + meanL + lambda <= order; meanN++) {
                    addTerm(block, l, meanN, meanL, lambda);
                }
            }
        }
        return block;
    }

    private void addTerm(double[][] block, int l, int meanN, int meanL, int lambda) {
        int first = meanN + (meanL + lambda - l) / 2;
        double weight = -2
                * kernel.angularEigenvalue(lambda)
                * (2 * meanL + 1)
                * (2 * lambda + 1)
                * threeJSquared(meanL, lambda, l)
                * gammaHalf(1);
        double[] brackets = new double[block.length];
        for (int n = first; n < block.length; n++) {
            brackets[n] =
                    Math.sqrt(Math.scalb(norm(n, l) / norm(meanN, meanL) / norm(n - first, lambda), -(2 * n + l)));
        }
        for (int n = first; n < block.length; n++) {
            for (int k = first; k <= n; k++) {
                block[n][k] += weight * brackets[n] * brackets[k] * radialProducts[lambda].get(n - first, k - first);
                block[k][n] = block[n][k];
            }
        }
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
