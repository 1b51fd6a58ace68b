package dev.sonine.run.channel;

import dev.sonine.casefile.ChannelSettings.Extent;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.io.text.Numbers;
import dev.sonine.report.Axis;
import dev.sonine.report.Curve;
import dev.sonine.report.Page;
import dev.sonine.report.Plot;
import dev.sonine.run.steady.ListPlots;
import dev.sonine.run.steady.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Flows against their gap, Knudsen number or rarefaction parameter: the plots of a list.
 *
 * @param results at least one, rising in that
 */
record Curves(List<ChannelResult> results, Extent extent) {
    List<Page.Panel> panels() {
        Axis error = new Axis("Relative error", "").logarithmic();
        List<Page.Panel> across = List.of(
                Page.Panel.of(curve("Shear stress at the first wall", axis("Shear stress", "Pa"), "shear_stress")),
                Page.Panel.of(
                        curve("Heat flux at the first wall", axis("Heat flux", "W/m²"), "heat_flux"),
                        curve("Energy flux at the first wall", axis("Energy flux", "W/m²"), "energy_flux")));
        // Under gradients alone those are known beforehand, and mostly round-off.
        List<Page.Panel> panels =
                new ArrayList<>(results.getFirst().row().containsKey("flow_rate") ? List.of() : across);
        panels.addAll(List.of(
                flows(),
                new Page.Panel(results.getFirst().profile.quantities.stream()
                        .filter(results.getFirst().profile.whole()::has)
                        .sorted(Comparator.comparing(quantity -> !quantity.equals(ChannelTable.VELOCITY)))
                        .map(this::profiles)
                        .toList()),
                Page.Panel.of(
                        curve("Error estimate", error, "error_estimate"),
                        curve("Error estimate of the fluxes across the gap", error, "flux_error_estimate"))));
        return panels;
    }

    private Page.Panel flows() {
        ChannelResult first = results.getFirst();
        List<Plot> plots = new ArrayList<>();
        if (first.flow.spec().acceleration() != 0) {
            // This one has Knudsen's minimum.
            Axis scaled = axis("Mass flow over the squared gap", "kg/(m³ s)");
            plots.add(curve(scaled.quantity(), scaled, each(one -> one.massFlow / (one.gap * one.gap))));
        }
        Axis rate = new Axis("Rate", "");
        Axis mass = axis("Mass flow for a unit of width", "kg/(m s)");
        Map<String, Double> columns = first.row();
        if (columns.containsKey("flow_rate")) {
            plots.add(curve("Flow rate", rate, "flow_rate"));
            plots.add(curve("Heat flow rate", rate, "heat_flow_rate"));
        }
        plots.add(curve("Mass flow", mass, "mass_flow"));
        if (columns.containsKey("heat_flow")) {
            plots.add(curve("Heat flow", axis("Heat flow for a unit of width", "W/m"), "heat_flow"));
        }
        first.profile.presentSpecies().mapToObj(first.profile.mixture::label).forEach(label -> {
            if (columns.containsKey(label + ".flow_rate")) {
                plots.add(curve("Flow rate of " + label, rate, label + ".flow_rate"));
            }
        });
        return new Page.Panel(plots);
    }

    private Axis axis(String quantity, String siUnit) {
        return results.getFirst().profile.axis(quantity, siUnit);
    }

    private Plot curve(String title, Axis y, String column) {
        return curve(title, y, each(one -> one.figure(column)));
    }

    private Plot curve(String title, Axis y, double[] values) {
        Axis x = switch (extent) {
            case GAP -> axis("Gap", "m");
            case KNUDSEN -> new Axis("Knudsen number", "");
            case RAREFACTION -> new Axis("Rarefaction parameter", "");
        };
        return ListPlots.points(title, x.logarithmic(), y, "flows", each(one -> one.figure(extent.key)), values);
    }

    private double[] each(ToDoubleFunction<ChannelResult> value) {
        return results.stream().mapToDouble(value).toArray();
    }

    private Plot profiles(Quantity<MixtureMoments> quantity) {
        List<Curve> curves = ListPlots.shown(results).stream()
                .map(one -> Curve.line(
                        extent.symbol + " "
                                + (extent == Extent.GAP
                                        ? axis("Gap", "m").show(one.gap)
                                        : Numbers.format(one.figure(extent.key))),
                        Arrays.stream(one.profile.x).map(x -> x / one.gap).toArray(),
                        one.profile.whole().values(quantity)))
                .toList();
        Axis position = new Axis("Position over the gap", "");
        return new Plot(quantity.words(), position, results.getFirst().profile.axis(quantity), curves);
    }
}
