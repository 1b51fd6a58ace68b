package dev.sonine.algorithm.zonal;

import dev.sonine.polynomial.SphericalFunctions;
import dev.sonine.simd.Matrix;
import dev.sonine.transform.PairRotation;
import java.util.stream.IntStream;

/**
 * The directions: rings of eight about the third axis. Each l takes the first rings that have a direction for each of
 * its harmonics.
 */
final class Rings {
    /** The widest vector, so that every back end has the same directions. */
    static final int SIZE = 8;

    /** The highest l that the rings below were chosen for. */
    static final int MAX_ORDER = 32;

    /**
     * The polar angle in degrees, and the first longitude in tenths of a step. A search chose them to make the fits
     * well conditioned: to 9 up to l = 15, and 26 up to l = 32.
     */
    private static final int[][] SPREAD = {
        {69, 0}, {86, 7}, {79, 1}, {62, 9}, {38, 2}, {19, 7}, {64, 3}, {27, 2}, {20, 5}
    };

    /** No harmonic that a mirror leaves vanishes on the equator, and half of the equator tells them apart. */
    private static final int[][] EQUATOR = {{90, 0}, {90, 5}, {90, 2}, {90, 7}, {90, 9}};

    private static final int TENTHS = 10;

    private final boolean mirror;

    Rings(boolean mirror) {
        this.mirror = mirror;
    }

    /** The μ of one l that a state can have. */
    int[] harmonics(int l) {
        return IntStream.rangeClosed(0, 2 * l)
                .filter(mu -> !mirror || (l + SphericalFunctions.order(mu)) % 2 == 0)
                .toArray();
    }

    /** How many directions an l takes. */
    int directions(int l) {
        return SIZE * Math.ceilDiv(mirror ? l + 1 : 2 * l + 1, SIZE);
    }

    private int[] ring(int index) {
        return (mirror ? EQUATOR : SPREAD)[index];
    }

    /** {@code cos mϕ} or {@code sin mϕ} of a direction's longitude. */
    double wave(int direction, int mu) {
        int tenths = TENTHS * (direction % SIZE) + ring(direction / SIZE)[1];
        int halfTurn = TENTHS * SIZE / (mirror ? 1 : 2);
        return mu == 0 ? 1 : Math.sqrt(Math.PI) * SphericalFunctions.azimuthal(mu, tenths, halfTurn);
    }

    /**
     * By l: the reflection that exchanges the third axis with a ring's point of longitude 0, on the cosines and on the
     * sines. A harmonic is a product of 2l spinors, on each of which it acts as a pair rotation by half the angle.
     */
    Matrix[][] tilts(int index, int order) {
        double half = Math.toRadians(ring(index)[0]) / 2;
        Matrix[] spinors = PairRotation.blocks(2 * order, StrictMath.cos(half), StrictMath.sin(half));
        return IntStream.rangeClosed(0, order)
                .mapToObj(l -> new Matrix[] {tilt(spinors[2 * l], l, 0), tilt(spinors[2 * l], l, 1)})
                .toArray(Matrix[][]::new);
    }

    /** Rows and columns count m from {@code sine}. */
    private static Matrix tilt(Matrix spinors, int l, int sine) {
        return Matrix.of(l + 1 - sine, l + 1 - sine, (row, column) -> {
            int out = row + sine;
            int in = column + sine;
            int zeros = (out == 0 ? 1 : 0) + (in == 0 ? 1 : 0);
            return Math.sqrt(Math.scalb(1.0, -zeros))
                    * (sign(out + in) * spinors.get(l + out, l + in) + sign(out + sine) * spinors.get(l + out, l - in));
        });
    }

    private static int sign(int power) {
        return power % 2 == 0 ? 1 : -1;
    }
}
