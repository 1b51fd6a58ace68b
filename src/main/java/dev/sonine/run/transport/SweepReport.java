package dev.sonine.run.transport;

import dev.sonine.casefile.Case;
import dev.sonine.io.text.Json;
import dev.sonine.io.text.Numbers;
import dev.sonine.transport.SphereFit;
import java.io.PrintWriter;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The coefficients over many temperatures or compositions, a row each.
 *
 * @param fits by model, the spheres that fit best
 */
record SweepReport(Case run, List<TransportPoint> points, Map<String, SphereFit> fits, List<String> warnings)
        implements TransportReport {

    private List<Map<String, Object>> rows() {
        return points.stream().map(this::row).toList();
    }

    private Map<String, Object> row(TransportPoint point) {
        Map<String, Object> row = new LinkedHashMap<>(point.figures);
        if (run.basis().tolerance().isPresent()) {
            row.put("order", point.transport.order());
        }
        if (point.leftOut.decides()) {
            row.replaceAll((key, value) -> key.equals("temperature") || key.endsWith(".fraction") ? value : Double.NaN);
        }
        return row;
    }

    @Override
    public boolean isComplete() {
        return points.stream().noneMatch(point -> point.leftOut.decides());
    }

    @Override
    public Map<String, Object> json() {
        int order =
                points.stream().mapToInt(point -> point.transport.order()).max().orElseThrow();
        Map<String, Object> json = Json.object("order", order, "rows", rows());
        fits.forEach((model, fit) -> json.put(model, toJson(fit)));
        double errorEstimate =
                points.stream().mapToDouble(TransportPoint::errorEstimate).max().orElseThrow();
        json.putAll(Json.object("error_estimate", errorEstimate, "warnings", warnings));
        return json;
    }

    private static Map<String, Object> toJson(SphereFit fit) {
        return Json.object(
                "diameter", fit.diameter(),
                "omega", fit.omega(),
                "alpha", fit.alpha(),
                "reference_temperature", fit.referenceTemperature(),
                "viscosity_error", fit.viscosityError(),
                "conductivity_error", fit.conductivityError(),
                "self_diffusion_error", fit.selfDiffusionError());
    }

    @Override
    public void print(PrintWriter out, PrintWriter err) {
        List<Map<String, Object>> rows = rows();
        out.println(String.join(",", rows.getFirst().keySet()));
        rows.forEach(row -> out.println(Numbers.row(row.values().stream()
                        .mapToDouble(value -> ((Number) value).doubleValue())
                        .toArray())
                .replace("NaN", "")));
        out.flush();
        fits.forEach((model, fit) -> describe(model, fit, err));
    }

    private void describe(String model, SphereFit fit, PrintWriter err) {
        DoubleSummaryStatistics range = points.stream()
                .mapToDouble(point -> point.transport.temperature())
                .summaryStatistics();
        err.printf(
                Locale.ROOT,
                "The best %s from %s to %s: diameter = %s, omega = %.4f, alpha = %.4f, reference_temperature = %s%n"
                        + "  largest errors: viscosity %.2f %%, conductivity %.2f %%, self-diffusion %.2f %%%n",
                model.toUpperCase(Locale.ROOT),
                run.units().show(range.getMin(), "K"),
                run.units().show(range.getMax(), "K"),
                Numbers.round(fit.diameter(), 5),
                fit.omega(),
                fit.alpha(),
                Numbers.format(fit.referenceTemperature()),
                100 * fit.viscosityError(),
                100 * fit.conductivityError(),
                100 * fit.selfDiffusionError());
    }
}
