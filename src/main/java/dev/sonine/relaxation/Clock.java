package dev.sonine.relaxation;

import java.util.Arrays;

/**
 * Where the steps stand, besides the state.
 *
 * @param nextStep the adaptive step to try next, or 0 to choose one
 * @param memory nothing at first; the number of explicit steps that stability has limited; or {@link #STIFF}, followed
 *     by what the stiff method keeps
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Clock(double time, double nextStep, double... memory) {
    static final double STIFF = -1;

    Clock {
        check(time, nextStep);
    }

    static void check(double time, double nextStep) {
        if (!Double.isFinite(time) || !Double.isFinite(nextStep) || nextStep < 0) {
            throw new IllegalArgumentException("the time must be finite and the next step finite and not negative, not "
                    + time + " and " + nextStep);
        }
    }

    boolean isStiff() {
        return memory.length > 0 && memory[0] == STIFF;
    }

    /** For other frames, in which an old Jacobian means nothing. */
    Clock withoutJacobian() {
        return new Clock(time, nextStep, Arrays.copyOf(memory, Math.min(1, memory.length)));
    }
}
