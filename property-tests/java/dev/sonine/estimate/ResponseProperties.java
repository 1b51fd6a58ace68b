package dev.sonine.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sonine.distribution.Moments;
import dev.sonine.distribution.Start;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Drive;
import dev.sonine.gas.Mixture;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.hipparchus.special.Gamma;

/** However weak the drive, the estimate is above the error of the response, and not far above. */
class ResponseProperties {
    private static EstimatedRun finished(RunSetup setup) {
        EstimatedRun run = EstimatedRun.start(setup, true, null);
        while (run.stepTowards(setup.end())) {}
        run.estimate();
        return run;
    }

    /** Light particles that lose their direction at the rate ν v^β drift at {@code a (3 − β) ⟨v^−β⟩ / 3ν}. */
    @Property(seed = "11", tries = 8, shrinking = ShrinkingMode.OFF)
    void theEstimateCoversLorentzsDrift(@ForAll Random random) {
        double beta = random.nextDouble(0.4, 1);
        double field = Math.pow(10, random.nextDouble(-11, -4));
        double wind = field < 1e-8 ? 0 : random.nextDouble(-1, 1);
        CollisionKernel kernel = CollisionKernel.powerLaw(CollisionKernel.UNIT, beta, 0, 0);
        Mixture gas = Mixture.withoutUnits()
                .add("light", 1, CollisionKernel.none())
                .add("heavy", 1e7, CollisionKernel.none())
                .charge("light", 1)
                .pair("light", "heavy", kernel)
                .build();
        double[] velocity = {wind, 0, 0};
        List<Start> starts = List.of(Start.maxwellian(1e-3, velocity, 1), Start.maxwellian(1, velocity, 1e-7));
        double exact = field
                * (3 - beta)
                / (-3 * kernel.angularEigenvalue(1))
                * Math.pow(2, -beta / 2)
                * Gamma.gamma((3 - beta) / 2)
                / Gamma.gamma(1.5);
        int order = 4 * random.nextInt(1, 5);

        try (EstimatedRun run =
                finished(RunSetup.of(gas, order, starts, Set.of(1), Drive.NONE.withField(field, 0, 0), 50))) {
            double drift = run.evolution().species().getFirst().moments().velocity(0) - wind;
            double error = Math.abs(drift / exact - 1);
            assertThat(run.errorEstimate())
                    .as("β = %s, field %s, order %d", beta, field, order)
                    .isBetween(0.9 * error, 5 * error);
        }
    }

    /** Hard spheres have 1.016034 times the viscosity of the first approximation, by Pekeris and Alterman. */
    @Property(seed = "12", tries = 4, shrinking = ShrinkingMode.OFF)
    void theEstimateCoversTheViscousStress(@ForAll Random random) {
        double shear = Math.pow(10, random.nextDouble(-9, -5));
        Mixture gas = Mixture.withoutUnits()
                .add("gas", 1, CollisionKernel.hardSpheres())
                .build();
        Drive drive = Drive.NONE.withGradient(new double[][] {{0, shear, 0}, {0, 0, 0}, {0, 0, 0}});
        List<Start> starts = List.of(Start.maxwellian(1, new double[3], 1));
        double viscosity = 1.016034 * 5 * Math.sqrt(Math.PI) / 16;

        try (EstimatedRun run = finished(RunSetup.of(gas, random.nextInt(4, 9), starts, Set.of(), drive, 15))) {
            Moments end = run.evolution().species().getFirst().moments();
            double error = Math.abs(-end.stress(0, 1) / (viscosity * shear) - 1);
            assertThat(run.errorEstimate())
                    .as("shear %s, order %d", shear, run.order())
                    .isBetween(0.9 * error, 2e-3);
        }
    }
}
