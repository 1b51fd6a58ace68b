package dev.sonine.ode;

/** A one-step method that holds its state. */
public interface Integrator {
    double[] state();

    /** The rate of change at the state. */
    double[] slope();

    double[] candidate();

    long evaluations();

    /** Computes the {@link #candidate} for a step from the state's time, or returns false if it finds none. */
    boolean attempt(double time, double step);

    /** The error of the attempt. It grows with the step's fifth power. */
    double error(double step, ErrorNorm norm);

    /** Makes the candidate the state. */
    void accept();
}
