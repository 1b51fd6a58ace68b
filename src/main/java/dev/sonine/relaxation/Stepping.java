package dev.sonine.relaxation;

import dev.sonine.dense.Require;
import java.io.Serializable;

/** How a relaxation advances in time. */
public sealed interface Stepping extends Serializable {
    /** Adaptive steps with the tolerance 1e-9. */
    static Adaptive adaptive() {
        return new Adaptive(1e-9);
    }

    /**
     * Classical fourth-order Runge–Kutta.
     *
     * @param step the longest step; the steps to a target time are equal
     */
    record Fixed(double step) implements Stepping {
        /** Checks that the step is finite and positive. */
        public Fixed {
            Require.positive("the step", step);
        }
    }

    /**
     * Dormand–Prince 5(4).
     *
     * @param tolerance the error allowed in one step, relative to the largest coefficient of each species
     */
    record Adaptive(double tolerance) implements Stepping {
        /** Checks that the tolerance is from 1e-15 to 0.01. */
        public Adaptive {
            if (!(tolerance >= 1e-15 && tolerance <= 0.01)) {
                throw new IllegalArgumentException("the tolerance must be from 1e-15 to 0.01, not " + tolerance);
            }
        }
    }
}
