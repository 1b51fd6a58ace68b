package dev.sonine.polynomial;

/** Checks the nodes and weights that a caller gives for the three axes of a grid of velocities. */
public final class TensorGrid {
    private TensorGrid() {}

    public static void check(double[][] nodes, double[][] weights) {
        if (nodes.length != 3 || weights.length != 3) {
            throw new IllegalArgumentException(
                    "a grid needs the nodes and weights of 3 axes, not of " + nodes.length + " and " + weights.length);
        }
        for (int axis = 0; axis < 3; axis++) {
            checkNodes(axis, nodes[axis]);
            checkWeights(axis, nodes[axis].length, weights[axis]);
        }
    }

    private static void checkNodes(int axis, double[] nodes) {
        if (nodes.length < 2) {
            throw new IllegalArgumentException("each axis of a grid needs two or more velocities, not " + nodes.length);
        }
        for (int i = 0; i < nodes.length; i++) {
            String place = " at node " + i + " of axis " + axis;
            if (!Double.isFinite(nodes[i])) {
                throw new IllegalArgumentException("a grid's nodes must be finite, but there is " + nodes[i] + place);
            }
            if (i > 0 && nodes[i] <= nodes[i - 1]) {
                throw new IllegalArgumentException(
                        "a grid's velocities must rise, but " + nodes[i] + " follows " + nodes[i - 1] + place);
            }
        }
    }

    private static void checkWeights(int axis, int nodes, double[] weights) {
        if (weights.length != nodes) {
            throw new IllegalArgumentException(
                    "axis " + axis + " has " + nodes + " nodes, but " + weights.length + " weights");
        }
        for (int i = 0; i < nodes; i++) {
            if (!(weights[i] > 0 && Double.isFinite(weights[i]))) {
                throw new IllegalArgumentException("a grid's weights must be positive and finite, but there is "
                        + weights[i] + " at node " + i + " of axis " + axis);
            }
        }
    }
}
