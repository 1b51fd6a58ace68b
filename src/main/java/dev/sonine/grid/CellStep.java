package dev.sonine.grid;

/**
 * One cell's way through a step, among the unknowns of {@link DecayModes}. Time runs from 0 to 1. It asks for the rates
 * at one point after another, so that the cells of a batch can share each evaluation.
 */
abstract class CellStep {
    /** What the round-off of the rates leaves in an unknown, per unit density. */
    static final double NOISE = 1e-14;

    /** The unknowns at the start, and their rates of decay. */
    final double[] start;

    final double[] decay;

    /** Where the rates are wanted next, and in the end the result. */
    final double[] trial;

    enum State {
        RUNNING,
        SOLVED,
        FAILED
    }

    CellStep(int size) {
        start = new double[size];
        decay = new double[size];
        trial = new double[size];
    }

    /** Sets the first trial. */
    abstract void begin();

    /** Takes the rates at the trial, which it may overwrite, and sets the next. */
    abstract State take(double[] rates);

    /** Sets the trial to the step of the linearised operator, which is stable whatever the state. */
    abstract void fallBack();
}
