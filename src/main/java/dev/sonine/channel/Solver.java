package dev.sonine.channel;

import dev.sonine.algorithm.MachineMemory;
import dev.sonine.channel.sweep.Anderson;
import dev.sonine.channel.sweep.GapMesh;
import dev.sonine.collision.MixtureSpec;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Symmetry;
import dev.sonine.flow.VelocityGrid;
import dev.sonine.gas.Mixture;
import dev.sonine.system.Orders;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Climbs from the first guess, through the order of the error estimate, to the one that was asked for. */
final class Solver {
    private static final double COMPANION_TOLERANCE = 1e-5;
    private static final double TOLERANCE = 1e-6;

    /**
     * A faint flow between smooth walls may stall in round-off. Below this that is accepted, and the estimate has it.
     */
    private static final double ROUND_OFF = 1e-4;

    /** A residual above this will not come back. */
    private static final double DIVERGED = 1e4;

    /** Below this, an accommodation is the likely cause of a failure. */
    private static final double LEAST_ACCOMMODATION = 1e-4;

    /** A Knudsen number at an end of the range may have been rounded on its way to a gap. */
    private static final double SLACK = 1e-9;

    private static final int SMALL_ORDER = 12;

    /** The flow at one order, and the residual that is left in it. */
    record Solution(SweptFlow profile, double residual) {}

    /**
     * The solutions of the two orders.
     *
     * @param layers for molecules, those of a low order with the spec's layers and with one more
     */
    record Pair(Solution companion, Solution top, @Nullable Pair layers) {
        int order() {
            return top.profile.setting.basis.order();
        }

        /** The estimate of one figure's relative error. */
        double errorOf(ToDoubleFunction<SweptFlow> figure) {
            return Accuracy.extrapolated(changeOf(figure), order()) + (layers == null ? 0 : layers.changeOf(figure));
        }

        private double changeOf(ToDoubleFunction<SweptFlow> figure) {
            return Math.abs(figure.applyAsDouble(companion.profile) / figure.applyAsDouble(top.profile) - 1);
        }
    }

    final ChannelSpec spec;
    final ChannelConditions conditions;
    final Gradients gradients;
    final GapMesh mesh;
    private final double knudsen;

