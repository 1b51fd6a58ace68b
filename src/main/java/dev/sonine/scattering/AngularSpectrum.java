package dev.sonine.scattering;

import dev.sonine.dense.Norms;
import dev.sonine.polynomial.GaussRule;
import dev.sonine.polynomial.OrthonormalFamily;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.util.MathArrays;

/** A running quadrature of {@code d_l = 2π ∫ b (P_l - 1) dμ} for every l of one parity, and of {@code 2π ∫ b dμ}. */
public final class AngularSpectrum {
    public static final int MAX_L = 128;

    /** Differences among the d_l below this are the round-off of the quadrature. */
    private static final double ISOTROPY_TOLERANCE = 1e-13;

    /** Gauss rules of this size integrate {@code P_MAX_L} times a line. */
    private static final int EXACT_POINTS = MAX_L / 2 + 1;

    private static final Map<Integer, GaussRule> RULES = new ConcurrentHashMap<>();

    /** A table may stop where |μ| is this, 20° short of an end. */
    private static final double SHORTEST_TABLE = 0.9396;

    private final boolean odd;
    private final double[] sums;
    private double integral;

    AngularSpectrum(boolean odd) {
        this.odd = odd;
        sums = new double[MAX_L / 2 + (odd ? 0 : 1)];
    }

    public static AngularSpectrum ofPowers(double onePlusCos, double oneMinusCos, boolean odd) {
        AngularSpectrum spectrum = new AngularSpectrum(odd);
        if (onePlusCos == 0 && oneMinusCos == 0) {
            Arrays.fill(spectrum.sums, odd ? 0 : 1, spectrum.sums.length, -4 * Math.PI);
        } else if (odd && onePlusCos <= -1) {
            spectrum.addBackscatter(Double.POSITIVE_INFINITY);
        } else if (odd) {
            GaussRule rule =
                    OrthonormalFamily.jacobi(oneMinusCos + 1, onePlusCos).gaussRule(EXACT_POINTS);
            for (int i = 0; i < rule.size(); i++) {
                spectrum.addOverGap(1 - rule.node(i), rule.weight(i));
            }
        } else {
            // P_l - 1 vanishes at both ends, which pays for one more power at each.
            GaussRule rule =
                    OrthonormalFamily.jacobi(oneMinusCos + 1, onePlusCos + 1).gaussRule(EXACT_POINTS);
            for (int i = 0; i < rule.size(); i++) {
                double cosine = Math.abs(rule.node(i));
                spectrum.addOverGap(1 - cosine, rule.weight(i) / (1 + cosine));
            }
        }
        spectrum.integral = onePlusCos > -1 && oneMinusCos > -1
                ? 2
                        * Math.PI
                        * OrthonormalFamily.jacobi(oneMinusCos, onePlusCos)
                                .gaussRule(1)
                                .weight(0)
                : Double.POSITIVE_INFINITY;
        return spectrum;
    }

    public static AngularSpectrum ofTable(double[] cosines, double[] values, boolean odd) {
        checkTable(cosines, values);
        AngularSpectrum spectrum = new AngularSpectrum(odd);
        int last = cosines.length - 1;
        for (int row = 0; row <= last + 1; row++) {
            // The pieces before the first row and after the last keep the value of that row.
            double low = row == 0 ? -1 : cosines[row - 1];
            double high = row > last ? 1 : cosines[row];
            double first = values[Math.max(0, row - 1)];
            double second = values[Math.min(last, row)];
            double half = (high - low) / 2;
            // P_l has l/π zeros a radian, so a short piece needs few nodes.
            double angle = Math.acos(low) - Math.acos(high);
            int points = Math.min(EXACT_POINTS, 8 + (int) (MAX_L * angle));
            GaussRule rule = RULES.computeIfAbsent(points, OrthonormalFamily.legendre()::gaussRule);
            for (int i = 0; i < points; i++) {
                double offset = 1 + rule.node(i);
                double b = first + (second - first) * offset / 2;
                double cosine = low + half * offset;
                spectrum.add(1 - (odd ? cosine : Math.abs(cosine)), b * half * rule.weight(i));
            }
        }
        return spectrum;
    }

    private static void checkTable(double[] cosines, double[] values) {
        int rows = cosines.length;
        if (rows != values.length || rows < 2) {
            throw new IllegalArgumentException(
                    "a table needs two or more cosines and as many values, not " + rows + " and " + values.length);
        }
        if (!(cosines[0] >= -1
                && cosines[0] <= -SHORTEST_TABLE
                && cosines[rows - 1] >= SHORTEST_TABLE
                && cosines[rows - 1] <= 1)) {
            throw new IllegalArgumentException(
                    "the cosines must run from -1 to 1, or to within 20 degrees of each end, not from " + cosines[0]
                            + " to " + cosines[rows - 1]);
        }
        for (int row = 0; row < rows; row++) {
            if (row > 0 && !(cosines[row] > cosines[row - 1])) {
                throw new IllegalArgumentException(
                        "the cosines must rise strictly, but " + cosines[row] + " follows " + cosines[row - 1]);
            }
            checkValue(cosines[row], values[row]);
        }
    }

    static double checkValue(double cosine, double b) {
        if (!(b >= 0) || !Double.isFinite(b)) {
            throw new IllegalArgumentException("b must be finite and not negative, but b(" + cosine + ") is " + b);
        }
        return b;
    }

    /** Adds a node at {@code μ = 1 - gap} whose weight stands for {@code b dμ}. For even l, -μ serves as well. */
    void add(double gap, double weight) {
        addOverGap(gap, weight * gap);
        addToIntegral(weight);
    }

    /** Adds a node to the d_l alone, its weight standing for {@code gap b dμ}, which stays finite with no cut-off. */
    void addOverGap(double gap, double weight) {
        // The recurrence of (1 - P_l)/gap itself, which does not cancel at grazing angles.
        double previous = 0;
        double current = 1;
        if (odd) {
            sums[0] -= 2 * Math.PI * weight;
        }
        for (int l = 1; l < MAX_L; l++) {
            double next = current + (l * (current - previous) + (2 * l + 1) * (1 - gap * current)) / (l + 1);
            previous = current;
            current = next;
            if (l % 2 == (odd ? 0 : 1)) {
                sums[(l + 1) / 2] -= 2 * Math.PI * weight * current;
            }
        }
    }

    /** Adds {@code b dμ} at μ = -1, which only odd l see. */
    void addBackscatter(double weight) {
        if (odd) {
            Arrays.setAll(sums, i -> sums[i] - 4 * Math.PI * weight);
        }
    }

    void addToIntegral(double weight) {
        integral += 2 * Math.PI * weight;
    }

    void addAll(AngularSpectrum other) {
        Arrays.setAll(sums, i -> sums[i] + other.sums[i]);
        integral += other.integral;
    }

    /** The largest difference between the d_l of two spectra. */
    double distanceTo(AngularSpectrum other) {
        return MathArrays.distanceInf(sums, other.sums);
    }

    double magnitude() {
        return Norms.largest(sums);
    }

    public double integral() {
        return integral;
    }

    /** The d_l times a scale, by l/2. The even ones of an isotropic kernel come out exactly equal. */
    public double[] eigenvalues(double scale) {
        boolean isotropic = !odd
                && Arrays.stream(sums).skip(1).allMatch(d -> Math.abs(d - sums[1]) <= ISOTROPY_TOLERANCE * -sums[1]);
        double[] eigenvalues = new double[sums.length];
        Arrays.setAll(eigenvalues, i -> scale * sums[isotropic ? Math.min(i, 1) : i]);
        return eigenvalues;
    }
}
