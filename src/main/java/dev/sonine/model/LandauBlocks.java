package dev.sonine.model;

import dev.sonine.gas.CollisionKernel;
import dev.sonine.polynomial.Factorials;
import dev.sonine.simd.Matrix;
import dev.sonine.transform.RadialProduct;

/**
 * The {@link InnerBlocks} of Coulomb collisions in frames of unlike temperature (docs/internals/laws.md). Only the
 * slope of {@link Recoil}'s polynomials at zero deflection counts, and summing their series for it would lose all
 * digits.
 */
final class LandauBlocks {
    private LandauBlocks() {}

    static Matrix[] inOwnFrames(CollisionKernel kernel, int order, double variance, double reach) {
        Matrix[] blocks = InnerBlocks.zeros(order);
        double rate = kernel.angularEigenvalue(1) * StrictMath.pow(variance, -1.5);
        double loss = reach * (1 - reach);
        for (int l = 0; l <= order; l++) {
            int rows = blocks[l].rows();
            int columns = blocks[l].columns();
            double turning = reach * reach * l * (l + 1) / 2 + loss * l;
            Matrix values = l == 0 ? blocks[l] : RadialProduct.matrix(kernel.beta(), l, rows, columns);
            Matrix slopes = slopes(l, rows, columns);
            blocks[l] = Matrix.of(
                    rows, columns, (p, n) -> rate * (turning * values.get(p, n) + 2 * loss * slopes.get(p, n)));
        }
        return blocks;
    }

    /**
     * {@code 2^(-3/2) ∫ s^l exp(-s) L_p'(s) L_n(s) ds}, with both factors written in the polynomials of that weight.
     */
    private static Matrix slopes(int l, int rows, int columns) {
        double[] ofValue = new double[columns];
        double[] ofSlope = new double[columns];
        double[] norm = new double[columns];
        double[] weight = new double[columns];
        ofValue[0] = 1;
        ofSlope[0] = 1;
        norm[0] = 1;
        weight[0] = Factorials.factorial(l) / Factorials.gammaHalf(l + 1) / Math.sqrt(8);
        for (int k = 1; k < columns; k++) {
            ofValue[k] = ofValue[k - 1] * (k - 0.5) / k;
            ofSlope[k] = ofSlope[k - 1] * (k + 0.5) / k;
            norm[k] = norm[k - 1] * (k + l + 0.5) / k;
            weight[k] = weight[k - 1] * (k + l) / k;
        }
        return Matrix.of(rows, columns, (p, n) -> {
            double sum = 0;
            for (int k = 0; k <= Math.min(p - 1, n); k++) {
                sum -= ofSlope[p - 1 - k] * ofValue[n - k] * weight[k];
            }
            return sum / Math.sqrt(norm[p] * norm[n]);
        });
    }
}
