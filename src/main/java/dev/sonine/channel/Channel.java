package dev.sonine.channel;

import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Moments;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.system.FinalState;
import dev.sonine.system.Orders;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A solved steady flow between two plates, in the mixture's units. x runs along axis 0, from the first wall to the
 * second. Immutable.
 */
// Its annotation would be a dependency. Callers need not see Nullable.
@SuppressWarnings({"InlineMeSuggester", "exports"})
public final class Channel {
    /** How {@link ChannelSpec#meanFreePath} is defined. */
    public static final String MEAN_FREE_PATH_DEFINITION =
            "16 mu / (5 n sqrt(2 pi m k T)) at the mean density and the accommodating walls' mean temperature, with the"
                    + " mean mass m and the first Chapman-Enskog viscosity mu; for one gas of hard spheres,"
                    + " 1 / (sqrt(2) pi d^2 n)";

    private static final int TABLE_ROWS = 200;

    private final SweptFlow profile;
    private final ChannelSpec spec;
    private final double residual;
    private final Accuracy accuracy;
    private final List<String> warnings;

    private Channel(Solver.Pair pair, double tolerance) {
        profile = pair.top().profile();
        spec = profile.setting.spec;
        residual = pair.top().residual();
        accuracy = new Accuracy(pair);
        List<String> found = new ArrayList<>(accuracy.judge());
        if (accuracy.estimate > tolerance) {
            found.add(Orders.shortfall(tolerance, spec.order(), accuracy.estimate)
                    + "; the search stops where it has no prospect, so raise the tolerance, or give an order");
        }
        warnings = List.copyOf(found);
    }

    private Channel(Channel same, List<String> warnings) {
        profile = same.profile;
        spec = same.spec;
        residual = same.residual;
        accuracy = same.accuracy;
        this.warnings = warnings;
    }

    private Channel(Solver.Pair pair) {
        this(pair, Double.POSITIVE_INFINITY);
    }

    /**
     * With no conditions.
     *
     * @deprecated Use {@link dev.sonine.Sonine#channel Sonine.channel}, or pass {@link ChannelConditions}.
     */
    @Deprecated
    public static Channel solve(ChannelSpec spec) {
        return solve(spec, _ -> {});
    }

    /**
     * The same with progress.
     *
     * @deprecated Use {@link dev.sonine.Sonine#channel Sonine.channel}, or pass {@link ChannelConditions}.
     */
    @Deprecated
    public static Channel solve(ChannelSpec spec, Consumer<ChannelProgress> progress) {
        return solve(spec, ChannelConditions.NONE, null, progress);
    }

    /**
     * The same with a pool.
     *
     * @deprecated Use {@link dev.sonine.Sonine#channel Sonine.channel}, or pass {@link ChannelConditions}.
     */
    @Deprecated
    public static Channel solve(ChannelSpec spec, ForkJoinPool pool, Consumer<ChannelProgress> progress) {
        return solve(spec, ChannelConditions.NONE, Objects.requireNonNull(pool, "pool"), progress);
    }

    /**
     * Solves a flow on the calling thread. The conditions add gradients, or an accommodation for each species.
     *
     * @throws ChannelException if it does not converge, or converges to a profile that cannot be right
     * @throws IllegalArgumentException if {@link #check} refuses it, or a kernel does not serve its temperatures
     */
    public static Channel solve(ChannelSpec spec, ChannelConditions conditions) {
        return solve(spec, conditions, null, _ -> {});
    }

    /**
     * The same with a pool or null, for the same bits. {@code progress} follows each sweep, and may throw to cancel.
     */
    public static Channel solve(
            ChannelSpec spec,
            ChannelConditions conditions,
            @Nullable ForkJoinPool pool,
            Consumer<ChannelProgress> progress) {
        return new Channel(new Solver(spec, conditions).climb(pool, progress));
    }

    /**
     * Searches for the order with no conditions.
     *
     * @deprecated Use {@link dev.sonine.Sonine#channel Sonine.channel}, or pass {@link ChannelConditions}.
     */
    @Deprecated
    public static Channel within(double tolerance, ChannelSpec spec, Consumer<ChannelProgress> progress) {
        return within(tolerance, spec, ChannelConditions.NONE, null, progress);
    }

    /**
     * The same with a pool.
     *
     * @deprecated Use {@link dev.sonine.Sonine#channel Sonine.channel}, or pass {@link ChannelConditions}.
     */
    @Deprecated
    public static Channel within(
            double tolerance, ChannelSpec spec, ForkJoinPool pool, Consumer<ChannelProgress> progress) {
        return within(tolerance, spec, ChannelConditions.NONE, Objects.requireNonNull(pool, "pool"), progress);
    }

    /**
     * Takes the lowest of the orders 8, 12, … whose error estimate is within a tolerance. If none up to the spec's will
     * do, the best is kept, with a warning.
     */
    public static Channel within(
            double tolerance,
            ChannelSpec spec,
            ChannelConditions conditions,
            @Nullable ForkJoinPool pool,
            Consumer<ChannelProgress> progress) {
        return new Channel(
                Search.within(tolerance, spec, conditions, pair -> new Channel(pair).errorEstimate(), pool, progress),
                tolerance);
    }

