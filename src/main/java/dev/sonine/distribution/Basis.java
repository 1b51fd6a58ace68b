package dev.sonine.distribution;

import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.hipparchus.util.MathArrays;

/**
 * A set of Hermite modes {@code h_i h_j h_k} and the order in which their coefficients are stored: by total degree,
 * then by falling {@code i}, then by falling {@code j}. So an array starts 000, 100, 010, 001, 200, 110, 101, 020.
 *
 * <p>A <em>short</em> basis is one {@link #with} a {@link Symmetry}. Its modes are orthonormal too, and stand by total
 * degree, so the constant comes first and a lower order is a prefix.
 *
 * <p>The basis of a molecule that rotates comes {@link #withLayers}. Layer i holds the modes of order N - 2i, each
 * times the Laguerre polynomial i of the rotational energy. The layers follow one another, and layer 0 is the
 * distribution of velocities.
 */
public final class Basis implements Serializable {
    /** The lowest order, which is the first to hold the energy. */
    public static final int MIN_ORDER = 2;

    /** The highest order. */
    public static final int MAX_ORDER = 64;

    /** The share of a state's norm that may lie outside its symmetry: the round-off of a projection. */
    private static final double ASYMMETRY = 1e-9;

    @Serial
    private static final long serialVersionUID = 1;

    private final int order;
    private final Space space;
    private final Symmetry symmetry;
    private final int rotation;
    private final int internalOrder;

    private final transient Modes modes;
    private final transient Basis velocities;
    private final transient Basis full;

    /** Where each layer starts, and the last one ends. */
    private final transient int[] starts;

    private Basis(int order, Space space, Symmetry symmetry) {
        checkOrder(order);
        this.order = order;
        this.space = Objects.requireNonNull(space, "space");
        this.symmetry = Objects.requireNonNull(symmetry, "symmetry");
        if (symmetry != Symmetry.NONE && space != Space.TOTAL) {
            throw new IllegalArgumentException("the symmetry " + symmetry + " needs the total space");
        }
        full = symmetry == Symmetry.NONE ? this : of(order);
        modes = new Modes(order, maxDegree(), symmetry, symmetry == Symmetry.NONE ? null : full);
        rotation = 0;
        internalOrder = 0;
        velocities = this;
        starts = new int[] {0, modes.size};
    }

    private Basis(Basis velocities, int rotation, int internalOrder) {
        this.velocities = velocities;
        this.rotation = rotation;
        this.internalOrder = internalOrder;
        order = velocities.order;
        space = velocities.space;
        symmetry = velocities.symmetry;
        modes = velocities.modes;
        full = symmetry == Symmetry.NONE ? this : new Basis(velocities.full, rotation, internalOrder);
        starts = new int[internalOrder + 2];
        for (int layer = 0, count = modes.size; layer <= internalOrder; layer++) {
            while (modes.degree(count - 1) > order - 2 * layer) {
                count--;
            }
            starts[layer + 1] = starts[layer] + count;
        }
    }

    /** The basis of the {@link Space#TOTAL total} space. */
    public static Basis of(int order) {
        return of(order, Space.TOTAL);
    }

    /** The basis of either space. */
    public static Basis of(int order, Space space) {
        return new Basis(order, space, Symmetry.NONE);
    }

    /** The basis of this order for the states that have a symmetry. Any but {@code NONE} needs the total space. */
    public Basis with(Symmetry newSymmetry) {
        if (newSymmetry == symmetry) {
            return this;
        }
        return newSymmetry == Symmetry.NONE
                ? full()
                : new Basis(order, space, newSymmetry).withLayers(rotation, internalOrder);
    }

    /**
     * The basis of this order and symmetry for a molecule.
     *
     * @param degreesOfRotation 2 or 3; or 0 for an atom, which has layer 0 alone
     * @param highestLayer M, at least 1 for a molecule; the order cuts it to N/2
     */
    public Basis withLayers(int degreesOfRotation, int highestLayer) {
        if (degreesOfRotation == 0) {
            return velocities;
        }
        if (degreesOfRotation < 2 || degreesOfRotation > 3 || highestLayer < 1 || space != Space.TOTAL) {
            throw new IllegalArgumentException(
                    "layers need 2 or 3 degrees of rotation, an internal order from 1 and the total space, not "
                            + degreesOfRotation + ", " + highestLayer + " and " + this);
        }
        int kept = Math.min(highestLayer, order / 2);
        return degreesOfRotation == rotation && kept == internalOrder
                ? this
                : new Basis(velocities, degreesOfRotation, kept);
    }

