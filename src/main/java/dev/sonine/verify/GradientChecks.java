package dev.sonine.verify;

import dev.sonine.channel.Channel;
import dev.sonine.channel.ChannelConditions;
import dev.sonine.channel.ChannelSpec;
import dev.sonine.channel.FlowRates;
import dev.sonine.channel.ThermalSlip;
import dev.sonine.channel.Wall;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Rotation;
import java.util.List;

/** Hard spheres in a long channel, at unit density and temperature: published creep, and exact relations. */
final class GradientChecks {
    private static final CollisionKernel SPHERES = CollisionKernel.hardSpheres();
    private static final Mixture ONE = Mixture.of(SPHERES);

    /** So small that the flow is that of the linearised equation. */
    private static final double DRIVE = 1e-5;

    /** Sone's {@code -K₁}: the velocity far from the wall, in the units of creep-takata.csv. */
    private static final double CREEP = 0.64642;

    private static final double PUBLISHED_LIMIT = 3e-3;
    private static final double EXACT_LIMIT = 1e-3;

    private GradientChecks() {}

    /** The exact relations hold at any order, so they take the lowest. */
    static void run(Scorecard card) {
        creep(card);
        onsager(card);
        card.section("Masses 1 and 4 under a pressure gradient, at Kn = 1000", "no collisions");
        // Between plates a free flow is infinite, and even here grows like the logarithm of a gas's own free path.
        // Gases that never meet have equal paths.
        Mixture apart = twoGases(4).pair("A", "B", CollisionKernel.none()).build();
        List<Double> free = rates(still(apart, 1000, 0.5, 0.5), DRIVE, 0).species();
        card.near("ratio of the velocities", 2, free.get(0) / free.get(1), EXACT_LIMIT);
        card.section("One gas under two labels, with both gradients", "one label");
        FlowRates one = rates(still(ONE, 1), DRIVE, 2 * DRIVE);
        FlowRates two = rates(still(twoGases(1).build(), 1, 0.3, 0.7), DRIVE, 2 * DRIVE, DRIVE, -DRIVE);
        card.near("flow of mass", one.mass(), two.mass(), 1e-5);
        card.near("flow of heat", one.heat(), two.heat(), 1e-5);
    }

    /** Hard spheres: A of unit mass, and B. */
    static Mixture.Builder twoGases(double mass) {
        return Mixture.withoutUnits().add("A", 1, SPHERES).add("B", mass, SPHERES);
    }

    private static ChannelSpec still(Mixture mixture, double knudsen, double... fractions) {
        Wall wall = Wall.diffuse(1, 0);
        return ChannelSpec.of(mixture, 1, 1, wall, wall, fractions)
                .withKnudsen(knudsen)
                .withOrder(ChannelSpec.MIN_ORDER);
    }

    private static FlowRates rates(ChannelSpec spec, double pressure, double temperature, double... fractions) {
        return Channel.solve(spec, ChannelConditions.NONE.withGradients(pressure, temperature, fractions))
                .rates()
                .orElseThrow();
    }

    private static void creep(Scorecard card) {
        card.section("Thermal creep along one wall", "Takata et al.");
        card.within(
                "thermal slip coefficient",
                1.018,
                ThermalSlip.of(null, ONE, 16, 1, 1).coefficient(),
                PUBLISHED_LIMIT);
        ChannelSpec spec = still(ONE, 0.03).withOrder(ChannelSpec.DEFAULT_ORDER);
        Channel flow = Channel.solve(spec, ChannelConditions.NONE.withGradients(0, DRIVE));
        double length = spec.meanFreePath() * Math.sqrt(Math.PI) / 2;
        for (double[] row : ReferenceTable.table("creep-takata.csv")) {
            double velocity = flow.at(row[0] * length).velocity(1) / (Math.sqrt(2) * length * DRIVE);
            card.within("velocity at " + row[0] + " from it", CREEP - row[1], velocity, 0.01);
        }
    }

    /** Each gradient drives the other's flux as much as the other drives its own. */
    private static void onsager(Scorecard card) {
        card.section("Onsager's relations, at Kn = 0.5", "the converse");
        Mixture molecule = Mixture.withoutUnits()
                .add("M", 1, SPHERES)
                .rotation("M", new Rotation(2, 0.2))
                .build();
        ChannelSpec mixture = still(twoGases(4).build(), 0.5, 0.3, 0.7);
        FlowRates pressed = rates(mixture, DRIVE, 0);
        FlowRates warmed = rates(mixture, 0, DRIVE);
        FlowRates mixed = rates(mixture, 0, 0, DRIVE, -DRIVE);
        for (ChannelSpec spec : List.of(still(ONE, 0.5), still(molecule, 0.5))) {
            String name = spec.mixture().hasMolecules() ? "a molecule's creep" : "an atom's creep";
            card.near(name, rates(spec, DRIVE, 0).heat(), rates(spec, 0, DRIVE).molar(), EXACT_LIMIT);
        }
        card.near("a mixture's creep", pressed.heat(), warmed.molar(), EXACT_LIMIT);
        card.near("its separation by pressure", mixed.molar(), separation(pressed, mixture), EXACT_LIMIT);
        card.near("its separation by temperature", mixed.heat(), separation(warmed, mixture), EXACT_LIMIT);
    }

    /** The flux that belongs to the first gas's {@code d ln x/dy}. */
    private static double separation(FlowRates rates, ChannelSpec spec) {
        return spec.fractions().getFirst()
                * (rates.species().get(0) - rates.species().get(1));
    }
}
