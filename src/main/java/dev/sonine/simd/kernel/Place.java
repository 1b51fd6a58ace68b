package dev.sonine.simd.kernel;

/**
 * Where a pass finds the values of a {@link Slab}, or leaves them: in a {@code double[]} or a native segment, with no
 * gap between the rows. It is set anew for each slab, so that a pass allocates nothing.
 */
public final class Place {
    public Object buffer = new double[0];

    /** In doubles. */
    public long first;

    public Place set(Object newBuffer, long newFirst) {
        buffer = newBuffer;
        first = newFirst;
        return this;
    }
}
