package dev.sonine.simd.kernel;

/**
 * A plane of values on a grid of velocities, whose rows run along the lanes.
 *
 * @param at where its first row starts; the others follow without a gap
 * @param columns the vectors in a row, of which the last is padded with zeros
 */
public record Slab(int at, int rows, int columns) {
    /**
     * The arguments of {@code Vectors.addMarginals}. Each sum is two vectors: that of the values, then that of their
     * absolute values.
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in a hot loop.
    public record Marginals(Slab slab, double[] rowWeights, int columnWeights, int rowSums, int columnSums) {}

    /**
     * The arguments of {@code Vectors.depart} and {@code Vectors.relax}. In row j the departure is {@code h = values −
     * heights[j] profile}, and the share φ of it that is removed lies between two rows of a table: the one at
     * {@code knots[j]}, and by {@code fractions[j]} the next.
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in a hot loop.
    public record Departure(Slab slab, int profile, double[] heights, int[] knots, double[] fractions) {}

    public int size() {
        return rows * columns;
    }
}
