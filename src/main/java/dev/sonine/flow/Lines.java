package dev.sonine.flow;

import dev.sonine.distribution.Basis;
import java.util.stream.IntStream;

/** The modes of a basis as lines along one axis: those of a line differ only in their degree along it. */
final class Lines {
    /** By line and degree, the mode's position. */
    private final int[][] positions;

    private final double[] line;

    Lines(Basis basis, int axis) {
        positions = IntStream.range(0, basis.size())
                .filter(start -> basis.degree(start, axis) == 0)
                .mapToObj(start -> IntStream.rangeClosed(0, basis.order())
                        .map(n -> basis.indexOf(
                                axis == 0 ? n : basis.degree(start, 0),
                                axis == 1 ? n : basis.degree(start, 1),
                                axis == 2 ? n : basis.degree(start, 2)))
                        .filter(position -> position >= 0)
                        .toArray())
                .toArray(int[][]::new);
        line = new double[basis.order() + 1];
    }

    /** Multiplies each line by the leading square of the matrix, {@code [out][in]}, for its length. */
    void multiply(double[][][] byLength, double[] from, double[] to, int offset) {
        for (int[] at : positions) {
            gather(at, from, offset);
            for (int out = 0; out < at.length; out++) {
                to[offset + at[out]] = dot(byLength[at.length][out], at.length);
            }
        }
    }

    /** The same, in place, for one matrix that has nothing above its diagonal. */
    void multiplyLower(double[][] matrix, double[] state, int offset) {
        for (int[] at : positions) {
            gather(at, state, offset);
            for (int out = 0; out < at.length; out++) {
                state[offset + at[out]] = dot(matrix[out], out + 1);
            }
        }
    }

    private void gather(int[] at, double[] from, int offset) {
        for (int n = 0; n < at.length; n++) {
            line[n] = from[offset + at[n]];
        }
    }

    private double dot(double[] row, int end) {
        double sum = 0;
        for (int n = 0; n < end; n++) {
            sum += row[n] * line[n];
        }
        return sum;
    }
}
