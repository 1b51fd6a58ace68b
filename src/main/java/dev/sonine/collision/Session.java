package dev.sonine.collision;

import static dev.sonine.polynomial.HermiteConstants.UNIT_MAXWELLIAN;

import dev.sonine.algorithm.Evaluator;
import dev.sonine.algorithm.SphericalState;
import dev.sonine.algorithm.batch.BatchEvaluator;
import dev.sonine.algorithm.batch.BatchPlan;
import dev.sonine.algorithm.linear.Linearization;
import dev.sonine.model.Model;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What one thread needs to evaluate: an evaluator, and arrays into which the caller's buffers are copied. */
final class Session {
    private final Supplier<? extends Evaluator> evaluators;
    final double[] input;
    final double[] other;
    final double[] output;

    // Each is made when it is first used.
    private @Nullable Evaluator evaluator;
    private @Nullable Linearization linearization;
    private @Nullable BatchEvaluator batch;

    Session(Supplier<? extends Evaluator> evaluators, int size) {
        this.evaluators = evaluators;
        input = new double[size];
        other = new double[size];
        output = new double[size];
    }

    /** Applies the linearised operator to the input. */
    void linearize(Model model, double temperature, double[] densities) {
        SphericalState spherical = evaluator().sphericalState();
        if (spherical == null) {
            // An algorithm that lends no transforms is linearised as it is. The paper's must be, since it is not exact.
            Arrays.fill(other, 0);
            for (int a = 0; a < densities.length; a++) {
                other[a * model.basis().size()] = 2 * UNIT_MAXWELLIAN * densities[a];
            }
            evaluator().evaluateBilinear(temperature, input, other, output);
            return;
        }
        if (linearization == null) {
            linearization = new Linearization(model, spherical);
        }
        linearization.apply(temperature, densities, input, output);
    }

    Evaluator evaluator() {
        if (evaluator == null) {
            evaluator = evaluators.get();
        }
        return evaluator;
    }

    BatchEvaluator batch(BatchPlan plan) {
        if (batch == null) {
            batch = plan.newEvaluator();
        }
        return batch;
    }
}
