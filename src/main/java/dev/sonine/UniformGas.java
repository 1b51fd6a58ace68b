package dev.sonine;

import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.distribution.Start;
import dev.sonine.estimate.EstimatedRun;
import dev.sonine.estimate.Initial;
import dev.sonine.estimate.RunSearch;
import dev.sonine.estimate.RunSetup;
import dev.sonine.gas.Drive;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.problem.Doubts;
import dev.sonine.problem.Goal;
import dev.sonine.problem.ServedGas;
import dev.sonine.relaxation.DivergenceException;
import dev.sonine.system.FinalState;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A uniform gas on its way from time 0, with an estimate of its error. One thread uses it at a time. Closing it frees
 * its operators at once, and leaves its results readable; otherwise the garbage collector frees them.
 */
public final class UniformGas implements AutoCloseable {
    private static final Cleaner CLEANER = Cleaner.create();

    private final Supply gases;
    private final Goal goal;
    private final @Nullable ForkJoinPool pool;
    private final Drive drive;
    private final List<Start> starts;
    private final Set<Integer> backgrounds = new TreeSet<>();
    private final Map<Integer, ServedGas> served = new HashMap<>();

    /** Null until it is first asked for, since a search needs the time to reach. */
    private @Nullable EstimatedRun run;

    private Cleaner.Cleanable release = () -> {};
    private boolean isClosed;

    UniformGas(Supply gases, Goal goal, @Nullable ForkJoinPool pool, Drive drive, List<Population> populations) {
        Mixture masses = gases.masses();
        if (populations.isEmpty()) {
            throw new IllegalArgumentException("a gas needs at least one population to evolve from");
        }
        starts = new ArrayList<>(Collections.nCopies(masses.size(), Start.empty()));
        Set<Integer> present = new TreeSet<>();
        for (Population part : populations) {
            int a = part.speciesIn(masses);
            if (!present.add(a) && part.isHeld != backgrounds.contains(a)) {
                throw new IllegalArgumentException("hold all populations of " + masses.label(a) + ", or none");
            }
            if (part.isHeld) {
                backgrounds.add(a);
            }
            starts.set(a, starts.get(a).plus(part.start.apply(masses, a)));
        }
        this.gases = gases.with(present::contains);
        this.goal = goal;
        this.pool = pool;
        this.drive = Objects.requireNonNull(drive, "drive");
    }

    private RunSetup setup(int order, double end) {
        Supply layered = goal.tolerance().isPresent() ? gases.trying(order) : gases;
        RunSetup setup = RunSetup.of(layered.masses(), order, starts, backgrounds, drive, end);
        ServedGas gas = ServedGas.forStart(layered, setup.start(), true)
                .heated(layered, setup.start(), backgrounds, drive, end);
        served.put(order, gas);
        return setup.with(gas.mixture());
    }

    /**
     * Goes on to a later time. With a tolerance it starts again at a higher order if the estimate passes that.
     *
     * @throws DivergenceException if the order cannot hold the gas
     */
    public UniformGas advanceTo(double time) {
        if (isClosed) {
            throw new IllegalStateException("the gas is closed");
        }
        if (!(time >= time()) || !Double.isFinite(time)) {
            throw new IllegalArgumentException("the time must be finite and at least " + time() + ", not " + time);
        }
        try {
            if (run == null || !goesOn(run, time)) {
                startTowards(time);
            }
            return this;
        } finally {
            Reference.reachabilityFence(this);
        }
    }

    /** Kernels that were built for a drive's heating up to one time may not serve a later one. */
    private boolean goesOn(EstimatedRun begun, double time) {
        if (time() == 0 || (drive.acts() && gases.needsRange())) {
            return false;
        }
        double tolerance = goal.tolerance().orElse(Double.POSITIVE_INFINITY);
        double bar = begun.errorEstimate() <= tolerance ? tolerance : Double.POSITIVE_INFINITY;
        try {
            return begun.advanceTo(time, bar).errorEstimate() <= bar;
        } catch (DivergenceException e) {
            if (Double.isInfinite(bar)) {
                throw e;
            }
            return false;
        }
    }

    private void startTowards(double time) {
        EstimatedRun next = goal.tolerance().isPresent()
                ? RunSearch.within(goal.tolerance().getAsDouble(), order -> setup(order, time), pool, _ -> {})
                : EstimatedRun.start(setup(goal.order(), time), true, pool);
        release.clean();
        release = CLEANER.register(this, next::close);
        run = next;
        if (goal.tolerance().isEmpty()) {
            next.advanceTo(time, Double.POSITIVE_INFINITY);
        }
    }

    private EstimatedRun run() {
        return Objects.requireNonNull(run != null ? run : advanceTo(0).run);
    }

    /** The time reached. */
    public double time() {
        return run == null ? 0 : run.evolution().time();
    }

    /** The moments of the whole gas now, with temperatures in K if it has units. */
    public MixtureMoments moments() {
        return MixtureMoments.of(run().setup().mixture(), species());
    }

    /** Those of one gas of a mixture, as if it were alone. */
    public MixtureMoments moments(String gas) {
        Mixture mixture = run().setup().mixture();
        return MixtureMoments.of(mixture, FinalState.alone(species(), List.of(mixture.indexOf(gas))));
    }

    /** The distribution of each species now. A temperature inside a {@link Distribution} is {@code kT/m}. */
    public List<Distribution> species() {
        return run().evolution().species();
    }

    /** The highest polynomial degree in velocity. */
    public int order() {
        return run().order();
    }

    /** The largest error of the scaled moments on the way so far. */
    public double errorEstimate() {
        return run().errorEstimate();
    }

    /** Why the results may be wrong, and what to change. Empty for a resolved gas. */
    public List<String> warnings() {
        Initial start = run().setup().start();
        ServedGas gas = Objects.requireNonNull(served.get(order()));
        List<String> warnings = new ArrayList<>(gases.warnings(gas.coldest(), gas.hottest()));
        Doubts.aboutDensity(
                        gas.mixture(),
                        "the density",
                        MixtureMoments.of(gas.mixture(), start.species()).density())
                .ifPresent(warnings::add);
        Doubts.aboutTail(gas.mixture(), start).ifPresent(warnings::add);
        warnings.addAll(run().warnings());
        List<Distribution> now = species();
        double[] negativities = new double[now.size()];
        for (int a : start.present()) {
            negativities[a] = now.get(a).diagnostics().negativity();
            Stream.of(now.get(a).moments(), start.species().get(a).moments())
                    .filter(own -> own.temperature() > 0)
                    .flatMap(own -> Doubts.aboutRelativity(
                            gas.mixture(), a, Maxwellian.of(own).frame())
                            .stream())
                    .findFirst()
                    .ifPresent(warnings::add);
        }
        Doubts.aboutNegativity(gas.mixture(), start, negativities).ifPresent(warnings::add);
        return List.copyOf(warnings);
    }

    /** Frees the operators' memory. */
    @Override
    public void close() {
        isClosed = true;
        release.clean();
    }
}
