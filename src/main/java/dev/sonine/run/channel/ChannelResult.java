package dev.sonine.run.channel;

import dev.sonine.casefile.gas.Units;
import dev.sonine.channel.Channel;
import dev.sonine.channel.ChannelSpec;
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
import java.util.Optional;

/** What one solved flow says of itself: its summary, and its part of run.json and curves.csv. */
public final class ChannelResult implements SteadyResult {
    final ChannelTable profile;
    final Channel flow;
    final double knudsen;
    final double gap;
    final double massFlow;

    private final Units units;
    private final double fluxDrift;

    /** @param knudsen as the case gives it, if it does */
    ChannelResult(Units units, Channel flow, double knudsen) {
        this.units = units;
        this.flow = flow;
        this.knudsen = knudsen;
        gap = flow.spec().gap();
        massFlow = flow.massFlow();
        fluxDrift = flow.fluxDrift();
        profile = new ChannelTable(flow);
    }

    /** At the first wall. */
    double heatFlux() {
        return profile.whole().rows().getFirst().heatFlux(0);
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
        return "shear stress " + units.show(flow.shearStress(), "Pa") + ", energy flux "
                + units.show(flow.energyFlux(), "W/m^2") + ", mass flow " + units.show(massFlow, "kg/(m s)");
    }

    private String estimates() {
        return "error estimate " + Numbers.round(flow.errorEstimate(), 2) + ", and "
                + Numbers.round(flow.fluxErrorEstimate(), 2) + " for the fluxes across the gap";
    }

    @Override
    public List<String> summary() {
        return List.of(
                "Kn " + Numbers.round(knudsen, 4) + ": a gap of " + units.show(gap, "m") + ", with a mean free path of "
                        + units.show(knudsen * gap, "m"),
                headline(),
                estimates() + ", at order " + order() + "; residual " + Numbers.round(flow.residual(), 2) + " on "
                        + flow.cells() + " cells; fluxes conserved to " + Numbers.round(fluxDrift, 2));
    }

    @Override
    public Map<String, Double> row() {
        Map<String, Double> row = new LinkedHashMap<>();
        row.put("knudsen", knudsen);
        row.put("gap", gap);
        row.put("mean_free_path", knudsen * gap);
        row.put("shear_stress", flow.shearStress());
        row.put("heat_flux", heatFlux());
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
