package dev.sonine.relaxation;

import dev.sonine.dense.Norms;
import dev.sonine.system.KineticSystem;
import dev.sonine.system.Rates;
import dev.sonine.system.SpeciesBlock;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;

/** Finds out whether a fixed step is too long for classical Runge–Kutta at a state. */
final class StabilityLimit {
    /** The method is stable for decay rates up to this over the step. */
    static final double CLASSICAL = 2.785;

    private static final int POWER_ITERATIONS = 40;

    private StabilityLimit() {}

    /** If the step is unstable, says so and names one that is not. It costs 80 evaluations. */
    static Optional<String> violation(KineticSystem system, Rates rates, double time, double[] state, double step) {
        double rate = fastestRate(system, rates, time, state);
        if (step * rate <= CLASSICAL) {
            return Optional.empty();
        }
        // The rates change as the gas relaxes, so the advice covers equilibrium too.
        return Optional.of("the step " + (float) step + " is past the stability limit of about "
                + twoDigits(CLASSICAL / rate) + "; use step = " + twoDigits(2 / Math.max(rate, rates.rateBound()))
                + " or adaptive steps");
    }

    /** Power iteration on the Jacobian. */
    private static double fastestRate(KineticSystem system, Rates rates, double time, double[] state) {
        double[] mode = new Random(0).doubles(state.length, -1, 1).toArray();
        for (SpeciesBlock block : system.blocks()) {
            // A species that is absent or held stays so, however fast its disturbances would decay.
            if (!system.moves(block.species(), system.densities(state))) {
                Arrays.fill(mode, block.offset(), block.end(), 0);
            }
        }
        double[] image = new double[state.length];
        double rate = 0;
        for (int iteration = 0; iteration < POWER_ITERATIONS; iteration++) {
            rates.differentiate(time, state, mode, image);
            double norm = Norms.euclidean(image);
            rate = norm / Norms.euclidean(mode);
            if (!(norm > 0) || !Double.isFinite(norm)) {
                return 0;
            }
            for (int i = 0; i < mode.length; i++) {
                mode[i] = image[i] / norm;
            }
        }
        return rate;
    }

    private static double twoDigits(double value) {
        return new BigDecimal(value)
                .round(new MathContext(2, RoundingMode.DOWN))
                .doubleValue();
    }
}
