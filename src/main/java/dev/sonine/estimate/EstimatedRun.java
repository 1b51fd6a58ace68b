package dev.sonine.estimate;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.relaxation.Evolution;
import dev.sonine.system.Orders;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An evolution beside its {@link Companion}, which together tell its error (docs/reference/accuracy.md). */
public final class EstimatedRun implements AutoCloseable {
    /** The error is looked at this often on the way, unless the caller says when. */
    public static final int USUAL_OUTPUTS = 50;

    /** A frame that stays holds little of a gas that is this much hotter. */
    private static final double OUTGROWN = 1.4;

    private final RunSetup setup;
    private final Evolution evolution;
    private final @Nullable Companion companion;
    private final double[] probed;

    /** By species, over all times that were looked at. */
    private final double[] largest;

    private double tolerance = Double.POSITIVE_INFINITY;
    private String shortfall = "";

    private EstimatedRun(RunSetup setup, Evolution evolution, Optional<Supplier<Companion>> companion) {
        this.setup = setup;
        this.evolution = evolution;
        largest = new double[setup.mixture().size()];
        try {
            probed = companion.isPresent() ? Probe.errors(setup) : largest.clone();
            this.companion = companion.map(Supplier::get).orElse(null);
        } catch (RuntimeException | OutOfMemoryError e) {
            evolution.close();
            throw e;
        }
    }

    /** Without {@code estimates} it has no companion, and its estimate is 0. */
    public static EstimatedRun start(RunSetup setup, boolean estimates, @Nullable ForkJoinPool pool) {
        return new EstimatedRun(
                setup,
                setup.begin(pool),
                estimates ? Optional.of(() -> Companion.start(setup, pool)) : Optional.empty());
    }

    public static EstimatedRun resume(
            RunSetup setup, Evolution.Snapshot state, Optional<CompanionState> companion, @Nullable ForkJoinPool pool) {
        return new EstimatedRun(
                setup,
                setup.builder(setup.mixture(), pool).resume(state),
                companion.map(stored -> () -> Companion.resume(setup, stored, pool)));
    }

    public RunSetup setup() {
        return setup;
    }

    public Evolution evolution() {
        return evolution;
    }

    public int order() {
        return setup.order();
    }

    /** Nothing for a run without an estimate. */
    public OptionalInt companionOrder() {
        return companion == null ? OptionalInt.empty() : OptionalInt.of(companion.order());
    }

    public Optional<CompanionState> companionState() {
        return Optional.ofNullable(companion).map(Companion::state);
    }

    /**
     * Takes one step, or returns false if there is none left. The companion follows only once the run stands at the
     * target, so it is never past the run's time.
     */
    public boolean stepTowards(double target) {
        if (evolution.time() < target) {
            evolution.stepTowards(target);
        } else if (companion != null && companion.isBefore(target)) {
            companion.stepTowards(target);
        } else {
            return false;
        }
        return true;
    }

