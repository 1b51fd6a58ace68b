package dev.sonine.verify;

import dev.sonine.channel.Channel;
import dev.sonine.channel.ChannelConditions;
import dev.sonine.channel.ChannelSpec;
import dev.sonine.channel.Wall;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.gas.Molecule;
import java.util.function.ToDoubleFunction;

/** Flows between plates that no table has, beside the DSMC runs of {@code channel-sparta.csv}. */
final class SpartaChannels {
    private static final double GAP = 1e-3;

    /** Pure noise passes this many standard errors somewhere among a hundred values once in 150 runs. */
    private static final double SIGMAS = 4;

    /** The share of helium that SPARTA drew. */
    private static final double HELIUM = 0.49475;

    private SpartaChannels() {}

    static void run(Scorecard card, boolean full) {
        mixture(card, full ? 16 : 12);
        nitrogen(card, full ? 16 : 8);
        if (full) {
            Mixture argon = Mixture.si().add("argon", Gas.named("argon")).build();
            card.section("A force between unlike walls: the largest distance from SPARTA", "its noise");
            compare(
                    card,
                    "force",
                    ChannelSpec.of(argon, GAP, 2e21, Wall.diffuse(300, 0), Wall.diffuse(400, 0))
                            .withAcceleration(2.5e7));
            card.section("A force that heats a thin gas by 35 K: the largest distance from SPARTA", "its noise");
            compare(
                    card,
                    "thin",
                    ChannelSpec.of(argon, GAP, 2e20, Wall.diffuse(300, 0), Wall.diffuse(300, 0))
                            .withAcceleration(1.25e7));
        }
    }

    static void mixture(Scorecard card, int order) {
        card.section("Helium and argon between unlike walls: the largest distance from SPARTA", "its noise");
        Mixture mixture = Mixture.si()
                .add("helium", Gas.named("helium"))
                .add("argon", Gas.named("argon"))
                .build();
        compare(
                card,
                "mixture",
                ChannelSpec.of(mixture, GAP, 1e22, Wall.diffuse(300, -200), new Wall(450, 300, 0.7), HELIUM, 1 - HELIUM)
                        .withOrder(order));
    }

    static void nitrogen(Scorecard card, int order) {
        card.section("Nitrogen between unlike walls: the largest distance from SPARTA", "its noise");
        Mixture nitrogen =
                Mixture.si().add("nitrogen", Molecule.named("nitrogen")).build();
        compare(
                card,
                "nitrogen",
                ChannelSpec.of(nitrogen, GAP, 7e21, Wall.diffuse(300, -300), new Wall(500, 400, 0.8))
                        .withOrder(order));
    }

    private static void compare(Scorecard card, String run, ChannelSpec spec) {
        Channel flow = Channel.solve(spec, ChannelConditions.NONE);
        for (String[] text : ReferenceTable.rows("channel-sparta.csv")) {
            if (text[0].equals(run)) {
                double noise = Double.parseDouble(text[2]);
                double[] means = ReferenceTable.numbers(text, 3);
                double width = GAP / means.length;
                double distance = 0;
                for (int slab = 0; slab < means.length; slab++) {
                    double end = Math.min(GAP, (slab + 1) * width);
                    double ours = flow.integral(quantity(text[1]), slab * width, end) / width;
                    distance = Math.max(distance, Math.abs(ours - means[slab]));
                }
                card.atMost(text[1], noise, distance, SIGMAS * noise);
            }
        }
    }

    private static ToDoubleFunction<MixtureMoments> quantity(String name) {
        return switch (name) {
            case "first_density" -> gas -> gas.densities()[0];
            case "density" -> MixtureMoments::density;
            case "V2" -> gas -> gas.velocity(1);
            case "T11" -> gas -> gas.temperature(0);
            case "T22" -> gas -> gas.temperature(1);
            case "T_rot" -> MixtureMoments::rotationalTemperature;
            case "energy_flux" -> gas -> gas.heatFlux(0) + gas.stress(0, 1) * gas.velocity(1);
            case "stress12", "wall_stress" -> gas -> gas.stress(0, 1);
            case "heat_flux1" -> gas -> gas.heatFlux(0);
            case "heat_flux2" -> gas -> gas.heatFlux(1);
            default -> throw new IllegalStateException("no quantity " + name);
        };
    }
}
