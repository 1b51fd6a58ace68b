package dev.sonine.grid;

import dev.sonine.polynomial.TensorGrid;
import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;

/**
 * A host's grid of velocities: the product of three axes, each with its own nodes and quadrature weights. Values on it
 * have the last axis fastest, so node (i, j, k) is at {@code (i size(1) + j) size(2) + k}. Immutable.
 */
public final class Velocities implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    /** Far beyond any host's grid, and low enough that the arrays of a mixture's cell can be counted in an int. */
    private static final long MAX_SIZE = 1 << 24;

    private final Axis[] axes;

    private Velocities(Axis[] axes) {
        this.axes = axes;
        if ((double) size(0) * size(1) * size(2) > MAX_SIZE) {
            throw new IllegalArgumentException("a grid may have at most " + MAX_SIZE + " nodes, unlike " + this);
        }
    }

    /** For each of the three axes, its rising nodes and their positive weights. */
    public static Velocities of(double[][] nodes, double[][] weights) {
        TensorGrid.check(nodes, weights);
        Axis[] axes = new Axis[3];
        Arrays.setAll(axes, axis -> new Axis(axis, nodes[axis], weights[axis], false));
        return new Velocities(axes);
    }

    /** The centres of so many equal intervals between two velocities, on each axis. */
    public static Velocities uniform(double lowest, double highest, int intervals) {
        return uniform(new double[] {lowest, lowest, lowest}, new double[] {highest, highest, highest}, new int[] {
            intervals, intervals, intervals
        });
    }

    /** The same with ends and a number of intervals for each of the three axes. */
    public static Velocities uniform(double[] lowest, double[] highest, int[] intervals) {
        if (lowest.length != 3 || highest.length != 3 || intervals.length != 3) {
            throw new IllegalArgumentException("a grid needs the ends and the number of intervals of 3 axes");
        }
        double[][] nodes = new double[3][];
        double[][] weights = new double[3][];
        for (int axis = 0; axis < 3; axis++) {
            int count = intervals[axis];
            if (count < 2 || count > MAX_SIZE) {
                throw new IllegalArgumentException("axis " + axis + " cannot have " + count + " intervals");
            }
            double width = (highest[axis] - lowest[axis]) / count;
            double middle = (lowest[axis] + highest[axis]) / 2;
            nodes[axis] = new double[count];
            weights[axis] = new double[count];
            // Counted from the middle, so that the nodes of a symmetric range are exact mirror images.
            Arrays.setAll(nodes[axis], i -> middle + (i - (count - 1) / 2.0) * width);
            Arrays.fill(weights[axis], width);
        }
        return of(nodes, weights);
    }

    /**
     * The same grid for an f that is even along an axis. That axis must list only its positive half, with that half's
     * weights, so a node at zero has half of its weight. Sums over the grid then count both halves.
     */
    public Velocities mirrored(int axis) {
        Axis half = axis(axis);
        Axis[] changed = axes.clone();
        changed[axis] = new Axis(axis, half.nodes(), half.weights(), true);
        return new Velocities(changed);
    }

    /** Whether an axis lists only its positive half. */
    public boolean isMirrored(int axis) {
        return axis(axis).mirrored();
    }

    /** A copy of an axis's nodes. */
    public double[] nodes(int axis) {
        return axis(axis).nodes().clone();
    }

    /** A copy of an axis's weights, as they were given. */
    public double[] weights(int axis) {
        return axis(axis).weights().clone();
    }

    /** The number of an axis's nodes. */
    public int size(int axis) {
        return axis(axis).size();
    }

    /** The number of nodes. */
    public int size() {
        return size(0) * size(1) * size(2);
    }

    Axis axis(int axis) {
        return axes[Objects.checkIndex(axis, 3)];
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Velocities that && Arrays.equals(axes, that.axes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(axes);
    }

    @Override
    public String toString() {
        return "Velocities" + Arrays.toString(axes);
    }
}
