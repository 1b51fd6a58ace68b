package dev.sonine.distribution;

import dev.sonine.polynomial.RotationalModes;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.hipparchus.util.MathArrays;

/** Builds the coefficients of a molecule from those of its layers. */
final class Layers {
    private Layers() {}

    /** Velocities that are independent of the rotation, whose temperature is a multiple of the frame's. */
    static double[] thermal(Basis basis, double[] velocities, double ratio) {
        return join(
                basis,
                layer -> MathArrays.scale(RotationalModes.rescaled(basis.rotation(), layer, 0, ratio), velocities));
    }

    /** Each layer is given in the basis of layer 0, and is cut to its own order. */
    static double[] join(Basis basis, IntFunction<double[]> layers) {
        double[] joined = new double[basis.size()];
        for (int layer = 0; layer <= basis.internalOrder(); layer++) {
            System.arraycopy(layers.apply(layer), 0, joined, basis.layerStart(layer), basis.layerSize(layer));
        }
        return joined;
    }

    /** A layer in the basis of layer 0. */
    static double[] padded(Basis basis, double[] coefficients, int layer) {
        double[] padded = new double[basis.layerSize(0)];
        System.arraycopy(coefficients, basis.layerStart(layer), padded, 0, basis.layerSize(layer));
        return padded;
    }

    /** Measures the rotational energy in a frame that is colder by a ratio, in place. */
    static void rescale(Basis basis, double[] coefficients, double ratio) {
        for (int to = basis.internalOrder(); to > 0; to--) {
            double[] sum = new double[basis.layerSize(to)];
            for (int from = 0; from <= to; from++) {
                double share = RotationalModes.rescaled(basis.rotation(), to, from, ratio);
                int start = basis.layerStart(from);
                Arrays.setAll(sum, i -> sum[i] + share * coefficients[start + i]);
            }
            System.arraycopy(sum, 0, coefficients, basis.layerStart(to), sum.length);
        }
    }
}
