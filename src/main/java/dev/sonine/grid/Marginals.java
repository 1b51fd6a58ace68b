package dev.sonine.grid;

import dev.sonine.algorithm.Buffers;
import dev.sonine.distribution.FrameTemperature;
import java.util.Arrays;

/** Steps 1 and 3 for a cell: its marginals along each axis, and the moments and the frame that follow from them. */
final class Marginals {
    /** Below this a density's digits are lost to underflow, and its cell counts as empty. */
    private static final double LEAST_DENSITY = 1e-280;

    /** The four nodes that the correction of E needs must lie within so many of the frame's standard deviations. */
    private static final double REACH_OF_FOUR = 3;

    /** By species, axis and node: the shares of {@code ⟨f⟩} and of {@code ⟨|f|⟩}. */
    private final double[][][] signed;

    final double[][][] absolute;

    /** By species: the sum of each array, with energies in this package's units. */
    final double[][] sums;

    private final double[] absoluteSums;
    private final GridPlan plan;
    private final SlabPasses[] passes;
    private final double[] tails;

    Marginals(GridPlan plan, SlabPasses[] passes) {
        this.plan = plan;
        this.passes = passes;
        signed = Arrays.stream(plan.species).map(Species::byNode).toArray(double[][][]::new);
        absolute = Arrays.stream(plan.species).map(Species::byNode).toArray(double[][][]::new);
        sums = Arrays.stream(plan.species).map(a -> new double[a.arrays()]).toArray(double[][]::new);
        absoluteSums = new double[passes.length];
        tails = new double[plan.order / 2 + 1];
    }

    /** Reads a cell, which must be finite. */
    void read(Object buffer, int cell) {
        for (Species species : plan.species) {
            int a = species.number();
            // Backwards, so that the marginals that remain are those of the velocities.
            for (int array = species.arrays() - 1; array >= 0; array--) {
                passes[a].marginals(buffer, plan.start(cell, species, array), signed[a], absolute[a]);
                sums[a][array] = sum(signed[a][0]) / plan.energyUnits[array];
                absoluteSums[a] = sum(absolute[a][0]);
                if (!Double.isFinite(absoluteSums[a])) {
                    throw notFinite(buffer, cell);
                }
            }
        }
    }