    /** The basis of layer 0, which is that of an atom. It allocates nothing. */
    public Basis velocities() {
        return velocities;
    }

    /** The degrees of rotational freedom, which are 0 without layers. */
    public int rotation() {
        return rotation;
    }

    /** M, the highest layer. */
    public int internalOrder() {
        return internalOrder;
    }

    /** The position of a layer's first coefficient. */
    public int layerStart(int layer) {
        return starts[Objects.checkIndex(layer, internalOrder + 1)];
    }

    /** The number of a layer's coefficients. Its modes are the first so many of layer 0. */
    public int layerSize(int layer) {
        return starts[layer + 1] - layerStart(layer);
    }

    /** The layer of the mode at a position. */
    public int layerOf(int index) {
        Objects.checkIndex(index, size());
        int layer = 0;
        while (index >= starts[layer + 1]) {
            layer++;
        }
        return layer;
    }

    /** The basis of this order with no symmetry. It allocates nothing. */
    public Basis full() {
        return full;
    }

    /** The symmetry of every state in this basis. */
    public Symmetry symmetry() {
        return symmetry;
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
        return starts[internalOrder + 1];
    }

    /** The highest total degree: N in the total space and 3N in the tensor space. */
    public int maxDegree() {
        return space == Space.TOTAL ? order : 3 * order;
    }

    /**
     * The position of mode {@code (i, j, k)}, or -1 if the basis does not hold it. The modes of an axis or a sphere are
     * no Hermite modes, so there it throws {@link UnsupportedOperationException}: use {@link #coefficient}.
     */
    public int indexOf(int i, int j, int k) {
        if (isRadial(2)) {
            throw noHermiteModes();
        }
        return modes.indexOf(i, j, k);
    }

    /**
     * The degree along axis 0, 1 or 2 of the mode at a position. A radial mode has none, so across an axis of symmetry,
     * and for a sphere, it throws {@link UnsupportedOperationException}.
     */
    public int degree(int index, int axis) {
        if (isRadial(axis)) {
            throw noHermiteModes();
        }
        return modes.degree(index - starts[layerOf(index)], Objects.checkIndex(axis, 3));
    }

    /** The total degree of the mode at a position, to which layer i adds 2i. */
    public int degree(int index) {
        int layer = layerOf(index);
        return modes.degree(index - starts[layer]) + 2 * layer;
    }

    private boolean isRadial(int axis) {
        return symmetry != Symmetry.MIRROR && !symmetry.allowsFlowAlong(axis);
    }

    private UnsupportedOperationException noHermiteModes() {
        return new UnsupportedOperationException(
                "the modes of " + this + " are radial, not Hermite modes; expand the state to the full basis");
    }

    /** The Hermite coefficient {@code (i, j, k)} of the state at an offset, which is zero outside the basis. */
    public double coefficient(double[] state, int offset, int i, int j, int k) {
        int index = full().indexOf(i, j, k);
        return index < 0 ? 0 : modes.coefficient(state, offset, index);
    }

    /** The same in any layer. */
    public double coefficient(double[] state, int offset, int layer, int i, int j, int k) {
        return layer > internalOrder || (layer > 0 && i + j + k + 2 * layer > order)
                ? 0
                : coefficient(state, offset + layerStart(layer), i, j, k);
    }

    /** Writes the state at an offset in the {@link #full} basis. It keeps the norm, and allocates nothing. */
    public void expand(double[] state, int offset, double[] full, int fullOffset) {
        checkRanges(state, offset, full, fullOffset);
        if (modes.shortModes == null) {
            System.arraycopy(state, offset, full, fullOffset, size());
        } else {
            for (int layer = 0; layer <= internalOrder; layer++) {
                modes.shortModes.expand(
                        state,
                        offset + starts[layer],
                        full,
                        fullOffset + full().starts[layer],
                        full().layerSize(layer));
            }
        }
    }

