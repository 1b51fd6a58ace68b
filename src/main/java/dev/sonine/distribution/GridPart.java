package dev.sonine.distribution;

import dev.sonine.polynomial.SpeedMoments;
import dev.sonine.polynomial.TensorGrid;
import dev.sonine.transform.Cube;
import java.util.Arrays;

/** Values of f on a grid, with a quadrature weight for each node of each axis. */
final class GridPart implements Part {
    private final double[][] axes;
    private final double[][] weights;
    private final double[] values;
    private final ParticlePart cells;

    GridPart(double[][] axes, double[][] weights, double[] values) {
        TensorGrid.check(axes, weights);
        this.axes = Arrays.stream(axes).map(double[]::clone).toArray(double[][]::new);
        this.weights = Arrays.stream(weights).map(double[]::clone).toArray(double[][]::new);
        this.values = values.clone();
        long points = (long) axes[0].length * axes[1].length * axes[2].length;
        if (values.length != points) {
            throw new IllegalArgumentException(
                    "the grid has " + points + " points, but there are " + values.length + " values");
        }
        cells = new ParticlePart(this::forEachCell);
    }

    /** Each value stands for the cell around it, which reaches half way to its neighbours. */
    static GridPart ofCells(double[][] axes, double[] values) {
        return new GridPart(axes, Arrays.stream(axes).map(GridPart::cellWidths).toArray(double[][]::new), values);
    }

    private static double[] cellWidths(double[] axis) {
        double[] widths = new double[axis.length];
        for (int i = 0; i < axis.length; i++) {
            int low = Math.max(0, i - 1);
            int high = Math.min(axis.length - 1, i + 1);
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
                            values[at] * weights[0][i] * weights[1][j] * weights[2][k]);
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
        Arrays.setAll(maps, axis -> Cube.hermiteMap(basis.order(), frame.scaled(axis, axes[axis]), weights[axis]));
        return basis.modes().fromCube(Cube.map(values, maps));
    }
}
