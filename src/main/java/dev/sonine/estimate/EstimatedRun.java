package dev.sonine.estimate;

import dev.sonine.distribution.Distribution;
import dev.sonine.relaxation.Evolution;
import dev.sonine.system.Orders;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An evolution beside its {@link Companion}, which together tell its error (docs/reference/accuracy.md). */
public final class EstimatedRun implements AutoCloseable {
    /** The error is looked at this often on the way, unless the caller says when. */
    public static final int USUAL_OUTPUTS = 50;

    private final RunSetup setup;
    private final Evolution evolution;
    private final @Nullable Companion companion;
    private final double[] probed;

    /** By species, over all times that were looked at. */
    private final double[] largest;

    /** The times at which a call that stopped early had yet to look, so that the next goes on with the same steps. */
    private final Deque<Double> ahead = new ArrayDeque<>();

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
        if (target > setup.end()) {
            setup.refuseFastBeam(target);
        }
        if (ahead.isEmpty() || ahead.getLast() != target) {
            double from = evolution.time();
            // A short leg of a long way gets its share of the looks.
            int outputs = (int) Math.ceil(USUAL_OUTPUTS * ((target - from) / (target - setup.startTime())));
            ahead.clear();
            IntStream.range(1, outputs).forEach(output -> ahead.add(from + (target - from) * output / outputs));
            ahead.add(target);
        }
        estimate();
        for (; !ahead.isEmpty() && errorEstimate() <= bar; ahead.removeFirst()) {
            while (stepTowards(ahead.getFirst())) {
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

    /** What the estimate compares, and with what. */
    public String compared() {
        return wording(Objects.requireNonNull(companion)).compared();
    }

    /** Nothing, or why the result may be wrong and what to change. */
    public List<String> warnings() {
        return companion == null || errorEstimate() <= Math.min(tolerance, Orders.DOUBTFUL)
                ? List.of()
                : List.of(wording(companion).warning(tolerance, shortfall));
    }

    private Wording wording(Companion other) {
        int worst = setup.start().worst(a -> largest[a]);
        return new Wording(
                setup, evolution, other, errorEstimate(), worst, probed[worst] > 0 && largest[worst] == probed[worst]);
    }

    @Override
    public void close() {
        evolution.close();
        if (companion != null) {
            companion.close();
        }
    }
}
