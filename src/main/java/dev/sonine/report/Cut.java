package dev.sonine.report;

import java.util.Arrays;

/** f at evenly spaced velocities on a straight line, both ends included. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Cut(double[] from, double[] to, double[] values) {
    public Cut {
        if (from.length != 3 || to.length != 3 || values.length < 2) {
            throw new IllegalArgumentException("a cut needs two velocities and at least two values");
        }
    }

    double[] velocity(int point) {
        double[] velocity = new double[3];
        Arrays.setAll(velocity, axis -> from[axis] + (to[axis] - from[axis]) * point / (values.length - 1));
        return velocity;
    }
}
