package dev.sonine.casefile;

import dev.sonine.casefile.toml.Section;
import dev.sonine.casefile.toml.Section.Range;
import dev.sonine.distribution.Frame;
import dev.sonine.io.format.Grid;
import java.util.Arrays;
import java.util.List;

/**
 * {@code [output]}: what a run writes at each output time besides the moments.
 *
 * @param extent half the width of the grid, in standard deviations of the frame's Maxwellian
 */
public record ExportSettings(List<String> formats, int points, double extent) {
    static final List<String> FORMATS = List.of("csv", "npy", "vti");

    private static final int MAX_POINTS = 256;

    static ExportSettings read(Section table) {
        table.allowing("export", "grid_points", "grid_extent");
        ExportSettings settings = new ExportSettings(
                table.choices("export", FORMATS),
                table.integer("grid_points", 2, MAX_POINTS, 49),
                table.number("grid_extent", Range.from(0.01, 100), 6));
        long bytes = 2L * Double.BYTES * settings.points * settings.points * settings.points;
        if (settings.hasGrid() && bytes > Runtime.getRuntime().maxMemory()) {
            throw table.error("grid_points", "needs " + bytes / 1_000_000 + " MB of heap; lower it or raise -Xmx");
        }
        return settings;
    }

    public boolean hasGrid() {
        return formats.contains("npy") || formats.contains("vti");
    }

    public double[][] axes(Frame frame) {
        double reach = extent * Math.sqrt(frame.temperature());
        double[][] axes = new double[3][];
        Arrays.setAll(axes, axis -> Grid.evenAxis(frame.velocity(axis) - reach, frame.velocity(axis) + reach, points));
        return axes;
    }
}
