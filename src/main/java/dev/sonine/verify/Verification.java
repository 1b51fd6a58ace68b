package dev.sonine.verify;

import dev.sonine.collision.CollisionOperator;
import dev.sonine.collision.OperatorSpec;
import java.io.PrintWriter;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** All the checks, in the order in which they are printed. */
public final class Verification {
    private Verification() {}

    /** With {@code full}, the high orders are added. */
    public static boolean passes(@Nullable ForkJoinPool pool, PrintWriter out, boolean full) {
        Function<OperatorSpec, CollisionOperator> operators =
                spec -> pool == null ? CollisionOperator.of(spec) : CollisionOperator.of(spec, pool);
        Scorecard card = new Scorecard(out);
        PaperExperiments experiments = new PaperExperiments(pool, card, full);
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
        PlasmaChecks.run(card);
        DriveChecks.run(card, full);
        OwnFrameChecks.run(card, pool, full);
        ShockChecks.mixtures(card);
        ShockChecks.strongShock(card);
        MoleculeChecks.run(card, full);
        ChannelChecks.published(card, full);
        ChannelChecks.limits(card);
        GradientChecks.run(card);
        SpartaChannels.run(card, full);
        GridChecks.run(card, pool, full);
        return card.close();
    }
}
