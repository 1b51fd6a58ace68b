package dev.sonine.scattering;

import dev.sonine.dense.Require;
import java.io.Serial;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Cross-sections at given energies. Between two rows each is a power of the energy, or a line if one end is zero.
 * Outside the rows it keeps its last value.
 */
public final class MeasuredTable implements EnergyTable {
    /** Rows more than a factor 2 apart are too coarse if they leave this much doubt about the values between them. */
    private static final double LARGEST_DOUBT = 0.1;

    /** Angles further apart than this are too coarse if the values at them differ by more than a factor 3. */
    private static final double WIDEST_ANGLE = Math.toRadians(30.5);

    /** Between energies this close a line is as good as the power, to 1e-7, and far cheaper. */
    private static final double CLOSE = 1.001;

    @Serial
    private static final long serialVersionUID = 1;

    private final double[] energies;

    /** By row and l. The last entry of a row also holds for every higher l. */
    private final double[][] values;

    private MeasuredTable(double[] energies, double[][] values) {
        this.energies = energies.clone();
        this.values = values;
        if (energies.length < 2 || energies.length != values.length) {
            throw new IllegalArgumentException("the table is too coarse: it needs two or more energies and values for"
                    + " each, not " + energies.length + " and " + values.length);
        }
        for (int row = 0; row < energies.length; row++) {
            Require.notNegative("the energies", energies[row]);
            if (row > 0 && energies[row] <= energies[row - 1]) {
                throw new IllegalArgumentException(
                        "the energies are unsorted: they must rise strictly, but number " + (row + 1) + " does not");
            }
        }
        if (Arrays.stream(values).allMatch(row -> row[0] == 0)) {
            throw new IllegalArgumentException("the cross-section is zero at every energy");
        }
        for (int row = 1; row < energies.length - 1; row++) {
            if (isTooCoarse(energies, above -> at(above, 2), row)) {
                throw new IllegalArgumentException(
                        "the table is too coarse: the cross-section bends sharply at energy number " + (row + 1)
                                + ", and the energies beside it are more than a factor 2 away");
            }
        }
    }

    public static MeasuredTable isotropic(double[] energies, double[] totals) {
        return ofTransfer(
                energies,
                Arrays.stream(totals).mapToObj(total -> new double[] {total}).toArray(double[][]::new));
    }

    /** By row, the total cross-section and then {@code Q_1}, {@code Q_2} and so on. */
    public static MeasuredTable ofTransfer(double[] energies, double[][] rows) {
        double[][] values = new double[rows.length][];
        for (int row = 0; row < rows.length; row++) {
            values[row] = rows[row].clone();
            if (values[row].length == 0) {
                throw new IllegalArgumentException("energy number " + (row + 1) + " has no cross-section");
            }
            for (double value : values[row]) {
                Require.notNegative("a cross-section", value);
            }
        }
        return new MeasuredTable(energies, values);
    }

    /** Each energy has its own rising cosines, and the cross-section per steradian at them. */
    public static MeasuredTable differential(double[] energies, double[][] cosines, double[][] sigmas) {
        if (cosines.length != sigmas.length) {
            throw new IllegalArgumentException(
                    "there are " + cosines.length + " rows of cosines, but " + sigmas.length + " of values");
        }
        double[][] values = new double[sigmas.length][];
        for (int row = 0; row < sigmas.length; row++) {
            try {
                values[row] = transfer(cosines[row], sigmas[row]);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("at energy number " + (row + 1) + ", " + e.getMessage(), e);
            }
        }
        return new MeasuredTable(energies, values);
    }

    private static double[] transfer(double[] cosines, double[] sigmas) {
        AngularSpectrum even = AngularSpectrum.ofTable(cosines, sigmas, false);
        double[][] byParity = {
            even.eigenvalues(-1), AngularSpectrum.ofTable(cosines, sigmas, true).eigenvalues(-1)
        };
        for (int i = 1; i < cosines.length; i++) {
            double from = Math.acos(cosines[i]);
            double to = Math.acos(cosines[i - 1]);
            if (to - from > WIDEST_ANGLE
                    && Math.max(sigmas[i], sigmas[i - 1]) > 3 * Math.min(sigmas[i], sigmas[i - 1])) {
                throw new IllegalArgumentException("the table is too coarse: the cross-section changes more than"
                        + " threefold from " + Math.round(Math.toDegrees(from)) + " to "
                        + Math.round(Math.toDegrees(to))
                        + " degrees, with no angle between");
            }
        }
        double[] values = new double[MAX_L + 1];
        Arrays.setAll(values, l -> l == 0 ? even.integral() : byParity[l % 2][l / 2]);
        return values;
    }

    /** Whether the rows beside an inner one leave the values between them in doubt. */
    public static boolean isTooCoarse(double[] energies, IntToDoubleFunction values, int row) {
        double below = StrictMath.log(energies[row] / energies[row - 1]);
        double above = StrictMath.log(energies[row + 1] / energies[row]);
        double here = values.applyAsDouble(row);
        double bend = StrictMath.log(values.applyAsDouble(row + 1) / here) / above
                - StrictMath.log(here / values.applyAsDouble(row - 1)) / below;
        double step = Math.min(below, above);
        return step > StrictMath.log(2) && Double.isFinite(bend + below) && Math.abs(bend) * step / 8 > LARGEST_DOUBT;
    }

    private double at(int row, int l) {
        return values[row][Math.min(l, values[row].length - 1)];
    }

    @Override
    public double crossSection(int l, double energy) {
        int found = Arrays.binarySearch(energies, energy);
        int above = found < 0 ? -found - 1 : found;
        if (above == 0 || above == energies.length) {
            return at(Math.max(0, above - 1), l);
        }
        double low = energies[above - 1];
        double first = at(above - 1, l);
        double second = at(above, l);
        if (low == 0 || energies[above] < CLOSE * low || first <= 0 || second <= 0) {
            return first + (second - first) * (energy - low) / (energies[above] - low);
        }
        return first
                * StrictMath.pow(second / first, StrictMath.log(energy / low) / StrictMath.log(energies[above] / low));
    }

    @Override
    public double[] knots() {
        return energies.clone();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MeasuredTable table
                && Arrays.equals(energies, table.energies)
                && Arrays.deepEquals(values, table.values);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(energies) + Arrays.hashCode(values[0]);
    }
}
