package dev.sonine.transport;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.CrossSections;
import dev.sonine.gas.Mixture;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** A trace of light molecules among heavy ones, whose diffusion Lorentz gave as one integral. */
class TransportEstimateProperties {
    private static final int ROWS = 57;
    private static final double LOG_FIRST = -9;
    private static final double LOG_STEP = 0.25;

    /** ln σ by row: a random walk, with a dip or a peak of up to a hundredfold at thermal energies. */
    private static double[] rough(Random random) {
        double roughness = random.nextDouble(0, 0.5);
        double height = random.nextDouble(-4.6, 2);
        double centre = random.nextDouble(-2, 2.5);
        double width = random.nextDouble(0.2, 1);
        double[] logs = new double[ROWS];
        double walk = 0;
        for (int row = 0; row < ROWS; row++) {
            walk += roughness * random.nextGaussian();
            logs[row] = walk + height * Math.exp(-Math.pow((LOG_FIRST + LOG_STEP * row - centre) / width, 2));
        }
        return logs;
    }

    /** The mean of {@code v / 3σ} at unit mass and temperature, by the midpoint rule in ln E. */
    private static double lorentz(double[] logs) {
        int parts = 200;
        double sum = 0;
        for (int i = 0; i < (ROWS - 1) * parts; i++) {
            double place = (i + 0.5) / parts;
            int row = (int) place;
            double energy = Math.exp(LOG_FIRST + LOG_STEP * place);
            double log = logs[row] + (place - row) * (logs[row + 1] - logs[row]);
            sum += energy * energy * Math.exp(-energy - log) * LOG_STEP / parts;
        }
        return Math.sqrt(8 / Math.PI) / 3 * sum;
    }

    @Property(seed = "21", tries = 40, shrinking = ShrinkingMode.OFF)
    void theErrorIsBelowThreeTimesTheEstimate(@ForAll Random random) {
        double[] logs = rough(random);
        double[] energies = new double[ROWS];
        Arrays.setAll(energies, row -> Math.exp(LOG_FIRST + LOG_STEP * row));
        Mixture gas = Mixture.withoutUnits()
                .add("light", 1, CollisionKernel.hardSpheres())
                .add("heavy", 1e9, CollisionKernel.hardSpheres())
                .pair(
                        "light",
                        "heavy",
                        CrossSections.isotropic(
                                energies, Arrays.stream(logs).map(Math::exp).toArray()))
                .temperatures(1, 1)
                .build();
        Transport transport = Transport.of(gas, random.nextInt(Transport.MIN_ORDER, 65), 1, 0, 1);

        double error = Math.abs(transport.diffusion(0, 1, 1) / lorentz(logs) - 1);

        assertThat(error).isLessThan(3 * transport.errorEstimate());
        assertThat(transport.warnings()).hasSize(transport.errorEstimate() > 1e-3 ? 1 : 0);
    }
}