    /** Refuses what is out of range or cannot fit. */
    Solver(ChannelSpec given, ChannelConditions conditions) {
        spec = conditions.appliedTo(given);
        this.conditions = conditions;
        knudsen = spec.knudsen();
        if (!(knudsen >= ChannelSpec.MIN_KNUDSEN * (1 - SLACK) && knudsen <= ChannelSpec.MAX_KNUDSEN * (1 + SLACK))) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "the Knudsen number is %.3g, but must be from 0.001 to 1000; change the gap or the density, or %s",
                    knudsen,
                    knudsen < 1 ? "use the Navier-Stokes equations with slip" : "take the flow as free of collisions"));
        }
        mesh = new GapMesh(spec.gap(), knudsen * spec.gap());
        gradients = new Gradients(spec, conditions, knudsen);
        checkMemory();
    }

    private void checkMemory() {
        Basis basis = Basis.of(spec.order()).with(Symmetry.MIRROR);
        long species = spec.presentSpecies().count();
        // Up to three arrays of values, and about one more for the faces, ν and the low modes.
        long values = 4L * VelocityGrid.of(basis, Frame.atRest(1)).size();
        long modes = spec.presentSpecies()
                .mapToLong(a -> spec.mixture().basis(a, basis).size())
                .sum();
        long need = Double.BYTES * (species * values + 2 * modes * (2 * Anderson.DEPTH + 10)) * mesh.nodes();
        MachineMemory.require("a channel of order " + spec.order() + " with " + species + " species", need, 0);
    }

    Pair climb(@Nullable ForkJoinPool pool, Consumer<ChannelProgress> progress) {
        int lower = Orders.companionOf(spec.order());
        int layers = spec.mixture().internalOrder();
        Solution companion = solve(
                lower,
                layers,
                new FirstGuess(spec, conditions, knudsen)::at,
                COMPANION_TOLERANCE,
                pool == null || isColdStart(pool, lower) ? null : pool,
                progress);
        Solution top = solve(spec.order(), layers, companion.profile()::at, TOLERANCE, pool, progress);
        if (spec.meanRotation() == 0) {
            return new Pair(companion, top, null);
        }
        // What a layer changes hardly depends on the order. If there is no room for one more, one less stands in.
        Solution plain = layers < mostLayers(lower) ? companion : top;
        int order = plain.profile().setting.basis.order();
        int other = layers < mostLayers(order) ? layers + 1 : mostLayers(order) - 1;
        Solution varied = solve(order, other, plain.profile()::at, COMPANION_TOLERANCE, pool, progress);
        return new Pair(companion, top, new Pair(varied, plain, null));
    }

    /**
     * Until the JIT has compiled the vector kernels, more threads only take its cores. A pool that has started no
     * thread yet is the sign of that, so a small first solution leaves it alone, which on two cores saves a fifth of a
     * cold call.
     */
    private static boolean isColdStart(ForkJoinPool pool, int order) {
        return pool.getPoolSize() == 0 && order <= SMALL_ORDER;
    }

    /** From the same flow, solved up to the companion order. */
    Pair climbFrom(Pair below, @Nullable ForkJoinPool pool, Consumer<ChannelProgress> progress) {
        Solution top =
                solve(spec.order(), spec.mixture().internalOrder(), below.top.profile()::at, TOLERANCE, pool, progress);
        return new Pair(below.top, top, below.layers);
    }

    /** The last layer must hold a flux and a stress, or nothing would carry it in a dense gas. */
    private static int mostLayers(int order) {
        return Math.min(order / 2 - 1, Mixture.MAX_INTERNAL_ORDER);
    }

    private Solution solve(
            int order,
            int layers,
            DoubleFunction<List<Distribution>> start,
            double usualTolerance,
            @Nullable ForkJoinPool pool,
            Consumer<ChannelProgress> progress) {
        // The fluxes shrink with the accommodation, and the tolerance follows them as far as round-off allows.
        double tolerance = usualTolerance * Math.clamp(10 * spec.leastAccommodation(), 0.01, 1);
        ChannelSetup setting =
                new ChannelSetup(spec.withInternalOrder(Math.clamp(layers, 1, mostLayers(order))), this, order, start);
        try (CellCollisions collisions =
                new CellCollisions(new MixtureSpec(setting.spec.mixture(), setting.basis), pool)) {
            Iteration iteration = new Iteration(setting, start, collisions, knudsen, pool);
            double best = Double.POSITIVE_INFINITY;
            int lastHalved = 0;
            for (int sweep = 1; ; sweep++) {
                double residual = iteration.step(tolerance, DIVERGED);
                progress.accept(new ChannelProgress(order, mesh.cells(), sweep, residual));
                if (residual < best / 2) {
                    best = residual;
                    lastHalved = sweep;
                }
                if (residual <= tolerance || (residual <= ROUND_OFF && sweep - lastHalved > Anderson.DEPTH)) {
                    SweptFlow profile = iteration.profile();
                    if (!profile.isPhysical()) {
                        throw failure(order, "has a density or a temperature that is not positive", "");
                    }
                    return new Solution(profile, residual);
                }
                if (!(residual < DIVERGED)) {
                    throw failure(order, "diverged", "");
                }
                if (sweep == spec.maxSweeps()) {
                    throw failure(
                            order,
                            String.format(
                                    Locale.ROOT, "did not converge in %d sweeps, with %.2g left,", sweep, residual),
                            "allow more sweeps, or ");
                }
            }
        }
    }

    private ChannelException failure(int order, String what, String remedy) {
        String role = order == spec.order() ? "" : ", which estimates the error of order " + spec.order();
        return new ChannelException(
                subject(spec) + " " + what + " at order " + order + role + "; " + remedy + advice(spec, gradients));
    }

    static String subject(ChannelSpec spec) {
        return String.format(Locale.ROOT, "the flow at Kn = %.3g", spec.knudsen());
    }

    static String advice(ChannelSpec spec, Gradients gradients) {
        if (gradients.strength > Accuracy.WEAK) {
            return "lower the gradients";
        }
        if (spec.kick() > Accuracy.STRONGEST_KICK) {
            return String.format(
                    Locale.ROOT,
                    "lower the acceleration, which adds %.2g thermal speeds to a slow molecule between two collisions",
                    spec.kick());
        }
        if (spec.leastAccommodation() < LEAST_ACCOMMODATION) {
            return "raise the accommodation, or make it 0, since so little passes the wall that round-off shows";
        }
        int higher = Math.min(spec.order() + 2 * Orders.GAP, Basis.MAX_ORDER);
        return (higher > spec.order() ? "raise the order, say to " + higher + ", or " : "")
                + "drive the gas less far from equilibrium";
    }
}
