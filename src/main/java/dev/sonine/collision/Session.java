package dev.sonine.collision;

import static dev.sonine.polynomial.HermiteConstants.UNIT_MAXWELLIAN;

import dev.sonine.algorithm.Evaluator;
import dev.sonine.algorithm.Footprint;
import dev.sonine.algorithm.Linearization;
import dev.sonine.algorithm.PairKernels;
import dev.sonine.algorithm.SphericalState;
import dev.sonine.distribution.Basis;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What one thread needs to evaluate: an evaluator, and arrays into which the caller's buffers are copied. */
final class Session {
    final Evaluator evaluator;
    final double[] temperatures;
    final double[][] inputs;
    final double[][] outputs;
    final double[] other;

    /** Made when it is first used. */
    private @Nullable Linearization linearization;

    Session(Evaluator evaluator, int size, int batchSize) {
        this.evaluator = evaluator;
        temperatures = new double[batchSize];
        inputs = new double[batchSize][size];
        outputs = new double[batchSize][size];
        other = new double[size];
    }

    static Footprint footprint(MixtureSpec spec, int batchSize) {
        return Footprint.ofDoubles((2L * batchSize + 1) * spec.size())
                .plus(Linearization.footprint(spec.mixture().size(), spec.basis()));
    }

    /** Applies the linearised operator to the first input. */
    void linearize(PairKernels kernels, Basis basis, double temperature, double[] densities) {
        SphericalState spherical = evaluator.sphericalState();
        if (spherical == null) {
            // The paper's pipeline is not the exact operator, so it has to be linearised as it is.
            Arrays.fill(other, 0);
            other[0] = 2 * UNIT_MAXWELLIAN * densities[0];
            evaluator.evaluateBilinear(temperature, inputs[0], other, outputs[0]);
            return;
        }
        if (linearization == null) {
            linearization = new Linearization(kernels, basis, spherical);
        }
        linearization.apply(temperature, densities, inputs[0], outputs[0]);
    }

    /** Evaluates the first {@code count} inputs. */
    void evaluateBatch(int count) {
        for (int unused = count; unused < inputs.length; unused++) {
            temperatures[unused] = temperatures[0];
            System.arraycopy(inputs[0], 0, inputs[unused], 0, inputs[0].length);
        }
        evaluator.evaluateTogether(temperatures, inputs, outputs);
    }
}
