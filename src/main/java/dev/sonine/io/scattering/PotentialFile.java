package dev.sonine.io.scattering;

import dev.sonine.gas.Potential;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import dev.sonine.io.text.Table;
import dev.sonine.scattering.PotentialSpline;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A pair potential as a table with the columns r and V. */
public final class PotentialFile {
    private static final Column DISTANCE = new Column(ColumnQuantity.LENGTH, "r", "distance", "separation");
    private static final Column ENERGY =
            new Column(ColumnQuantity.ENERGY, "v", "v/kb", "u", "u/kb", "potential", "energy", "phi", "e");

    /** In m and K. No molecule comes near these limits, and a wrong unit mostly falls outside them. */
    private static final double SMALLEST = 5e-11;

    private static final double LARGEST = 2e-9;
    private static final double SHALLOWEST = 0.5;
    private static final double DEEPEST = 2e5;
    private static final double HIGHEST_END = 1e6;

    private PotentialFile() {}

    public static Potential read(Request request) {
        Path path = request.path();
        try (Table table = Column.open(path, request.notes(), List.of(DISTANCE), List.of(ENERGY))) {
            double length = DISTANCE.scaleIn(table, request.units());
            double energy = ENERGY.scaleIn(table, request.units());
            int distances = DISTANCE.in(table);
            int energies = ENERGY.in(table);
            table.remarkOnOtherColumns(distances, energies);
            OrderedSamples<Double> curve = new OrderedSamples<>("r");
            while (table.next()) {
                curve.add(table.number(distances), table.number(energies), table::error);
            }
            return checked(path, curve.points(length), OrderedSamples.scaled(curve.values(), energy));
        }
    }

    /** From metres and kelvin. */
    static Potential checked(Path path, double[] distances, double[] energies) {
        Potential potential;
        try {
            potential = Potential.tabulated(distances, energies);
        } catch (IllegalArgumentException e) {
            throw new InputException(path + ": " + e.getMessage());
        }
        int top = PotentialSpline.firstOfTheWall(distances, energies);
        double depth = -Arrays.stream(energies).skip(top).min().orElseThrow();
        double highest = energies[top];
        if (highest < SHALLOWEST || -depth > HIGHEST_END || depth > DEEPEST || (depth > 0 && depth < SHALLOWEST)) {
            throw new InputException(path + ": the unit of energy makes no sense: the potential runs from "
                    + Numbers.round(-depth, 3) + " to " + Numbers.round(highest, 3)
                    + " K, but a molecule's well is some 10 to 1000 K deep");
        }
        int row = energies.length - 1;
        while (energies[row] < Math.min(300, highest)) {
            row--;
        }
        if (distances[row] < SMALLEST || distances[row] > LARGEST) {
            throw new InputException(path + ": the unit of length makes no sense: it puts the repulsive wall at "
                    + Numbers.round(distances[row], 3) + " m, but a molecule is about 3e-10 m wide");
        }
        return potential;
    }
}
