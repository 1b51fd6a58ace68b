package dev.sonine.verify;

import dev.sonine.collision.CollisionOperator;
import dev.sonine.collision.OperatorSpec;
import java.io.PrintWriter;
import java.util.function.Function;

/** All the checks, in the order in which they are printed. */
public final class Verification {
    private Verification() {}

    /** With {@code full}, the high orders are added. */
    public static boolean passes(Function<OperatorSpec, CollisionOperator> operators, PrintWriter out, boolean full) {
        Scorecard card = new Scorecard(out);
        PaperExperiments experiments = new PaperExperiments(operators, card, full);
        experiments.bkw();
        experiments.maxwellMolecules();
        experiments.hardSpheres();
        experiments.argon();
        HighOrderChecks checks = new HighOrderChecks(operators, card, full);
        checks.bkwRate();
        checks.rotation();
        RealGasChecks gases = new RealGasChecks(operators, card);
        gases.lennardJonesIntegrals();
        gases.recommendedViscosities();
        gases.separateProgram();
        KrookWuChecks.run(card);
        ShockChecks.mixtures(card);
        ShockChecks.strongShock(card);
        return card.close();
    }
}
