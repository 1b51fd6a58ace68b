package dev.sonine.shock;

import dev.sonine.dense.Dense;
import dev.sonine.simd.Backend;
import dev.sonine.system.KineticSystem;
import java.lang.foreign.Arena;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method, damped until the next correction shrinks. A factorisation costs about ten steps, so it is kept for
 * as long as it contracts well.
 */
final class Newton {
    /** A factorisation is kept while each step shrinks the next so much. At Mach 1.2 and 3, 0.2 to 0.8 do alike. */
    private static final double GOOD_CONTRACTION = 0.45;

    private static final double LEAST_DAMPING = 1.0 / 64;

    /** What to take from the states and the drift speed, and its size as a share of the jump. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Correction(double[][] states, double drift, double size) {}

    private final Equations equations;
    private final Factorisation factorisation;
    private double[][] driftResponse = {};

    private Newton(Equations equations, Factorisation factorisation) {
        this.equations = equations;
        this.factorisation = factorisation;
    }

    /** Empty if the iteration stalls or runs out of steps. */
    static Optional<Solution> solve(
            Equations equations,
            DoubleFunction<double[]> guess,
            double tolerance,
            @Nullable ForkJoinPool pool,
            Consumer<ShockProgress> progress) {
        double[][] states = new double[equations.mesh.nodes()][];
        Arrays.setAll(states, node -> guess.apply(equations.mesh.node(node)));
        try (Arena arena = Arena.ofShared()) {
            Factorisation factorisation =
                    new Factorisation(equations, Backend.active().allocator(arena), pool);
            return new Newton(equations, factorisation).iterate(states, tolerance, progress);
        }
    }

    private Optional<Solution> iterate(double[][] start, double tolerance, Consumer<ShockProgress> progress) {
        MomentSystem system = equations.system;
        double[][] states = start;
        double drift = 0;
        double damping = 1;
        boolean fresh = true;
        Correction correction = refactorise(states, drift);
        for (int step = 0; ; step++) {
            progress.accept(new ShockProgress(system.basis.order(), equations.mesh.cells(), step, correction.size));
            if (correction.size <= tolerance) {
                return Optional.of(new Solution(equations, states, drift, correction.size));
            }
            if (step == system.setting.spec.maxSteps()
                    || damping < LEAST_DAMPING
                    || !Double.isFinite(correction.size)) {
                return Optional.empty();
            }
            double[][] trial = minus(states, damping, correction.states);
            double trialDrift = drift - damping * correction.drift;
            Correction next = correction(trial, trialDrift);
            double contraction = next.size / correction.size;
            if (contraction < 1 - damping / 4) {
                states = trial;
                drift = trialDrift;
                fresh = contraction > GOOD_CONTRACTION && next.size > tolerance;
                correction = fresh ? refactorise(states, drift) : next;
                damping = Math.min(1, 2 * damping);
            } else if (fresh) {
                damping /= 2;
            } else {
                correction = refactorise(states, drift);
                fresh = true;
            }
        }
    }

    private Correction refactorise(double[][] states, double drift) {
        factorisation.update(states);
        driftResponse = factorisation.solve(equations.byDrift);
        return correction(states, drift);
    }

    /** The drift changes by as much as puts the half-way density at zero. */
    private Correction correction(double[][] states, double drift) {
        ShockSetup setting = equations.system.setting;
        KineticSystem gas = equations.system.gas;
        double[][] plain = factorisation.solve(equations.residual(states, drift));
        double offset = setting.densityOffset(gas, equations.atZero(states)) * (setting.jump.compression() - 1);
        double change = (setting.totalDensity(gas, equations.atZero(plain)) - offset)
                / setting.totalDensity(gas, equations.atZero(driftResponse));
        double[][] total = minus(plain, change, driftResponse);
        double squares = 0;
        for (double[] row : total) {
            squares += Dense.dot(row, row);
        }
        return new Correction(
                total,
                change,
                Math.sqrt(squares / total.length / Dense.dot(equations.system.rise, equations.system.rise)));
    }

    private static double[][] minus(double[][] states, double factor, double[][] change) {
        double[][] result = new double[states.length][];
        for (int node = 0; node < states.length; node++) {
            result[node] = states[node].clone();
            Dense.addScaled(-factor, change[node], result[node]);
        }
        return result;
    }
}
