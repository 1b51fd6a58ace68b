package dev.sonine.distribution;

import dev.sonine.polynomial.SpeedMoments;
import dev.sonine.transform.Cube;
import java.util.Arrays;

/** Values of f on a grid. Each stands for the cell around it, which reaches half way to its neighbours. */
final class GridPart implements Part {
    private final double[][] axes;
    private final double[][] widths = new double[3][];
    private final double[] values;
    private final ParticlePart cells;

    /** Keeps the arrays. */
    GridPart(double[][] axes, double[] values) {
        this.axes = axes;
        this.values = values;
        Arrays.setAll(widths, axis -> cellWidths(axes[axis]));
        long points = (long) axes[0].length * axes[1].length * axes[2].length;
        if (values.length != points) {
            throw new IllegalArgumentException(
                    "the grid has " + points + " points, but there are " + values.length + " values");
        }
        cells = new ParticlePart(this::forEachCell);
    }

    private static double[] cellWidths(double[] axis) {
        if (axis.length < 2) {
            throw new IllegalArgumentException("each axis of a grid needs two or more velocities, not " + axis.length);
        }
        double[] widths = new double[axis.length];
        for (int i = 0; i < axis.length; i++) {
            int low = Math.max(0, i - 1);
            int high = Math.min(axis.length - 1, i + 1);
            if (i > 0 && !(axis[i] > axis[low])) {
                throw new IllegalArgumentException(
                        "a grid's velocities must rise, but " + axis[i] + " follows " + axis[low]);
            }
            widths[i] = (axis[high] - axis[low]) / (high - low);
        }
        return widths;
    }

    private void forEachCell(Particles.Sink sink) {
        for (int i = 0, at = 0; i < axes[0].length; i++) {
            for (int j = 0; j < axes[1].length; j++) {
                for (int k = 0; k < axes[2].length; k++, at++) {
                    sink.accept(
                            axes[0][i],
                            axes[1][j],
                            axes[2][k],
                            values[at] * widths[0][i] * widths[1][j] * widths[2][k]);
                }
            }
        }
    }

    @Override
    public Outline outline() {
        return cells.outline();
    }

    @Override
    public SpeedMoments speedMoments(double[] centre) {
        return cells.speedMoments(centre);
    }

    @Override
    public double[] coefficients(Basis basis, Frame frame) {
        double[][][] maps = new double[3][][];
        Arrays.setAll(maps, axis -> Cube.hermiteMap(basis.order(), frame.scaled(axis, axes[axis]), widths[axis]));
        return basis.modes().fromCube(Cube.map(values, maps));
    }
}
