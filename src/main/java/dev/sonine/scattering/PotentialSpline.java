package dev.sonine.scattering;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;

/**
 * A potential through the rows {@code (r_i, V_i)} of a table; see "A potential from a file" in
 * docs/reference/potentials.md.
 *
 * <pre>
 * r below r_0    V = V_0 (r_0/r)^p       p from the first two rows, or 0 where the core levels off
 * up to r_n      V = s sinh(S(ln r))     S is the natural cubic spline through asinh(V_i/s)
 * beyond r_n     V = V_n (r_n/r)^q       q from the last rows; or a line to the first of any closing zeros
 * </pre>
 *
 * A wall spans many decades, where a spline of V would ring, and the well changes sign, where ln V fails. With s ten
 * times the well's depth, asinh is V itself in the well and ln V on the wall, on which a power of r is then a line.
 */
public final class PotentialSpline implements DoubleUnaryOperator {
    private static final int MIN_ROWS = 8;

    /** How far a spline through every other row may miss the rest. The whole table then does about 16 times better. */
    private static final double LARGEST_MISFIT = 0.1;

    /** A core that rises more slowly than this power of 1/r is levelling off, and is not continued. */
    private static final double SOFTEST_CORE = 0.5;

    /** A last value below this share of the well is only round-off or noise. */
    private static final double FADED = 1e-3;

    private final double[] radii;
    private final double[] energies;
    private final double depth;
    private final double scale;
    private final PolynomialSplineFunction spline;
    private final double corePower;
    private final double tailPower;
    private final double cutOff;
    private final boolean turnsOver;

    public PotentialSpline(double[] allRadii, double[] allEnergies) {
        int first = firstOfTheWall(allRadii, allEnergies);
        int end = allRadii.length;
        while (end > first + 1 && allEnergies[end - 1] == 0) {
            end--;
        }
        cutOff = end < allRadii.length ? allRadii[end] : Double.POSITIVE_INFINITY;
        radii = Arrays.copyOfRange(allRadii, first, end);
        energies = Arrays.copyOfRange(allEnergies, first, end);
        depth = Math.max(0, -Arrays.stream(energies).min().orElseThrow());
        if (energies[0] <= depth || radii.length == 1) {
            throw new IllegalArgumentException(
                    "the potential has no repulsive core: at small r it must rise above zero,"
                            + " by more than its well is deep");
        }
        if (radii.length < MIN_ROWS) {
            throw new IllegalArgumentException("the table is too coarse: it has " + radii.length
                    + " rows between the top of its core and any cut-off, and needs at least " + MIN_ROWS);
        }
        scale = linearScale();
        spline = through(IntStream.range(0, radii.length).toArray());
        turnsOver = depth > 0
                && IntStream.range(0, first).anyMatch(row -> allRadii[row] > 0 && allEnergies[row] < energies[0]);
        boolean levelsOff = (first > 0 && allRadii[first - 1] > 0) || powerBetween(0, 1) < SOFTEST_CORE;
        corePower = levelsOff ? 0 : energies[1] > 0 ? powerBetween(0, 1) : 12;
        tailPower = Double.isFinite(cutOff) ? 0 : tailPower();
        checkSpacing();
    }

    /** Checks the rows, and finds the highest. A table may be capped or turn over further in. */
    public static int firstOfTheWall(double[] radii, double[] energies) {
        if (radii.length != energies.length || radii.length < MIN_ROWS) {
            throw new IllegalArgumentException("the table is too coarse: it needs at least " + MIN_ROWS
                    + " distances and as many energies, not " + radii.length + " and " + energies.length);
        }
        int highest = radii[0] == 0 ? 1 : 0;
        for (int row = 0; row < radii.length; row++) {
            if (!Double.isFinite(radii[row]) || !Double.isFinite(energies[row]) || radii[row] < 0) {
                throw new IllegalArgumentException("r and V must be finite and r not negative, but row " + (row + 1)
                        + " has " + radii[row] + " and " + energies[row]);
            }
            if (row > 0 && radii[row] <= radii[row - 1] * (1 + 1e-12)) {
                throw new IllegalArgumentException("the table is unsorted: r must rise strictly, but " + radii[row]
                        + " follows " + radii[row - 1]);
            }
            highest = row > highest && energies[row] >= energies[highest] ? row : highest;
        }
        return highest;
    }

