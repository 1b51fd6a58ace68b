package dev.sonine.io.scattering;

import dev.sonine.gas.CrossSections;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import dev.sonine.io.text.Table;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A table of the total cross-section over the energy, or of the differential one over the energy and the angle. */
public final class CrossSectionFile {
    private static final Column ENERGY = new Column(Quantity.ENERGY, "energy", "e", "ecm", "e/kb");
    private static final Column SIGMA =
            new Column(Quantity.AREA, "sigma", "crosssection", "cross-section", "dcs", "dsigma/domega", "q");
    private static final Column ANGLE = new Column(Quantity.ANGLE, "theta", "angle", "chi", "θ");

    /** In m² and K. No molecule comes near these limits, and a wrong unit mostly falls outside them. */
    private static final double SMALLEST = 1e-22;

    private static final double LARGEST = 1e-15;
    private static final double COLDEST = 1e-3;
    private static final double HOTTEST = 1e9;
    private static final int MAX_ENERGIES = 20_000;

    /** A table that stops further than this from 0° or 180° gets a note. */
    private static final double NEAR_THE_END = Math.cos(Math.toRadians(5.01));

    private final Path path;
    private final Table table;
    private final Consumer<String> notes;
    private final int energyColumn;
    private final int sigmaColumn;
    private final double energyUnit;
    private final double areaUnit;

    private CrossSectionFile(Path path, Table table, Map<Quantity, Double> stated, Consumer<String> notes) {
        this.path = path;
        this.table = table;
        this.notes = notes;
        energyColumn = ENERGY.in(table);
        sigmaColumn = SIGMA.in(table);
        energyUnit = ENERGY.scaleIn(table, stated);
        areaUnit = SIGMA.scaleIn(table, stated);
    }

    /** {@code stated} has the sizes of the units that the case gives. */
    public static CrossSections read(Path path, Map<Quantity, Double> stated, Consumer<String> notes) {
        try (Table table = Column.open(path, notes, ENERGY, SIGMA)) {
            CrossSectionFile file = new CrossSectionFile(path, table, stated, notes);
            return table.column("cos") < 0 && ANGLE.in(table) < 0 ? file.isotropic() : file.differential(stated);
        } catch (IllegalArgumentException e) {
            throw new InputException(path + ": " + e.getMessage());
        }
    }

    /** Notes the angles over which a table's last value is held, if they are many. */
    public static void noteMissingAngles(Path path, double lowestCosine, double highestCosine, Consumer<String> notes) {
        if (lowestCosine > -NEAR_THE_END || highestCosine < NEAR_THE_END) {
            notes.accept(path + " covers the angles from " + Numbers.round(Math.toDegrees(Math.acos(highestCosine)), 3)
                    + " to " + Numbers.round(Math.toDegrees(Math.acos(lowestCosine)), 3)
                    + " degrees; beyond them its last values are held");
        }
    }

    private CrossSections isotropic() {
        String heading = table.heading(sigmaColumn).toLowerCase(Locale.ROOT);
        if (heading.startsWith("d") || heading.contains("sr")) {
            throw table.headerError(
                    InputException.quote(heading) + " is per steradian, so the table needs a column theta or cos");
        }
        Curve<Double> curve = new Curve<>("energy");
        while (table.next()) {
            curve.add(notNegative(energyColumn), notNegative(sigmaColumn), table::error);
        }
        double[] energies = curve.points(energyUnit);
        double[] totals = Curve.scaled(curve.values(), areaUnit);
        checkUnits(energies, totals);
        return CrossSections.isotropic(energies, totals);
    }

    private CrossSections differential(Map<Quantity, Double> stated) {
        boolean byCosine = ANGLE.in(table) < 0;
        int angleColumn = byCosine ? table.column("cos") : ANGLE.in(table);
        Curve<Curve<Double>> byEnergy = new Curve<>("energy");
        Map<Double, Curve<Double>> seen = new HashMap<>();
        double widest = 0;
        for (int rows = 0; table.next(); rows++) {
            if (rows == Column.MAX_ROWS) {
                throw table.error("the table may have at most " + Column.MAX_ROWS + " rows");
            }
            Curve<Double> angles = seen.computeIfAbsent(notNegative(energyColumn), energy -> {
                Curve<Double> added = new Curve<>(table.names().get(angleColumn));
                byEnergy.add(energy, added, table::error);
                return added;
            });
            double angle = byCosine ? table.number(angleColumn) : notNegative(angleColumn);
            angles.add(angle, notNegative(sigmaColumn), table::error);
            widest = Math.max(widest, angle);
        }
        // A table must come within 20 degrees of the end, which tells degrees from radians.
        boolean unstated = byCosine || (ANGLE.unitIn(table).isEmpty() && !stated.containsKey(Quantity.ANGLE));
        double angleUnit = !unstated ? ANGLE.scaleIn(table, stated) : widest > 4 ? Math.PI / 180 : 1;
        if (!byCosine && widest * angleUnit > Math.PI * 1.001) {
            throw table.headerError("the angles go past 180 degrees; check their unit");
        }
        List<Curve<Double>> rows = byEnergy.values();
        double[][] cosines = new double[rows.size()][];
        double[][] values = new double[rows.size()][];
        for (int i = 0; i < rows.size(); i++) {
            double[] points = rows.get(i).points(byCosine ? 1 : angleUnit);
            cosines[i] = byCosine ? points : cosinesOf(points);
            values[i] = Curve.scaled(
                    byCosine ? rows.get(i).values() : rows.get(i).values().reversed(), areaUnit);
        }
        double[] energies = byEnergy.points(energyUnit);
        checkUnits(
                energies,
                Arrays.stream(values)
                        .mapToDouble(row -> 4 * Math.PI * median(row))
                        .toArray());
        CrossSections crossSections = CrossSections.differential(energies, cosines, values);
        noteMissingAngles(
                path,
                Arrays.stream(cosines).mapToDouble(row -> row[0]).max().orElseThrow(),
                Arrays.stream(cosines)
                        .mapToDouble(row -> row[row.length - 1])
                        .min()
                        .orElseThrow(),
                notes);
        return crossSections;
    }

    /** Rising cosines, from rising angles. */
    private static double[] cosinesOf(double[] angles) {
        return IntStream.range(0, angles.length)
                .mapToDouble(i -> StrictMath.cos(Math.min(Math.PI, angles[angles.length - 1 - i])))
                .toArray();
    }

    private double notNegative(int column) {
        double value = table.number(column) + 0.0;
        if (value < 0) {
            throw table.error(table.names().get(column) + " must not be negative, but is " + Numbers.format(value));
        }
        return value;
    }

    /** Of the values that are not zero. */
    private static double median(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(value -> value > 0).sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }

    private void checkUnits(double[] energies, double[] totals) {
        double typical = median(totals);
        if (typical > 0 && (typical < SMALLEST || typical > LARGEST)) {
            throw new InputException(path + ": the unit of the cross-section makes no sense: it gives about "
                    + Numbers.round(typical, 2) + " m^2, but a molecule has about 4e-19 m^2");
        }
        if (energies[energies.length - 1] < COLDEST || energies[0] > HOTTEST) {
            throw new InputException(path + ": the unit of energy makes no sense: the table runs from "
                    + Numbers.round(energies[0], 3) + " to " + Numbers.round(energies[energies.length - 1], 3) + " K");
        }
        if (energies.length > MAX_ENERGIES) {
            throw new InputException(path + ": the table may have at most " + MAX_ENERGIES + " energies");
        }
    }
}
