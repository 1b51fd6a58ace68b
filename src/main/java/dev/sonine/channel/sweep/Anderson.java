package dev.sonine.channel.sweep;

import dev.sonine.dense.Dense;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;

/** Anderson's acceleration of {@code x → g(x)}: it mixes the last images so that their residuals cancel best. */
public final class Anderson {
    /** On heated Couette flows of hard spheres, 5 takes up to a third more sweeps, and 40 saves none. */
    public static final int DEPTH = 20;

    /** Keeps the weights finite when residuals repeat each other. */
    private static final double RIDGE = 1e-12;

    private final List<Iterate> images = new ArrayList<>();
    private final List<Iterate> residuals = new ArrayList<>();

    /** The products of each residual with itself and with all later ones. */
    private final List<List<Double>> products = new ArrayList<>();

    /** It keeps both arguments. */
    public Iterate next(Iterate image, Iterate residual) {
        if (images.size() == DEPTH) {
            images.removeFirst();
            residuals.removeFirst();
            products.removeFirst();
        }
        images.add(image);
        residuals.add(residual);
        products.add(new ArrayList<>());
        for (int i = 0; i < residuals.size(); i++) {
            products.get(i).add(residuals.get(i).dot(residual));
        }
        double[] weights = weights();
        Iterate mixed = image.copy();
        // As differences, so that large weights do not multiply the round-off of the equilibrium.
        for (int i = 0; i < weights.length - 1; i++) {
            mixed.add(weights[i], images.get(i).minus(image));
        }
        return mixed;
    }

    /** They add up to 1. */
    private double[] weights() {
        int count = residuals.size();
        double[] scales = new double[count];
        double[][] cosines = new double[count][count];
        for (int i = count - 1; i >= 0; i--) {
            scales[i] = 1 / Math.sqrt(products.get(i).getFirst());
            for (int j = i; j < count; j++) {
                cosines[i][j] = products.get(i).get(j - i) * scales[i] * scales[j] + (i == j ? RIDGE : 0);
                cosines[j][i] = cosines[i][j];
            }
        }
        double[] weights = new LUDecomposition(new Array2DRowRealMatrix(cosines, false), 0)
                .getSolver()
                .solve(new ArrayRealVector(scales))
                .toArray();
        double total = Dense.dot(weights, scales);
        Dense.multiply(scales, weights, 0);
        Dense.scale(1 / total, weights);
        return weights;
    }
}
