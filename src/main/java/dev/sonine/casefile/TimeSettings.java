package dev.sonine.casefile;

import dev.sonine.relaxation.StepMethod;
import dev.sonine.relaxation.Stepping;

/**
 * When a run starts, writes and stops.
 *
 * @param end infinite if only equilibrium stops the run
 * @param outputsAreGiven whether the case says when to write
 * @param equilibriumTolerance the distance from equilibrium at which to stop, or 0 to go on to the end
 * @param correctsEquilibrium whether the exact method gets the equilibrium correction
 */
public record TimeSettings(
        double start,
        double end,
        Outputs outputs,
        boolean outputsAreGiven,
        Stepping stepping,
        StepMethod method,
        double equilibriumTolerance,
        boolean correctsEquilibrium,
        boolean estimatesError) {
    public static final int MAX_OUTPUTS = 1_000_000;

    /** The interval between even outputs, or 0 for others. */
    public double outputEvery() {
        return outputs instanceof Outputs.Even even ? even.interval() : 0;
    }

    /** With a stored run's {@link #outputEvery}, unless the case has its own outputs. */
    public TimeSettings withOutputEvery(double interval) {
        return outputsAreGiven
                ? this
                : new TimeSettings(
                        start,
                        end,
                        new Outputs.Even(start, interval),
                        false,
                        stepping,
                        method,
                        equilibriumTolerance,
                        correctsEquilibrium,
                        estimatesError);
    }

    /** The first output time after a time before the end. */
    public double outputAfter(double time) {
        double next = outputs.after(time);
        return next >= end || next >= end - Outputs.SNAP * (outputEvery() > 0 ? outputEvery() : next - time)
                ? end
                : next;
    }
}
