package dev.sonine.run.transport;

import dev.sonine.casefile.Case;
import dev.sonine.io.text.Json;
import dev.sonine.io.text.Numbers;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** The coefficients at one temperature, a line each. */
record PointReport(Case run, TransportPoint point, List<String> warnings) implements TransportReport {
    private static final Map<String, String> SI_UNITS = Map.ofEntries(
            Map.entry("temperature", " K"),
            Map.entry("density", " 1/m^3"),
            Map.entry("viscosity", " Pa s"),
            Map.entry("bulk_viscosity", " Pa s"),
            Map.entry("rotational_conductivity", " W/(m K)"),
            Map.entry("conductivity", " W/(m K)"),
            Map.entry("self_diffusion", " m^2/s"),
            Map.entry("diffusion", " m^2/s"),
            Map.entry("mean_collision_time", " s"),
            Map.entry("relaxation_rate", " 1/s"),
            Map.entry("electrical_conductivity", " S/m"));

    private Map<String, Object> figures() {
        Map<String, Object> figures = Json.object("order", point.transport.order());
        figures.putAll(point.figures);
        return figures;
    }

    @Override
    public Map<String, Object> json() {
        Map<String, Object> json = figures();
        if (run.isMixture()) {
            json.put(
                    "gases",
                    IntStream.range(0, run.mixture().size())
                            .mapToObj(run.mixture()::label)
                            .toList());
            json.put("diffusion_matrix", point.diffusionMatrix());
        }
        json.put(
                "relaxation_rates",
                point.slowestModes().stream()
                        .map(mode -> Json.object("l", mode.l(), "rate", mode.rate()))
                        .toList());
        json.put("warnings", warnings);
        return json;
    }

    @Override
    public void print(PrintWriter out, PrintWriter err) {
        figures().forEach((name, value) -> out.println(line(name, ((Number) value).doubleValue())));
        point.slowestModes()
                .forEach(mode -> out.println(line("relaxation_rate", mode.rate()) + " (l = " + mode.l() + ")"));
    }

    private String line(String name, double value) {
        String unit = run.units().isSi() ? SI_UNITS.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "") : "";
        return String.format(Locale.ROOT, "%-24s %s%s", name, Numbers.format(value), unit);
    }
}
