package dev.sonine.transform;

import dev.sonine.polynomial.GaussRule;
import dev.sonine.polynomial.OrthonormalFamily;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Products;
import java.util.Arrays;

/**
 * Takes values at Gauss–Hermite nodes along one axis to Hermite coefficients. The values come folded: for each node up
 * to the middle one, {@code f(y) + f(-y)} gives the even degrees and {@code f(y) - f(-y)} the odd ones.
 */
public final class NodalToHermite {
    private final Matrix[] byParity = new Matrix[2];

    /** Coefficients above {@code functionDegree}, up to {@code maxDegree}, come out as the zeros they are. */
    public NodalToHermite(GaussRule rule, int functionDegree, int maxDegree) {
        int half = (rule.size() + 1) / 2;
        double[][] hermite = new double[half][];
        Arrays.setAll(hermite, y -> OrthonormalFamily.hermite().values(maxDegree, rule.node(y)));
        Matrix.Entries weighted = (degree, y) ->
                degree > functionDegree ? 0 : rule.weight(y) * hermite[y][degree] * (rule.node(y) == 0 ? 0.5 : 1);
        byParity[0] = Matrix.of(maxDegree / 2 + 1, half, (row, y) -> weighted.at(2 * row, y));
        byParity[1] = Matrix.of((maxDegree + 1) / 2, half, (row, y) -> weighted.at(2 * row + 1, y));
    }

    /** Writes the degrees of one parity up to {@code maxDegree}; {@code to} is the place of the lowest. */
    public void project(
            Products work,
            int parity,
            int maxDegree,
            int columns,
            int from,
            int nodeStride,
            int to,
            int rowStride,
            int columnStride) {
        Matrix matrix = byParity[parity];
        int rows = (maxDegree - parity + 2) / 2;
        work.product(matrix)
                .size(rows, matrix.columns(), columns)
                .from(from, nodeStride)
                .into(to, rowStride, columnStride);
    }
}
