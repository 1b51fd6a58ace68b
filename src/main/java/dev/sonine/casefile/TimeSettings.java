package dev.sonine.casefile;

import dev.sonine.relaxation.Stepping;
import java.math.BigDecimal;

/**
 * When a run starts, writes and stops.
 *
 * @param end infinite if only equilibrium stops the run
 * @param equilibriumTolerance the residual at which to stop, or 0 to go on to the end
 * @param correctsEquilibrium whether the exact method gets the equilibrium correction
 */
public record TimeSettings(
        double start,
        double end,
        double outputEvery,
        boolean outputEveryIsGiven,
        Stepping stepping,
        double equilibriumTolerance,
        boolean correctsEquilibrium,
        boolean estimatesError) {
    public static final int MAX_OUTPUTS = 1_000_000;

    /** An output this close to the end, as a share of the interval, is the end. */
    private static final double SNAP = 1e-9;

    public TimeSettings withOutputEvery(double interval) {
        return new TimeSettings(
                start,
                end,
                interval,
                outputEveryIsGiven,
                stepping,
                equilibriumTolerance,
                correctsEquilibrium,
                estimatesError);
    }

    /** The first output time after a time before the end. Sums are decimal, so 5.5 + 3 × 0.1 is 5.8. */
    public double outputAfter(double time) {
        long count = Math.max(0, (long) ((time - start) / outputEvery) - 1);
        double next;
        do {
            count++;
            next = BigDecimal.valueOf(outputEvery)
                    .multiply(BigDecimal.valueOf(count))
                    .add(BigDecimal.valueOf(start))
                    .doubleValue();
        } while (next <= time + SNAP * outputEvery);
        return next >= end - SNAP * outputEvery ? end : next;
    }

    /** The rows of a run that reaches a finite end. */
    public double outputs() {
        return 1 + Math.ceil((end - start) / outputEvery - SNAP);
    }
}
