package dev.sonine.run.shock;

import dev.sonine.report.Axis;
import dev.sonine.report.Curve;
import dev.sonine.report.Page;
import dev.sonine.report.Plot;
import dev.sonine.run.shock.ShockTable.Row;
import dev.sonine.run.steady.ListPlots;
import dev.sonine.run.steady.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Shocks against their Mach number: the plots of a list.
 *
 * @param results at least one, by rising Mach number
 */
record ThicknessCurve(List<ShockResult> results) {
    private static final Axis MACH = new Axis("Mach number", "");

    List<Page.Panel> panels() {
        ShockTable first = results.getFirst().profile;
        Axis inverse = new Axis("Mean free path over thickness", "");
        Axis thickness = first.axis("Thickness", "m");
        Axis error = new Axis("Error as a share of the jump", "");
        return List.of(
                Page.Panel.of(againstMach("Inverse thickness", inverse, profile -> profile.inverseThickness)),
                Page.Panel.of(againstMach("Thickness", thickness.logarithmic(), ShockTable::thickness)),
                new Page.Panel(first.jumping(first.whole()).stream()
                        .map(this::profiles)
                        .toList()),
                Page.Panel.of(
                        againstMach("Error estimate", error.logarithmic(), profile -> profile.shock.errorEstimate())));
    }

    private Plot againstMach(String title, Axis axis, ToDoubleFunction<ShockTable> value) {
        return ListPlots.points(title, MACH, axis, "shocks", each(ShockTable::mach), each(value));
    }

    private double[] each(ToDoubleFunction<ShockTable> value) {
        return results.stream().map(result -> result.profile).mapToDouble(value).toArray();
    }

    private Plot profiles(Quantity<Row> quantity) {
        List<Curve> curves = ListPlots.shown(results).stream()
                .map(result -> normalised(result, quantity))
                .toList();
        Axis position = new Axis("Position in upstream mean free paths", "");
        return new Plot(quantity.words(), position, ProfileReport.SHARE, curves);
    }

    private static Curve normalised(ShockResult result, Quantity<Row> quantity) {
        ShockTable profile = result.profile;
        int[] rows = profile.rowsToPlot(List.of());
        double[] shares = profile.shares(profile.whole(), quantity);
        return Curve.line(
                "Mach " + result.mach(),
                Arrays.stream(rows)
                        .mapToDouble(row -> profile.x[row] / profile.shock.meanFreePath())
                        .toArray(),
                Arrays.stream(rows).mapToDouble(row -> shares[row]).toArray());
    }
}
