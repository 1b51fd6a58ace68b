package dev.sonine.run.steady;

import dev.sonine.report.Axis;
import dev.sonine.report.Curve;
import dev.sonine.report.Plot;
import java.util.List;
import java.util.stream.IntStream;

/** What the reports of all lists draw alike. */
public final class ListPlots {
    /** As many as look distinct in one plot. */
    private static final int MAX_PROFILES = 8;

    private ListPlots() {}

    /** A point for each solved problem, joined by a guide. */
    public static Plot points(String title, Axis x, Axis y, String plural, double[] xs, double[] ys) {
        Curve points = new Curve("solved " + plural, Curve.Style.POINTS, xs, ys);
        Curve guide = new Curve("guide to the eye", Curve.Style.REFERENCE, xs, ys);
        return new Plot(title, x, y, List.of(points, guide));
    }

    /** Those whose profiles are drawn side by side: the first, the last, and others evenly between. */
    public static <R> List<R> shown(List<R> results) {
        int shown = Math.min(MAX_PROFILES, results.size());
        return IntStream.range(0, shown)
                .mapToObj(i -> results.get(i * (results.size() - 1) / Math.max(1, shown - 1)))
                .toList();
    }
}
