package dev.sonine.distribution;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The numbering of the modes in one layer of a {@link Basis}. A <i>cube</i> has a cell for each {@code (i, j, k)} up to
 * the order, with k fastest. In a short basis a mode has the cell of the Hermite mode that leads it. Immutable.
 */
final class Modes {
    final int size;

    /** Null with no symmetry. */
    final @Nullable ShortModes shortModes;

    private final int side;
    private final Modes full;

    /** Three for each mode. */
    private final byte[] degrees;

    /** By cell: the position of its mode, or -1. */
    private final int[] indices;

    /** @param full those of the same order with no symmetry; null if it has none itself */
    Modes(int order, int maxDegree, Symmetry symmetry, @Nullable Basis full) {
        side = order + 1;
        indices = new int[side * side * side];
        Arrays.fill(indices, -1);
        byte[] found = new byte[3 * (maxDegree == order ? side * (side + 1) * (side + 2) / 6 : indices.length)];
        int next = 0;
        for (int degree = 0; degree <= maxDegree; degree++) {
            for (int i = Math.min(degree, order); i >= 0; i--) {
                for (int j = Math.min(degree - i, order); j >= Math.max(0, degree - i - order); j--) {
                    int k = degree - i - j;
                    if (ShortModes.leads(symmetry, i, j, k)) {
                        indices[(i * side + j) * side + k] = next;
                        found[3 * next] = (byte) i;
                        found[3 * next + 1] = (byte) j;
                        found[3 * next + 2] = (byte) k;
                        next++;
                    }
                }
            }
        }
        size = next;
        degrees = Arrays.copyOf(found, 3 * size);
        this.full = full == null ? this : full.modes();
        shortModes = full == null ? null : new ShortModes(full, symmetry, indices);
    }

    int indexOf(int i, int j, int k) {
        return (i | j | k) < 0 || i >= side || j >= side || k >= side ? -1 : indices[(i * side + j) * side + k];
    }

    int degree(int index, int axis) {
        return degrees[3 * index + axis];
    }

    int degree(int index) {
        return degree(index, 0) + degree(index, 1) + degree(index, 2);
    }

    private int cell(int index) {
        return (degree(index, 0) * side + degree(index, 1)) * side + degree(index, 2);
    }

    /** The Hermite coefficient at a position of the full basis, of the state at an offset. */
    double coefficient(double[] state, int offset, int index) {
        return shortModes == null ? state[offset + index] : shortModes.coefficient(state, offset, index);
    }

    /** Writes {@code v_axis f} for the first so many modes, which stand from one place on in both arrays. */
    void multiplyByVelocity(Frame frame, int axis, int start, int count, double[] f, double[] product) {
        double velocity = frame.velocity(axis);
        double spread = Math.sqrt(frame.temperature());
        int stride = axis == 0 ? side * side : axis == 1 ? side : 1;
        for (int index = 0; index < count; index++) {
            int cell = cell(index);
            int n = degree(index, axis);
            double below = n > 0 ? Math.sqrt(n) * f[start + indices[cell - stride]] : 0;
            int next = n + 1 < side ? indices[cell + stride] : -1;
            double above = next >= 0 && next < count ? Math.sqrt(n + 1) * f[start + next] : 0;
            product[start + index] = velocity * f[start + index] + spread * (below + above);
        }
    }

    /** The Hermite coefficients of a state. */
    double[] toCube(double[] state) {
        double[] cube = new double[indices.length];
        scatter(state, cube);
        return cube;
    }

    void scatter(double[] state, double[] cube) {
        Arrays.fill(cube, 0);
        for (int index = 0; index < full.size; index++) {
            cube[full.cell(index)] = coefficient(state, 0, index);
        }
    }

    /** The state of some Hermite coefficients, with no symmetry. */
    double[] fromCube(double[] cube) {
        double[] state = new double[full.size];
        gather(cube, state);
        return state;
    }

    void gather(double[] cube, double[] state) {
        for (int index = 0; index < full.size; index++) {
            state[index] = cube[full.cell(index)];
        }
    }
}