    /** The spline is of V itself below this size, and of ln V above it. */
    private double linearScale() {
        double[] positive = Arrays.stream(energies).filter(v -> v > 0).sorted().toArray();
        if (positive.length == energies.length) {
            return FADED * positive[0];
        }
        return Math.max(depth, FADED * positive[positive.length / 8]) * 10;
    }

    private PolynomialSplineFunction through(int[] rows) {
        return new SplineInterpolator()
                .interpolate(
                        Arrays.stream(rows)
                                .mapToDouble(row -> StrictMath.log(radii[row]))
                                .toArray(),
                        Arrays.stream(rows)
                                .mapToDouble(row -> asinh(energies[row] / scale))
                                .toArray());
    }

    private static double asinh(double x) {
        double size = Math.abs(x);
        return Math.copySign(StrictMath.log1p(size + size * (size / (1 + StrictMath.hypot(1, size)))), x);
    }

    private double powerBetween(int inner, int outer) {
        return StrictMath.log(energies[inner] / energies[outer]) / StrictMath.log(radii[outer] / radii[inner]);
    }

    private double tailPower() {
        int last = radii.length - 1;
        int before = last - 1;
        while (before > 0 && radii[before] > 0.95 * radii[last]) {
            before--;
        }
        double power = powerBetween(before, last);
        if (power > 1.99 && Double.isFinite(power)) {
            return power;
        }
        if (Math.abs(energies[last]) > FADED * Math.max(depth, scale / 10)) {
            throw new IllegalArgumentException(
                    "the potential must fall to zero at large r, like 1/r^2 or faster, but its"
                            + " last rows do not; extend the table, or subtract its value at infinity");
        }
        return 6;
    }

    private void checkSpacing() {
        int last = radii.length - 1;
        PolynomialSplineFunction half = through(IntStream.rangeClosed(0, last)
                .filter(row -> row % 2 == 0 || row == last)
                .toArray());
        for (int row = 1; row < last; row += 2) {
            double guess = scale * StrictMath.sinh(half.value(StrictMath.log(radii[row])));
            double size = Math.abs(energies[row]) + Math.max(scale / 10, depth);
            // A finely sampled corner is no sign of coarseness.
            if (radii[row + 1] > 1.04 * radii[row - 1] && Math.abs(guess - energies[row]) > LARGEST_MISFIT * size) {
                throw new IllegalArgumentException("the table is too coarse: the rows around r = " + (float) radii[row]
                        + " do not fix the potential between them; about 2 % between distances is ample");
            }
        }
    }

    /** The energy of the innermost row that is used. */
    public double highest() {
        return energies[0];
    }

    /** Whether it has a well, and falls again inside its highest row, as Buckingham's form does. */
    public boolean turnsOver() {
        return turnsOver;
    }

    /** Where the potential first stops being positive, or else the middle of the table. */
    public double size() {
        return radii[
                IntStream.range(0, radii.length)
                        .filter(row -> energies[row] <= 0)
                        .findFirst()
                        .orElse(radii.length / 2)];
    }

    /** The size of the potential in the last row, which is 0 after a cut-off. */
    public double lastEnergy() {
        return Double.isFinite(cutOff) ? 0 : Math.abs(energies[radii.length - 1]);
    }

    @Override
    public double applyAsDouble(double r) {
        int last = radii.length - 1;
        if (r <= radii[0]) {
            return energies[0] * StrictMath.pow(radii[0] / r, corePower);
        }
        if (r >= radii[last] && Double.isFinite(cutOff)) {
            return energies[last] * Math.max(0, (cutOff - r) / (cutOff - radii[last]));
        }
        if (r >= radii[last]) {
            return energies[last] * StrictMath.pow(radii[last] / r, tailPower);
        }
        return scale * StrictMath.sinh(spline.value(StrictMath.log(r)));
    }
}
