package dev.sonine.ode;

/** A one-step method that holds its state. */
public abstract class Integrator {
    private final RightHandSide system;
    double[] state;
    double[] candidate;
    long evaluations;

    /** It keeps the array. */
    Integrator(RightHandSide system, double[] state) {
        this.system = system;
        this.state = state;
        candidate = new double[state.length];
    }

    public final double[] state() {
        return state;
    }

    /** The rate of change at the state. */
    public abstract double[] slope();

    public final double[] candidate() {
        return candidate;
    }

    /** A column of a Jacobian counts as two. */
    public final long evaluations() {
        return evaluations;
    }

    /** Computes the {@link #candidate} for a step from the state's time, or returns false if it finds none. */
    public abstract boolean attempt(double time, double step);

    /** The error of the attempt. It grows with the step's fifth power. */
    public abstract double error(double step, ErrorNorm norm);

    /** Makes the candidate the state. */
    public abstract void accept();

    final void evaluate(double time, double[] at, double[] rates) {
        system.evaluate(time, at, rates);
        evaluations++;
    }
}
