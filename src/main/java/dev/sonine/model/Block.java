package dev.sonine.model;

import dev.sonine.distribution.Frame;
import java.util.Arrays;

/**
 * One layer of one species in a state. An atom has only layer 0. The modes of a block are the first of its model's
 * basis.
 *
 * @param order N less twice the layer
 * @param index its number among the model's blocks
 * @param offset where it starts in a state
 */
public record Block(int species, int layer, int order, Frame frame, int index, int offset, int size) {
    /** The number of n with {@code 2n + l} up to its order. */
    public int modes(int l) {
        return l > order ? 0 : (order - l) / 2 + 1;
    }

    /** Copies it out of a state into the model's basis, with zeros beyond its order. */
    public void pad(double[] state, double[] padded) {
        System.arraycopy(state, offset, padded, 0, size);
        Arrays.fill(padded, size, padded.length, 0);
    }

    /** Copies it back, without what lies beyond its order. */
    public void cut(double[] padded, double[] state) {
        System.arraycopy(padded, 0, state, offset, size);
    }
}
