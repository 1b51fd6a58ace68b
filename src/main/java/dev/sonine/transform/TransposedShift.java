package dev.sonine.transform;

import dev.sonine.polynomial.GaussRule;
import dev.sonine.polynomial.OrthonormalFamily;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Vectors;
import java.util.Arrays;

/**
 * The transposes of {@link NodalToHermite} and {@link Shift} as one triangular matrix: the coefficient of
 * {@code h_b(y)} in the test function {@code h_γ((x + y)/√2)}, times the quadrature weight of the mean node x.
 */
public final class TransposedShift {
    private final int order;
    private final double[][] weightedHermite;
    private final Matrix pairWeights;

    public TransposedShift(int order, GaussRule mean) {
        this.order = order;
        weightedHermite = new double[mean.size()][];
        Arrays.setAll(
                weightedHermite,
                node -> Arrays.stream(OrthonormalFamily.hermite().values(order, mean.node(node)))
                        .map(value -> value * mean.weight(node) * Math.sqrt(Math.sqrt(Math.PI)))
                        .toArray());
        pairWeights =
                Matrix.of(order + 1, order + 1, (gamma, b) -> b > gamma ? 0 : PairRotation.testWeight(gamma - b, b));
    }

    public double entry(int node, int gamma, int b) {
        return b > gamma ? 0 : pairWeights.get(gamma, b) * weightedHermite[node][gamma - b];
    }

    /** Writes one node's matrix, by b and then γ, times a factor into one lane. */
    public void loadLane(int node, double factor, Vectors work, int to, int lane) {
        for (int b = 0; b <= order; b++) {
            for (int gamma = b; gamma <= order; gamma++) {
                work.set(to + b * (order + 1) + gamma, lane, factor * entry(node, gamma, b));
            }
        }
    }
}
