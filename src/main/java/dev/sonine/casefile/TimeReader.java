package dev.sonine.casefile;

import dev.sonine.casefile.toml.Section;
import dev.sonine.casefile.toml.Section.Range;
import dev.sonine.distribution.Start;
import dev.sonine.estimate.EstimatedRun;
import dev.sonine.io.text.Numbers;
import dev.sonine.relaxation.StepMethod;
import dev.sonine.relaxation.Stepping;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads {@code [time]}. Its keys are checked for every command, but only a run needs them. */
final class TimeReader {
    private static final int MAX_PER_DECADE = 1000;
    private static final double MAX_STEPS = 1e9;
    private static final double MAX_COLLISION_TIMES = 1e6;

    /** A mixture whose temperatures take this many collision times to even out has its rows spaced by that time. */
    private static final double SLOW = 20;

    /** Intervals must be this far above the round-off of the times. */
    private static final double FINEST_INTERVAL = 1e-12;

    private final Section table;
    private final double start;
    private final double end;
    private final @Nullable Outputs outputs;
    private final StepMethod method;
    private final double equilibriumTolerance;
    private final Stepping stepping;
    private final boolean correctsEquilibrium;
    private final boolean estimatesError;

    TimeReader(Section table, boolean needed) {
        this.table = table.allowing(
                "start",
                "end",
                "output_every",
                "outputs",
                "outputs_per_decade",
                "first_output",
                "method",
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
        method = StepMethod.valueOf(table.choiceOrFirst("method", List.of("auto", "explicit", "stiff"))
                .toUpperCase(Locale.ROOT));
        if (method == StepMethod.STIFF && table.has("step")) {
            throw table.error(
                    "method", "is stiff, whose steps are adaptive, but time.step fixes them; keep one of the two");
        }
        outputs = readOutputs();
        boolean stops = table.flag("stop_at_equilibrium");
        // Adaptive steps keep the state trembling at about their tolerance.
        double reachable =
                stepping instanceof Stepping.Adaptive adaptive ? Math.max(1e-6, 100 * adaptive.tolerance()) : 1e-6;
        equilibriumTolerance = stops ? table.number("equilibrium_tolerance", Range.from(1e-13, 1), reachable) : 0;
        if (outputs instanceof Outputs.Listed listed) {
            end = table.number("end", Range.ANY, listed.times().getLast());
        } else {
            end = table.has("end") || (needed && !stops) ? table.number("end", Range.ANY) : Double.POSITIVE_INFINITY;
        }
        if (end < start && needed) {
            throw table.error("end", "must not be before time.start, which is " + Numbers.format(start));
        }

        correctsEquilibrium = table.flag("equilibrium_correction", true);
        estimatesError = table.flag("estimate_error", true);
        table.refuseUnread("a run without stop_at_equilibrium = true");
    }

    /** Null if the case leaves them open. */
    private @Nullable Outputs readOutputs() {
        List<String> given = Stream.of("output_every", "outputs", "outputs_per_decade")
                .filter(table::has)
                .toList();
        if (given.size() > 1) {
            throw table.error(given.get(1), "and time." + given.get(0) + " both say when to write; keep one");
        }
        if (table.has("outputs_per_decade") != table.has("first_output")) {
            throw table.has("first_output")
                    ? table.error("first_output", "needs time.outputs_per_decade")
                    : table.error("first_output", "is missing: time.outputs_per_decade counts from it");
        }
        if (table.has("outputs_per_decade")) {
            double first = table.number(
                    "first_output", Range.above(start + FINEST_INTERVAL * Math.abs(start), Range.ANY.high()));
            return new Outputs.ByDecade(start, first, (int) table.integer("outputs_per_decade", 1, MAX_PER_DECADE));
        }
        if (table.has("outputs")) {
            return new Outputs.Listed(rising(table.numbers("outputs", Range.ANY)));
        }
        return given.isEmpty() ? null : new Outputs.Even(start, table.number("output_every", Range.POSITIVE));
    }

    private List<Double> rising(List<Double> times) {
        for (int i = 0; i < times.size(); i++) {
            if (i == 0 ? times.get(0) < start : times.get(i) <= times.get(i - 1)) {
                throw table.error(
                        "outputs",
                        "must rise from time.start, but " + Numbers.format(times.get(i)) + " follows "
                                + Numbers.format(i == 0 ? start : times.get(i - 1)));
            }
        }
        return times;
    }

    double start() {
        return start;
    }

    /** Infinite if the case leaves it open. */
    double end() {
        return end;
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

    void requireEstimate() {
        if (!estimatesError) {
            throw table.error("estimate_error", "is false, but basis.order = \"auto\" goes by the estimate");
        }
    }

    /** Only the exact method has the correction. */
    void refuseCorrection() {
        if (correctsEquilibrium && table.has("equilibrium_correction")) {
            throw table.error(
                    "equilibrium_correction",
                    "is true, but the paper's method is never corrected; leave it out, or use the exact method");
        }
    }

    /** @param slowestTime that in which the slowest pair of gases evens out its temperatures */
    TimeSettings settings(double collisionTime, double slowestTime) {
        Outputs rows = outputs != null
                ? outputs
                : new Outputs.Even(
                        start,
                        table.note(
                                "output_every",
                                defaultInterval(slowestTime > SLOW * collisionTime ? slowestTime / 2 : collisionTime)));
        TimeSettings settings = new TimeSettings(
                start,
                end,
                rows,
                outputs != null,
                stepping,
                method,
                equilibriumTolerance,
                correctsEquilibrium,
                estimatesError);
        if (rows instanceof Outputs.Even even) {
            checkInterval(even.interval());
        }
        checkLength(
                equilibriumTolerance > 0 ? settings.outputAfter(start) - start : end - start,
                collisionTime,
                slowestTime);
        return settings;
    }

    private void checkInterval(double interval) {
        double rows = 1 + Math.ceil((end - start) / interval - Outputs.SNAP);
        double latest = Math.max(Math.abs(start), Double.isFinite(end) ? Math.abs(end) : 0);
        if (Double.isFinite(end) && rows > TimeSettings.MAX_OUTPUTS) {
            throw table.error(
                    "output_every",
                    "asks for " + above(rows, TimeSettings.MAX_OUTPUTS) + " outputs, but the limit is "
                            + TimeSettings.MAX_OUTPUTS);
        }
        if (interval < FINEST_INTERVAL * latest) {
            throw table.error("output_every", "is lost in the round-off of times near " + Numbers.format(latest));
        }
    }

    private void checkLength(double span, double collisionTime, double slowestTime) {
        if (stepping instanceof Stepping.Fixed fixed && span / fixed.step() > MAX_STEPS) {
            throw table.error(
                    "step",
                    "asks for " + above(Math.ceil(span / fixed.step()), MAX_STEPS) + " steps, but the limit is "
                            + Numbers.format(MAX_STEPS));
        }
        // Only stiff steps get through a slow mixture without resolving each collision.
        boolean slow = slowestTime > SLOW * collisionTime
                && method != StepMethod.EXPLICIT
                && stepping instanceof Stepping.Adaptive;
        double unit = slow ? slowestTime : collisionTime;
        if (span / unit > MAX_COLLISION_TIMES) {
            throw table.error(
                    "end",
                    "is " + above(span / unit, MAX_COLLISION_TIMES)
                            + (slow ? " slowest relaxation times of " : " mean collision times of ")
                            + Numbers.round(unit, 3)
                            + " away, but the limit is 1e6; some tens reach equilibrium, so check the units of the times and of the density");
        }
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
    private double defaultInterval(double pace) {
        boolean openEnded = equilibriumTolerance > 0 || end == start;
        double wanted = Double.parseDouble(Numbers.round(
                openEnded && Double.isFinite(pace) ? pace : openEnded ? 1 : (end - start) / EstimatedRun.USUAL_OUTPUTS,
                openEnded ? 1 : 12));
        if (stepping instanceof Stepping.Fixed fixed) {
            double steps = Math.max(1, Math.ceil(wanted / fixed.step() - 1e-6));
            return BigDecimal.valueOf(fixed.step())
                    .multiply(BigDecimal.valueOf(steps))
                    .doubleValue();
        }
        return wanted;
    }
}
