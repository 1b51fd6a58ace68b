package dev.sonine.ode;

/** A system of ordinary differential equations. */
@FunctionalInterface
public interface RightHandSide {
    /** Overwrites {@code slope} with the rate of change at a finite state. */
    void evaluate(double time, double[] state, double[] slope);

    /** One whose exact Jacobian is known. */
    interface Differentiable extends RightHandSide {
        /** Overwrites {@code change} with the Jacobian at a state times a direction. */
        void differentiate(double time, double[] state, double[] direction, double[] change);
    }
}
