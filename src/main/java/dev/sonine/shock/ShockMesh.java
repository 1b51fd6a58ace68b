package dev.sonine.shock;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;

/** Cells along x, with a face at zero. */
final class ShockMesh {
    /** The first cell in the shock's widths, the ratio of neighbours, and the first domain in widths either way. */
    private static final double FIRST = 0.5;

    private static final double GROWTH = 1.4;
    private static final double REACH = 40;

    private final double[] faces;

    private ShockMesh(double[] faces) {
        this.faces = faces;
    }

    static ShockMesh graded(double narrowest, double widest) {
        DoubleStream.Builder faces = DoubleStream.builder().add(0);
        double x = 0;
        for (double step = FIRST * narrowest; x < REACH * widest; step *= GROWTH) {
            x += step;
            faces.add(x).add(-x);
        }
        return new ShockMesh(faces.build().sorted().toArray());
    }

    /** Halves some cells, and may double the domain on either side. */
    ShockMesh refined(IntPredicate split, boolean extendAhead, boolean extendBehind) {
        DoubleStream.Builder all = DoubleStream.builder();
        Arrays.stream(faces).forEach(all);
        for (int cell = 0; cell < cells(); cell++) {
            if (split.test(cell)) {
                all.add(place(cell, 0));
            }
        }
        if (extendAhead) {
            all.add(1.5 * faces[0]).add(2.25 * faces[0]);
        }
        if (extendBehind) {
            all.add(1.5 * faces[cells()]).add(2.25 * faces[cells()]);
        }
        return new ShockMesh(all.build().sorted().toArray());
    }

    int cells() {
        return faces.length - 1;
    }

    int nodes() {
        return cells() * Element.NODES;
    }

    double face(int index) {
        return faces[index];
    }

    double halfWidth(int cell) {
        return (faces[cell + 1] - faces[cell]) / 2;
    }

    /** The x of a place from -1 to 1 in a cell. */
    double place(int cell, double local) {
        return faces[cell] + (1 + local) * halfWidth(cell);
    }

    double node(int node) {
        return place(node / Element.NODES, Element.RULE.node(node % Element.NODES));
    }

    /** A node's quadrature weight in x. */
    double weight(int node) {
        return halfWidth(node / Element.NODES) * Element.RULE.weight(node % Element.NODES);
    }

    /** The cell that holds x or starts there; outside the domain, the nearest. */
    int cellAt(double x) {
        int found = Arrays.binarySearch(faces, x + 0.0);
        return Math.clamp(found >= 0 ? found : -found - 2, 0, cells() - 1);
    }
}
