package dev.sonine.scattering;

import java.util.function.DoubleUnaryOperator;

/**
 * Integrates a b that is known only as a function. Panels halve towards {@code |μ| = 1}, each is refined until it
 * converges, and the last sliver, which a double cannot resolve, is taken as a power law. A feature of b is found if it
 * is at least 1e-4 wide in μ.
 */
public final class AdaptiveScattering {
    private static final int HALVINGS = 32;
    private static final int MAX_DEPTH = 48;
    private static final int MAX_PANELS = 100_000;
    private static final double TOLERANCE = 1e-14;

    /** A Clenshaw–Curtis rule, because it includes the ends of a panel and so cannot miss a jump near one. */
    private static final int INTERVALS = 16;

    /** A panel is accepted only if pieces this narrow, with nodes under 5e-5 apart, find nothing more in it. */
    private static final double PROBE_WIDTH = 0x1p-11;

    private static final double PROBE_TOLERANCE = 1e-11;

    private final DoubleUnaryOperator b;
    private final boolean odd;
    private final double[] nodes = new double[INTERVALS + 1];
    private final double[] weights = new double[INTERVALS + 1];
    private final AngularSpectrum total;
    private int panels;

    public AdaptiveScattering(DoubleUnaryOperator b, boolean odd) {
        this.b = b;
        this.odd = odd;
        total = new AngularSpectrum(odd);
        for (int i = 0; i <= INTERVALS; i++) {
            double angle = Math.PI * i / INTERVALS;
            double sum = 1;
            for (int k = 1; 2 * k <= INTERVALS; k++) {
                sum -= (2 * k == INTERVALS ? 1 : 2) * StrictMath.cos(2 * k * angle) / (4.0 * k * k - 1);
            }
            nodes[i] = (1 - StrictMath.cos(angle)) / 2;
            weights[i] = (i % INTERVALS == 0 ? 0.5 : 1) * sum / INTERVALS;
        }
    }

    public AngularSpectrum spectrum() {
        double gap = 1;
        for (int i = 0; i < HALVINGS; i++, gap /= 2) {
            AngularSpectrum coarse = panel(gap / 2, gap);
            refine(gap / 2, gap, coarse, Math.max(coarse.magnitude(), total.magnitude()), 0);
        }
        if (odd) {
            addSliver(gap, at(1 - gap), at(1 - gap / 2));
            addBackwardSliver(gap);
        } else {
            addSliver(gap, bothEnds(gap), bothEnds(gap / 2));
        }
        return total;
    }

    private void refine(double low, double high, AngularSpectrum coarse, double scale, int depth) {
        double middle = (low + high) / 2;
        AngularSpectrum left = panel(low, middle);
        AngularSpectrum right = panel(middle, high);
        AngularSpectrum fine = new AngularSpectrum(odd);
        fine.addAll(left);
        fine.addAll(right);
        // Rounding the cosine blurs the gap by an ulp of 1, which no refinement cures.
        double blur = 16 * Math.ulp(1.0) / low * fine.magnitude();
        if (depth == MAX_DEPTH
                || (fine.distanceTo(coarse) <= TOLERANCE * scale + blur && !hidesAPeak(low, high, scale))) {
            total.addAll(fine);
        } else {
            double seen = Math.max(scale, fine.magnitude());
            refine(low, middle, left, seen, depth + 1);
            refine(middle, high, right, seen, depth + 1);
        }
    }

    private boolean hidesAPeak(double low, double high, double scale) {
        int pieces = (int) ((high - low) / PROBE_WIDTH);
        return pieces > 2 && Math.abs(probe(low, high, pieces) - probe(low, high, 2)) > PROBE_TOLERANCE * scale;
    }

    /** {@code ∫ gap b dμ} at both ends, by the rule on equal pieces. */
    private double probe(double low, double high, int pieces) {
        double width = (high - low) / pieces;
        double sum = 0;
        for (int piece = 0; piece < pieces; piece++) {
            for (int i = 0; i <= INTERVALS; i++) {
                double gap = low + width * (piece + nodes[i]);
                sum += width * weights[i] * gap * bothEnds(gap);
            }
        }
        return sum;
    }

    private AngularSpectrum panel(double low, double high) {
        if (++panels > MAX_PANELS) {
            throw new IllegalArgumentException(
                    "b is too rough to integrate near |cos| = " + (1 - low) + "; tabulate it");
        }
        AngularSpectrum panel = new AngularSpectrum(odd);
        for (int i = 0; i <= INTERVALS; i++) {
            double gap = low + (high - low) * nodes[i];
            double weight = (high - low) * weights[i];
            if (odd) {
                // An odd P_l changes its sign with μ.
                double backward = at(gap - 1);
                panel.add(gap, weight * (at(1 - gap) - backward));
                panel.addBackscatter(weight * backward);
            } else {
                panel.add(gap, weight * bothEnds(gap));
            }
        }
        return panel;
    }

    private void addSliver(double gap, double edge, double inner) {
        if (edge == 0 || inner == 0) {
            return;
        }
        double exponent = StrictMath.log(edge / inner) / StrictMath.log(2);
        if (exponent <= -2 + 1e-6) {
            throw new IllegalArgumentException(
                    "b grows like (1 - |cos|)^" + (float) exponent + ", but the power must be above -2");
        }
        total.addOverGap(gap * (exponent + 2) / (exponent + 3), edge * gap * gap / (exponent + 2));
        total.addToIntegral(exponent > -1 + 1e-6 ? edge * gap / (exponent + 1) : Double.POSITIVE_INFINITY);
    }

    private void addBackwardSliver(double gap) {
        double edge = at(gap - 1);
        double inner = at(gap / 2 - 1);
        if (edge > 0 && inner > 0) {
            double exponent = StrictMath.log(edge / inner) / StrictMath.log(2);
            total.addBackscatter(exponent > -1 + 1e-6 ? edge * gap / (exponent + 1) : Double.POSITIVE_INFINITY);
            total.addOverGap(0, -edge * gap * gap / (exponent + 2));
        }
    }

    /** Even l cannot tell μ from -μ. */
    private double bothEnds(double gap) {
        return at(1 - gap) + at(gap - 1);
    }

    private double at(double cosine) {
        return AngularSpectrum.checkValue(cosine, b.applyAsDouble(cosine));
    }
}
