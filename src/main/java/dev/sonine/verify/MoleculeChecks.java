package dev.sonine.verify;

import dev.sonine.Sonine;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Moments;
import dev.sonine.distribution.Start;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Molecule;
import dev.sonine.gas.Rotation;
import dev.sonine.relaxation.Evolution;
import dev.sonine.shock.Shock;
import dev.sonine.transport.Transport;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.function.DoubleUnaryOperator;

/** Molecules that rotate, beside DSMC, a separate program and a measurement. */
final class MoleculeChecks {
    private static final Molecule NITROGEN = Molecule.named("nitrogen");

    /** In K or m/s. The noise of the reference is up to 1. */
    private static final double FROM_SPARTA = 2.5;

    private MoleculeChecks() {}

    static void run(Scorecard card, boolean full) {
        relaxation(card);
        transport(card);
        strongShock(card, full ? 16 : 12);
        measuredShock(card);
    }

    private static void relaxation(Scorecard card) {
        card.section("Nitrogen, methane and argon relaxing: the largest distance from SPARTA, in m/s or K", "");
        Mixture gas = Mixture.si()
                .add("N2", NITROGEN)
                .add("CH4", new Molecule(new Gas(2.663e-26, 4.08e-10, 0.69, 1.35, 273.15), new Rotation(3, 0.35)))
                .add("Ar", Gas.named("argon"))
                .build();
        List<Start> starts = List.of(
                beam(gas, 0, 5e21, 500, 900).withRotationalTemperature(gas.variance(0, 100)),
                beam(gas, 1, 3e21, -400, 400).withRotationalTemperature(gas.variance(1, 1200)),
                beam(gas, 2, 2e21, -300, 600));
        Map<String, Double> distances = new LinkedHashMap<>();
        try (Evolution evolution = Evolution.of(gas).start(Basis.of(12), starts)) {
            for (double[] cells : ReferenceTable.table("molecules-sparta.csv")) {
                PrimitiveIterator.OfDouble row = Arrays.stream(cells).iterator();
                List<Distribution> species =
                        evolution.advanceTo(row.nextDouble()).species();
                for (int a = 0; a < gas.size(); a++) {
                    columns(gas, a, species.get(a).moments())
                            .forEach((name, ours) ->
                                    distances.merge(name, Math.abs(ours - row.nextDouble()), Math::max));
                }
            }
        }
        distances.forEach((name, distance) -> card.atMost(name, distance, FROM_SPARTA));
    }

    private static Start beam(Mixture gas, int species, double density, double velocity, double kelvin) {
        return Start.maxwellian(density, new double[] {velocity, 0, 0}, gas.variance(species, kelvin));
    }

    private static Map<String, Double> columns(Mixture gas, int species, Moments moments) {
        String label = gas.label(species);
        Map<String, Double> columns = new LinkedHashMap<>();
        columns.put(label + ".V1", moments.velocity(0));
        columns.put(label + ".T11", gas.temperature(species, moments.temperature(0)));
        columns.put(label + ".T22", gas.temperature(species, moments.temperature(1)));
        if (moments.rotation() > 0) {
            columns.put(label + ".T_rot", gas.temperature(species, moments.rotationalTemperature()));
        }
        return columns;
    }

    private static void transport(Scorecard card) {
        card.section("Nitrogen's transport at 300 K: the relative distance from a separate program", "");
        double[] row = ReferenceTable.table("transport-nitrogen.csv").getFirst();
        Transport ours = nitrogen().order(12).transport(row[0]);
        card.atMost("viscosity", Math.abs(ours.viscosity() / row[1] - 1), 1e-4);
        card.atMost("conductivity", Math.abs(ours.conductivity() / row[2] - 1), 1e-4);
        card.atMost("bulk viscosity", Math.abs(ours.bulkViscosity() / row[3] - 1), 1e-4);
    }

    private static Shock shock(double mach, int order) {
        return nitrogen().order(order).shock(mach, 1e22, 300);
    }

    private static Sonine nitrogen() {
        return Sonine.of(Mixture.si().add("N2", NITROGEN).build());
    }

    private static void strongShock(Scorecard card, int order) {
        card.section(
                "Mach 4 in nitrogen at order " + order
                        + ": the largest distance from a separate program, as a share of the jump",
                "");
        Shock shock = shock(4, order);
        double ahead = shock.upstream().temperature();
        double jump = shock.downstream().temperature() - ahead;
        List<String> names = List.of("density", "T11", "T22", "T_rot");
        List<DoubleUnaryOperator> shares = List.of(
                x -> densityShare(shock, x),
                x -> (shock.at(x).temperatureAlong() - ahead) / jump,
                x -> (shock.at(x).temperatureAcross() - ahead) / jump,
                x -> (shock.rotationalTemperature(x) - ahead) / jump);
        for (int i = 0; i < names.size(); i++) {
            card.atMost(names.get(i), ReferenceTable.distance("shock-nitrogen-4.csv", i + 1, shares.get(i)), 2e-3);
        }
    }

    private static void measuredShock(Scorecard card) {
        card.section(
                "Mach 1.53 in nitrogen: the largest distance from Alsmeyer's measurement, as a share of the jump", "");
        Shock shock = shock(1.53, 8);
        card.atMost(
                "density",
                ReferenceTable.distance(
                        "shock-nitrogen-alsmeyer.csv", 1, x -> densityShare(shock, x * shock.meanFreePath())),
                0.03);
    }

    private static double densityShare(Shock shock, double x) {
        double ahead = shock.upstream().density();
        return (shock.at(x).density() - ahead) / (shock.downstream().density() - ahead);
    }
}
