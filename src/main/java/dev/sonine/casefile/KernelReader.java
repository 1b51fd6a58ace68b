package dev.sonine.casefile;

import dev.sonine.casefile.Section.Range;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.io.text.Numbers;
import dev.sonine.io.text.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;

/** Reads {@code [kernel]}. */
final class KernelReader {
    private static final Range BETA = Range.above(-3, 6);
    private static final Range ANGULAR_EXPONENT = Range.above(-2, 100);
    private static final int MAX_TABLE_ROWS = 100_000;

    private KernelReader() {}

    static CollisionKernel read(Section table, Sources sources) {
        table.allowing("model", "scale", "beta", "one_plus_cos", "one_minus_cos", "eta", "file");
        String model =
                table.choice("model", List.of("maxwell", "hard-spheres", "power-law", "inverse-power-law", "table"));
        double scale = table.number("scale", Range.POSITIVE, model.equals("table") ? 1 : CollisionKernel.UNIT);
        CollisionKernel kernel = table.blaming("model", () -> switch (model) {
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
            default -> tabulated(table, scale, table.number("beta", BETA, 0), sources.fileOf(table));
        });
        table.refuseUnread("the model " + model);
        return kernel;
    }

    /** The rows may come in any order. */
    private static CollisionKernel tabulated(Section section, double scale, double beta, Path path) {
        TreeMap<Double, Double> points = new TreeMap<>();
        try (Table table = Table.open(path, "cos", "b")) {
            int cosines = table.column("cos");
            int values = table.column("b");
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
        return section.blaming("file", () -> CollisionKernel.tabulated(beta, cosines, values));
    }
}
