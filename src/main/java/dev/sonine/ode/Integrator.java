package dev.sonine.ode;

/**
 * A one-step method that holds its state. A state is made of blocks between edges, whose scales may differ by any
 * factor.
 */
public interface Integrator {
    double[] state();

    /** The rate of change at the state. */
    double[] slope();

    double[] candidate();

    long evaluations();

    /** Computes the {@link #candidate} for a step from the state's time, or returns false if it finds none. */
    boolean attempt(double time, double step);

    /** The error of the attempt, as a share of each block's largest entry. It grows with the step's fifth power. */
    double error(double step, int[] edges);

    /** Makes the candidate the state. */
    void accept();
}
