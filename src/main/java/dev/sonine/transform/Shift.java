package dev.sonine.transform;

import dev.sonine.polynomial.GaussRule;
import dev.sonine.polynomial.OrthonormalFamily;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Products;
import dev.sonine.simd.Vectors;
import java.util.Arrays;

/**
 * Takes Hermite coefficients along one axis to values at {@code (x + y)/√2}, for a mean node x and all pair nodes y.
 */
public final class Shift {
    private final int order;
    private final int pairNodes;

    /** By mean node and the parity of the degree. */
    private final Matrix[][] values;

    public Shift(int order, GaussRule mean, GaussRule pair) {
        this.order = order;
        pairNodes = pair.size();
        values = new Matrix[mean.size()][2];
        for (int node = 0; node < mean.size(); node++) {
            double x = mean.node(node);
            double[][] hermite = new double[pairNodes][];
            Arrays.setAll(hermite, y -> OrthonormalFamily.hermite().values(order, (x + pair.node(y)) / Math.sqrt(2)));
            values[node][0] = Matrix.of(pairNodes, order / 2 + 1, (y, i) -> hermite[y][2 * i]);
            values[node][1] = Matrix.of(pairNodes, (order + 1) / 2, (y, i) -> hermite[y][2 * i + 1]);
        }
    }

    /** Writes one node's matrix, by degree and then pair node, into one lane. */
    public void loadLane(int node, Vectors work, int to, int lane) {
        for (int i = 0; i <= order; i++) {
            for (int y = 0; y < pairNodes; y++) {
                work.set(to + i * pairNodes + y, lane, values[node][i % 2].get(y, i / 2));
            }
        }
    }

    /**
     * Writes two blocks of {@code pairNodes × columns}: the sums E over the even and O over the odd degrees. {@code E +
     * O} is the value at (x, y) and {@code E - O} the value at (-x, -y), so one pass serves two mean nodes.
     */
    public void byParity(int node, Products work, int from, int columns, int to) {
        for (int parity = 0; parity < 2; parity++) {
            Matrix matrix = values[node][parity];
            int out = to + parity * pairNodes * columns;
            work.product(matrix)
                    .size(pairNodes, matrix.columns(), columns)
                    .from(from + parity * columns, 2 * columns)
                    .into(out, columns, 1);
        }
    }
}
