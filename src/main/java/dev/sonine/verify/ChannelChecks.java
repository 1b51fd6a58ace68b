package dev.sonine.verify;

import static dev.sonine.verify.ReferenceTable.numbers;
import static dev.sonine.verify.ReferenceTable.rows;

import dev.sonine.channel.Channel;
import dev.sonine.channel.ChannelConditions;
import dev.sonine.channel.ChannelSpec;
import dev.sonine.channel.Wall;
import dev.sonine.channel.WallCoefficients;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.MixtureMoments;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Hard spheres between two plates, at unit mass, density and temperature: published tables, and exact limits. */
final class ChannelChecks {
    private static final Mixture SPHERES = Mixture.of(CollisionKernel.hardSpheres());
    private static final double THERMAL_SPEED = Math.sqrt(2);

    /** The Knudsen number over Sone's k. */
    private static final double PER_K = 2 / Math.sqrt(Math.PI);

    /** So small that the flow is that of the linearised equation. */
    private static final double DRIVE = 1e-4;

    private static final double FLUX_LIMIT = 2e-3;
    private static final double RATE_LIMIT = 5e-3;
    private static final double LAST_DIGIT = 1e-4;
    private static final double DRIFT_LIMIT = 1e-4;

    private final Scorecard card;
    private final boolean full;
    private double largestDrift;

    private ChannelChecks(Scorecard card, boolean full) {
        this.card = card;
        this.full = full;
    }

    static void published(Scorecard card, boolean full) {
        ChannelChecks checks = new ChannelChecks(card, full);
        checks.couette();
        checks.fourier();
        checks.poiseuille();
        checks.fastCouette();
        card.section("Slip and jump coefficients of hard spheres", "Sone");
        WallCoefficients walls = WallCoefficients.of(null, SPHERES, ChannelSpec.DEFAULT_ORDER, 1, 1);
        card.within("slip", 0.98733, walls.slip(), FLUX_LIMIT);
        card.within("jump", 1.88981, walls.jump(), FLUX_LIMIT);
        card.section("The fluxes of momentum and energy in the flows above", "");
        card.atMost("largest change across the gap", checks.largestDrift, DRIFT_LIMIT);
    }

    /** All rows with {@code full}; otherwise those that start with one of some numbers. */
    private List<double[]> table(String name, double... quick) {
        return full ? ReferenceTable.table(name) : ReferenceTable.table(name, quick);
    }

    private static ChannelSpec between(Wall first, Wall second, double knudsen) {
        return ChannelSpec.of(SPHERES, 1, 1, first, second).withKnudsen(knudsen);
    }

    private Channel solve(ChannelSpec spec) {
        Channel flow = Channel.solve(spec, ChannelConditions.NONE);
        largestDrift = Math.max(largestDrift, flow.fluxDrift());
        return flow;
    }

    private void couette() {
        card.section("Slow Couette flow", "Sone et al.");
        for (double[] row : table("couette-sone.csv", 0.1, 1, 10)) {
            Channel flow = solve(between(Wall.diffuse(1, -DRIVE), Wall.diffuse(1, DRIVE), PER_K * row[0]));
            String name = "k = " + row[0];
            card.within(name + ", stress", row[1], -flow.shearStress() * THERMAL_SPEED / DRIVE, FLUX_LIMIT);
            rate(name + ", flow of mass", row[0], row[2], upperHalf(flow, gas -> gas.velocity(1)) / DRIVE, flow);
            rate(name + ", flow of heat", row[0], row[3], -upperHalf(flow, gas -> gas.heatFlux(1)) / DRIVE, flow);
        }
    }

    private static double upperHalf(Channel flow, ToDoubleFunction<MixtureMoments> quantity) {
        double gap = flow.spec().gap();
        return flow.integral(quantity, gap / 2, gap) / gap;
    }

    private void fourier() {
        card.section("Heat transfer between plates", "Sone");
        for (double[] row : table("fourier-sone.csv", 0.1128, 11.28)) {
            Channel flow = solve(between(Wall.diffuse(1 + DRIVE, 0), Wall.diffuse(1 - DRIVE, 0), row[0]));
            card.within("Kn = " + row[0], row[1], flow.energyFlux() / (THERMAL_SPEED * DRIVE), FLUX_LIMIT);
        }
    }

