package dev.sonine.run.channel;

import dev.sonine.channel.ChannelSpec;
import dev.sonine.channel.Wall;
import dev.sonine.report.Curve;
import dev.sonine.report.Page;
import dev.sonine.report.Plot;
import dev.sonine.run.channel.ChannelTable.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** What the report shows of one flow's moments. */
record ProfilePlots(ChannelTable profile) {
    List<Page.Panel> panels() {
        List<Plot> temperatures = new ArrayList<>();
        if (isMixture()) {
            temperatures.add(byPart(ChannelQuantity.TEMPERATURE));
        }
        profile.present().forEach(part -> temperatures.add(byDirection(part)));
        return List.of(
                Page.Panel.of(byPart(ChannelQuantity.VELOCITY)),
                new Page.Panel(temperatures),
                Page.Panel.of(byPart(ChannelQuantity.DENSITY)),
                Page.Panel.of(byPart(ChannelQuantity.SHEAR_STRESS), byPart(ChannelQuantity.NORMAL_STRESS)),
                Page.Panel.of(byPart(ChannelQuantity.HEAT_ACROSS)),
                Page.Panel.of(byPart(ChannelQuantity.HEAT_ALONG)));
    }

    private boolean isMixture() {
        return profile.mixture.size() > 1;
    }

    private String nameOf(Part part) {
        return !part.label().isEmpty() ? part.label() : isMixture() ? "whole gas" : "gas";
    }

    private Plot byPart(ChannelQuantity quantity) {
        return plot(
                quantity.words,
                quantity,
                profile.present().stream()
                        .map(part -> Curve.line(nameOf(part), profile.x, part.values(quantity)))
                        .toList());
    }

    private Plot byDirection(Part part) {
        List<Curve> curves =
                new ArrayList<>(List.of(Curve.line("mean", profile.x, part.values(ChannelQuantity.TEMPERATURE))));
        for (ChannelQuantity quantity : List.of(
                ChannelQuantity.ACROSS, ChannelQuantity.ALONG, ChannelQuantity.SIDEWAYS, ChannelQuantity.ROTATION)) {
            if (part.has(quantity)) {
                String name = quantity.words
                        .toLowerCase(Locale.ROOT)
                        .replace("temperature", "")
                        .strip();
                curves.add(Curve.line(name, profile.x, part.values(quantity)));
            }
        }
        return plot("Temperatures" + (isMixture() ? ": " + nameOf(part) : ""), ChannelQuantity.TEMPERATURE, curves);
    }

    /** The walls' own values show the slip and the jump. */
    private Plot plot(String title, ChannelQuantity quantity, List<Curve> ofGas) {
        List<Curve> curves = new ArrayList<>(ofGas);
        if (quantity == ChannelQuantity.VELOCITY || quantity == ChannelQuantity.TEMPERATURE) {
            curves.add(walls(quantity == ChannelQuantity.VELOCITY ? Wall::velocity : Wall::temperature));
        } else if (quantity != ChannelQuantity.DENSITY) {
            // A flux that is constant would otherwise fill the plot with its last digits.
            curves.add(new Curve("zero", Curve.Style.REFERENCE, ends(), new double[2]));
        }
        return new Plot(
                title,
                profile.axis("Position", "m"),
                profile.axis(quantity.words, quantity.siUnit),
                Plot.Scale.LINEAR,
                curves);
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
