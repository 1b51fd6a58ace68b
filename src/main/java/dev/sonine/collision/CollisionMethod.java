package dev.sonine.collision;

import java.io.Serializable;

/** How the operator is evaluated. */
public sealed interface CollisionMethod extends Serializable {
    /** The exact Galerkin operator, by the fastest algorithm for the kernel. */
    static Exact exact() {
        return new Exact();
    }

    /** The paper's pipeline as its listing gives it at an order N: N + 1 nodes and inner degree N. */
    static Paper paper(int order) {
        return new Paper(order + 1, order);
    }

    /** The exact Galerkin operator. It needs the total space. */
    record Exact() implements CollisionMethod {}

    /**
     * The pipeline of Kitzler and Schöberl. On the total space it is exact from {@code ceil((3N + 1)/2)} nodes and
     * inner degree 2N.
     *
     * @param vbarNodes the Gauss–Hermite nodes along each axis of the mean velocity
     * @param innerDegree the degree at which the pair distribution is cut
     */
    record Paper(int vbarNodes, int innerDegree) implements CollisionMethod {
        /** The highest value of either setting. */
        public static final int LIMIT = 128;

        /** Checks the ranges. */
        public Paper {
            if (vbarNodes < 1 || vbarNodes > LIMIT) {
                throw new IllegalArgumentException("vbarNodes must be from 1 to " + LIMIT + ", not " + vbarNodes);
            }
            if (innerDegree < 2 || innerDegree > LIMIT) {
                throw new IllegalArgumentException("innerDegree must be from 2 to " + LIMIT + ", not " + innerDegree);
            }
        }
    }
}