    /** The transpose of {@link #expand}: writes the part of a full state that has the symmetry, and drops the rest. */
    public void restrict(double[] full, int fullOffset, double[] state, int offset) {
        checkRanges(state, offset, full, fullOffset);
        if (modes.shortModes == null) {
            System.arraycopy(full, fullOffset, state, offset, size());
        } else {
            Arrays.fill(state, offset, offset + size(), 0);
            for (int layer = 0; layer <= internalOrder; layer++) {
                modes.shortModes.addRestricted(
                        full,
                        fullOffset + full().starts[layer],
                        full().layerSize(layer),
                        state,
                        offset + starts[layer]);
            }
        }
    }

    @SuppressWarnings("ReferenceEquality") // Arrays overlap only by being the same one.
    private void checkRanges(double[] state, int offset, double[] full, int fullOffset) {
        Objects.checkFromIndexSize(offset, size(), state.length);
        Objects.checkFromIndexSize(fullOffset, full().size(), full.length);
        if (state == full && offset < fullOffset + full().size() && fullOffset < offset + size()) {
            throw new IllegalArgumentException("the short state overlaps the full one");
        }
    }

    /** A full state in this basis. One that lacks the symmetry is refused, under its name. */
    double[] shortened(String name, double[] full) {
        if (modes.shortModes == null) {
            return full;
        }
        double[] state = new double[size()];
        restrict(full, 0, state, 0);
        double[] kept = new double[full.length];
        expand(state, 0, kept, 0);
        double lost = MathArrays.safeNorm(MathArrays.ebeSubtract(full, kept)) / MathArrays.safeNorm(full);
        if (lost > ASYMMETRY) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "%s lacks the symmetry %s about its frame's velocity, by %.1e of its norm; use the full basis,"
                            + " and Basis.restrict if that part may be dropped",
                    name,
                    symmetry,
                    lost));
        }
        return state;
    }

    /**
     * Writes the coefficients of {@code v_axis f}, cut to this basis: the flux in a transport equation. It allocates
     * nothing, and the two arrays must differ. A product that would break the symmetry is refused.
     */
    @SuppressWarnings("ReferenceEquality") // Arrays overlap only by being the same one.
    public void multiplyByVelocity(Frame frame, int axis, double[] f, double[] product) {
        checkLength("f", f);
        checkLength("product", product);
        if (f == product) {
            throw new IllegalArgumentException("f overlaps the product");
        }
        if (!symmetry.allowsFlowAlong(axis)) {
            throw new IllegalArgumentException("a flux along axis " + axis + " would break the symmetry " + symmetry);
        }
        for (int layer = 0; layer <= internalOrder; layer++) {
            modes.multiplyByVelocity(frame, axis, starts[layer], layerSize(layer), f, product);
        }
    }

    Modes modes() {
        return modes;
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
        return other instanceof Basis basis
                && order == basis.order
                && space == basis.space
                && symmetry == basis.symmetry
                && rotation == basis.rotation
                && internalOrder == basis.internalOrder;
    }

    @Override
    public int hashCode() {
        return 2 * order
                + 2 * MAX_ORDER * (4 * internalOrder + rotation)
                + (space == Space.TOTAL ? 0 : 1)
                + (symmetry == Symmetry.NONE ? 0 : symmetry.name().hashCode());
    }

    @Override
    public String toString() {
        String modes = symmetry == Symmetry.NONE ? space.name() : space + ", " + symmetry;
        String layers =
                rotation == 0 ? "" : ", " + rotation + " degrees of rotation to internal order " + internalOrder;
        return "order " + order + " (" + modes.toLowerCase(Locale.ROOT) + layers + ")";
    }

    /** A stream from before there were symmetries has none. */
    @Serial
    private Object readResolve() {
        return new Basis(order, space, Objects.requireNonNullElse(symmetry, Symmetry.NONE))
                .withLayers(rotation, internalOrder);
    }
}
