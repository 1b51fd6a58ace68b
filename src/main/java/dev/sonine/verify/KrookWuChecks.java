package dev.sonine.verify;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Start;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.relaxation.Evolution;
import dev.sonine.relaxation.Frames;
import dev.sonine.relaxation.Stepping;
import dev.sonine.system.KineticSystem;
import java.util.List;
import java.util.Locale;
import org.hipparchus.util.MathArrays;

/**
 * Krook and Wu's exact solution for two gases of Maxwell molecules, with unit densities, {@code B = 1/(4π)} within each
 * gas and half that between them. Both keep the BKW shape, with one core K that the masses set the pace of.
 */
final class KrookWuChecks {
    private static final Basis BASIS = Basis.of(10);
    private static final double BETWEEN = 0.5;

    /** The age of the one-gas solution whose shape is the start. */
    private static final double AGE = 5.5;

    private static final double END = 2;
    private static final double TOLERANCE = 1e-9;

    private KrookWuChecks() {}

    static void run(Scorecard card) {
        card.section(
                "Krook and Wu's mixture at N = 10, t = 2: m4 of the heavy gas, and all coefficients of both", "exact");
        for (int ratio : List.of(2, 4, 8)) {
            check(card, ratio);
        }
    }

    private static void check(Scorecard card, int ratio) {
        Mixture mixture = Mixture.withoutUnits()
                .add("heavy", 1, CollisionKernel.maxwell())
                .add("light", 1.0 / ratio, CollisionKernel.maxwell())
                .pair("heavy", "light", CollisionKernel.powerLaw(BETWEEN * CollisionKernel.UNIT, 0, 0, 0))
                .build();
        double u = 4.0 * ratio / ((1 + ratio) * (1 + ratio));
        double finalAge = AGE + (1 + u * (3 - 2 * u) * BETWEEN) * END;
        List<Distribution> ours;
        try (Evolution gas = Evolution.of(mixture)
                .frames(Frames.COMMON)
                .stepping(new Stepping.Adaptive(1e-11))
                .start(0, shapes(mixture, AGE))) {
            ours = gas.advanceTo(END).species();
        }
        double exact = -15 * Math.expm1(-finalAge / 3);
        double fourthMoment = ours.getFirst().moments().fourthMoment();
        double error = Math.max(
                Math.abs(fourthMoment / exact - 1),
                MathArrays.distanceInf(KineticSystem.join(ours), KineticSystem.join(shapes(mixture, finalAge))));
        String rule = String.format(Locale.ROOT, "within %.1e, allowed %.0e", error, TOLERANCE);
        card.check("mass ratio " + ratio, exact, fourthMoment, rule, error <= TOLERANCE);
    }

    private static List<Distribution> shapes(Mixture mixture, double age) {
        return mixture.project(
                BASIS,
                Frame.atRest(1),
                List.of(Start.bkw(age, mixture.variance(0, 1)), Start.bkw(age, mixture.variance(1, 1))));
    }
}
