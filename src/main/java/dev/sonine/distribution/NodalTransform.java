package dev.sonine.distribution;

import dev.sonine.dense.Dense;
import dev.sonine.polynomial.GaussRule;
import dev.sonine.polynomial.OrthonormalFamily;
import dev.sonine.transform.Cube;
import java.util.Arrays;
import org.hipparchus.util.MathArrays;

/**
 * Coefficients ↔ values of f at the (N + 1)³ Gauss–Hermite nodes, with the last axis fastest. Going to values and back
 * is exact; other values are projected. An instance holds scratch, so that it allocates nothing: give each thread its
 * own.
 */
public final class NodalTransform {
    private final Basis basis;
    private final double[] nodes;
    private final double[] weights;
    private final double[][] toValues;
    private final double[][] toCoefficients;
    private final double[] first;
    private final double[] second;

    /** The transform for one basis, in any frame. */
    public NodalTransform(Basis basis) {
        if (basis.rotation() > 0) {
            throw new IllegalArgumentException("values at nodes say nothing of rotation; transform layer 0 of " + basis
                    + ", in Basis.velocities()");
        }
        this.basis = basis;
        int side = basis.order() + 1;
        GaussRule rule = OrthonormalFamily.hermite().gaussRule(side);
        nodes = new double[side];
        weights = new double[side];
        double[] gaussians = new double[side];
        Arrays.setAll(nodes, rule::node);
        Arrays.setAll(gaussians, i -> StrictMath.exp(-nodes[i] * nodes[i]));
        Arrays.setAll(weights, i -> rule.weight(i) / gaussians[i]);
        toValues = Dense.transpose(Cube.hermiteMap(basis.order(), nodes, gaussians));
        toCoefficients = Cube.hermiteMap(basis.order(), nodes, weights);
        first = new double[side * side * side];
        second = new double[first.length];
    }

    /** The number of values, (N + 1)³. */
    public int size() {
        return first.length;
    }

    /** The N + 1 velocities along an axis, ascending. */
    public double[] nodes(Frame frame, int axis) {
        return Arrays.stream(nodes)
                .map(x -> frame.velocity(axis) + frame.thermalSpeed() * x)
                .toArray();
    }

    /** The weights along any axis, for plain integrals: {@code ∫ f dv = Σ w_i w_j w_k f_ijk}. */
    public double[] weights(Frame frame) {
        return MathArrays.scale(frame.thermalSpeed(), weights);
    }

    /** Writes the values of f. */
    public void toValues(Frame frame, double[] coefficients, double[] values) {
        checkLengths(coefficients, values);
        basis.modes().scatter(coefficients, first);
        Cube.mapFirstIndex(toValues, first, second);
        Cube.mapFirstIndex(toValues, second, first);
        Cube.mapFirstIndex(toValues, first, values);
        MathArrays.scaleInPlace(1 / volume(frame), values);
    }

    /** Writes the coefficients of f. */
    public void toCoefficients(Frame frame, double[] values, double[] coefficients) {
        checkLengths(coefficients, values);
        Cube.mapFirstIndex(toCoefficients, values, first);
        Cube.mapFirstIndex(toCoefficients, first, second);
        Cube.mapFirstIndex(toCoefficients, second, first);
        basis.full().modes().gather(first, second);
        basis.restrict(second, 0, coefficients, 0);
        MathArrays.scaleInPlace(volume(frame), coefficients);
    }

    private void checkLengths(double[] coefficients, double[] values) {
        basis.checkLength("coefficients", coefficients);
        if (values.length != size()) {
            throw new IllegalArgumentException(
                    "values must hold " + size() + " values for " + basis + ", not " + values.length);
        }
    }

    private static double volume(Frame frame) {
        return 2 * frame.temperature() * frame.thermalSpeed();
    }
}
