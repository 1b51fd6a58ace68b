package dev.sonine.channel.sweep;

import dev.sonine.dense.Dense;
import dev.sonine.polynomial.CubicMesh;
import java.util.ArrayList;
import java.util.List;

/**
 * Cells that grow from both walls. A cubic is held by its Legendre modes, or by its values at the nodes. An array of
 * either is laid out as {@code [cell][mode or node][entry]}, and one mode or node of a cell is a row.
 */
public final class GapMesh extends CubicMesh {
    // The slope of every moment is infinite at a wall. 0.0004, 2 and 0.1 take 2.5 times the cells, and change the
    // stress of heated Couette flow by 2e-6. The first is of the mean free path or half the gap, the last of the gap.
    private static final double FIRST_WIDTH = 0.004;
    private static final double GROWTH = 4.5;
    private static final double WIDEST = 0.3;

    // The rule in closed form. RULE is an ulp away, which a faint flow's last digits would show.
    private static final double INNER = Math.sqrt((3 - 2 * Math.sqrt(1.2)) / 7);
    private static final double OUTER = Math.sqrt((3 + 2 * Math.sqrt(1.2)) / 7);
    private static final double[] PLACES = {-OUTER, -INNER, INNER, OUTER};

    private static final double[][] TO_NODES = new double[NODES][];
    private static final double[][] TO_MODES = new double[NODES][NODES];

    static {
        for (int node = 0; node < NODES; node++) {
            TO_NODES[node] = legendre(PLACES[node]);
            double share = (18 + (node == 0 || node == NODES - 1 ? -1 : 1) * Math.sqrt(30)) / 72;
            for (int mode = 0; mode < NODES; mode++) {
                TO_MODES[mode][node] = (2 * mode + 1) * share * TO_NODES[node][mode];
            }
        }
    }

    public GapMesh(double gap, double meanFreePath) {
        super(faces(gap, meanFreePath));
    }

    private static double[] faces(double gap, double meanFreePath) {
        List<Double> half = new ArrayList<>(List.of(0.0));
        double width = FIRST_WIDTH * Math.min(meanFreePath, gap / 2);
        while (half.getLast() < gap / 2) {
            half.add(half.getLast() + width);
            width = Math.min(GROWTH * width, WIDEST * gap);
        }
        double[] faces = new double[2 * half.size() - 1];
        for (int face = 0; face < half.size(); face++) {
            faces[face] = half.get(face) / half.getLast() * gap / 2;
            faces[faces.length - 1 - face] = gap - faces[face];
        }
        return faces;
    }

    /** {@code P_0} to {@code P_4}. */
    public static double[] legendre(double t) {
        double s = t * t;
        return new double[] {1, t, (3 * s - 1) / 2, t * (5 * s - 3) / 2, ((35 * s - 30) * s + 3) / 8};
    }

    @Override
    public double node(int node) {
        return place(node / NODES, PLACES[node % NODES]);
    }

    public double gap() {
        return face(cells());
    }

    /** The mean over the gap of the first entry. */
    public double mean(double[] modes) {
        double sum = 0;
        for (int cell = 0; cell < cells(); cell++) {
            sum += width(cell) * modes[cell * (modes.length / cells())];
        }
        return sum / gap();
    }

    public double[] toNodes(double[] modes) {
        return multiply(TO_NODES, modes);
    }

    public double[] toModes(double[] nodes) {
        return multiply(TO_MODES, nodes);
    }

    private double[] multiply(double[][] matrix, double[] in) {
        int size = in.length / nodes();
        double[] out = new double[in.length];
        for (int row = 0; row < nodes(); row++) {
            for (int k = 0; k < NODES; k++) {
                Dense.addScaled(matrix[row % NODES][k], in, (row - row % NODES + k) * size, out, row * size, size);
            }
        }
        return out;
    }
}
