package dev.sonine.io.format;

import dev.sonine.dense.Norms;
import dev.sonine.gas.Gas;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Table;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Particles from a table with the columns vx, vy, vz and, optionally, weight. */
final class ParticleTable {
    private static final List<String> HARMLESS = List.of("vx", "vy", "vz", "x", "y", "z", "id", "erot", "");

    /** In J. */
    private static final Map<String, Double> ENERGY_UNITS =
            Map.of("", 1.0, "J", 1.0, "erg", 1e-7, "eV", 1.602176634e-19, "meV", 1.602176634e-22, "K", Gas.BOLTZMANN);

    /** A spreadsheet may have rounded its sums to four digits. */
    private static final double ROUNDING = 1e-3;

    private ParticleTable() {}

    private static Table open(Path path, Consumer<String> notes) {
        return Table.open(path, notes, "vx", "vy", "vz");
    }

    static ParticleFile particles(Path path, ParticleFile.Request request) {
        Consumer<String> notes = request.notes();
        try (Table table = open(path, notes)) {
            List<VelocityUnit> units = VelocityUnit.ofColumns(table);
            VelocityUnit common =
                    units.stream().filter(VelocityUnit::isStated).findFirst().orElse(VelocityUnit.UNSTATED);
            int[] velocities =
                    ParticleFile.VELOCITIES.stream().mapToInt(table::column).toArray();
            double[] factors = new double[table.names().size()];
            Arrays.fill(factors, 1);
            for (int axis = 0; axis < 3; axis++) {
                factors[velocities[axis]] =
                        units.get(axis).inSi().orElse(1) / common.inSi().orElse(1);
            }
            int energies = table.names().indexOf(ParticleFile.ROTATIONAL_ENERGY);
            if (energies >= 0 && request.readsRotation()) {
                factors[energies] = joules(path, table.unit(energies));
            }
            remarkOnWeights(path, table, notes);
            remarkOnLastRow(path, table, velocities, notes);
            return new ParticleFile(
                    path, () -> open(path, notes), (_, column) -> factors[column], common, table.column("weight") >= 0);
        }
    }

    private static double joules(Path path, String unit) {
        Double size = ENERGY_UNITS.get(unit);
        if (size == null) {
            throw new InputException(
                    path + ": erot cannot be in " + InputException.quote(unit) + "; it takes J, erg, eV, meV or K");
        }
        return size;
    }

    private static void remarkOnWeights(Path path, Table table, Consumer<String> notes) {
        int weights = table.column("weight");
        List<String> unknown = table.names().stream()
                .filter(name -> !HARMLESS.contains(name) && !Kinds.COLUMNS.contains(name))
                .toList();
        if (weights < 0 && !unknown.isEmpty()) {
            notes.accept(path + " has no column named weight, so its particles weigh the same; ignoring "
                    + InputException.quote(String.join(", ", unknown)));
        } else if (weights >= 0 && table.heading(weights).matches("(?i)w\\b.*")) {
            notes.accept(path + ": the column w is read as the particles' weights; name it weight if that is right,"
                    + " and anything else if not");
        }
        if (weights >= 0 && !table.unit(weights).matches("|-|1|1 ?/ ?m\\^?[3³]|m\\^?-3|m⁻³")) {
            notes.accept(path + ": the weights' unit " + InputException.quote(table.unit(weights))
                    + " is not converted; give density unless they add up to it as they are");
        }
    }

    /** A summary without a label gives itself away by its values. */
    private static void remarkOnLastRow(Path path, Table table, int[] velocities, Consumer<String> notes) {
        double[] sums = new double[3];
        double[] last = new double[3];
        long above = -1;
        while (table.next()) {
            above++;
            for (int axis = 0; axis < 3; axis++) {
                sums[axis] += last[axis];
                last[axis] = table.number(velocities[axis]);
            }
        }
        if (above > 2 && (isMultiple(last, sums, 1) || isMultiple(last, sums, 1.0 / above))) {
            notes.accept(path + ": the last row is the " + (isMultiple(last, sums, 1) ? "sum" : "mean")
                    + " of those above; it is read as a particle, so delete it if it is a summary");
        }
    }

    private static boolean isMultiple(double[] row, double[] sums, double factor) {
        double size = Norms.largest(row);
        return IntStream.range(0, 3).allMatch(axis -> Math.abs(row[axis] - factor * sums[axis]) < ROUNDING * size);
    }
}
