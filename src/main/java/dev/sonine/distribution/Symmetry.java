package dev.sonine.distribution;

import java.util.Objects;

/**
 * What f is known to be unchanged by, seen from its frame's velocity. Collisions keep each of these, so a {@link Basis}
 * {@link Basis#with with} one leaves out the modes that stay zero. Radial modes are Laguerre polynomials of the squared
 * distance from the axis or the centre, orthonormal and positive at 0.
 */
public enum Symmetry {
    /** All Hermite modes. */
    NONE,
    /** Even in the third velocity, as in a plane flow: the Hermite modes {@code (i, j, k)} with even k. */
    MIRROR,
    /**
     * Round about the first axis, as in a flow along it: the Hermite polynomial k along the axis times the radial mode
     * r across it, of degree {@code k + 2r}. Within a degree, r rises.
     */
    AXIS,
    /** A function of the speed alone: the radial modes n, of degree 2n. */
    SPHERE;

    /** Whether a flux or a velocity along axis 0, 1 or 2 keeps this symmetry. */
    public boolean allowsFlowAlong(int axis) {
        return Objects.checkIndex(axis, 3)
                < switch (this) {
                    case NONE -> 3;
                    case MIRROR -> 2;
                    case AXIS -> 1;
                    case SPHERE -> 0;
                };
    }
}
