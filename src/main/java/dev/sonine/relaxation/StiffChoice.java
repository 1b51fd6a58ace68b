package dev.sonine.relaxation;

import dev.sonine.algorithm.MachineMemory;
import dev.sonine.ode.Radau;
import dev.sonine.system.KineticSystem;
import java.util.stream.IntStream;

/** Decides when stiff steps take over, by what each kind would cost in evaluations. */
final class StiffChoice {
    /** A step inverts a dense matrix of twice this size, which then takes seconds. */
    private static final int MAX_UNKNOWNS = 3000;

    /** Dormand and Prince's method is stable up to 3.3, and a step that accuracy limits stays far below that. */
    static final double AT_STABILITY_LIMIT = 2;

    /** One such step may be chance. */
    private static final int LEAST_LIMITED_STEPS = 15;

    private static final int EVALUATIONS_A_STEP = 6;

    private StiffChoice() {}

    /** The entries of a state that can change. */
    static int[] unknowns(KineticSystem system, double[] state) {
        double[] densities = system.densities(state);
        return system.blocks().stream()
                .filter(block -> system.moves(block.species(), densities))
                .flatMapToInt(block -> IntStream.range(block.offset(), block.end()))
                .toArray();
    }

    static void check(int unknowns) {
        String subject = "a stiff step with " + unknowns + " unknowns";
        if (unknowns > MAX_UNKNOWNS) {
            throw new IllegalArgumentException(subject + " needs dense matrices of " + Radau.bytes(unknowns) / 1_000_000
                    + " MB, but the limit is " + MAX_UNKNOWNS
                    + " unknowns; lower the order, use a start with an axis, or take explicit steps");
        }
        long heap = (long) Double.BYTES * unknowns * unknowns;
        MachineMemory.require(subject, heap, Radau.bytes(unknowns) - heap);
    }

    /**
     * A stiff relaxation takes about 60 steps of 20 evaluations and an inverse, which costs like half an evaluation an
     * unknown, and ten Jacobians. Explicit steps give way once they have cost as much, or surely will.
     */
    static boolean pays(int unknowns, double limitedSteps, double stepsAhead) {
        double stiffCost = 60 * (20 + unknowns / 2.0) + 10 * 2.0 * unknowns;
        return unknowns <= MAX_UNKNOWNS
                && limitedSteps >= LEAST_LIMITED_STEPS
                && EVALUATIONS_A_STEP * (limitedSteps + stepsAhead) > stiffCost;
    }
}
