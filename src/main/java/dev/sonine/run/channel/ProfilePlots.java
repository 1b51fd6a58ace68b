package dev.sonine.run.channel;

import dev.sonine.channel.ChannelSpec;
import dev.sonine.channel.Wall;
import dev.sonine.report.Curve;
import dev.sonine.report.Page;
import dev.sonine.report.Plot;
import dev.sonine.run.channel.Profile.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** What the report shows of one flow's moments. */
record ProfilePlots(Profile profile) {
    List<Page.Panel> panels() {
        List<Plot> temperatures = new ArrayList<>();
        if (isMixture()) {
            temperatures.add(byPart(Quantity.TEMPERATURE));
        }
        profile.present().forEach(part -> temperatures.add(byDirection(part)));
        return List.of(
                Page.Panel.of(byPart(Quantity.VELOCITY)),
                new Page.Panel(temperatures),
                Page.Panel.of(byPart(Quantity.DENSITY)),
                Page.Panel.of(byPart(Quantity.SHEAR_STRESS), byPart(Quantity.NORMAL_STRESS)),
                Page.Panel.of(byPart(Quantity.HEAT_ACROSS)),
                Page.Panel.of(byPart(Quantity.HEAT_ALONG)));
    }

    private boolean isMixture() {
        return profile.mixture.size() > 1;
    }

    private String nameOf(Part part) {
        return !part.label().isEmpty() ? part.label() : isMixture() ? "whole gas" : "gas";
    }

    private Plot byPart(Quantity quantity) {
        return plot(
                quantity.words,
                quantity,
                profile.present().stream()
                        .map(part -> Curve.line(nameOf(part), profile.x, part.values(quantity)))
                        .toList());
    }

    private Plot byDirection(Part part) {
        List<Curve> curves = new ArrayList<>(List.of(Curve.line("mean", profile.x, part.values(Quantity.TEMPERATURE))));
        for (Quantity quantity : List.of(Quantity.ACROSS, Quantity.ALONG, Quantity.SIDEWAYS, Quantity.ROTATION)) {
            if (part.has(quantity)) {
                String name = quantity.words
                        .toLowerCase(Locale.ROOT)
                        .replace("temperature", "")
                        .strip();
                curves.add(Curve.line(name, profile.x, part.values(quantity)));
            }
        }
        return plot("Temperatures" + (isMixture() ? ": " + nameOf(part) : ""), Quantity.TEMPERATURE, curves);
    }

    /** The walls' own values show the slip and the jump. */
    private Plot plot(String title, Quantity quantity, List<Curve> ofGas) {
        List<Curve> curves = new ArrayList<>(ofGas);
        if (quantity == Quantity.VELOCITY || quantity == Quantity.TEMPERATURE) {
            curves.add(walls(quantity == Quantity.VELOCITY ? Wall::velocity : Wall::temperature));
        } else if (quantity != Quantity.DENSITY) {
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
