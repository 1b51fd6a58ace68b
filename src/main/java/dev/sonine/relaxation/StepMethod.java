package dev.sonine.relaxation;

/** Which formula takes adaptive steps. */
public enum StepMethod {
    /** Explicit steps, until stiff ones would be far less work. */
    AUTO,
    /** Dormand and Prince's. */
    EXPLICIT,
    /** Radau IIA with the exact Jacobian, which is dense: for at most 3,000 unknowns, after the symmetry. */
    STIFF
}
