package dev.sonine.scattering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * The classical orbits of one energy. A pair with the impact parameter b turns at the outermost r where {@code B(r) =
 * r² (1 - V/E)} falls to b². A minimum of B is the top of a centrifugal barrier, on which a pair orbits.
 */
final class Orbits {
    /**
     * The top of a barrier, the impact parameter that just reaches it, and the width of the well behind it in grid
     * steps.
     */
    record Barrier(double radius, double impact, int width) {}

    /** The 15-point Kronrod rule on [-1, 1] and the Gauss rule within it, from the outermost node to the middle. */
    private static final double[] NODES = {
        0.9914553711208126,
        0.9491079123427585,
        0.8648644233597691,
        0.7415311855993945,
        0.5860872354676911,
        0.4058451513773972,
        0.2077849550078985,
        0
    };

    private static final double[] KRONROD = {
        0.02293532201052922, 0.06309209262997854, 0.1047900103222502, 0.1406532597155259,
        0.1690047266392679, 0.1903505780647854, 0.2044329400752989, 0.2094821410847278
    };
    private static final double[] GAUSS = {
        0, 0.1294849661688697, 0, 0.2797053914892767, 0, 0.3818300505051189, 0, 0.4179591836734694
    };

    /** Bounds the work on a rough potential. A smooth one needs under half of this beside a barrier. */
    private static final int MAX_BISECTIONS = 60;

    /** Noise in a table makes many narrow barriers, which are left to the adaptive rules. */
    private static final int MAX_BARRIERS = 3;

    private static final int BARRIER_SEARCH_STEPS = 36;
    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

    private final PotentialScan scan;
    private final double energy;
    private final double[] radii;

    /** The least B at or outside each radius. */
    private final double[] lowest;

    private final List<Barrier> barriers = new ArrayList<>();
    private final BrentSolver solver = new BrentSolver(Math.ulp(1.0), 0, 0);
    private int innermost;
    private int bisections;
    private int rules;

    Orbits(PotentialScan scan, double energy) {
        this.scan = scan;
        this.energy = energy;
        radii = scan.radii.clone();
        lowest = new double[radii.length];
        double least = Double.POSITIVE_INFINITY;
        for (int i = radii.length - 1; i >= 0 && least > 0; i--) {
            double here = onGrid(i);
            if (i > 0 && i < radii.length - 1 && here < least && here < onGrid(i - 1)) {
                double top = barrierTop(scan.radii[i - 1], radii[i], radii[i + 1]);
                radii[i] = top;
                here = reach(top);
                if (here > 0) {
                    barriers.addFirst(new Barrier(top, Math.sqrt(here), widthBehind(i, here)));
                }
            }
            least = Math.min(least, here);
            lowest[i] = least;
            innermost = i;
        }
        while (barriers.size() > MAX_BARRIERS) {
            barriers.remove(Collections.min(barriers, Comparator.comparingInt(Barrier::width)));
        }
    }

    private int widthBehind(int top, double least) {
        int i = top - 1;
        while (i > 0 && onGrid(i) > least) {
            i--;
        }
        return top - i;
    }

    /** The work so far, in applications of the Kronrod rule. */
    int work() {
        return rules;
    }

    /** From the innermost, which is also the order of their impact parameters. */
    List<Barrier> barriers() {
        return barriers;
    }

    private double onGrid(int i) {
        return reach(scan.radii[i], scan.energies[i]);
    }

    private double reach(double r) {
        return reach(r, scan.potential.applyAsDouble(r));
    }

    /** B, kept finite within the core. */
    private double reach(double r, double potential) {
        return r * r * Math.max(-1, 1 - potential / energy);
    }

    /** A golden-section search. */
    private double barrierTop(double low, double best, double high) {
        double least = reach(best);
        for (int i = 0; i < BARRIER_SEARCH_STEPS; i++) {
            double trial = best + GOLDEN * (high - best > best - low ? high - best : low - best);
            double value = reach(trial);
            double dropped = value < least ? best : trial;
            if (value < least) {
                best = trial;
                least = value;
            }
            low = dropped < best ? dropped : low;
            high = dropped > best ? dropped : high;
        }
        return best;
    }

    private double closestApproach(double b) {
        int inside = innermost;
        int outside = radii.length - 1;
        if (lowest[inside] > b * b) {
            return radii[inside];
        }
        while (outside - inside > 1) {
            int middle = (inside + outside) >>> 1;
            if (lowest[middle] > b * b) {
                outside = middle;
            } else {
                inside = middle;
            }
        }
        return solver.solve(1000, r -> (reach(r) - b * b) / (r * r), radii[inside], radii[outside]);
    }

    /** The deflection χ, which falls below -π for a pair that orbits. */
    double deflection(double b, double tolerance) {
        double closest = closestApproach(b);
        double sum = 0;
        double from = 0;
        for (Barrier barrier : barriers) {
            if (barrier.radius > closest) {
                double to = Math.sqrt((barrier.radius - closest) / (barrier.radius + closest));
                bisections = 0;
                sum += integrate(b, closest, from, to, tolerance);
                from = to;
            }
        }
        bisections = 0;
        return sum + integrate(b, closest, from, 1, tolerance);
    }

    private double integrate(double b, double closest, double from, double to, double tolerance) {
        rules++;
        double half = (to - from) / 2;
        double middle = from + half;
        double kronrod = 0;
        double gauss = 0;
        for (int i = 0; i < NODES.length; i++) {
            double value = turning(b, closest, middle + half * NODES[i])
                    + (NODES[i] == 0 ? 0 : turning(b, closest, middle - half * NODES[i]));
            kronrod += half * KRONROD[i] * value;
            gauss += half * GAUSS[i] * value;
        }
        if (Math.abs(kronrod - gauss) <= tolerance || ++bisections > MAX_BISECTIONS) {
            return kronrod;
        }
        return integrate(b, closest, from, middle, tolerance) + integrate(b, closest, middle, to, tolerance);
    }

    /**
     * dχ/dz at {@code r = r₀ (1 + z²)/(1 - z²)}. It is the straight path's angle less the orbit's, so it has no
     * singularity at r₀ and does not cancel at grazing angles.
     */
    private double turning(double b, double closest, double z) {
        double square = z * z;
        double ratio = b / closest;
        double straight = ratio * 2 * z / (1 + square);
        double potential = scan.potential.applyAsDouble(closest * (1 + square) / (1 - square));
        double excess = (1 - ratio) * (1 + ratio) - potential / energy;
        double radialSquared = straight * straight + excess;
        if (radialSquared <= 0) {
            // Round-off, at the turning point or on top of a barrier.
            return 0;
        }
        double radial = Math.sqrt(radialSquared);
        return 4 * excess / ((1 + square) * radial * (radial + straight));
    }
}
