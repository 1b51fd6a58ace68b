package dev.sonine.io.scattering;

import dev.sonine.scattering.InelasticProcess;
import dev.sonine.scattering.MeasuredTable;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/** One of LXCat's cross-sections over rising energies. Between its rows LXCat means a line. */
final class CrossSectionCurve {
    private final double[] energies;
    private final double[] values;

    CrossSectionCurve(OrderedSamples<Double> table) {
        this(table.points(1), OrderedSamples.scaled(table.values(), 1));
    }

    private CrossSectionCurve(double[] energies, double[] values) {
        this.energies = energies;
        this.values = values;
    }

    double[] energies() {
        return energies;
    }

    private double byLines(double energy) {
        return InelasticProcess.linear(energies, values, energy);
    }

    /** As any other table is read, which is the better guess between close rows. */
    double byPowers(double energy) {
        int found = Arrays.binarySearch(energies, energy);
        int above = -found - 1;
        if (found >= 0
                || above == 0
                || above == energies.length
                || energies[above - 1] * values[above - 1] * values[above] == 0) {
            return byLines(energy);
        }
        double share =
                StrictMath.log(energy / energies[above - 1]) / StrictMath.log(energies[above] / energies[above - 1]);
        return values[above - 1] * StrictMath.pow(values[above] / values[above - 1], share);
    }

    /** Less a process that is zero below its first row. */
    CrossSectionCurve minus(CrossSectionCurve other) {
        double[] rest = new double[values.length];
        Arrays.setAll(
                rest,
                row -> Math.max(
                        0, values[row] - (energies[row] < other.energies[0] ? 0 : other.byLines(energies[row]))));
        return new CrossSectionCurve(energies, rest);
    }

    /** With rows along LXCat's lines wherever the table is too coarse for powers. */
    CrossSectionCurve filled(Consumer<String> notes) {
        DoubleStream.Builder points = DoubleStream.builder().add(energies[0]);
        for (int row = 1; row < energies.length; row++) {
            if (isCoarse(row - 1) || isCoarse(row)) {
                notes.accept("the table is coarse where it bends, and is taken as linear there");
                for (double energy = 1.2 * energies[row - 1]; energy < energies[row] / 1.1; energy *= 1.2) {
                    points.add(energy);
                }
            }
            points.add(energies[row]);
        }
        double[] all = points.build().toArray();
        return new CrossSectionCurve(all, Arrays.stream(all).map(this::byLines).toArray());
    }

    private boolean isCoarse(int row) {
        return row > 0 && row < energies.length - 1 && MeasuredTable.isTooCoarse(energies, i -> values[i], row);
    }
}
