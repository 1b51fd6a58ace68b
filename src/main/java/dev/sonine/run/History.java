package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.gas.Drive;
import dev.sonine.gas.Mixture;
import dev.sonine.store.MomentsFile;
import dev.sonine.system.Work;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/** A run's rows as read back from moments.csv, thinned for plotting, with the drift of what should be conserved. */
final class History {
    private static final int MAX_PLOTTED = 2000;

    /** Even rows end at their number times the first. */
    private static final double DECADES_OVER_ROWS = 3;

    private final List<String> names;
    private final Mixture mixture;
    private final List<Integer> present;
    private final double[] times;
    private final List<double[]> plotted = new ArrayList<>();
    private final double[] largestDrift = new double[3];
    private final double[] largest;
    private final double[] largestMassDrift;
    private final boolean closed;
    private final Drive drive;
    private final Set<Integer> backgrounds;
    private int rows;

    History(MomentsFile file, Case run) throws IOException {
        names = file.columns();
        largest = new double[names.size()];
        mixture = run.mixture();
        present = run.start().present();
        backgrounds = run.gases().backgrounds();
        closed = backgrounds.isEmpty();
        drive = run.drive();
        largestMassDrift = new double[mixture.size()];
        times = new double[(int) file.rows()];
        int stride = Math.ceilDiv(times.length, MAX_PLOTTED);
        file.forEachRow(row -> {
            if (rows % stride == 0 || rows == times.length - 1) {
                plotted.add(row);
            }
            times[rows++] = row[0];
            Arrays.setAll(largest, column -> Math.max(largest[column], row[column]));
            present.forEach(a -> largestMassDrift[a] = Math.max(largestMassDrift[a], massDrift(row, a)));
            for (int quantity = 0; quantity < 3; quantity++) {
                largestDrift[quantity] = Math.max(largestDrift[quantity], drift(row, quantity));
            }
        });
    }

    List<String> names() {
        return names;
    }

    /** Whether the gas keeps its momentum and energy. If not, their drifts are NaN. */
    boolean isClosed() {
        return closed;
    }

    /** Over all rows, of a column that is never negative. */
    double largest(String name) {
        return value(largest, name);
    }

    /** A run of an early release may have only the column of the whole. */
    double[] largestBySpecies(String name) {
        return IntStream.range(0, mixture.size())
                .mapToObj(a -> MomentColumns.of(mixture, a, name))
                .mapToDouble(own -> largest(names.contains(own) ? own : name))
                .toArray();
    }

    double first(String name) {
        return value(plotted.getFirst(), name);
    }

    /** Whether the rows are spread over decades, and not evenly. */
    boolean spansDecades() {
        return times.length > 2
                && times[0] >= 0
                && times[times.length - 1] > DECADES_OVER_ROWS * times.length * times[1];
    }

    /** The time of every row. */
    double[] times() {
        return times;
    }

    double[] plotted(String name) {
        return plotted.stream().mapToDouble(row -> value(row, name)).toArray();
    }

    /** For the mass of the species that drifts most, momentum and energy, numbered 0 to 2. */
    double[] plottedDrift(int quantity) {
        return plotted.stream().mapToDouble(row -> drift(row, quantity)).toArray();
    }

    double largestDrift(int quantity) {
        return largestDrift[quantity];
    }

    double largestMassDrift(int species) {
        return largestMassDrift[species];
    }

    /**
     * The relative change since the start that the drive does not explain; that of the velocity is measured in thermal
     * speeds at the mean mass.
     */
    private double drift(double[] row, int quantity) {
        if (quantity == 0) {
            return present.stream().mapToDouble(a -> massDrift(row, a)).max().orElseThrow();
        }
        if (!closed) {
            return Double.NaN;
        }
        if (quantity == 2) {
            double[] start = plotted.getFirst();
            return drive.acts()
                    ? Math.abs(energy(row) - value(row, MomentColumns.WORK) - energy(start))
                            / Math.max(energy(row), energy(start))
                    : Math.abs(heat(row) / heat(start) - 1);
        }
        double acceleration = mean(a -> mixture.mass(a) * mixture.chargeOverMass(a)) / mean(mixture::mass);
        double[] expected = Work.meanVelocity(drive, velocity(plotted.getFirst()), acceleration, row[0]);
        return MathArrays.distanceInf(velocity(row), expected)
                / Math.sqrt(2 * (first("T") * (mixture.boltzmann() / mean(mixture::mass))));
    }

    private double[] velocity(double[] row) {
        return new double[] {value(row, "V1"), value(row, "V2"), value(row, "V3")};
    }

    private double mean(IntToDoubleFunction ofSpecies) {
        return present.stream()
                .mapToDouble(a -> first(density(a)) / first("density") * ofSpecies.applyAsDouble(a))
                .sum();
    }

    /** All the energy of a mean molecule. */
    private double energy(double[] row) {
        return 1.5 * mixture.boltzmann() * heat(row)
                + mean(mixture::mass)
                        * Arrays.stream(velocity(row)).map(v -> v * v).sum()
                        / 2;
    }

    /** The thermal energy of a mean molecule, as the temperature that an atom would have with it. */
    private double heat(double[] row) {
        double degrees = present.stream()
                        .mapToDouble(a -> mixture.rotation(a).degrees() * first(density(a)))
                        .sum()
                / first("density");
        return value(row, "T") + (degrees == 0 ? 0 : degrees / 3 * value(row, MomentColumns.ROTATION));
    }

    private double massDrift(double[] row, int species) {
        double volume = backgrounds.contains(species) ? 1 : drive.volume(row[0]);
        return Math.abs(volume * value(row, density(species)) / first(density(species)) - 1);
    }

    private String density(int species) {
        return MomentColumns.of(mixture, species, "density");
    }

    private double value(double[] row, String name) {
        return row[names.indexOf(name)];
    }
}
