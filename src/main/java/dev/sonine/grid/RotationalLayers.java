package dev.sonine.grid;

import dev.sonine.distribution.Basis;
import dev.sonine.polynomial.RotationalModes;
import java.util.Arrays;

/**
 * Blends the coefficients of a species' arrays {@code ∫ I^k f dI} into those of its layers, and back. Layer i is a
 * blend of the arrays up to i. An atom's one array is its one layer. Immutable.
 */
final class RotationalLayers {
    private final Basis basis;
    private final int offset;

    /** By i and k: the coefficient of {@code I^k} in {@code Λ_i(I)}, and that of {@code Λ_i} in {@code I^k}. */
    private final double[][] ofPower;

    private final double[][] inPower;

    RotationalLayers(Species species) {
        basis = species.basis();
        offset = species.stateOffset();
        int size = species.arrays();
        double half = species.rotation().degrees() / 2.0;
        ofPower = new double[size][size];
        inPower = new double[size][size];
        for (int i = 0; i < size; i++) {
            ofPower[i][0] = RotationalModes.atZero(species.rotation().degrees(), i);
            for (int k = 0; k < i; k++) {
                ofPower[i][k + 1] = ofPower[i][k] * (k - i) / ((k + 1) * (half + k));
            }
            inPower[i][i] = 1 / ofPower[i][i];
            for (int k = 0; k < i; k++) {
                for (int j = 0; j <= k; j++) {
                    inPower[j][i] -= ofPower[i][k] * inPower[j][k] / ofPower[i][i];
                }
            }
        }
    }

    /** The factor of a layer in a gas whose powers of I have these means. */
    double mean(int layer, double[] means, double frame) {
        double sum = 0;
        for (int k = layer; k >= 0; k--) {
            sum = sum / frame + ofPower[layer][k] * means[k];
        }
        return sum;
    }

    /** Adds a multiple of an array's coefficients to a state. I must be in units of the frame's temperature. */
    void addArray(int array, double factor, double[] coefficients, double[] state) {
        for (int layer = array; layer < ofPower.length; layer++) {
            double share = factor * ofPower[layer][array];
            for (int i = 0, at = offset + basis.layerStart(layer), size = basis.layerSize(layer); i < size; i++) {
                state[at + i] += share * coefficients[i];
            }
        }
    }

    /** Writes an array's coefficients, with I in those units. */
    void writeArray(int array, double[] state, double[] coefficients) {
        Arrays.fill(coefficients, 0);
        for (int layer = 0; layer <= array; layer++) {
            double share = inPower[layer][array];
            for (int i = 0, at = offset + basis.layerStart(layer), size = basis.layerSize(layer); i < size; i++) {
                coefficients[i] += share * state[at + i];
            }
        }
    }
}
