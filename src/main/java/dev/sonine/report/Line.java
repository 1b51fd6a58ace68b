package dev.sonine.report;

import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/** A straight line in the space of velocities, along which the report cuts f. */
final class Line {
    private static final int POINTS = 161;

    /** A cut is longer than a plane is wide, for the tails on a logarithmic scale. */
    private static final double LENGTH = 1.25;

    /** An oblique cut is the diagonal of small grids, this many points a side. */
    private static final int PIECE = 12;

    private final double[] point;
    private final double[] direction;

    /** Points towards the rising side of the axis that it is nearest to. */
    Line(double[] point, double[] other) {
        double[] step = MathArrays.ebeSubtract(other, point);
        double longest = Arrays.stream(step).reduce(0, (a, b) -> Math.abs(b) > 1.01 * Math.abs(a) ? b : a);
        Arrays.setAll(step, axis -> Math.abs(step[axis] / longest) < 1e-9 ? 0 : step[axis] / longest);
        this.point = point;
        direction = MathArrays.scale(1 / MathArrays.safeNorm(step), step);
    }

    /**
     * Through the two highest peaks of f, or through its one peak and its mean velocity. Where f singles out no such
     * line, as if it is isotropic, along v₁.
     */
    static Line throughPeaks(Distribution f) {
        Frame window = Picture.windowOf(f);
        double[] mean = Picture.centre(window);
        Line alongFirst = new Line(mean, new double[] {mean[0] + Picture.reach(window), mean[1], mean[2]});
        List<Peak> peaks = Peak.highest(f, window);
        if (peaks.isEmpty()) {
            return alongFirst;
        }
        Peak top = peaks.getFirst();
        boolean twoStandOut = peaks.size() == 2
                || (peaks.size() > 2 && peaks.get(2).height() < peaks.get(1).height() / 2);
        if (!twoStandOut && Arrays.stream(alongFirst.cut(f, window).values()).anyMatch(v -> v > 0.98 * top.height())) {
            return alongFirst;
        }
        boolean secondIsRipple =
                peaks.size() == 1 || (!twoStandOut && peaks.get(1).height() < 0.1 * top.height());
        double[] other = secondIsRipple ? mean : peaks.get(1).velocity();
        return MathArrays.distance(top.velocity(), other) < 1e-3 * Picture.reach(window)
                ? alongFirst
                : new Line(top.velocity(), other);
    }

    /** f on the stretch of this line that is nearest to the window. */
    Cut cut(Distribution f, Frame window) {
        double middle = MathArrays.linearCombination(MathArrays.ebeSubtract(Picture.centre(window), point), direction);
        double reach = LENGTH * Picture.reach(window);
        Cut cut = new Cut(at(middle - reach), at(middle + reach), new double[POINTS]);
        int piece = Arrays.stream(direction).filter(part -> part != 0).count() == 1 ? POINTS : PIECE;
        for (int first = 0; first < POINTS; first += piece) {
            fill(cut, f, first, Math.min(piece, POINTS - first));
        }
        return cut;
    }

    private void fill(Cut cut, Distribution f, int first, int count) {
        double[][] axes = new double[3][];
        Arrays.setAll(
                axes,
                axis -> IntStream.range(first, first + (direction[axis] == 0 ? 1 : count))
                        .mapToDouble(index -> cut.velocity(index)[axis])
                        .toArray());
        double[] grid = f.valuesOn(axes[0], axes[1], axes[2]);
        int diagonalStep = count == 1 ? 0 : (grid.length - 1) / (count - 1);
        for (int i = 0; i < count; i++) {
            cut.values()[first + i] = grid[i * diagonalStep];
        }
    }

    private double[] at(double distance) {
        return MathArrays.ebeAdd(point, MathArrays.scale(distance, direction));
    }
}
