package dev.sonine.ode;

/** An autonomous system of ordinary differential equations. */
@FunctionalInterface
public interface RightHandSide {
    /** Overwrites {@code slope} with the rate of change at a finite state. */
    void evaluate(double[] state, double[] slope);
}
