package dev.sonine.report;

import dev.sonine.distribution.Frame;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.MathArrays;

/** A straight line in the space of velocities, along which the report cuts f. */
final class Line {
    private static final int POINTS = 161;

    /** A cut is longer than a plane is wide, for the tails on a logarithmic scale. */
    private static final double LENGTH = 1.25;

    private final double[] point;
    private final double[] direction;

    /** Points towards the rising side of the axis that it is nearest to. */
    private Line(double[] point, double[] step) {
        double longest = Arrays.stream(step).reduce(0, (a, b) -> Math.abs(b) > 1.01 * Math.abs(a) ? b : a);
        Arrays.setAll(step, axis -> Math.abs(step[axis] / longest) < 1e-9 ? 0 : step[axis] / longest);
        this.point = point;
        direction = MathArrays.scale(1 / MathArrays.safeNorm(step), step);
    }

    /**
     * Through the two highest peaks of f, or through its one peak and its mean velocity. Where f singles out no such
     * line, as if it is isotropic, along v₁.
     */
    static Line throughPeaks(Sampler f, Frame window) {
        double[] mean = Picture.centre(window);
        Line alongFirst = new Line(mean, new double[] {1, 0, 0});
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
                : new Line(top.velocity(), MathArrays.ebeSubtract(other, top.velocity()));
    }

    /**
     * The line of an earlier picture, carried along as the window has moved and changed its width. So it keeps its
     * direction, and cannot miss an f that has narrowed or drifted aside.
     */
    static Line following(Picture earlier, Frame window) {
        Cut cut = earlier.cut();
        double growth = Picture.reach(window) / Picture.reach(earlier.window());
        double[] point = Picture.centre(window);
        for (int axis = 0; axis < 3; axis++) {
            point[axis] += growth
                    * ((cut.from()[axis] + cut.to()[axis]) / 2
                            - earlier.window().velocity(axis));
        }
        return new Line(point, MathArrays.ebeSubtract(cut.to(), cut.from()));
    }

    /** f on the stretch of this line that is nearest to the window. */
    Cut cut(Sampler f, Frame window) {
        double middle = MathArrays.linearCombination(MathArrays.ebeSubtract(Picture.centre(window), point), direction);
        double reach = LENGTH * Picture.reach(window);
        Cut cut = new Cut(at(middle - reach), at(middle + reach), new double[POINTS]);
        f.fill(cut);
        return cut;
    }

    private double[] at(double distance) {
        return MathArrays.ebeAdd(point, MathArrays.scale(distance, direction));
    }
}
