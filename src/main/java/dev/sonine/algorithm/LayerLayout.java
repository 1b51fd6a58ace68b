package dev.sonine.algorithm;

import dev.sonine.distribution.Basis;
import dev.sonine.gas.Mixture;
import java.util.Arrays;

/**
 * Where the species and their layers stand in a state. The algorithms see each layer as a block of its own, in the
 * basis of layer 0: its modes are the first of that basis, and zeros follow them. Immutable.
 */
public final class LayerLayout {
    private final Basis[] bases;

    /** By species, and one past the last. */
    private final int[] firstBlocks;

    /** By block, and one past the last. */
    private final int[] starts;

    private final int[] orders;

    public LayerLayout(Mixture mixture, Basis basis) {
        bases = new Basis[mixture.size()];
        Arrays.setAll(bases, a -> mixture.basis(a, basis));
        firstBlocks = new int[bases.length + 1];
        for (int a = 0; a < bases.length; a++) {
            firstBlocks[a + 1] = firstBlocks[a] + layers(a);
        }
        orders = new int[firstBlocks[bases.length]];
        starts = new int[orders.length + 1];
        for (int a = 0; a < bases.length; a++) {
            for (int layer = 0; layer < layers(a); layer++) {
                int block = block(a, layer);
                orders[block] = basis.order() - 2 * layer;
                starts[block + 1] = starts[block] + bases[a].layerSize(layer);
            }
        }
    }

    public Basis basis(int species) {
        return bases[species];
    }

    public int layers(int species) {
        return bases[species].internalOrder() + 1;
    }

    public int block(int species, int layer) {
        return firstBlocks[species] + layer;
    }

    public int blocks() {
        return orders.length;
    }

    public int order(int block) {
        return orders[block];
    }

    /** Where a species starts. */
    public int offset(int species) {
        return starts[firstBlocks[species]];
    }

    /** The doubles in a state. */
    public int size() {
        return starts[orders.length];
    }

    /** Copies a block out of a state, with its zeros. */
    public void pad(int block, double[] state, double[] padded, int to) {
        int size = starts[block + 1] - starts[block];
        System.arraycopy(state, starts[block], padded, to, size);
        Arrays.fill(padded, to + size, to + starts[1], 0);
    }

    /** Copies it back, without what lies beyond its order. */
    public void cut(int block, double[] padded, int from, double[] state) {
        System.arraycopy(padded, from, state, starts[block], starts[block + 1] - starts[block]);
    }
}
