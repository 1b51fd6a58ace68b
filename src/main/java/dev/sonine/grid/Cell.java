package dev.sonine.grid;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a cell between reading it and writing its result. It holds nothing of the size of the grid.
 * Coefficients are per unit of {@link #density}, so that no density overflows their products.
 */
final class Cell {
    /** From this error of the grid on, a result is doubtful. All steps that went wild on random spikes had more. */
    private static final double OFF_GRID = 0.1;

    int index;
    double step;

    /** By species: 0 for one that is left alone. */
    final double[] fractions;

    double density;
    final double[] velocity = new double[3];

    /** No lower than the grid can hold. */
    double temperature;

    double frame;
    int rung;

    /** By species and axis: the factors of the grid's Maxwellian, each with the sum 1. */
    final double[][][] gaussians;

    /** By species: the mean of each power of the rotational energy in that Maxwellian. */
    final double[][] rotationalMeans;

    /** By species: φ, the share of the departure from that Maxwellian that is removed at each node. */
    final SpeedTable[] removal;

    /** {@code δ = P h}. */
    final double[] departure;

    /** {@code P(φ h)} at first, and with what collisions do to δ in the end: all that is evaluated on the grid. */
    final double[] gain;

    /** The estimate of the error, by its {@link Resolution}. */
    double ofOrder;

    double ofSpacing;
    double ofExtent;

    /** Whether its step met the tolerance. */
    boolean isSolved;

    Cell(Species[] species, int stateSize) {
        fractions = new double[species.length];
        gaussians = Arrays.stream(species).map(Species::byNode).toArray(double[][][]::new);
        rotationalMeans =
                Arrays.stream(species).map(a -> new double[a.arrays()]).toArray(double[][]::new);
        removal = Arrays.stream(species).map(a -> new SpeedTable()).toArray(SpeedTable[]::new);
        departure = new double[stateSize];
        gain = new double[stateSize];
    }

    /** The part of the error that has one cause, or with null all of it. */
    double error(@Nullable Resolution cause) {
        return switch (cause) {
            case null -> ofOrder + ofSpacing + ofExtent;
            case ORDER -> ofOrder;
            case SPACING -> ofSpacing;
            case EXTENT -> ofExtent;
        };
    }

    boolean isOnGrid() {
        return ofSpacing + ofExtent < OFF_GRID;
    }

    boolean holds(Species species) {
        return fractions[species.number()] > 0;
    }
}
