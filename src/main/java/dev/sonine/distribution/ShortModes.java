package dev.sonine.distribution;

import static dev.sonine.polynomial.Factorials.binomial;

import java.util.Arrays;

/**
 * The modes of a symmetry as sums of Hermite modes. A Hermite mode has a share in at most one of them. Each is known by
 * its leading Hermite mode: itself for a mirror, {@code (k, 2r, 0)} for an axis and {@code (2n, 0, 0)} for a sphere.
 */
final class ShortModes {

    /** For each Hermite mode that has a share: its position, that of its short mode, and the share. */
    private final int[] hermite;

    private final int[] owners;
    private final double[] shares;

    /** By the position of a Hermite mode: its entry in those lists, or -1. */
    private final int[] entries;

    /** @param leaders by the cell {@code (i, j, k)} of a cube, the position of the short mode that it leads */
    ShortModes(Basis full, Symmetry symmetry, int[] leaders) {
        int side = full.order() + 1;
        entries = new int[full.size()];
        int count = 0;
        for (int index = 0; index < entries.length; index++) {
            boolean even = true;
            for (int axis = 0; axis < 3; axis++) {
                even &= symmetry.allowsFlowAlong(axis) || full.degree(index, axis) % 2 == 0;
            }
            entries[index] = even ? count++ : -1;
        }
        hermite = new int[count];
        owners = new int[count];
        shares = new double[count];
        for (int index = 0; index < entries.length; index++) {
            int entry = entries[index];
            if (entry >= 0) {
                int i = full.degree(index, 0);
                int j = full.degree(index, 1);
                int k = full.degree(index, 2);
                hermite[entry] = index;
                owners[entry] = leaders[
                        switch (symmetry) {
                            case NONE, MIRROR -> (i * side + j) * side + k;
                            case AXIS -> (i * side + j + k) * side;
                            case SPHERE -> (i + j + k) * side * side;
                        }];
                shares[entry] = share(symmetry, i, j, k);
            }
        }
    }

    static boolean leads(Symmetry symmetry, int i, int j, int k) {
        return switch (symmetry) {
            case NONE -> true;
            case MIRROR -> k % 2 == 0;
            case AXIS -> j % 2 == 0 && k == 0;
            case SPHERE -> i % 2 == 0 && j == 0 && k == 0;
        };
    }

    /** A radial mode is the kernel of its degree at the origin, so a share is a Hermite mode's value there. */
    private static double share(Symmetry symmetry, int i, int j, int k) {
        return switch (symmetry) {
            case NONE, MIRROR -> 1;
            case AXIS -> atZero(j) * atZero(k);
            case SPHERE -> atZero(i) * atZero(j) * atZero(k) / (Math.sqrt(i + j + k + 1) * Math.abs(atZero(i + j + k)));
        };
    }

    /** {@code h_n(0) / h_0} for an even n. */
    private static double atZero(int n) {
        return Math.scalb((n % 4 == 0 ? 1 : -1) * Math.sqrt(binomial(n, n / 2)), -n / 2);
    }

    /** Writes the first so many Hermite modes, which must end with a degree. */
    void expand(double[] state, int offset, double[] to, int toOffset, int modes) {
        Arrays.fill(to, toOffset, toOffset + modes, 0);
        for (int entry = 0; entry < shares.length && hermite[entry] < modes; entry++) {
            to[toOffset + hermite[entry]] = shares[entry] * state[offset + owners[entry]];
        }
    }

    void addRestricted(double[] from, int fromOffset, int modes, double[] state, int offset) {
        for (int entry = 0; entry < shares.length && hermite[entry] < modes; entry++) {
            state[offset + owners[entry]] += shares[entry] * from[fromOffset + hermite[entry]];
        }
    }

    /** The coefficient at a position of the full basis. */
    double coefficient(double[] state, int offset, int index) {
        int entry = entries[index];
        return entry < 0 ? 0 : shares[entry] * state[offset + owners[entry]];
    }
}
