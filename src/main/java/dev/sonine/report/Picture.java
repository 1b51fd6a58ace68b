package dev.sonine.report;

import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.distribution.Moments;
import dev.sonine.io.format.Grid;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * What the report shows of one distribution. {@link Pictures} makes them.
 *
 * @param row its number among all that were offered, from 0
 * @param position its time or place
 * @param spectrum by degree, the norm of the coefficients
 * @param window the planes pass through its velocity, and reach four of its standard deviations to each side
 * @param planes those of v₁ and v₂, v₁ and v₃, and v₂ and v₃; or the first alone
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; only carried from the run to its files.
public record Picture(long row, double position, double[] spectrum, Frame window, List<Plane> planes, Cut cut) {
    private static final double REACH = 4;

    public Picture {
        if (planes.size() != 1 && planes.size() != 3) {
            throw new IllegalArgumentException("a picture of " + planes.size() + " planes");
        }
    }

    /** @param first the picture whose line this one follows, unless it is the first itself */
    static Picture of(long row, double position, Distribution f, List<Maxwellian> exact, @Nullable Picture first) {
        Frame window = windowOf(f);
        Sampler sampler = new Sampler(f, exact);
        List<Plane> planes = List.of(plane(sampler, window, 2), plane(sampler, window, 1), plane(sampler, window, 0));
        Line line = first == null ? Line.throughPeaks(sampler, window) : Line.following(first, window);
        return new Picture(row, position, f.spectrum(), window, planes, line.cut(sampler, window));
    }

    private static Plane plane(Sampler sampler, Frame window, int normal) {
        double[][] axes = axes(window, Plane.SIDE);
        axes[normal] = new double[] {window.velocity(normal)};
        return Plane.of(sampler.onGrid(axes));
    }

    /**
     * From the one slice that checkpoints of version 1 hold.
     *
     * @param slice in the first plane of the frame, in units of the peak of the frame's Maxwellian
     * @param f any state of the run, for its frame and density
     */
    public static Picture ofSlice(long row, double position, double[] spectrum, double[] slice, Distribution f) {
        Frame frame = f.frame();
        double[] values =
                MathArrays.scale(f.moments().density() / Math.pow(2 * Math.PI * frame.temperature(), 1.5), slice);
        Plane plane = Plane.of(values);
        double[] middle = new double[Plane.SIDE];
        Arrays.setAll(middle, i -> values[i * Plane.SIDE + Plane.SIDE / 2]);
        Cut cut = new Cut(
                new double[] {frame.vx() - reach(frame), frame.vy(), frame.vz()},
                new double[] {frame.vx() + reach(frame), frame.vy(), frame.vz()},
                middle);
        return new Picture(row, position, spectrum, frame, List.of(plane), cut);
    }

    /** About the mean velocity, and as wide as the frame, which holds the hottest part of f. */
    private static Frame windowOf(Distribution f) {
        Moments moments = f.moments();
        return moments.density() > 0
                ? new Frame(
                        moments.velocity(0),
                        moments.velocity(1),
                        moments.velocity(2),
                        f.frame().temperature())
                : f.frame();
    }

    static double reach(Frame window) {
        return REACH * Math.sqrt(window.temperature());
    }

    static double[] centre(Frame window) {
        return new double[] {window.vx(), window.vy(), window.vz()};
    }

    static double[][] axes(Frame window, int points) {
        return axes(centre(window), reach(window), points);
    }

    static double[][] axes(double[] centre, double reach, int points) {
        double[][] axes = new double[3][];
        Arrays.setAll(axes, axis -> Grid.evenAxis(centre[axis] - reach, centre[axis] + reach, points));
        return axes;
    }
}