    private void poiseuille() {
        card.section("Poiseuille flow", "Ohwada et al.");
        for (double[] row : table("poiseuille-ohwada.csv", 0.8, 10)) {
            ChannelSpec still = between(Wall.diffuse(1, 0), Wall.diffuse(1, 0), PER_K * row[0]);
            Channel flow = solve(still.withAcceleration(DRIVE / still.gap()));
            rate("k = " + row[0], row[0], row[2], flow.massFlow() / (still.gap() * THERMAL_SPEED * DRIVE), flow);
            Channel pressed = Channel.solve(still, ChannelConditions.NONE.withGradients(DRIVE / still.gap(), 0));
            rate(
                    "k = " + row[0] + ", by a pressure gradient",
                    row[0],
                    row[2],
                    -pressed.rates().orElseThrow().mass() / 2,
                    pressed);
        }
    }

    private void fastCouette() {
        card.section("Fast Couette flow: the stress", "Rogozin");
        for (String[] text : rows("couette-rogozin.csv")) {
            double[] row = numbers(text, 1);
            boolean isQuick = row[0] == 2 && (row[1] == 0.01 || row[1] == 1);
            if (text[0].equals("projection") && row[0] <= 2 && (full || isQuick)) {
                double speed = row[0] * THERMAL_SPEED / 2;
                Channel flow = solve(between(Wall.diffuse(1, -speed), Wall.diffuse(1, speed), row[1]));
                card.within("dv = " + row[0] + ", Kn = " + row[1], row[2], -flow.shearStress() / row[0], RATE_LIMIT);
            }
        }
    }

    private void rate(String name, double k, double reference, double ours, Channel flow) {
        if (k > 1) {
            double limit = 2 * flow.errorEstimate();
            String rule = String.format(Locale.ROOT, "within twice the estimate, %.1f %%", 100 * limit);
            card.check(name, reference, ours, rule, Math.abs(ours / reference - 1) <= limit);
        } else {
            boolean holds = Math.abs(ours - reference) <= Math.max(RATE_LIMIT * reference, LAST_DIGIT);
            card.check(name, reference, ours, "within 0.5 % or the last digit", holds);
        }
    }

    static void limits(Scorecard card) {
        ChannelChecks checks = new ChannelChecks(card, false);
        checks.freeMolecules();
        checks.twoLabels();
    }

    /** Every molecule has the Maxwellian of the wall that last accommodated it. */
    private void freeMolecules() {
        card.section("Unlike walls at Kn = 1000", "no collisions");
        Wall first = new Wall(1, -0.4, 0.8);
        Wall second = new Wall(2, 0.9, 0.5);
        double leavingFirst = first.accommodation() / (1 - (1 - first.accommodation()) * (1 - second.accommodation()));
        double leavingSecond = (1 - second.accommodation()) * leavingFirst;
        double ofFirst = leavingFirst + leavingSecond;
        double flux = Math.sqrt(2 / Math.PI)
                / (ofFirst / Math.sqrt(first.temperature()) + (2 - ofFirst) / Math.sqrt(second.temperature()));
        double exchange = flux * (leavingFirst - leavingSecond);
        ToDoubleFunction<Wall> energy = wall -> 2 * wall.temperature() + wall.velocity() * wall.velocity() / 2;
        Channel flow =
                Channel.solve(between(first, second, 1000).withOrder(ChannelSpec.MIN_ORDER), ChannelConditions.NONE);
        card.within("stress", exchange * (first.velocity() - second.velocity()), flow.shearStress(), FLUX_LIMIT);
        card.within(
                "energy flux",
                exchange * (energy.applyAsDouble(first) - energy.applyAsDouble(second)),
                flow.energyFlux(),
                FLUX_LIMIT);
    }

    private void twoLabels() {
        card.section("One gas under two labels", "one label");
        Mixture labelled = GradientChecks.twoGases(1).build();
        Wall first = new Wall(1, -0.4, 0.8);
        Wall second = Wall.diffuse(1.5, 0.6);
        List<Channel> flows = List.of(
                        ChannelSpec.of(SPHERES, 3, 1, first, second),
                        ChannelSpec.of(labelled, 3, 1, first, second, 0.3, 0.7))
                .stream()
                .map(spec -> Channel.solve(
                        spec.withAcceleration(0.1).withOrder(ChannelSpec.MIN_ORDER), ChannelConditions.NONE))
                .toList();
        card.within("stress", flows.get(0).shearStress(), flows.get(1).shearStress(), 1e-5);
        card.within("energy flux", flows.get(0).energyFlux(), flows.get(1).energyFlux(), 1e-5);
        card.within("mass flow", flows.get(0).massFlow(), flows.get(1).massFlow(), 1e-5);
    }
}
