package dev.sonine.scattering;

import java.util.function.DoubleUnaryOperator;

/**
 * Integrates a b that is known only as a function. Panels halve towards {@code |μ| = 1}, each is refined until it
 * converges, and the last sliver, which a double cannot resolve, is taken as a power law.
 */
public final class AdaptiveScattering {
    private static final int HALVINGS = 32;
    private static final int MAX_DEPTH = 48;
    private static final int MAX_PANELS = 100_000;
    private static final double TOLERANCE = 1e-14;

    /** A Clenshaw–Curtis rule, because it includes the ends of a panel and so cannot miss a jump near one. */
    private static final int INTERVALS = 16;

    private final DoubleUnaryOperator b;
    private final double[] nodes = new double[INTERVALS + 1];
    private final double[] weights = new double[INTERVALS + 1];
    private final AngularSpectrum total = new AngularSpectrum();
    private int panels;

    public AdaptiveScattering(DoubleUnaryOperator b) {
        this.b = b;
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
        addSliver(gap);
        return total;
    }

    private void refine(double low, double high, AngularSpectrum coarse, double scale, int depth) {
        double middle = (low + high) / 2;
        AngularSpectrum left = panel(low, middle);
        AngularSpectrum right = panel(middle, high);
        AngularSpectrum fine = new AngularSpectrum();
        fine.addAll(left);
        fine.addAll(right);
        // Rounding the cosine blurs the gap by an ulp of 1, which no refinement cures.
        double blur = 16 * Math.ulp(1.0) / low * fine.magnitude();
        if (depth == MAX_DEPTH || fine.distanceTo(coarse) <= TOLERANCE * scale + blur) {
            total.addAll(fine);
        } else {
            double seen = Math.max(scale, fine.magnitude());
            refine(low, middle, left, seen, depth + 1);
            refine(middle, high, right, seen, depth + 1);
        }
    }

    private AngularSpectrum panel(double low, double high) {
        if (++panels > MAX_PANELS) {
            throw new IllegalArgumentException(
                    "b is too rough to integrate near |cos| = " + (1 - low) + "; tabulate it");
        }
        AngularSpectrum panel = new AngularSpectrum();
        for (int i = 0; i <= INTERVALS; i++) {
            double gap = low + (high - low) * nodes[i];
            panel.add(gap, (high - low) * weights[i] * bothEnds(gap));
        }
        return panel;
    }

    private void addSliver(double gap) {
        double edge = bothEnds(gap);
        double inner = bothEnds(gap / 2);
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

    /** Even l cannot tell μ from -μ. */
    private double bothEnds(double gap) {
        return AngularSpectrum.checkValue(1 - gap, b.applyAsDouble(1 - gap))
                + AngularSpectrum.checkValue(gap - 1, b.applyAsDouble(gap - 1));
    }
}
