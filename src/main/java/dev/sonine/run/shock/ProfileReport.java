package dev.sonine.run.shock;

import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.gas.Mixture;
import dev.sonine.io.text.Numbers;
import dev.sonine.report.Axis;
import dev.sonine.report.Curve;
import dev.sonine.report.Page;
import dev.sonine.report.Picture;
import dev.sonine.report.Pictures;
import dev.sonine.report.Plot;
import dev.sonine.report.Views;
import dev.sonine.run.shock.ShockTable.Row;
import dev.sonine.run.steady.ProfileTable.Part;
import dev.sonine.run.steady.Quantity;
import dev.sonine.shock.FlowState;
import dev.sonine.shock.Shock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What the report shows of one shock: its profiles, and f at some places. */
final class ProfileReport {
    static final Axis SHARE = new Axis("Share of the jump", "");

    /** The share of f along a cut that may be negative before ripples show in the hot part of f. */
    private static final double RIPPLED = 1e-3;

    /** The share of the peak of f from which a ripple shows. */
    private static final double VISIBLE = 0.01;

    private final ShockTable profile;
    private final Shock shock;
    private final Mixture mixture;
    private final List<Double> places;
    private final int[] rows;
    private final Axis position;

    /** By species that is present, and by place. */
    private final Map<Integer, List<Snapshot>> snapshots = new TreeMap<>();

    ProfileReport(ShockResult result) {
        profile = result.profile;
        shock = profile.shock;
        mixture = shock.spec().mixture();
        places = result.places;
        rows = profile.rowsToPlot(places);
        position = profile.axis("Position", "m");
        profile.presentSpecies()
                .forEach(a -> snapshots.put(
                        a, places.stream().map(x -> new Snapshot(shock, x, a)).toList()));
    }

    private String unit(String si) {
        return mixture.isSi() ? si : Axis.REDUCED;
    }

    List<String> facts() {
        return List.of(
                "Mach " + Numbers.format(profile.mach()),
                "inverse thickness " + Numbers.round(profile.inverseThickness, 4),
                "upstream mean free path " + position.show(shock.meanFreePath()),
                "error estimate " + Numbers.round(shock.errorEstimate(), 2) + " of the jump",
                "order " + shock.spec().order());
    }

    Views views() {
        List<Views.Species> species = snapshots.entrySet().stream()
                .map(entry -> viewOf(entry.getKey(), entry.getValue()))
                .toList();
        return new Views(position, "x", unit("m/s"), unit("s³/m⁶"), species);
    }

    private Views.Species viewOf(int a, List<Snapshot> all) {
        return new Views.Species(
                mixture.size() > 1 ? mixture.label(a) : "",
                pictures(a, all),
                List.of(
                        limit("upstream Maxwellian", shock.upstream(), a),
                        limit("downstream Maxwellian", shock.downstream(), a)),
                Optional.empty());
    }

    /** Only the pictures suffer from ripples, so only the page warns of them. */
    List<String> warningsAbout(Views views) {
        List<String> warnings = new ArrayList<>();
        Iterator<Views.Species> drawn = views.species().iterator();
        for (List<Snapshot> all : snapshots.values()) {
            Views.Species species = drawn.next();
            double ripple = all.stream().mapToDouble(Snapshot::ripple).max().orElseThrow();
            double negative = species.pictures().stream()
                    .mapToDouble(picture -> negativeShare(picture.cut().values()))
                    .max()
                    .orElseThrow();
            if (ripple > VISIBLE || negative > RIPPLED) {
                warnings.add("f" + (species.name().isEmpty() ? "" : " of " + species.name())
                        + " converges more slowly than the profiles, and its pictures have ripples that are not physical: of about "
                        + Numbers.round(100 * ripple, 2) + " % of its peak"
                        + (negative > RIPPLED
                                ? ", and up to " + Numbers.round(100 * negative, 2)
                                        + " % of f along the line is negative"
                                : ""));
            }
        }
        return warnings;
    }

    private static double negativeShare(double[] values) {
        return -Arrays.stream(values).filter(value -> value < 0).sum()
                / Arrays.stream(values).map(Math::abs).sum();
    }

    /** The first picture sets the line of all cuts. One from far upstream, dropped again, lays it along the flow. */
    private List<Picture> pictures(int species, List<Snapshot> all) {
        Pictures pictures = new Pictures(List.of());
        pictures.add(0, Double.NEGATIVE_INFINITY, shock.distribution(Double.NEGATIVE_INFINITY, species));
        for (int i = 0; i < places.size(); i++) {
            Snapshot snapshot = all.get(i);
            pictures.add(i + 1, places.get(i), snapshot.f, snapshot.ends);
        }
        return pictures.all().subList(1, places.size() + 1);
    }

    private Views.Limit limit(String name, FlowState end, int species) {
        Frame frame = new Frame(end.velocity(), 0, 0, mixture.variance(species, end.temperature()));
        return new Views.Limit(name, new Maxwellian(shock.spec().fractions().get(species) * end.density(), frame));
    }

    List<Page.Panel> panels() {
        List<Plot> temperatures = new ArrayList<>();
        if (mixture.size() > 1) {
            ShockTable.TEMPERATURES.forEach(quantity -> temperatures.add(byPart(quantity)));
            if (profile.whole().has(ShockTable.ROTATION)) {
                temperatures.add(byPart(ShockTable.ROTATION));
            }
        }
        profile.present().forEach(part -> temperatures.add(byDirection(part)));
        return List.of(
                new Page.Panel(profile.present().stream().map(this::normalised).toList()),
                Page.Panel.of(byPart(ShockTable.DENSITY)),
                Page.Panel.of(byPart(ShockTable.VELOCITY)),
                new Page.Panel(temperatures),
                Page.Panel.of(byPart(ShockTable.HEAT_FLUX)));
    }

    private Plot normalised(Part<Row> part) {
        List<Curve> curves = profile.jumping(part).stream()
                .map(quantity -> Curve.line(
                        quantity.words().toLowerCase(Locale.ROOT),
                        plotted(profile.x),
                        plotted(profile.shares(part, quantity))))
                .toList();
        return new Plot(profile.titled("Profiles", part), position, SHARE, curves);
    }

    private Plot byPart(Quantity<Row> quantity) {
        return plot(quantity.words(), quantity, profile.byPart(quantity, this::plotted));
    }

    private Plot byDirection(Part<Row> part) {
        return plot(
                profile.titled("Temperatures", part),
                ShockTable.TEMPERATURE,
                profile.temperatures(part, this::plotted));
    }

    private Plot plot(String title, Quantity<Row> quantity, List<Curve> curves) {
        return new Plot(title, position, profile.axis(quantity), curves);
    }

    private double[] plotted(double[] values) {
        return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
    }
}
