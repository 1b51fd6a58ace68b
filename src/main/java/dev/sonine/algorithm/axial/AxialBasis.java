package dev.sonine.algorithm.axial;

import dev.sonine.algorithm.directional.PairGeometry;
import dev.sonine.distribution.Basis;
import dev.sonine.polynomial.Factorials;
import dev.sonine.polynomial.HermiteConstants;
import dev.sonine.simd.Matrix;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The spherical modes {@code Φ_nl0} about the first axis, scaled so that the first coefficient is the density. Even l
 * come first, then odd l, so the partners that the triangle rule allows are adjacent. A cylinder mode (k, r) is the
 * Hermite polynomial k along the axis times the Laguerre polynomial r across it.
 */
public final class AxialBasis {
    /** Takes a coefficient here to the scale of a {@link Basis}. */
    private static final double SCALE = HermiteConstants.UNIT_MAXWELLIAN;

    /** Gives the coefficients of cylinder modes. */
    @FunctionalInterface
    public interface Cylinder {
        double at(int k, int r);
    }

    private final int order;
    private final int[] starts;
    private final Matrix[] blocks;
    private final Map<Integer, AxialBasis> layers = new HashMap<>();

    public AxialBasis(int order) {
        this.order = order;
        starts = new int[order + 1];
        int next = 0;
        for (int parity = 0; parity < 2; parity++) {
            for (int l = parity; l <= order; l += 2) {
                starts[l] = next;
                next += count(l);
            }
        }
        blocks = PairGeometry.axialBlocks(order, order);
    }

    public static int size(int order) {
        return (order / 2 + 1) * ((order + 1) / 2 + 1);
    }

    public int size() {
        return size(order);
    }

    public int order() {
        return order;
    }

    /** Where a molecule's layer starts. Layer i has the basis of order N - 2i. */
    public int layerStart(int layer) {
        return layer == 0 ? 0 : layerStart(layer - 1) + size(order - 2 * (layer - 1));
    }

    public synchronized AxialBasis layer(int layer) {
        return layer == 0 ? this : layers.computeIfAbsent(layer, _ -> new AxialBasis(order - 2 * layer));
    }

    /** The position of the mode (0, l), which the other n follow. */
    public int start(int l) {
        return starts[l];
    }

    /** The number of modes with one l. */
    public int count(int l) {
        return (order - l) / 2 + 1;
    }

    /** The share of the cylinder mode (k, r) in the spherical mode l of the same degree. */
    double share(int l, int k, int r) {
        return blocks[k + 2 * r].get(l / 2, r);
    }

    /** One cylinder coefficient of the state that starts at an offset. */
    private double cylinder(double[] state, int offset, int k, int r) {
        int degree = k + 2 * r;
        double sum = 0;
        for (int l = degree % 2; l <= degree; l += 2) {
            sum += share(l, k, r) * state[offset + starts[l] + (degree - l) / 2];
        }
        return sum;
    }

    public double[] fromCylinder(Cylinder cylinder) {
        double[] state = new double[size()];
        for (int degree = 0; degree <= order; degree++) {
            for (int r = 0; 2 * r <= degree; r++) {
                double value = cylinder.at(degree - 2 * r, r);
                for (int l = degree % 2; value != 0 && l <= degree; l += 2) {
                    state[starts[l] + (degree - l) / 2] += value * share(l, degree - 2 * r, r);
                }
            }
        }
        return state;
    }

    /** A Maxwellian whose drift and variance are measured in the frame's deviation and variance. */
    public double[] maxwellian(double density, double drift, double variance) {
        double[] along = new double[order + 1];
        along[0] = density;
        for (int k = 0; k < order; k++) {
            double spread = k == 0 ? 0 : (variance - 1) * Math.sqrt(k) * along[k - 1];
            along[k + 1] = (drift * along[k] + spread) / Math.sqrt(k + 1.0);
        }
        return fromCylinder((k, r) -> along[k] * StrictMath.pow(1 - variance, r));
    }

    /** One Hermite coefficient of the state at an offset, in the scale of a {@link Basis}. */
    private double hermite(double[] state, int offset, int i, int j, int k) {
        int r = (j + k) / 2;
        return j % 2 + k % 2 > 0 || i + 2 * r > order
                ? 0
                : Math.scalb(r % 2 == 0 ? SCALE : -SCALE, -r)
                        * cylinder(state, offset, i, r)
                        * Math.sqrt(Factorials.binomial(j, j / 2) * Factorials.binomial(k, k / 2));
    }

    /** All of them, in a basis without symmetry. The state must have the layers that the basis has. */
    public double[] toHermite(double[] state, int offset, Basis basis) {
        double[] hermite = new double[basis.size()];
        Arrays.setAll(
                hermite,
                i -> layer(basis.layerOf(i))
                        .hermite(
                                state,
                                offset + layerStart(basis.layerOf(i)),
                                basis.degree(i, 0),
                                basis.degree(i, 1),
                                basis.degree(i, 2)));
        return hermite;
    }
}
