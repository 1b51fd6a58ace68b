package dev.sonine.relaxation;

import dev.sonine.ode.RightHandSide;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * {@code dc/dt = q(c) - q(P M)}. Outside its own frame the projection P M of the final Maxwellian is not stationary
 * under q alone, and a run would settle on a wrong state. The idea is Filbet, Pareschi and Rey's.
 */
final class Rates implements RightHandSide {
    private final Collisions collisions;
    private final double[] atEquilibrium;

    /** With no equilibrium, the rates are plain q(c). */
    Rates(Collisions collisions, int size, double @Nullable [] equilibrium) {
        this.collisions = collisions;
        atEquilibrium = new double[size];
        if (equilibrium != null) {
            collide(equilibrium, atEquilibrium);
        }
    }

    @Override
    public void evaluate(double[] state, double[] slope) {
        collide(state, slope);
        for (int i = 0; i < slope.length; i++) {
            slope[i] -= atEquilibrium[i];
        }
    }

    /** An overflow fails the attempt, which a shorter step may cure. */
    private void collide(double[] f, double[] q) {
        try {
            collisions.collide(f, q);
        } catch (ArithmeticException overflow) {
            Arrays.fill(q, Double.NaN);
        }
    }
}
