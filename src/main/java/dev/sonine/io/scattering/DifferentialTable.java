package dev.sonine.io.scattering;

import static dev.sonine.io.scattering.CrossSectionColumns.ANGLE;
import static dev.sonine.io.scattering.CrossSectionColumns.SIGMA;

import dev.sonine.gas.CrossSections;
import dev.sonine.io.text.Table;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A table of the cross-section per steradian, over the energy and the angle. */
final class DifferentialTable {
    private DifferentialTable() {}

    /** The energies are in a column of a known unit. */
    static CrossSections read(Request request, Table table, int energyColumn, double energyUnit) {
        Map<ColumnQuantity, String> stated = request.units();
        int sigmaColumn = SIGMA.in(table);
        if (sigmaColumn < 0) {
            throw table.headerError("a table with angles needs the column sigma, per steradian");
        }
        double areaUnit = SIGMA.scaleIn(table, stated);
        boolean byCosine = ANGLE.in(table) < 0;
        int angleColumn = byCosine ? table.column("cos") : ANGLE.in(table);
        table.remarkOnOtherColumns(energyColumn, sigmaColumn, angleColumn);
        OrderedSamples<OrderedSamples<Double>> byEnergy = new OrderedSamples<>("energy");
        Map<Double, OrderedSamples<Double>> seen = new HashMap<>();
        double widest = 0;
        for (int rows = 0; table.next(); rows++) {
            if (rows == Column.MAX_ROWS) {
                throw table.error("the table may have at most " + Column.MAX_ROWS + " rows");
            }
            OrderedSamples<Double> angles = seen.computeIfAbsent(table.notNegative(energyColumn), energy -> {
                OrderedSamples<Double> added =
                        new OrderedSamples<>(table.names().get(angleColumn));
                byEnergy.add(energy, added, table::error);
                return added;
            });
            double angle = byCosine ? table.number(angleColumn) : table.notNegative(angleColumn);
            angles.add(angle, table.notNegative(sigmaColumn), table::error);
            widest = Math.max(widest, angle);
        }
        // A table must come within 20 degrees of the end, which tells degrees from radians.
        boolean unstated = byCosine || (ANGLE.unitIn(table).isEmpty() && !stated.containsKey(ColumnQuantity.ANGLE));
        double angleUnit = !unstated ? ANGLE.scaleIn(table, stated) : widest > 4 ? Math.PI / 180 : 1;
        if (!byCosine && widest * angleUnit > Math.PI * 1.001) {
            throw table.headerError("the angles go past 180 degrees; check their unit");
        }
        List<OrderedSamples<Double>> rows = byEnergy.values();
        double[][] cosines = new double[rows.size()][];
        double[][] values = new double[rows.size()][];
        for (int i = 0; i < rows.size(); i++) {
            double[] points = rows.get(i).points(byCosine ? 1 : angleUnit);
            cosines[i] = byCosine ? points : cosinesOf(points);
            values[i] = OrderedSamples.scaled(
                    byCosine ? rows.get(i).values() : rows.get(i).values().reversed(), areaUnit);
        }
        double[] energies = byEnergy.points(energyUnit);
        CrossSectionChecks.checkUnits(
                request.path(),
                energies,
                Arrays.stream(values)
                        .mapToDouble(row -> 4 * Math.PI * CrossSectionChecks.median(row))
                        .toArray());
        CrossSections crossSections = CrossSections.differential(energies, cosines, values);
        CrossSectionChecks.noteMissingAngles(
                request.path(),
                Arrays.stream(cosines).mapToDouble(row -> row[0]).max().orElseThrow(),
                Arrays.stream(cosines)
                        .mapToDouble(row -> row[row.length - 1])
                        .min()
                        .orElseThrow(),
                request.notes());
        return crossSections;
    }

    /** Rising cosines, from rising angles. */
    private static double[] cosinesOf(double[] angles) {
        return IntStream.range(0, angles.length)
                .mapToDouble(i -> StrictMath.cos(Math.min(Math.PI, angles[angles.length - 1 - i])))
                .toArray();
    }
}
