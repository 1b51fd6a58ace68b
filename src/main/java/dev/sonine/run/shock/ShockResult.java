package dev.sonine.run.shock;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.gas.Units;
import dev.sonine.gas.Mixture;
import dev.sonine.io.text.Json;
import dev.sonine.io.text.Numbers;
import dev.sonine.report.Page;
import dev.sonine.report.Views;
import dev.sonine.run.Account;
import dev.sonine.run.shock.ShockTable.Row;
import dev.sonine.run.steady.ProfileTable;
import dev.sonine.run.steady.ProfileTable.Part;
import dev.sonine.run.steady.SteadyResult;
import dev.sonine.shock.FlowState;
import dev.sonine.shock.Shock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;

/** What one solved shock says of itself: its summary, its warnings, and its part of run.json and thickness.csv. */
public final class ShockResult implements SteadyResult {
    /** Unless the case gives places, f is shown where the total density has made these shares of its jump. */
    private static final double[] USUAL_PLACES = {0.005, 0.03, 0.1, 0.25, 0.5, 0.75, 0.9, 0.97, 0.995};

    final ShockTable profile;
    final List<Double> places;
    private final List<String> warnings;

    private final Shock shock;
    private final Units units;
    private final double[] fluxDrifts;

    /** By column of profile.csv. */
    private final Map<String, Double> peaks = new LinkedHashMap<>();

    ShockResult(Case run, Shock shock) {
        this.shock = shock;
        units = run.units();
        profile = new ShockTable(shock);
        fluxDrifts = profile.fluxDrifts();
        for (Part<Row> part : profile.present()) {
            ShockTable.TEMPERATURES.forEach(quantity -> peaks.put(part.column(quantity), profile.peak(part, quantity)));
        }
        places = run.upstream().places().isEmpty()
                ? usualPlaces()
                : run.upstream().places();
        warnings = new ArrayList<>(shock.warnings());
        double first = profile.x[0];
        double last = profile.x[profile.x.length - 1];
        if (places.getFirst() < first || places.getLast() > last) {
            warnings.add("shock.places reaches beyond the profile, which runs from x = " + units.show(first, "m")
                    + " to " + units.show(last, "m") + "; the report shows an end state there");
        }
    }

    private List<Double> usualPlaces() {
        double[] shares = profile.shares(profile.whole(), ShockTable.DENSITY);
        return Arrays.stream(USUAL_PLACES)
                .mapToObj(share -> {
                    int row = 0;
                    // Round-off must not move the half-way place off zero.
                    while (row < shares.length - 1 && shares[row] < share - 1e-9) {
                        row++;
                    }
                    return Double.valueOf(Numbers.round(profile.x[row], 2));
                })
                .distinct()
                .toList();
    }

    /** As it stands in messages and the names of files. */
    String mach() {
        return Numbers.format(profile.mach());
    }

    @Override
    public int order() {
        return shock.spec().order();
    }

    @Override
    public double errorEstimate() {
        return shock.errorEstimate();
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public List<String> summary() {
        List<String> lines = new ArrayList<>();
        lines.add(headline() + ": " + units.show(profile.thickness(), "m")
                + " thick, with an upstream mean free path of " + units.show(shock.meanFreePath(), "m"));
        profile.present()
                .forEach(part -> lines.add(
                        part.isWhole()
                                ? "peak temperatures: " + peaksOf(part) + "; downstream "
                                        + units.show(shock.downstream().temperature(), "K")
                                : "  of " + part.name() + ": " + peaksOf(part)));
        lines.add("error estimate " + Numbers.round(shock.errorEstimate(), 2) + " of the jump at order " + order()
                + "; residual "
                + Numbers.round(shock.residual(), 2) + " on " + shock.cells() + " cells; fluxes constant to "
                + Numbers.round(Arrays.stream(fluxDrifts).max().orElseThrow(), 2));
        return lines;
    }

    private String peaksOf(Part<Row> part) {
        return ShockTable.TEMPERATURES.stream()
                .map(quantity -> quantity.column() + " "
                        + units.show(peaks.getOrDefault(part.column(quantity), Double.NaN), "K"))
                .collect(Collectors.joining(", "));
    }

    @Override
    public String headline() {
        return "inverse thickness " + Numbers.round(profile.inverseThickness, 4);
    }

    @Override
    public ProfileTable<?> profile() {
        return profile;
    }

    @Override
    public Page page(Account account, Map<String, Object> record) {
        ProfileReport report = new ProfileReport(this);
        Views views = report.views();
        return account.page(report.facts(), report.warningsAbout(views), Optional.of(views), report.panels(), record);
    }

    @Override
    public Map<String, Double> row() {
        Map<String, Double> row = new LinkedHashMap<>();
        row.put("mach", profile.mach());
        row.put("inverse_thickness", profile.inverseThickness);
        row.put("thickness", profile.thickness());
        row.put("mean_free_path", shock.meanFreePath());
        row.put("error_estimate", shock.errorEstimate());
        row.put("residual", shock.residual());
        peaks.forEach((column, peak) -> row.put(column + "_peak", peak));
        return row;
    }

    @Override
    public Map<String, Object> record() {
        Map<String, Object> record = Json.object(
                "mach",
                profile.mach(),
                "order",
                order(),
                "inverse_thickness",
                profile.inverseThickness,
                "thickness",
                profile.thickness(),
                "mean_free_path",
                shock.meanFreePath(),
                "mean_free_path_definition",
                Shock.MEAN_FREE_PATH_DEFINITION,
                "upstream",
                endState(shock.upstream()),
                "downstream",
                endState(shock.downstream()),
                "peak_temperatures",
                peaks,
                "error_estimate",
                shock.errorEstimate(),
                "error_estimates",
                bySpecies(shock::errorEstimate),
                "frame_temperatures",
                bySpecies(a ->
                        shock.spec().mixture().temperature(a, shock.frame(a).temperature())),
                "residual",
                shock.residual(),
                "flux_drift",
                Json.object("mass", fluxDrifts[0], "momentum", fluxDrifts[1], "energy", fluxDrifts[2]),
                "drift_speed",
                shock.driftSpeed(),
                "cells",
                shock.cells(),
                "places",
                places);
        Mixture mixture = shock.spec().mixture();
        if (mixture.hasMolecules()) {
            double heatCapacity = mixture.heatCapacity(shock.spec().fractions().stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray());
            record.putAll(Json.object("gamma", 1 + 1 / heatCapacity, "internal_order", mixture.internalOrder()));
        }
        return record;
    }

    /** By label, for those that are present. */
    private Map<String, Double> bySpecies(IntToDoubleFunction figure) {
        Map<String, Double> figures = new LinkedHashMap<>();
        profile.presentSpecies().forEach(a -> figures.put(shock.spec().mixture().label(a), figure.applyAsDouble(a)));
        return figures;
    }

    private static Map<String, Object> endState(FlowState gas) {
        return Json.object("density", gas.density(), "V1", gas.velocity(), "T", gas.temperature());
    }
}
