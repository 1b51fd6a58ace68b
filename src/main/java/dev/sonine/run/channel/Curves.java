package dev.sonine.run.channel;

import dev.sonine.gas.MixtureMoments;
import dev.sonine.io.text.Numbers;
import dev.sonine.report.Axis;
import dev.sonine.report.Curve;
import dev.sonine.report.Page;
import dev.sonine.report.Plot;
import dev.sonine.run.steady.ListPlots;
import dev.sonine.run.steady.Quantity;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Flows against their gap or Knudsen number: the plots of a list.
 *
 * @param results at least one, rising in that
 */
record Curves(List<ChannelResult> results, boolean byGap) {
    List<Page.Panel> panels() {
        Axis error = new Axis("Relative error", "").logarithmic();
        return List.of(
                Page.Panel.of(curve(
                        "Shear stress at the first wall", axis("Shear stress", "Pa"), one -> one.flow.shearStress())),
                Page.Panel.of(
                        curve("Heat flux at the first wall", axis("Heat flux", "W/m²"), ChannelResult::heatFlux),
                        curve(
                                "Energy flux at the first wall",
                                axis("Energy flux", "W/m²"),
                                one -> one.flow.energyFlux())),
                massFlow(),
                new Page.Panel(results.getFirst().profile.quantities.stream()
                        .filter(results.getFirst().profile.whole()::has)
                        .sorted(Comparator.comparing(quantity -> !quantity.equals(ChannelTable.VELOCITY)))
                        .map(this::profiles)
                        .toList()),
                Page.Panel.of(
                        curve("Error estimate", error, ChannelResult::errorEstimate),
                        curve(
                                "Error estimate of the fluxes across the gap",
                                error,
                                one -> one.flow.fluxErrorEstimate())));
    }

    private Page.Panel massFlow() {
        Plot plain = curve("Mass flow", axis("Mass flow for a unit of width", "kg/(m s)"), one -> one.massFlow);
        if (results.getFirst().flow.spec().acceleration() == 0) {
            return Page.Panel.of(plain);
        }
        // This one has Knudsen's minimum.
        Axis scaled = axis("Mass flow over the squared gap", "kg/(m³ s)");
        return Page.Panel.of(curve(scaled.quantity(), scaled, one -> one.massFlow / (one.gap * one.gap)), plain);
    }

    private Axis axis(String quantity, String siUnit) {
        return results.getFirst().profile.axis(quantity, siUnit);
    }

    private Plot curve(String title, Axis y, ToDoubleFunction<ChannelResult> value) {
        Axis x = byGap ? axis("Gap", "m") : new Axis("Knudsen number", "");
        return ListPlots.points(
                title, x.logarithmic(), y, "flows", each(one -> byGap ? one.gap : one.knudsen), each(value));
    }

    private double[] each(ToDoubleFunction<ChannelResult> value) {
        return results.stream().mapToDouble(value).toArray();
    }

    private Plot profiles(Quantity<MixtureMoments> quantity) {
        List<Curve> curves = ListPlots.shown(results).stream()
                .map(one -> Curve.line(
                        byGap ? "gap " + axis("Gap", "m").show(one.gap) : "Kn " + Numbers.format(one.knudsen),
                        Arrays.stream(one.profile.x).map(x -> x / one.gap).toArray(),
                        one.profile.whole().values(quantity)))
                .toList();
        Axis position = new Axis("Position over the gap", "");
        return new Plot(
                quantity.words(), position, results.getFirst().profile.axis(quantity), Plot.Scale.LINEAR, curves);
    }
}
