package dev.sonine.casefile;

import dev.sonine.casefile.toml.Section;
import dev.sonine.casefile.toml.Section.Range;
import dev.sonine.distribution.Start;
import dev.sonine.io.text.Numbers;
import dev.sonine.relaxation.Stepping;
import java.math.BigDecimal;

/** Reads {@code [time]}. Its keys are checked for every command, but only a run needs them. */
final class TimeReader {
    private static final int DEFAULT_OUTPUTS = 50;
    private static final double MAX_STEPS = 1e9;
    private static final double MAX_COLLISION_TIMES = 1e6;

    /** Intervals must be this far above the round-off of the times. */
    private static final double FINEST_INTERVAL = 1e-12;

    private final Section table;
    private final double start;
    private final double end;
    private final double outputEvery;
    private final double equilibriumTolerance;
    private final Stepping stepping;
    private final boolean correctsEquilibrium;
    private final boolean estimatesError;

    TimeReader(Section table, boolean needed) {
        this.table = table.allowing(
                "start",
                "end",
                "output_every",
                "step",
                "tolerance",
                "stop_at_equilibrium",
                "equilibrium_tolerance",
                "equilibrium_correction",
                "estimate_error");
        start = table.number("start", Range.ANY, 0);
        stepping = table.has("step")
                ? new Stepping.Fixed(table.number("step", Range.POSITIVE))
                : new Stepping.Adaptive(table.number(
                        "tolerance",
                        Range.from(1e-15, 0.01),
                        Stepping.adaptive().tolerance()));
        if (table.has("step") && table.has("tolerance")) {
            throw table.error("tolerance", "is for adaptive steps, but time.step fixes them; keep one of the two");
        }
        boolean stops = table.flag("stop_at_equilibrium");
        // Adaptive steps keep the state trembling at about their tolerance.
        double reachable =
                stepping instanceof Stepping.Adaptive adaptive ? Math.max(1e-6, 100 * adaptive.tolerance()) : 1e-6;
        equilibriumTolerance = stops ? table.number("equilibrium_tolerance", Range.from(1e-13, 1), reachable) : 0;
        end = table.has("end") || (needed && !stops) ? table.number("end", Range.ANY) : Double.POSITIVE_INFINITY;
        if (end < start && needed) {
            throw table.error("end", "must not be before time.start, which is " + Numbers.format(start));
        }
        outputEvery = table.has("output_every") ? table.number("output_every", Range.POSITIVE) : 0;
        correctsEquilibrium = table.flag("equilibrium_correction", true);
        estimatesError = table.flag("estimate_error", true);
        table.refuseUnread("a run without stop_at_equilibrium = true");
    }

    double bkwStart() {
        if (start < Start.EARLIEST_BKW_TIME) {
            throw table.error(
                    "start",
                    "must be at least 5.4978 for a bkw start, which is negative before then, not "
                            + Numbers.format(start));
        }
        return start;
    }

    /** Only the exact method has the correction. */
    void refuseCorrection() {
        if (correctsEquilibrium && table.has("equilibrium_correction")) {
            throw table.error(
                    "equilibrium_correction",
                    "is true, but the paper's method is never corrected; leave it out, or use the exact method");
        }
    }

    TimeSettings settings(double collisionTime) {
        double interval = outputEvery > 0 ? outputEvery : table.note("output_every", defaultInterval(collisionTime));
        TimeSettings settings = new TimeSettings(
                start,
                end,
                interval,
                outputEvery > 0,
                stepping,
                equilibriumTolerance,
                correctsEquilibrium,
                estimatesError);
        double latest = Math.max(Math.abs(start), Double.isFinite(end) ? Math.abs(end) : 0);
        if (Double.isFinite(end) && settings.outputs() > TimeSettings.MAX_OUTPUTS) {
            throw table.error(
                    "output_every",
                    "asks for " + above(settings.outputs(), TimeSettings.MAX_OUTPUTS) + " outputs, but the limit is "
                            + TimeSettings.MAX_OUTPUTS);
        }
        if (interval < FINEST_INTERVAL * latest) {
            throw table.error("output_every", "is lost in the round-off of times near " + Numbers.format(latest));
        }
        double span = equilibriumTolerance > 0 ? Math.min(end - start, interval) : end - start;
        if (stepping instanceof Stepping.Fixed fixed && span / fixed.step() > MAX_STEPS) {
            throw table.error(
                    "step",
                    "asks for " + above(Math.ceil(span / fixed.step()), MAX_STEPS) + " steps, but the limit is "
                            + Numbers.format(MAX_STEPS));
        }
        if (span / collisionTime > MAX_COLLISION_TIMES) {
            throw table.error(
                    "end",
                    "is " + above(span / collisionTime, MAX_COLLISION_TIMES) + " mean collision times of "
                            + Numbers.round(collisionTime, 3)
                            + " away, but the limit is 1e6; some tens reach equilibrium, so check the units of the times and of the density");
        }
        return settings;
    }

    /** A figure past a limit, with enough digits to show that it is. */
    private static String above(double value, double limit) {
        int digits = 3;
        while (Double.parseDouble(Numbers.round(value, digits)) <= limit) {
            digits++;
        }
        return Numbers.round(value, digits);
    }

    /** A whole number of fixed steps, so that the default never changes the step. */
    private double defaultInterval(double collisionTime) {
        boolean openEnded = equilibriumTolerance > 0 || end == start;
        double wanted = Double.parseDouble(
                Numbers.round(openEnded ? collisionTime : (end - start) / DEFAULT_OUTPUTS, openEnded ? 1 : 12));
        if (stepping instanceof Stepping.Fixed fixed) {
            double steps = Math.max(1, Math.ceil(wanted / fixed.step() - 1e-6));
            return BigDecimal.valueOf(fixed.step())
                    .multiply(BigDecimal.valueOf(steps))
                    .doubleValue();
        }
        return wanted;
    }
}