    /** Goes to a time and estimates the error on the way, but stops at the first estimate above a bar. */
    public EstimatedRun advanceTo(double target, double bar) {
        evolution.checkStepTo(target);
        double from = evolution.time();
        estimate();
        for (int output = 1; output <= USUAL_OUTPUTS && errorEstimate() <= bar; output++) {
            while (stepTowards(output == USUAL_OUTPUTS ? target : from + (target - from) * output / USUAL_OUTPUTS)) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException("the run was interrupted at t = " + evolution.time());
                }
            }
            estimate();
        }
        return this;
    }

    /** The error of each species at a target that has been reached; infinite once the companion has failed. */
    public double[] estimate() {
        double[] errors = new double[largest.length];
        if (companion != null && companion.failure().isPresent()) {
            setup.start().present().forEach(a -> errors[a] = Double.POSITIVE_INFINITY);
        } else if (companion != null) {
            List<Distribution> species = evolution.species();
            List<Distribution> others = companion.species();
            double[] changes =
                    ScaledMoments.changes(species, others, setup.drive().acts());
            if (setup.drive().acts()) {
                Response response = new Response(setup, species, evolution.time());
                setup.start().present().forEach(a -> changes[a] = Math.max(changes[a], response.error(a, others)));
            }
            boolean hasCollided = evolution.time() > setup.startTime();
            Arrays.setAll(errors, a -> hasCollided ? Math.max(changes[a], probed[a]) : changes[a]);
        }
        recall(errors);
        return errors;
    }

    /** Counts estimates by species that were made before the run was resumed. */
    public void recall(double[] errors) {
        Arrays.setAll(largest, a -> Math.max(largest[a], errors[a]));
    }

    /** Says that a search chose its order, and why the search gave up, if it did. */
    public EstimatedRun chosenFor(double searchTolerance, String searchShortfall) {
        tolerance = searchTolerance;
        shortfall = searchShortfall;
        return this;
    }

    /** The largest so far. */
    public double errorEstimate() {
        return Arrays.stream(largest).max().orElseThrow();
    }

    private boolean isProbes() {
        return errorEstimate() > 0
                && errorEstimate() == Arrays.stream(probed).max().orElseThrow();
    }

    /** What the estimate compares, and with what. */
    public String compared() {
        return isProbes()
                ? "the transport coefficients, against order " + Basis.MAX_ORDER
                : (largest.length > 1 ? "each gas's " : "") + moments() + " and m4, against order "
                        + companionOrder().orElseThrow()
                        + (setup.mixture().hasMolecules() ? " with one more layer" : "");
    }

    private String moments() {
        return (setup.drive().acts() ? "response to the drive, " : "")
                + (largest.length > 1 || setup.drive().acts() ? "velocity, temperature, " : "")
                + (setup.mixture().hasMolecules() ? "T_rot, " : "") + "stress, heat flux";
    }

    /** Nothing, or why the result may be wrong and what to change. */
    public List<String> warnings() {
        double estimate = errorEstimate();
        if (companion == null || estimate <= Math.min(tolerance, Orders.DOUBTFUL)) {
            return List.of();
        }
        if (estimate > tolerance) {
            return List.of(Orders.shortfall(tolerance, order(), estimate)
                    + (shortfall.isEmpty() ? "" : "; " + shortfall)
                    + (estimate > Orders.DOUBTFUL ? "; " + cause(companion) : ""));
        }
        return List.of(
                (Double.isFinite(estimate) ? String.format(Locale.ROOT, "the error estimate is %.2g: ", estimate) : "")
                        + cause(companion) + "; " + advice());
    }

    private String cause(Companion other) {
        String gas = largest.length > 1
                ? " of " + setup.mixture().label(setup.start().worst(a -> largest[a]))
                : "";
        if (Double.isInfinite(errorEstimate())) {
            return "the error is unknown and may be large, since the companion run at order " + other.order() + " "
                    + other.failure().orElse("has moments that no gas can have");
        }
        return isProbes()
                ? "the cross-sections" + gas + " are too rough for order " + order()
                        + ", whose transport coefficients differ by that much from order " + Basis.MAX_ORDER + "'s"
                : moments() + " or m4" + gas + " differ by that much from order " + other.order();
    }

    private String advice() {
        if (Response.ROUND_OFF > Orders.DOUBTFUL * setup.weakestResponse()) {
            return "so weak a response is lost in round-off, but it is linear: use a stronger drive, and scale the result";
        }
        List<Distribution> species = evolution.species();
        double heated = MixtureMoments.of(setup.mixture(), species).temperature();
        if (setup.drive().acts()
                && !evolution.hasOwnFrames()
                && heated
                        > OUTGROWN
                                * setup.mixture()
                                        .temperature(
                                                0, species.getFirst().frame().temperature())) {
            return String.format(
                    Locale.ROOT, "the gas has outgrown its frame, so set basis.temperature = %.3g", heated);
        }
        if (Double.isFinite(tolerance)) {
            return "lower basis.tolerance";
        }
        int likely = Orders.advised(order(), errorEstimate());
        if (setup.drive().acts() && Double.isFinite(errorEstimate())) {
            // The error of a response may fall only with the square of the order.
            double needed = order() * Math.sqrt(Math.min(1, errorEstimate()) / Orders.DOUBTFUL);
            likely = Math.max(likely, Orders.GAP * (int) (needed / Orders.GAP + 1));
        }
        String higher = order() == Basis.MAX_ORDER
                ? "no higher order is offered"
                : "try basis.order = " + Math.min(likely, Basis.MAX_ORDER);
        // A driven gas may need the frame that it was given.
        return (setup.drive().acts() ? higher : setup.start().finer(higher))
                + (likely > Basis.MAX_ORDER && order() < Basis.MAX_ORDER ? ", though even that may fall short" : "")
                + (setup.mixture().hasMolecules() ? "; if that does not help, raise basis.internal_order" : "");
    }

    @Override
    public void close() {
        evolution.close();
        if (companion != null) {
            companion.close();
        }
    }
}
