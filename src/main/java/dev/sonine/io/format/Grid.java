package dev.sonine.io.format;

import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import dev.sonine.io.text.Table;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;

/** The limits on grids of f, and the reader of those that come as tables. */
public final class Grid {
    /** 256³. */
    private static final long MAX_POINTS = 1 << 24;

    private static final int MAX_AXIS = 4096;

    /** The values, their copy in the start, and the first stage of their projection. */
    private static final int BYTES_PER_POINT = 3 * Double.BYTES;

    public final double[][] axes;
    public final double[] values;

    /** Refuses a size past the limits, or past the heap, before allocating. */
    Grid(Path source, double[][] axes) {
        this.axes = axes;
        values = new double[checkSize(source, axes[0].length, axes[1].length, axes[2].length)];
    }

    static int checkSize(Path source, long nx, long ny, long nz) {
        String size = source + ": the grid is " + nx + " x " + ny + " x " + nz;
        if (Math.min(nx, Math.min(ny, nz)) < 2
                || Math.max(nx, Math.max(ny, nz)) > MAX_AXIS
                || nx * ny * nz > MAX_POINTS) {
            throw new InputException(size + ", but each axis must have 2 to " + MAX_AXIS
                    + " points, and the whole at most " + MAX_POINTS);
        }
        long bytes = nx * ny * nz * BYTES_PER_POINT;
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw new InputException(size + " and needs " + bytes / 1_000_000 + " MB of heap; raise -Xmx");
        }
        return (int) (nx * ny * nz);
    }

    /** Evenly spaced velocities, both ends included. */
    public static double[] evenAxis(double lower, double upper, int points) {
        double[] axis = new double[points];
        Arrays.setAll(axis, i -> lower + (upper - lower) * i / (points - 1));
        return axis;
    }

    /**
     * Reads the columns vx, vy, vz and f, with a row for each point in any order. The first pass finds the axes.
     *
     * @param rescaled whether the caller sets the density, so that the unit of f does not matter
     */
    public static Grid readTable(Path path, boolean rescaled, Consumer<String> notes) {
        Grid grid = new Grid(path, readAxes(path, notes));
        Arrays.fill(grid.values, Double.NaN);
        try (Table table = open(path, notes)) {
            int[] columns = velocityColumns(table);
            int values = table.column("f");
            table.remarkOnOtherColumns(columns[0], columns[1], columns[2], values);
            while (table.next()) {
                int at = 0;
                for (int axis = 0; axis < 3; axis++) {
                    at = at * grid.axes[axis].length
                            + Arrays.binarySearch(grid.axes[axis], table.number(columns[axis]) + 0.0);
                }
                if (!Double.isNaN(grid.values[at])) {
                    throw table.error("the point " + grid.pointAt(at) + " is listed twice");
                }
                grid.values[at] = table.number(values);
            }
            for (int at = 0; at < grid.values.length; at++) {
                if (Double.isNaN(grid.values[at])) {
                    throw table.error("the file ends without the point " + grid.pointAt(at)
                            + "; a grid needs every combination of its vx, vy and vz");
                }
            }
            boolean converted = grid.convertAxes(table);
            if (!rescaled && (converted || !table.unit(values).matches("|-|1|s\\^?[3³] ?/ ?m\\^?[6⁶]"))) {
                notes.accept(
                        path
                                + ": only velocities are converted, and f is taken to be in s^3/m^6; give density if it is not");
            }
        }
        return grid;
    }

    /** Brings the axes to m/s, and tells whether any was not. */
    private boolean convertAxes(Table table) {
        List<VelocityUnit> units = VelocityUnit.ofColumns(table);
        for (int axis = 0; axis < 3; axis++) {
            VelocityUnit unit = units.get(axis);
            if (unit.isStated() && unit.inSi().isEmpty()) {
                throw table.headerError("the unit " + InputException.quote(unit.name())
                        + " is not known; write a length over a time, such as km/s");
            }
            double[] points = axes[axis];
            Arrays.setAll(points, i -> points[i] * unit.inSi().orElse(1));
        }
        return units.stream().anyMatch(unit -> unit.inSi().orElse(1) != 1);
    }

    private static Table open(Path path, Consumer<String> notes) {
        return Table.open(path, notes, "vx", "vy", "vz", "f");
    }

    private static int[] velocityColumns(Table table) {
        return ParticleFile.VELOCITIES.stream().mapToInt(table::column).toArray();
    }

    private static double[][] readAxes(Path path, Consumer<String> notes) {
        List<TreeSet<Double>> axes = List.of(new TreeSet<>(), new TreeSet<>(), new TreeSet<>());
        try (Table table = open(path, notes)) {
            int[] columns = velocityColumns(table);
            while (table.next()) {
                for (int axis = 0; axis < 3; axis++) {
                    // Adding zero makes -0 and 0 one velocity.
                    axes.get(axis).add(table.number(columns[axis]) + 0.0);
                    if (axes.get(axis).size() > MAX_AXIS) {
                        throw table.error("an axis has more than " + MAX_AXIS
                                + " velocities; for scattered points use type = \"particles\"");
                    }
                }
            }
        }
        return axes.stream()
                .map(axis -> axis.stream().mapToDouble(Double::doubleValue).toArray())
                .toArray(double[][]::new);
    }

    private String pointAt(int at) {
        int ny = axes[1].length;
        int nz = axes[2].length;
        return "(" + Numbers.format(axes[0][at / (ny * nz)]) + ", " + Numbers.format(axes[1][at / nz % ny]) + ", "
                + Numbers.format(axes[2][at % nz]) + ")";
    }
}
