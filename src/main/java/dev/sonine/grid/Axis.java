package dev.sonine.grid;

import java.io.Serializable;
import java.util.Arrays;

/** The nodes of one axis of a grid, with the host's weights. A mirrored axis lists only its positive half. */
@SuppressWarnings("ArrayRecordComponent") // Compared by content, and never handed out.
record Axis(int number, double[] nodes, double[] weights, boolean mirrored) implements Serializable {
    Axis {
        nodes = nodes.clone();
        weights = weights.clone();
        if (mirrored && nodes[0] < 0) {
            throw new IllegalArgumentException(
                    "a mirrored axis lists only its positive half, but axis " + number + " starts at " + nodes[0]);
        }
    }

    int size() {
        return nodes.length;
    }

    /** The weight of a node and of its mirror image. */
    double weight(int node) {
        return mirrored ? 2 * weights[node] : weights[node];
    }

    /** From one degree that the axis holds to the next. */
    int step() {
        return mirrored ? 2 : 1;
    }

    /** How many degrees up to an order the axis holds. */
    int modes(int order) {
        return order / step() + 1;
    }

    /** The distance between nodes at a velocity. It has no jumps, or a host's iteration could flicker across one. */
    double spacingAt(double velocity) {
        if (mirrored) {
            return nodes[0] > 0 ? 2 * nodes[0] : nodes[1];
        }
        int found = Arrays.binarySearch(nodes, velocity);
        int above = Math.clamp(found < 0 ? -found - 1 : found, 1, nodes.length - 1);
        double share = Math.clamp((velocity - nodes[above - 1]) / (nodes[above] - nodes[above - 1]), 0, 1);
        return spacingOf(above - 1) + share * (spacingOf(above) - spacingOf(above - 1));
    }

    private double spacingOf(int node) {
        int below = Math.max(node - 1, 0);
        int above = Math.min(node + 1, nodes.length - 1);
        return (nodes[above] - nodes[below]) / (above - below);
    }

    /** How far from a velocity one must go to meet four nodes or their images, as a cubic needs. */
    double reachOfFourAt(double velocity) {
        if (mirrored) {
            return nodes[1];
        }
        double nearest = Double.POSITIVE_INFINITY;
        for (int last = Math.min(3, nodes.length - 1), first = 0; last < nodes.length; first++, last++) {
            nearest = Math.min(nearest, Math.max(velocity - nodes[first], nodes[last] - velocity));
        }
        return nearest;
    }

    /** The square of the largest distance of a node from a velocity. */
    double reachSquared(double velocity) {
        double reach = Math.max(velocity - nodes[0], nodes[nodes.length - 1] - velocity);
        return reach * reach;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Axis that
                && mirrored == that.mirrored
                && Arrays.equals(nodes, that.nodes)
                && Arrays.equals(weights, that.weights);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(nodes) + Arrays.hashCode(weights);
    }

    @Override
    public String toString() {
        return size() + (mirrored ? " mirrored" : "") + " nodes from " + nodes[0] + " to " + nodes[size() - 1];
    }
}
