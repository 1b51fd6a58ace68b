package dev.sonine.casefile.gas;

import dev.sonine.casefile.toml.Section;
import dev.sonine.casefile.toml.Section.Range;
import dev.sonine.casefile.toml.Sources;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.io.format.Substance;
import dev.sonine.io.scattering.CrossSectionChecks;
import dev.sonine.io.text.Numbers;
import dev.sonine.io.text.Table;
import dev.sonine.scattering.PairLaw;
import dev.sonine.scattering.PairLaw.Given;
import dev.sonine.scattering.PairLaw.LennardJones;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;

/** Reads a gas without units, such as {@code [kernel]}. */
final class KernelReader {
    static final List<String> KEYS =
            List.of("model", "scale", "beta", "one_plus_cos", "one_minus_cos", "eta", "file", "epsilon", "sigma");
    private static final List<String> MODELS = List.of(
            "maxwell", "hard-spheres", "power-law", "inverse-power-law", "table", "lennard-jones", "none", "coulomb");
    private static final Range LENNARD_JONES = Range.from(1e-30, 1e30);
    private static final Range BETA = Range.above(-3, 6);
    private static final Range ANGULAR_EXPONENT = Range.above(-2, 100);
    private static final int MAX_TABLE_ROWS = 100_000;

    private KernelReader() {}

    /** The caller refuses the keys that are left. */
    static Species read(Section table, Sources sources) {
        String model = table.choice("model", MODELS);
        PairLaw law = model.equals("lennard-jones")
                ? new LennardJones(table.number("epsilon", LENNARD_JONES, 1), table.number("sigma", LENNARD_JONES, 1))
                : model.equals("coulomb")
                        ? new PairLaw.Coulomb(table.number("scale", Range.POSITIVE, 1))
                        : new Given(model.equals("none") ? CollisionKernel.none() : powerLaw(table, sources, model));
        return new Species(new Substance("gas", 1), model, law);
    }

    private static CollisionKernel powerLaw(Section table, Sources sources, String model) {
        double scale = table.number("scale", Range.POSITIVE, model.equals("table") ? 1 : CollisionKernel.UNIT);
        return table.blaming("model", () -> switch (model) {
            case "maxwell", "hard-spheres" ->
                CollisionKernel.powerLaw(
                        scale,
                        table.fixed("beta", model.equals("maxwell") ? 0 : 1, model),
                        table.fixed("one_plus_cos", 0, model),
                        table.fixed("one_minus_cos", 0, model));
            case "power-law" ->
                CollisionKernel.powerLaw(
                        scale,
                        table.number("beta", BETA, 0),
                        table.number("one_plus_cos", ANGULAR_EXPONENT, 0),
                        table.number("one_minus_cos", ANGULAR_EXPONENT, 0));
            case "inverse-power-law" ->
                CollisionKernel.inversePowerLaw(scale, table.number("eta", Range.above(2, 1000)));
            default -> tabulated(table, scale, table.number("beta", BETA, 0), sources);
        });
    }

    /** The rows may come in any order. */
    private static CollisionKernel tabulated(Section section, double scale, double beta, Sources sources) {
        Path path = sources.fileOf(section);
        TreeMap<Double, Double> points = new TreeMap<>();
        try (Table table = Table.open(path, sources::note, "cos", "b")) {
            int cosines = table.column("cos");
            int values = table.column("b");
            table.remarkOnOtherColumns(cosines, values);
            while (table.next()) {
                double cosine = table.number(cosines) + 0.0;
                double b = table.number(values);
                if (Math.abs(cosine) > 1 || b < 0) {
                    throw table.error("cos must be from -1 to 1 and b not negative, not " + Numbers.row(cosine, b));
                }
                if (points.put(cosine, scale * b) != null) {
                    throw table.error("cos = " + Numbers.format(cosine) + " is listed twice");
                }
                if (points.size() > MAX_TABLE_ROWS) {
                    throw table.error("a kernel's table may have at most " + MAX_TABLE_ROWS + " rows");
                }
            }
        }
        double[] cosines =
                points.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        double[] values =
                points.values().stream().mapToDouble(Double::doubleValue).toArray();
        CrossSectionChecks.noteMissingAngles(path, points.firstKey(), points.lastKey(), sources::note);
        return section.blaming("file", () -> CollisionKernel.tabulated(beta, cosines, values));
    }
}
