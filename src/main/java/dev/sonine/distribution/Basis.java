package dev.sonine.distribution;

import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;

/**
 * A set of Hermite modes {@code h_i h_j h_k} and the order in which their coefficients are stored: by total degree,
 * then by falling {@code i}, then by falling {@code j}. So an array starts 000, 100, 010, 001, 200, 110, 101, 020.
 */
public final class Basis implements Serializable {
    /** The lowest order, which is the first to hold the energy. */
    public static final int MIN_ORDER = 2;

    /** The highest order. */
    public static final int MAX_ORDER = 64;

    @Serial
    private static final long serialVersionUID = 1;

    private final int order;
    private final Space space;
    private final transient byte[] degrees;
    private final transient int[] indices;

    private Basis(int order, Space space) {
        checkOrder(order);
        this.order = order;
        this.space = Objects.requireNonNull(space, "space");
        int side = order + 1;
        indices = new int[side * side * side];
        Arrays.fill(indices, -1);
        degrees = new byte[3 * (space == Space.TOTAL ? side * (side + 1) * (side + 2) / 6 : indices.length)];
        int next = 0;
        for (int degree = 0; degree <= maxDegree(); degree++) {
            for (int i = Math.min(degree, order); i >= 0; i--) {
                for (int j = Math.min(degree - i, order); j >= Math.max(0, degree - i - order); j--) {
                    int k = degree - i - j;
                    indices[(i * side + j) * side + k] = next;
                    degrees[3 * next] = (byte) i;
                    degrees[3 * next + 1] = (byte) j;
                    degrees[3 * next + 2] = (byte) k;
                    next++;
                }
            }
        }
    }

    /** The basis of the {@link Space#TOTAL total} space. */
    public static Basis of(int order) {
        return new Basis(order, Space.TOTAL);
    }

    /** The basis of either space. */
    public static Basis of(int order, Space space) {
        return new Basis(order, space);
    }

    /** N, the highest degree along one axis. */
    public int order() {
        return order;
    }

    /** Which modes the basis holds. */
    public Space space() {
        return space;
    }

    /** The number of coefficients. */
    public int size() {
        return degrees.length / 3;
    }

    /** The highest total degree: N in the total space and 3N in the tensor space. */
    public int maxDegree() {
        return space == Space.TOTAL ? order : 3 * order;
    }

    /** The position of mode {@code (i, j, k)}, or -1 if the basis does not hold it. */
    public int indexOf(int i, int j, int k) {
        if ((i | j | k) < 0 || i > order || j > order || k > order) {
            return -1;
        }
        return indices[(i * (order + 1) + j) * (order + 1) + k];
    }

    /** The degree along axis 0, 1 or 2 of the mode at a position. */
    public int degree(int index, int axis) {
        return degrees[3 * Objects.checkIndex(index, size()) + Objects.checkIndex(axis, 3)];
    }

    /** The total degree of the mode at a position. */
    public int degree(int index) {
        return degree(index, 0) + degree(index, 1) + degree(index, 2);
    }

    /**
     * Writes the coefficients of {@code v_axis f}, cut to this basis: the flux in a transport equation. It allocates
     * nothing, and the two arrays must differ.
     */
    @SuppressWarnings("ReferenceEquality") // Arrays overlap only by being the same one.
    public void multiplyByVelocity(Frame frame, int axis, double[] f, double[] product) {
        checkLength("f", f);
        checkLength("product", product);
        if (f == product) {
            throw new IllegalArgumentException("f overlaps the product");
        }
        double velocity = frame.velocity(axis);
        double spread = Math.sqrt(frame.temperature());
        int side = order + 1;
        int stride = axis == 0 ? side * side : axis == 1 ? side : 1;
        for (int index = 0; index < f.length; index++) {
            int cell = (degrees[3 * index] * side + degrees[3 * index + 1]) * side + degrees[3 * index + 2];
            int n = degrees[3 * index + axis];
            double below = n > 0 ? Math.sqrt(n) * f[indices[cell - stride]] : 0;
            double above = n < order && indices[cell + stride] >= 0 ? Math.sqrt(n + 1) * f[indices[cell + stride]] : 0;
            product[index] = velocity * f[index] + spread * (below + above);
        }
    }

    static void checkOrder(int order) {
        if (order < MIN_ORDER || order > MAX_ORDER) {
            throw new IllegalArgumentException(
                    "order must be from " + MIN_ORDER + " to " + MAX_ORDER + ", not " + order);
        }
    }

    void checkLength(String name, double[] coefficients) {
        if (coefficients.length != size()) {
            throw new IllegalArgumentException(
                    name + " must hold " + size() + " values for " + this + ", not " + coefficients.length);
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Basis basis && order == basis.order && space == basis.space;
    }

    @Override
    public int hashCode() {
        return 2 * order + (space == Space.TOTAL ? 0 : 1);
    }

    @Override
    public String toString() {
        return "order " + order + " (" + space.name().toLowerCase(Locale.ROOT) + ")";
    }

    @Serial
    private Object readResolve() {
        return new Basis(order, space);
    }
}
