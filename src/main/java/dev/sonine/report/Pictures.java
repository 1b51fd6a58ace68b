package dev.sonine.report;

import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.io.format.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The output times that the report's slider shows: evenly spread, the latest always among them, and few enough. */
public final class Pictures {
    static final int SIDE = 49;

    private static final int MAX = 64;

    /** Half the width of a slice, in standard deviations of the frame's Maxwellian. */
    private static final double REACH = 4;

    private final List<Picture> kept;

    public Pictures(List<Picture> earlier) {
        kept = new ArrayList<>(earlier);
    }

    public static double[] axis(Frame frame, int axis) {
        double reach = REACH * Math.sqrt(frame.temperature());
        return axis == 2
                ? new double[] {frame.vz()}
                : Grid.evenAxis(frame.velocity(axis) - reach, frame.velocity(axis) + reach, SIDE);
    }

    /** The peak of the frame's Maxwellian with the density of f. */
    public static double unit(Distribution f) {
        return f.moments().density() / Math.pow(2 * Math.PI * f.frame().temperature(), 1.5);
    }

    public void add(long row, double time, Distribution f) {
        long stride = Math.max(1, Long.highestOneBit(row / (MAX / 2)));
        kept.removeIf(picture -> picture.row() % stride != 0);
        Frame frame = f.frame();
        double unit = unit(f);
        double[] slice = Arrays.stream(f.valuesOn(axis(frame, 0), axis(frame, 1), axis(frame, 2)))
                .map(value -> value / unit)
                .toArray();
        kept.add(new Picture(row, time, f.spectrum(), slice));
    }

    public List<Picture> all() {
        return List.copyOf(kept);
    }
}
