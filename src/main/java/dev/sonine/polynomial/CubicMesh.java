package dev.sonine.polynomial;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Cells along x, in each of which a quantity is a cubic. The Gauss nodes that hold it are counted cell by cell. */
public class CubicMesh {
    /** In each cell. */
    public static final int NODES = 4;

    /** On a cell from -1 to 1. */
    public static final GaussRule RULE = OrthonormalFamily.legendre().gaussRule(NODES);

    private final double[] faces;

    /** @param faces rising; the mesh keeps them */
    protected CubicMesh(double[] faces) {
        this.faces = faces;
    }

    public int cells() {
        return faces.length - 1;
    }

    public int nodes() {
        return NODES * cells();
    }

    public double face(int face) {
        return faces[face];
    }

    public double width(int cell) {
        return faces[cell + 1] - faces[cell];
    }

    /** The x of a place from -1 to 1 in a cell. */
    public double place(int cell, double local) {
        return faces[cell] + (1 + local) * width(cell) / 2;
    }

    /** The inverse of {@link #place}. */
    public double local(int cell, double x) {
        return 2 * (x - faces[cell]) / width(cell) - 1;
    }

    public double node(int node) {
        return place(node / NODES, RULE.node(node % NODES));
    }

    /** A node's quadrature weight in x. */
    public double weight(int node) {
        return width(node / NODES) / 2 * RULE.weight(node % NODES);
    }

    /** The cell that holds x or starts there; outside the domain, the nearest. */
    public int cellAt(double x) {
        int found = Arrays.binarySearch(faces, x + 0.0);
        return Math.clamp(found >= 0 ? found : -found - 2, 0, cells() - 1);
    }

    /** Places that divide every cell evenly, from the first face to the last. */
    public double[] samples(int perCell) {
        return IntStream.rangeClosed(0, perCell * cells())
                .mapToDouble(i ->
                        i % perCell == 0 ? faces[i / perCell] : place(i / perCell, 2.0 * (i % perCell) / perCell - 1))
                .toArray();
    }
}
