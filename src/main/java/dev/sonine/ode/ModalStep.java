package dev.sonine.ode;

/**
 * One step of a system whose unknowns each decay at a rate of their own, but for a remainder. Time runs from 0 to 1. It
 * asks for the rates at one point after another, so that the cells of a batch can share each evaluation.
 */
public abstract class ModalStep {
    /** What the round-off of the rates leaves in an unknown, per unit density. */
    static final double NOISE = 1e-14;

    /** The unknowns at the start, and their rates of decay. */
    public final double[] start;

    public final double[] decay;

    /** Where the rates are wanted next, and in the end the result. */
    public final double[] trial;

    public enum State {
        RUNNING,
        SOLVED,
        FAILED
    }

    ModalStep(int size) {
        start = new double[size];
        decay = new double[size];
        trial = new double[size];
    }

    /** Sets the first trial. */
    public abstract void begin();

    /** Takes the rates at the trial, which it may overwrite, and sets the next. */
    public abstract State take(double[] rates);

    /** Sets the trial to the step of the linearised operator, which is stable whatever the state. */
    public abstract void fallBack();
}
