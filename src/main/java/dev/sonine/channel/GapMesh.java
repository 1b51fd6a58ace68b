package dev.sonine.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cells that grow from both walls. In each, a quantity is a cubic: four Legendre modes, or the values at four Gauss
 * nodes. An array of either is laid out as {@code [cell][mode or node][entry]}, and one mode or node of a cell is a
 * row.
 */
final class GapMesh {
    static final int MODES = 4;

    /** Of the mean free path, or of half the gap. The slope of every moment is infinite at a wall. */
    private static final double FIRST_WIDTH = 0.004;

    private static final double GROWTH = 4.5;

    /** Of the gap. */
    private static final double WIDEST = 0.3;

    private static final double INNER = Math.sqrt((3 - 2 * Math.sqrt(1.2)) / 7);
    private static final double OUTER = Math.sqrt((3 + 2 * Math.sqrt(1.2)) / 7);
    private static final double[] NODES = {-OUTER, -INNER, INNER, OUTER};

    private static final double[][] TO_NODES = new double[MODES][];
    private static final double[][] TO_MODES = new double[MODES][MODES];

    static {
        for (int node = 0; node < MODES; node++) {
            TO_NODES[node] = legendre(NODES[node]);
            for (int mode = 0; mode < MODES; mode++) {
                TO_MODES[mode][node] = (2 * mode + 1) * share(node) * TO_NODES[node][mode];
            }
        }
    }

    private final double[] faces;

    GapMesh(double gap, double meanFreePath) {
        List<Double> half = new ArrayList<>(List.of(0.0));
        double width = FIRST_WIDTH * Math.min(meanFreePath, gap / 2);
        while (half.getLast() < gap / 2) {
            half.add(half.getLast() + width);
            width = Math.min(GROWTH * width, WIDEST * gap);
        }
        faces = new double[2 * half.size() - 1];
        for (int face = 0; face < half.size(); face++) {
            faces[face] = half.get(face) / half.getLast() * gap / 2;
            faces[faces.length - 1 - face] = gap - faces[face];
        }
    }

    /** {@code P_0} to {@code P_4}. */
    static double[] legendre(double t) {
        double s = t * t;
        return new double[] {1, t, (3 * s - 1) / 2, t * (5 * s - 3) / 2, ((35 * s - 30) * s + 3) / 8};
    }

    /** A node's weight in the mean over its cell. */
    static double share(int node) {
        return (18 + (node == 0 || node == MODES - 1 ? -1 : 1) * Math.sqrt(30)) / 72;
    }

    /** Where a node lies between two places. */
    static double node(double from, double to, int node) {
        return from + (to - from) * (1 + NODES[node]) / 2;
    }

    int cells() {
        return faces.length - 1;
    }

    int rows() {
        return MODES * cells();
    }

    double face(int face) {
        return faces[face];
    }

    double width(int cell) {
        return faces[cell + 1] - faces[cell];
    }

    double centre(int cell) {
        return (faces[cell] + faces[cell + 1]) / 2;
    }

    double position(int row) {
        return node(faces[row / MODES], faces[row / MODES + 1], row % MODES);
    }

    /** A row's weight in the mean over the gap. */
    double weight(int row) {
        return share(row % MODES) * width(row / MODES) / faces[cells()];
    }

    int cellOf(double x) {
        int found = Arrays.binarySearch(faces, x);
        return Math.clamp(found >= 0 ? found : -found - 2, 0, cells() - 1);
    }

    /** At least so many places from wall to wall, and as many in each cell. */
    double[] samples(int least) {
        int each = Math.ceilDiv(least, cells());
        return IntStream.rangeClosed(0, each * cells())
                .mapToDouble(i -> faces[i / each] + (i % each == 0 ? 0 : width(i / each) * (i % each) / each))
                .toArray();
    }

    /** The mean over the gap of the first entry. */
    double mean(double[] modes) {
        double sum = 0;
        for (int cell = 0; cell < cells(); cell++) {
            sum += width(cell) * modes[cell * (modes.length / cells())];
        }
        return sum / faces[cells()];
    }

    double[] toNodes(double[] modes) {
        return multiply(TO_NODES, modes);
    }

    double[] toModes(double[] nodes) {
        return multiply(TO_MODES, nodes);
    }

    private double[] multiply(double[][] matrix, double[] in) {
        int size = in.length / rows();
        double[] out = new double[in.length];
        for (int row = 0; row < rows(); row++) {
            for (int k = 0; k < MODES; k++) {
                ArrayLoops.add(matrix[row % MODES][k], in, (row - row % MODES + k) * size, out, row * size, size);
            }
        }
        return out;
    }
}
