package dev.sonine.grid;

import java.util.Arrays;

/** The sums of one array with the products of powers of {@code v − u}, up to degree 4. One thread uses it at a time. */
final class PowerSums {
    /** The numbers of {@code |x|²} and of 1 among the functions of {@link #of}. */
    static final int SQUARE = 3;

    static final int ONE = 4;

    /** By axis and node: a factor on the values, which the user of this class may change. */
    final double[][] factors;

    private final Species species;
    private final SlabPasses passes;
    private final double[][][] functions;
    private final double[] sums;

    PowerSums(Species species, SlabPasses passes) {
        this.species = species;
        this.passes = passes;
        factors = species.byNode();
        functions = AxisFunctions.byMode(species, SlabPasses.MOMENT_DEGREE);
        sums = new double
                [Species.basis(species.grid(), SlabPasses.MOMENT_DEGREE).size()];
        resetFactors();
    }

    void resetFactors() {
        for (double[] own : factors) {
            Arrays.fill(own, 1);
        }
    }

    /** Sums an array, with {@code (v − u) scale} for the variable. */
    void read(Object buffer, long first, double[] velocity, double scale) {
        for (int d = 0; d < 3; d++) {
            Axis axis = species.axis(d);
            for (int i = 0; i < axis.size(); i++) {
                double x = (axis.nodes()[i] - velocity[d]) * scale;
                double term = axis.weight(i) * factors[d][i];
                for (int mode = 0; mode < functions[d].length; mode++, term *= axis.mirrored() ? x * x : x) {
                    functions[d][mode][i] = term;
                }
            }
        }
        passes.sum(buffer, first, functions, sums);
    }

    /** The sum with two of {@code x₀, x₁, x₂, |x|², 1}, which have the numbers 0 to 4. */
    double of(int one, int other) {
        return with(one, other, 0, 0, 0);
    }

    private double with(int one, int other, int first, int second, int third) {
        return switch (one) {
            case 0 -> with(other, ONE, first + 1, second, third);
            case 1 -> with(other, ONE, first, second + 1, third);
            case 2 -> with(other, ONE, first, second, third + 1);
            case SQUARE ->
                with(other, ONE, first + 2, second, third)
                        + with(other, ONE, first, second + 2, third)
                        + with(other, ONE, first, second, third + 2);
            default -> other == ONE ? sum(first, second, third) : with(other, ONE, first, second, third);
        };
    }

    /** What a mirror forbids is never written, and so is zero. */
    private double sum(int first, int second, int third) {
        int index = passes.indexOfSum(first, second, third);
        return index < 0 ? 0 : sums[index];
    }
}
