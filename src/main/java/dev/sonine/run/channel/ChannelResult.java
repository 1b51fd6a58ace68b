package dev.sonine.run.channel;

import dev.sonine.casefile.ChannelSettings;
import dev.sonine.casefile.ChannelSettings.Extent;
import dev.sonine.casefile.gas.Units;
import dev.sonine.channel.Channel;
import dev.sonine.channel.ChannelSpec;
import dev.sonine.channel.FlowRates;
import dev.sonine.channel.Wall;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.io.text.Json;
import dev.sonine.io.text.Numbers;
import dev.sonine.report.Page;
import dev.sonine.run.Account;
import dev.sonine.run.steady.ProfileTable;
import dev.sonine.run.steady.SteadyResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;

/** What one solved flow says of itself: its summary, and its part of run.json and curves.csv. */
public final class ChannelResult implements SteadyResult {
    final ChannelTable profile;
    final Channel flow;
    private final double knudsen;
    final double gap;
    final double massFlow;

    private final Units units;
    private final double fluxDrift;
    private final Optional<FlowRates> rates;

    /** The flows along the walls, by column. */
    private final Map<String, Double> along = new LinkedHashMap<>();

    /** Whether it is stated as long channels are: by gradients, or by its rarefaction parameter. */
    private final boolean isLong;

    /** @param value of the case's list, which the result repeats to the last digit */
    ChannelResult(Units units, Channel flow, ChannelSettings settings, double value) {
        this.units = units;
        this.flow = flow;
        knudsen = settings.extent() == Extent.KNUDSEN ? value : flow.spec().knudsen();
        gap = flow.spec().gap();
        massFlow = flow.massFlow();
        fluxDrift = flow.fluxDrift();
        profile = new ChannelTable(flow);
        boolean isListed = settings.extent() == Extent.RAREFACTION;
        isLong = isListed || settings.conditions().hasGradients();
        if (isLong) {
            along.put("rarefaction", isListed ? value : flow.spec().rarefaction());
        }
        along.put("heat_flow", flow.heatFlow());
        putBySpecies("mass_flow", flow::massFlow);
        rates = flow.rates();
        rates.ifPresent(rates -> {
            along.put("reduced_gradient", rates.gradient());
            along.put("flow_rate", rates.mass());
            along.put("molar_flow_rate", rates.molar());
            along.put("heat_flow_rate", rates.heat());
            putBySpecies("flow_rate", rates.species()::get);
        });
    }

    private void putBySpecies(String column, IntToDoubleFunction figure) {
        for (int a = 0; profile.isMixture() && a < profile.mixture.size(); a++) {
            along.put(profile.mixture.label(a) + "." + column, figure.applyAsDouble(a));
        }
    }

    /** One of run.json's numbers. */
    double figure(String column) {
        return Objects.requireNonNull(along.getOrDefault(column, row().get(column)), column);
    }

    @Override
    public int order() {
        return flow.spec().order();
    }

    @Override
    public double errorEstimate() {
        return flow.errorEstimate();
    }

    @Override
    public List<String> warnings() {
        return flow.warnings();
    }

    @Override
    public String headline() {
        String mass = "mass flow " + units.show(massFlow, "kg/(m s)");
        return rates.map(rates -> mass + ", heat flow " + units.show(figure("heat_flow"), "W/m") + "; as rates "
                        + Numbers.round(rates.mass(), 4) + " and " + Numbers.round(rates.heat(), 4))
                .orElse("shear stress " + units.show(flow.shearStress(), "Pa") + ", energy flux "
                        + units.show(flow.energyFlux(), "W/m^2") + ", " + mass);
    }

    private String estimates() {
        return "error estimate " + Numbers.round(flow.errorEstimate(), 2) + ", and "
                + Numbers.round(flow.fluxErrorEstimate(), 2) + " for the fluxes across the gap";
    }

    @Override
    public List<String> summary() {
        List<String> lines = new ArrayList<>();
        lines.add("Kn " + Numbers.round(knudsen, 4) + ": a gap of " + units.show(gap, "m")
                + ", with a mean free path of " + units.show(knudsen * gap, "m"));
        lines.add(headline());
        if (profile.isMixture()) {
            lines.add(profile.presentSpecies()
                    .mapToObj(a -> profile.mixture.label(a) + " " + units.show(flow.massFlow(a), "kg/(m s)"))
                    .collect(Collectors.joining(", ", "mass flow of ", "")));
        }
        lines.add(estimates() + ", at order " + order() + "; residual " + Numbers.round(flow.residual(), 2) + " on "
                + flow.cells() + " cells; fluxes conserved to " + Numbers.round(fluxDrift, 2));
        return lines;
    }

    @Override
    public Map<String, Double> row() {
        Map<String, Double> row = new LinkedHashMap<>();
        row.put("knudsen", knudsen);
        row.put("gap", gap);
        row.put("mean_free_path", knudsen * gap);
        row.put("shear_stress", flow.shearStress());
        row.put("heat_flux", profile.whole().rows().getFirst().heatFlux(0));
        row.put("energy_flux", flow.energyFlux());
        row.put("mass_flow", massFlow);
        row.put(
                "T_peak",
                Arrays.stream(profile.whole().values(ChannelTable.TEMPERATURE))
                        .max()
                        .orElseThrow());
        row.put("error_estimate", flow.errorEstimate());
        row.put("flux_error_estimate", flow.fluxErrorEstimate());
        row.put("residual", flow.residual());
        if (isLong) {
            row.putAll(along);
        }
        return row;
    }

    @Override
    public Map<String, Object> record() {
        ChannelSpec spec = flow.spec();
        List<MixtureMoments> rows = profile.whole().rows();
        Map<String, Object> record = Json.object("order", order());
        if (profile.mixture.hasMolecules()) {
            record.put("internal_order", profile.mixture.internalOrder());
        }
        record.putAll(row());
        record.putAll(along);
        record.putAll(Json.object(
                "mean_free_path_definition",
                Channel.MEAN_FREE_PATH_DEFINITION,
                "walls",
                List.of(atWall(spec.first(), rows.getFirst()), atWall(spec.second(), rows.getLast())),
                "flux_drift",
                fluxDrift,
                "cells",
                flow.cells()));
        return record;
    }

    private static Map<String, Object> atWall(Wall wall, MixtureMoments gas) {
        return Json.object(
                "velocity_slip", gas.velocity(1) - wall.velocity(),
                "temperature_jump", gas.temperature() - wall.temperature(),
                "stress11", gas.stress(0, 0),
                "stress12", gas.stress(0, 1),
                "heat_flux1", gas.heatFlux(0));
    }

    @Override
    public ProfileTable<?> profile() {
        return profile;
    }

    @Override
    public Page page(Account account, Map<String, Object> record) {
        List<String> facts = List.of(
                "Kn " + Numbers.round(knudsen, 4),
                "gap " + profile.axis("Gap", "m").show(gap),
                headline().replace("^2", "²"),
                estimates(),
                "order " + order());
        List<Page.Panel> panels = new ArrayList<>(new ProfilePlots(profile).panels());
        panels.addAll(new WallPlots(profile).panels());
        return account.page(facts, List.of(), Optional.empty(), panels, record);
    }
}
