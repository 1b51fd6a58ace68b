package dev.sonine.shock;

import dev.sonine.polynomial.CubicMesh;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;

/** Cells along x, with a face at zero. */
final class ShockMesh extends CubicMesh {
    // The first cell in the shock's widths, the ratio of neighbours, and the first domain in widths either way. They
    // set only where refinement starts: at Mach 1.2 and 3, finer ones end with more cells, coarser take more steps.
    private static final double FIRST = 0.5;
    private static final double GROWTH = 1.4;
    private static final double REACH = 40;

    private ShockMesh(double[] faces) {
        super(faces);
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
        Arrays.stream(samples(1)).forEach(all);
        for (int cell = 0; cell < cells(); cell++) {
            if (split.test(cell)) {
                all.add(place(cell, 0));
            }
        }
        if (extendAhead) {
            all.add(1.5 * face(0)).add(2.25 * face(0));
        }
        if (extendBehind) {
            all.add(1.5 * face(cells())).add(2.25 * face(cells()));
        }
        return new ShockMesh(all.build().sorted().toArray());
    }
}
