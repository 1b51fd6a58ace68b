package dev.sonine.run.channel;

import dev.sonine.channel.ChannelSpec;
import dev.sonine.channel.Wall;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.report.Curve;
import dev.sonine.report.Page;
import dev.sonine.report.Plot;
import dev.sonine.run.steady.ProfileTable.Part;
import dev.sonine.run.steady.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What the report shows of one flow's moments. */
record ProfilePlots(ChannelTable profile) {
    List<Page.Panel> panels() {
        List<Plot> temperatures = new ArrayList<>();
        if (profile.isMixture()) {
            temperatures.add(byPart(ChannelTable.TEMPERATURE));
        }
        profile.present().forEach(part -> temperatures.add(byDirection(part)));
        return List.of(
                Page.Panel.of(byPart(ChannelTable.VELOCITY)),
                new Page.Panel(temperatures),
                Page.Panel.of(byPart(ChannelTable.DENSITY)),
                Page.Panel.of(byPart(ChannelTable.SHEAR_STRESS), byPart(ChannelTable.NORMAL_STRESS)),
                Page.Panel.of(byPart(ChannelTable.HEAT_ACROSS)),
                Page.Panel.of(byPart(ChannelTable.HEAT_ALONG)));
    }

    private Plot byPart(Quantity<MixtureMoments> quantity) {
        return plot(quantity.words(), quantity, profile.byPart(quantity, all -> all));
    }

    private Plot byDirection(Part<MixtureMoments> part) {
        return plot(
                profile.titled("Temperatures", part), ChannelTable.TEMPERATURE, profile.temperatures(part, all -> all));
    }

    /** The walls' own values show the slip and the jump. */
    private Plot plot(String title, Quantity<MixtureMoments> quantity, List<Curve> ofGas) {
        List<Curve> curves = new ArrayList<>(ofGas);
        if (quantity.equals(ChannelTable.VELOCITY) || quantity.equals(ChannelTable.TEMPERATURE)) {
            curves.add(walls(quantity.equals(ChannelTable.VELOCITY) ? Wall::velocity : Wall::temperature));
        } else if (!quantity.equals(ChannelTable.DENSITY)) {
            // A flux that is constant would otherwise fill the plot with its last digits.
            curves.add(new Curve("zero", Curve.Style.REFERENCE, ends(), new double[2]));
        }
        return new Plot(title, profile.axis("Position", "m"), profile.axis(quantity), curves);
    }

    private double[] ends() {
        return new double[] {0, profile.flow.spec().gap()};
    }

    private Curve walls(ToDoubleFunction<Wall> value) {
        ChannelSpec spec = profile.flow.spec();
        return new Curve("walls", Curve.Style.POINTS, ends(), new double[] {
            value.applyAsDouble(spec.first()), value.applyAsDouble(spec.second())
        });
    }
}