    /**
     * Tells at once whether a flow will be tried.
     *
     * @throws IllegalArgumentException if its Knudsen number is out of range, or it cannot fit in memory
     */
    public static void check(ChannelSpec spec) {
        check(spec, ChannelConditions.NONE);
    }

    /** Also refuses conditions that do not suit the spec, such as gradients between walls of two temperatures. */
    public static void check(ChannelSpec spec, ChannelConditions conditions) {
        var _ = new Solver(spec, conditions);
    }

    /** What was solved. A wall that tells the species apart has the mean of their accommodations. */
    public ChannelSpec spec() {
        return spec;
    }

    /** The highest polynomial degree in velocity. */
    public int order() {
        return spec.order();
    }

    /** More than 200 rising x for a table, from wall to wall and closest at the walls. */
    public double[] positions() {
        return profile.setting.mesh.samples(Math.ceilDiv(TABLE_ROWS, cells()));
    }

    /** The whole gas at any x in the gap. */
    public MixtureMoments at(double x) {
        return profile.moments(inside(x));
    }

    /** One species, as if it were alone. Nothing but its density is a number if it is absent. */
    public MixtureMoments at(double x, int species) {
        return MixtureMoments.of(
                spec.mixture(),
                FinalState.alone(
                        profile.at(inside(x)),
                        List.of(Objects.checkIndex(species, spec.mixture().size()))));
    }

    /** A species' expansion at any x in the gap. Its moments are exact, but it smooths the jump of f near a wall. */
    public Distribution distribution(double x, int species) {
        return profile.at(inside(x)).get(species);
    }

    /** f of a species that is present, at the first wall (0) or the second (1). */
    public WallDistribution atWall(int wall, int species) {
        return profile.atWall(Objects.checkIndex(wall, 2), species);
    }

    /** The integral over x of a quantity of the whole gas, between two places in the gap. */
    public double integral(ToDoubleFunction<MixtureMoments> quantity, double from, double to) {
        return inside(from) <= inside(to)
                ? profile.integral(quantity, from, to)
                : -profile.integral(quantity, to, from);
    }

    private double inside(double x) {
        if (!(x >= 0 && x <= spec.gap())) {
            throw new IllegalArgumentException("x must be from 0 to the gap, " + spec.gap() + ", not " + x);
        }
        return x;
    }

    /** The stress 12 at the first wall: the momentum that it gives the gas. With no force it is the same at any x. */
    public double shearStress() {
        return at(0).stress(0, 1);
    }

    /** The heat and the work that the first wall gives the gas. With no force this flux is the same at any x. */
    public double energyFlux() {
        return SweptFlow.energyFlux(at(0));
    }

    /** The mass that flows along the walls in a unit of time, for a unit of their width. */
    public double massFlow() {
        return profile.integral(gas -> profile.massDensity(gas) * gas.velocity(1), 0, spec.gap());
    }

    /** One species' part of that. */
    public double massFlow(int species) {
        return spec.mixture().mass(species) * numberFlow(species, 0);
    }

    /** A species' molecules that pass an observer who moves along the walls. */
    double numberFlow(int species, double observer) {
        return spec.fractions().get(species) == 0
                ? 0
                : profile.integralOf(
                        x -> {
                            Moments own = distribution(x, species).moments();
                            return own.density() * (own.velocity(1) - observer);
                        },
                        0,
                        spec.gap());
    }

    /**
     * The heat that flows along the walls, likewise. Each species' heat flux is taken about its own velocity, which
     * leaves out the enthalpy that diffusion carries.
     */
    public double heatFlow() {
        return profile.integralOf(x -> profile.heatAlong(a -> distribution(x, a).moments()), 0, spec.gap());
    }

    /** The flows without units. Empty unless gradients drive the gas, and nothing else does. */
    public Optional<FlowRates> rates() {
        double gradient = spec.gap() * profile.setting.gradients.leading();
        return gradient == 0 || spec.isPushed() ? Optional.empty() : Optional.of(FlowRates.of(this, gradient));
    }

    /**
     * The largest relative error, as a mean over the gap, of the shear stress, the heat flux, and each species'
     * velocity, density and temperature. It comes from the change since the order four below.
     */
    public double errorEstimate() {
        return accuracy.estimate;
    }

    /** The same for the shear stress and the heat flux across the gap alone, which in a thin gas are far better. */
    public double fluxErrorEstimate() {
        return accuracy.fluxEstimate;
    }

    /** The correction that is left, as a share of the departure from equilibrium. */
    public double residual() {
        return residual;
    }

    /** The largest relative change of the fluxes of momentum and energy across the gap, beyond the force's part. */
    public double fluxDrift() {
        return accuracy.fluxDrift();
    }

    /** The number of cells of the mesh. */
    public int cells() {
        return profile.setting.mesh.cells();
    }

    /** Why the flow may be wrong, and what to change. Empty for a resolved one. */
    public List<String> warnings() {
        return warnings;
    }

    /** The same flow with more warnings, ahead of its own. */
    public Channel warnedOf(List<String> more) {
        return new Channel(this, Stream.concat(more.stream(), warnings.stream()).toList());
    }
}
