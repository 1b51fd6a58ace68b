package dev.sonine.channel.sweep;

import dev.sonine.dense.Dense;
import java.util.Arrays;

/** What a sweep takes and returns. Both parts are by block, and then by row of the {@link GapMesh}, as modes. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Iterate(double[][] c, double[][] d) {
    /** Zeros, with the sizes of some coefficients. */
    public static Iterate like(double[][] c) {
        return new Iterate(zeros(c), zeros(c));
    }

    private static double[][] zeros(double[][] like) {
        return Arrays.stream(like).map(block -> new double[block.length]).toArray(double[][]::new);
    }

    public void add(double factor, Iterate other) {
        for (int b = 0; b < c.length; b++) {
            Dense.addScaled(factor, other.c[b], c[b]);
            Dense.addScaled(factor, other.d[b], d[b]);
        }
    }

    public Iterate copy() {
        Iterate copy = like(c);
        copy.add(1, this);
        return copy;
    }

    public Iterate minus(Iterate other) {
        Iterate difference = copy();
        difference.add(-1, other);
        return difference;
    }

    public double dot(Iterate other) {
        double sum = 0;
        for (int b = 0; b < c.length; b++) {
            sum += Dense.dot(c[b], other.c[b]) + Dense.dot(d[b], other.d[b]);
        }
        return sum;
    }
}