    private RuntimeException notFinite(Object buffer, int cell) {
        for (int i = 0; i < plan.cellSize; i++) {
            long index = (long) cell * plan.cellSize + i;
            if (!Double.isFinite(Buffers.get(buffer, index))) {
                return new IllegalArgumentException(
                        "f[" + index + "] is " + Buffers.get(buffer, index) + ": value " + i + " of cell " + cell);
            }
        }
        return new ArithmeticException("the sum of cell " + cell + " overflows");
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    /** Whether a species of the cell that was read is more than ripples, as next to a vacuum, of either sign. */
    boolean isGas(int species) {
        return sums[species][0] > Math.max(absoluteSums[species] / 2, LEAST_DENSITY);
    }

    /**
     * Sets a cell's density, fractions, velocity and temperature, and tells whether it holds gas.
     *
     * @param skipsRipples whether to leave out a species that is no gas
     */
    boolean setMoments(Cell cell, boolean skipsRipples) {
        cell.density = 0;
        for (int a = 0; a < sums.length; a++) {
            cell.fractions[a] = isGas(a) || !skipsRipples ? sums[a][0] : 0;
            cell.density += cell.fractions[a];
        }
        Arrays.fill(cell.velocity, 0);
        cell.temperature = 0;
        if (!(cell.density > LEAST_DENSITY)) {
            Arrays.fill(cell.fractions, 0);
            return false;
        }
        double mass = 0;
        double degrees = 0;
        for (Species species : plan.species) {
            double fraction = cell.fractions[species.number()] /= cell.density;
            mass += fraction * species.mass();
            degrees += fraction * (3 + species.rotation().activeDegrees());
        }
        double energy = 0;
        for (int d = 0; d < 3; d++) {
            cell.velocity[d] = plan.species[0].axis(d).mirrored() ? 0 : moment(cell, d, false) / mass;
            energy += moment(cell, d, true);
        }
        for (Species species : plan.species) {
            boolean rotates =
                    cell.fractions[species.number()] != 0 && species.rotation().activeDegrees() > 0;
            energy += rotates ? 2 * sums[species.number()][1] / cell.density : 0;
        }
        cell.temperature = energy / degrees;
        return true;
    }

    /** The mean of {@code m (v − u)} along an axis, or of {@code m (v − u)²}. */
    private double moment(Cell cell, int axis, boolean squared) {
        double total = 0;
        for (Species species : plan.species) {
            double[] nodes = species.axis(axis).nodes();
            double sum = 0;
            for (int i = 0; i < nodes.length && cell.fractions[species.number()] != 0; i++) {
                double own = nodes[i] - cell.velocity[axis];
                sum += signed[species.number()][axis][i] * (squared ? own * own : own);
            }
            total += species.mass() * (sum / cell.density);
        }
        return total;
    }

    /** Rotation that collisions never touch is at rest as it is, whatever its temperature. */
    void keepFrozenRotation(Cell cell) {
        for (Species species : plan.species) {
            double[] own = sums[species.number()];
            for (int k = 1; k < own.length && species.rotation().activeDegrees() == 0 && cell.holds(species); k++) {
                cell.rotationalMeans[species.number()][k] = own[k] / own[0];
            }
        }
    }

    /** The largest {@code m Δ²} of the spacings Δ at the cell's velocity. */
    double coarseness(Cell cell) {
        double largest = 0;
        for (Species species : plan.species) {
            for (int d = 0; d < 3 && cell.holds(species); d++) {
                double spacing = species.axis(d).spacingAt(cell.velocity[d]);
                largest = Math.max(largest, species.mass() * spacing * spacing);
            }
        }
        return largest;
    }

    /** The coldest frame whose highest degree the spacing still resolves. */
    double frameForGrid(Cell cell, double coarseness) {
        double frame = coarseness * (2 * plan.order + 1) / (2 * Math.PI * Math.PI);
        for (Species species : plan.species) {
            for (int d = 0; d < 3 && cell.holds(species); d++) {
                double width = species.axis(d).reachOfFourAt(cell.velocity[d]) / REACH_OF_FOUR;
                frame = Math.max(frame, species.mass() * width * width);
            }
        }
        return frame;
    }

    /**
     * The coldest frame that holds the gas and its tails. Without them, hot gas that streams into a cold cell diverges.
     */
    double frameForGas(Cell cell) {
        double hottest = 0;
        for (Species species : plan.species) {
            if (cell.holds(species)) {
                for (int d = 0; d < 3; d++) {
                    hottest = Math.max(hottest, hottestTail(cell, species, d));
                }
                double[] powers = sums[species.number()];
                for (int k = 1; k < powers.length && species.rotation().activeDegrees() > 0 && powers[k - 1] > 0; k++) {
                    hottest = Math.max(
                            hottest,
                            powers[k] / (powers[k - 1] * (species.rotation().degrees() / 2.0 + k - 1)));
                }
            }
        }
        return Math.max(cell.temperature, FrameTemperature.forTail(hottest));
    }

    /**
     * The temperature of the Gaussian that has the same ratio of two even moments, for the pair that gives the highest.
     */
    private double hottestTail(Cell cell, Species species, int axis) {
        double[] nodes = species.axis(axis).nodes();
        double scale = species.mass() / cell.temperature;
        double share = 1 / absoluteSums[species.number()];
        Arrays.fill(tails, 0);
        for (int i = 0; i < nodes.length; i++) {
            double square = (nodes[i] - cell.velocity[axis]) * (nodes[i] - cell.velocity[axis]) * scale;
            double term = absolute[species.number()][axis][i] * share;
            for (int k = 0; k < tails.length; k++, term *= square) {
                tails[k] += term;
            }
        }
        double hottest = 0;
        for (int k = 1; k < tails.length && tails[k - 1] > 0; k++) {
            hottest = Math.max(hottest, tails[k] / ((2 * k - 1) * tails[k - 1]));
        }
        return hottest * cell.temperature;
    }
}
