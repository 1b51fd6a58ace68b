package dev.sonine.run.transport;

import dev.sonine.casefile.Case;
import dev.sonine.io.text.Json;
import dev.sonine.io.text.Numbers;
import dev.sonine.run.LeftOut;
import dev.sonine.scattering.Codata;
import dev.sonine.transport.Drift;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The steady drifts over many fields, a row each. A field that has none gets no numbers. */
record DriftReport(Case run, String ion, double temperature, List<Row> rows, List<String> warnings)
        implements TransportReport {
    private static final List<String> COLUMNS =
            List.of("drift_velocity", "reduced_mobility", "mean_energy", "T_along", "T_across", "error_estimate");
    private static final String ELASTIC = "only elastic collisions count";

    /** @param remark why there is no drift, or else why the search for an order gave up, if it did */
    record Row(double field, int order, Optional<Drift> drift, LeftOut leftOut, String remark) {
        static Row failed(double field, int order, String why) {
            return new Row(field, order, Optional.empty(), LeftOut.NOTHING, why);
        }

        double errorOfOrder() {
            return drift.map(Drift::errorEstimate).orElse(Double.POSITIVE_INFINITY);
        }

        double errorEstimate() {
            return errorOfOrder() + leftOut.share();
        }
    }

    private double[] cells(Row row, Drift drift) {
        boolean si = run.units().isSi();
        return new double[] {
            drift.velocity(),
            drift.mobilityTimesDensity() / (si ? Codata.LOSCHMIDT : 1),
            drift.meanEnergy() / (si ? Codata.ELEMENTARY_CHARGE : 1),
            drift.temperatureAlong(),
            drift.temperatureAcross(),
            row.errorEstimate()
        };
    }

    @Override
    public boolean isComplete() {
        return rows.stream().allMatch(row -> row.drift.isPresent());
    }

    @Override
    public Map<String, Object> json() {
        return Json.object(
                "gas",
                ion,
                "temperature",
                temperature,
                "collisions",
                ELASTIC,
                "order",
                rows.stream().mapToInt(Row::order).max().orElseThrow(),
                "rows",
                rows.stream().map(this::json).toList(),
                "error_estimate",
                rows.stream().mapToDouble(Row::errorEstimate).max().orElseThrow(),
                "warnings",
                warnings);
    }

    private Map<String, Object> json(Row row) {
        Map<String, Object> json =
                Json.object("reduced_field", row.field, "steady", row.drift.isPresent(), "order", row.order);
        row.drift
                .map(drift -> cells(row, drift))
                .ifPresentOrElse(
                        cells -> IntStream.range(0, cells.length).forEach(i -> json.put(COLUMNS.get(i), cells[i])),
                        () -> json.put("failure", row.remark));
        return json;
    }

    @Override
    public void print(PrintWriter out, PrintWriter err) {
        out.println("reduced_field," + String.join(",", COLUMNS) + ",order");
        for (Row row : rows) {
            out.println(Numbers.format(row.field) + ","
                    + row.drift.map(drift -> Numbers.row(cells(row, drift))).orElse(",".repeat(COLUMNS.size() - 1))
                    + ","
                    + row.order);
        }
        out.flush();
        err.println("The drift of " + ion + " in a gas at T = " + run.units().show(temperature, "K") + "; " + ELASTIC
                + "." + (run.units().isSi() ? " The units are Td, m/s, m^2/(V s), eV and K." : ""));
    }
}
