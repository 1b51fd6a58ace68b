package dev.sonine.io.scattering;

import dev.sonine.io.text.Numbers;
import dev.sonine.scattering.InelasticProcess;
import dev.sonine.scattering.MeasuredTable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;

/** One cross-section over rising energies. Between its rows LXCat means a line. */
final class CrossSectionCurve {
    /** The relative width of a step. */
    static final double STEP = 1e-9;

    private final double[] energies;
    private final double[] values;

    CrossSectionCurve(OrderedSamples<Double> table) {
        this(table.points(1), OrderedSamples.scaled(table.values(), 1));
    }

    CrossSectionCurve(double[] energies, double[] values) {
        this.energies = energies;
        this.values = values;
    }

    /** The rows of all. */
    static double[] energiesOf(List<CrossSectionCurve> curves) {
        return curves.stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.energies))
                .sorted()
                .distinct()
                .toArray();
    }

    CrossSectionCurve scaled(double energyFactor, double valueFactor) {
        return new CrossSectionCurve(MathArrays.scale(energyFactor, energies), MathArrays.scale(valueFactor, values));
    }

    /** A threshold that is NaN or negative is taken where the curve rises from zero. */
    InelasticProcess asInelastic(double threshold, boolean attaches) {
        int onset = 0;
        while (onset < values.length - 1 && values[onset] + values[onset + 1] == 0) {
            onset++;
        }
        return new InelasticProcess(threshold >= 0 ? threshold : energies[onset], attaches, energies, values);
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

    /** Less processes that are zero below their first rows. Their peaks may lie between this curve's rows. */
    CrossSectionCurve minus(List<CrossSectionCurve> others, Consumer<String> notes) {
        double[] all = DoubleStream.concat(
                        Arrays.stream(energiesOf(
                                Stream.concat(Stream.of(this), others.stream()).toList())),
                        others.stream()
                                .filter(other -> other.values[0] > 0)
                                .mapToDouble(other -> other.energies[0] * (1 - STEP)))
                .filter(energy -> energy >= energies[0] && energy <= energies[energies.length - 1])
                .sorted()
                .distinct()
                .toArray();
        double[] rest = new double[all.length];
        DoubleSummaryStatistics negative = new DoubleSummaryStatistics();
        for (int row = 0; row < all.length; row++) {
            double left = byLines(all[row]);
            for (CrossSectionCurve other : others) {
                left -= all[row] < other.energies[0] ? 0 : other.byLines(all[row]);
            }
            if (left < 0) {
                negative.accept(all[row] / ColumnQuantity.KELVIN_PER_EV);
            }
            rest[row] = Math.max(0, left);
        }
        if (negative.getCount() > 0) {
            notes.accept("the inelastic cross-sections exceed the effective one at some energies from "
                    + Numbers.round(negative.getMin(), 3)
                    + " to " + Numbers.round(negative.getMax(), 3)
                    + " eV; the negative rest is taken as zero, so results that reach those energies are wrong");
        }
        return new CrossSectionCurve(all, rest);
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
