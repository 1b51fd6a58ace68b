package dev.sonine.scattering;

import static dev.sonine.scattering.EnergyTable.MAX_L;
import static dev.sonine.scattering.LegendreFit.POINTS;
import static dev.sonine.scattering.LegendreFit.RULE;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * {@code Q_l = 2π ∫ (1 - P_l(cos χ)) b db} at one energy. χ(b) is costly but smooth, so it is fitted on adaptive
 * panels, and the quickly turning {@code P_l} are summed from the fit.
 */
final class ImpactIntegral {
    /** The share of the cross-section that is left out far away, and on each side of an orbit, over the tolerance. */
    private static final double NEGLIGIBLE = 0.1;

    private static final double WIDEST_LOG_PANEL = 3;
    private static final int MAX_DEPTH = 14;

    /** Bounds the work on a rough potential; a smooth one needs some tens of panels. */
    private static final int MAX_PANELS = 400;

    /** The phase of {@code P_l} that one Gauss rule integrates. */
    private static final double PHASE_A_RULE = 20;

    private static final double[] RATIOS =
            IntStream.range(0, MAX_L).mapToDouble(l -> l / (l + 1.0)).toArray();

    /** A path {@code b(t)} through the impact parameters, with {@code |db/dt|}. */
    private record Path(DoubleUnaryOperator impact, DoubleUnaryOperator slope) {
        double area(double t) {
            return 2 * impact.applyAsDouble(t) * slope.applyAsDouble(t);
        }
    }

    private final Orbits orbits;
    private final double[] sums = new double[MAX_L + 1];

    /** About {@code Q/π}. */
    private final double area;

    private final double tolerance;
    private final int mostWork;
    private int panels;

    private ImpactIntegral(PotentialScan scan, double energy, double tolerance, int mostWork) {
        this.tolerance = tolerance;
        this.mostWork = mostWork;
        orbits = new Orbits(scan, energy);
        double largest = 0;
        for (int i = 0; i < scan.radii.length; i++) {
            largest = Math.max(largest, deflecting(scan, i, 2 / energy));
        }
        area = largest;
    }

    /** The area within a radius, times a guess at {@code 1 - P_l} there. */
    private static double deflecting(PotentialScan scan, int i, double anglePerEnergy) {
        double length = scan.radii[i] * Math.min(1, Math.abs(scan.energies[i]) * anglePerEnergy);
        return length * length;
    }

    /**
     * The cross-sections by l, as {@link EnergyTable} has them, or nothing if they need more {@link Orbits#work} than
     * is allowed.
     */
    static Optional<double[]> crossSections(PotentialScan scan, double energy, double tolerance, int mostWork) {
        ImpactIntegral integral = new ImpactIntegral(scan, energy, tolerance, mostWork);
        int last = scan.radii.length - 1;
        while (deflecting(scan, last, MAX_L / energy) < NEGLIGIBLE * tolerance * integral.area) {
            last--;
        }
        if (last > scan.radii.length - 4) {
            throw new IllegalArgumentException("the potential does not fall to zero fast enough at large r, so its"
                    + " cross-sections are infinite; it must fall like 1/r^2 or faster");
        }
        integral.addUpTo(scan.radii[last + 1]);
        integral.sums[0] = integral.sums[2];
        return integral.orbits.work() > mostWork ? Optional.empty() : Optional.of(integral.sums);
    }

    /** χ grows like a logarithm on both sides of an orbit, so there the paths close in geometrically. */
    private void addUpTo(double farthest) {
        double[] orbiting =
                orbits.barriers().stream().mapToDouble(Orbits.Barrier::impact).toArray();
        double near = orbiting.length == 0 ? Math.sqrt(area) : orbiting[0] / 2;
        addPanel(new Path(t -> t, _ -> 1), 0, near, 0);
        if (orbiting.length == 0) {
            addGraded(0, farthest, near);
        }
        for (int i = 0; i < orbiting.length; i++) {
            double b = orbiting[i];
            double gap = NEGLIGIBLE * tolerance * Math.min(b, area / b);
            addGraded(b, ((i == 0 ? 0 : orbiting[i - 1]) - b) / 2, gap);
            addGraded(b, i + 1 < orbiting.length ? (orbiting[i + 1] - b) / 2 : farthest - b, gap);
        }
    }

    /** Covers b from {@code anchor + offset} to within a gap of the anchor. */
    private void addGraded(double anchor, double offset, double gap) {
        Path path = new Path(t -> anchor + offset * StrictMath.exp(-t), t -> Math.abs(offset) * StrictMath.exp(-t));
        double length = StrictMath.log(Math.abs(offset) / gap);
        int count = (int) Math.ceil(length / WIDEST_LOG_PANEL);
        for (int i = 0; i < count; i++) {
            addPanel(path, length * i / count, length * (i + 1) / count, 0);
        }
    }

    private void addPanel(Path path, double from, double to, int depth) {
        if (orbits.work() > mostWork) {
            return;
        }
        double half = (to - from) / 2;
        double share = 2 * half * Math.max(path.area(from), path.area(to)) / area;
        double angleTolerance = Math.clamp(tolerance / share, tolerance, 0.1);
        double[] angles = new double[POINTS];
        double largest = 0;
        double steepest = 0;
        for (int i = 0; i < POINTS; i++) {
            angles[i] = orbits.deflection(path.impact.applyAsDouble(from + half * (1 + RULE.node(i))), angleTolerance);
            largest = Math.max(largest, Math.abs(angles[i]));
            if (i > 0) {
                steepest = Math.max(steepest, Math.abs(angles[i] - angles[i - 1]) / (RULE.node(i) - RULE.node(i - 1)));
            }
        }
        if (!Double.isFinite(largest)) {
            throw new IllegalArgumentException(
                    "the potential is not finite somewhere beyond r = " + (float) path.impact.applyAsDouble(from));
        }
        double[] series = LegendreFit.series(angles);
        double error = LegendreFit.tail(series) * share * Math.min(1, 8 * largest);
        if (error > tolerance && depth < MAX_DEPTH && ++panels < MAX_PANELS) {
            addPanel(path, from, from + half, depth + 1);
            addPanel(path, from + half, to, depth + 1);
            return;
        }
        // A panel that weighs next to nothing needs only its low l resolved.
        double phase = 2 * steepest * (share < 1e-4 ? MAX_L / 8.0 : MAX_L);
        int pieces = (int) Math.min(1 + phase / PHASE_A_RULE, 100);
        for (int piece = 0; piece < pieces; piece++) {
            for (int i = 0; i < POINTS; i++) {
                double x = (2 * piece + 1 + RULE.node(i)) / pieces - 1;
                double weight = Math.PI * path.area(from + half * (1 + x)) * half * RULE.weight(i) / pieces;
                add(LegendreFit.value(series, x), weight);
            }
        }
    }

    /** By the recurrence of {@code 1 - P_l} itself, which does not cancel at grazing angles. */
    private void add(double angle, double weight) {
        double halfSine = StrictMath.sin(angle / 2);
        double gap = 2 * halfSine * halfSine;
        double previous = 0;
        double current = 0;
        for (int l = 0; l < MAX_L; l++) {
            double step = current + gap * (1 - current);
            double next = step + RATIOS[l] * (step - previous);
            previous = current;
            current = next;
            sums[l + 1] += weight * current;
        }
    }
}
