package dev.sonine.flow;

import dev.sonine.dense.Dense;
import dev.sonine.distribution.Basis;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The modes of a basis as lines in one direction: those of a line differ only in their degree along it. */
final class Lines {
    /** By line and degree, the mode's position. */
    private final int[][] positions;

    private final double[] line;

    /** The modes stand by total degree, so those of a line are met in their order. */
    private Lines(Basis basis, IntFunction<List<Integer>> otherDegrees) {
        positions = IntStream.range(0, basis.size())
                .boxed()
                .collect(Collectors.groupingBy(otherDegrees::apply, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(modes -> modes.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        line = new double[basis.order() + 1];
    }

    /** Along an axis that the symmetry allows. */
    static Lines along(Basis basis, int axis) {
        return new Lines(basis, mode -> {
            int[] degrees = freeDegrees(basis, mode);
            int across = basis.degree(mode) - degrees[axis];
            degrees[axis] = 0;
            return List.of(degrees[0], degrees[1], across, basis.layerOf(mode));
        });
    }

    /** Across the mirror or the axis, or out from the centre: a line holds the degrees 0, 2, 4 and on. */
    static Lines radial(Basis basis) {
        return new Lines(
                basis,
                mode -> IntStream.concat(IntStream.of(freeDegrees(basis, mode)), IntStream.of(basis.layerOf(mode)))
                        .boxed()
                        .toList());
    }

    /** Through a molecule's layers. */
    static Lines acrossLayers(Basis basis) {
        return new Lines(basis, mode -> List.of(mode - basis.layerStart(basis.layerOf(mode))));
    }

    /** By axis, and 0 where the symmetry allows no flow. */
    private static int[] freeDegrees(Basis basis, int mode) {
        return IntStream.range(0, 3)
                .map(axis -> basis.symmetry().allowsFlowAlong(axis) ? basis.degree(mode, axis) : 0)
                .toArray();
    }

    /** Multiplies each line by the leading square of the matrix, {@code [out][in]}, for its length. */
    void multiply(double[][][] byLength, double[] from, double[] to, int offset) {
        for (int[] at : positions) {
            gather(at, from, offset);
            for (int out = 0; out < at.length; out++) {
                to[offset + at[out]] = Dense.dot(byLength[at.length][out], 0, line, 0, at.length);
            }
        }
    }

    /** The same, in place, for one matrix that has nothing above its diagonal. */
    void multiplyLower(double[][] matrix, double[] state, int offset) {
        for (int[] at : positions) {
            gather(at, state, offset);
            for (int out = 0; out < at.length; out++) {
                state[offset + at[out]] = Dense.dot(matrix[out], 0, line, 0, out + 1);
            }
        }
    }

    private void gather(int[] at, double[] from, int offset) {
        for (int n = 0; n < at.length; n++) {
            line[n] = from[offset + at[n]];
        }
    }
}
