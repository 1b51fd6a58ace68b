package dev.sonine.ode;

/** Chooses the next adaptive step from the error of the last, which is given as a multiple of the tolerance. */
public final class StepController {
    /** The error estimate of Dormand–Prince 5(4) grows with the fifth power of the step. */
    private static final double ERROR_EXPONENT = -1.0 / 5;

    /** Aims a little short, since a rejected step is wasted whole. */
    private static final double SAFETY = 0.9;

    private static final double MIN_FACTOR = 0.2;
    private static final double MAX_FACTOR = 5;

    private StepController() {}

    /** An error of NaN stands for an attempt that overflowed. */
    public static boolean accepts(double error) {
        return error <= 1;
    }

    /**
     * The step to try next.
     *
     * @param proposed the step that was proposed last
     * @param taken the step that was tried, which may have been cut to land on a given time
     */
    public static double next(double proposed, double taken, double error) {
        double factor = Double.isNaN(error)
                ? MIN_FACTOR
                : Math.clamp(SAFETY * Math.pow(error, ERROR_EXPONENT), MIN_FACTOR, MAX_FACTOR);
        if (!accepts(error)) {
            return factor * Math.min(taken, proposed);
        }
        // A step that was cut short says nothing against the longer one.
        return factor >= 1 ? Math.max(proposed, factor * taken) : factor * taken;
    }
}
