package dev.sonine.shock;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.distribution.Start;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A solved steady normal shock, in the mixture's units. The gas flows towards rising x, and x is zero where the total
 * density is half way. Immutable.
 */
@SuppressWarnings("InlineMeSuggester") // Its annotation would be a dependency.
public final class Shock {
    /** How {@link #meanFreePath} is defined. */
    public static final String MEAN_FREE_PATH_DEFINITION =
            "16 mu / (5 n sqrt(2 pi m k T)) upstream, with the mean mass m"
                    + " and the first Chapman-Enskog viscosity mu; for one gas of hard spheres, 1 / (sqrt(2) pi d^2 n)";

    private static final int TABLE_ROWS = 600;

    /**
     * The largest value of a quantity.
     *
     * @param x where it is reached, which is far downstream for a quantity that only rises
     * @param value the value there
     */
    public record Peak(double x, double value) {}

    private final ShockSetup setting;
    private final ShockSpec spec;
    private final Solution solution;
    private final Rung top;
    private final double[] positions;
    private final List<String> warnings;

    private Shock(Rung top, Function<double[], List<String>> warningsAt) {
        solution = top.solution();
        setting = solution.setting;
        spec = setting.spec.withOrder(top.order());
        this.top = top;
        positions = Arrays.stream(solution.mesh.samples(Math.ceilDiv(TABLE_ROWS, solution.mesh.cells())))
                .map(x -> x * setting.meanFreePath)
                .toArray();
        warnings = warningsAt.apply(positions);
    }

    /**
     * With the {@linkplain ShockMethod#fixed fixed} method.
     *
     * @deprecated Use {@link dev.sonine.Sonine#shock Sonine.shock}, which gives a heavy species its own frame, or pass
     *     a {@link ShockMethod}.
     */
    @Deprecated
    public static Shock solve(ShockSpec spec) {
        return solve(spec, _ -> {});
    }

    /**
     * The same with progress.
     *
     * @deprecated Use {@link dev.sonine.Sonine#shock Sonine.shock}, which gives a heavy species its own frame, or pass
     *     a {@link ShockMethod}.
     */
    @Deprecated
    public static Shock solve(ShockSpec spec, Consumer<ShockProgress> progress) {
        return solve(spec, ShockMethod.fixed(), progress);
    }

    /**
     * The same with a pool.
     *
     * @deprecated Use {@link dev.sonine.Sonine#shock Sonine.shock}, which gives a heavy species its own frame, or pass
     *     a {@link ShockMethod}.
     */
    @Deprecated
    public static Shock solve(ShockSpec spec, ForkJoinPool pool, Consumer<ShockProgress> progress) {
        return solve(spec, ShockMethod.fixed(), pool, progress);
    }

    /**
     * Solves a shock on the calling thread, and calls {@code progress} after every step, which may throw to cancel.
     *
     * @throws ShockException if it does not converge, or converges to a profile that cannot be right
     * @throws IllegalArgumentException if it cannot fit in memory, or a kernel does not serve its temperatures
     */
    public static Shock solve(ShockSpec spec, ShockMethod method, Consumer<ShockProgress> progress) {
        return climb(spec, method, null, progress);
    }

    /** The same with a pool, which gives the same bits. */
    public static Shock solve(ShockSpec spec, ShockMethod method, ForkJoinPool pool, Consumer<ShockProgress> progress) {
        return climb(spec, method, pool, progress);
    }

    private static Shock climb(
            ShockSpec spec, ShockMethod method, @Nullable ForkJoinPool pool, Consumer<ShockProgress> progress) {
        Ladder ladder = new Ladder(new ShockSetup(spec, method.frames), pool, progress);
        Rung top = method.tolerance.isPresent() ? ladder.search(method.tolerance.getAsDouble()) : ladder.climb();
        return new Shock(top, positions -> new Verdict(top, positions).warnings(method));
    }

    /**
     * Tells at once whether a shock can fit on the smallest mesh.
     *
     * @throws IllegalArgumentException if it cannot, with the memory that it needs
     */
    public static void checkMemory(ShockSpec spec, int threads) {
        ShockMemory.check(spec, spec.order(), ShockMesh.graded(1, 1).cells(), threads);
    }

    /** What was solved, with the order that was picked. */
    public ShockSpec spec() {
        return spec;
    }

    /** The highest polynomial degree in velocity. */
    public int order() {
        return spec.order();
    }

    /** The gas far ahead of the shock. */
    public FlowState upstream() {
        return equilibrium(1, setting.jump.inflow(), 1);
    }

    /** The gas far behind it, by the Rankine–Hugoniot conditions. */
    public FlowState downstream() {
        return equilibrium(setting.jump.compression(), setting.jump.outflow(), setting.jump.heating());
    }

    private FlowState equilibrium(double density, double velocity, double temperature) {
        double kelvin = spec.temperature() * temperature;
        return new FlowState(spec.density() * density, setting.speed * velocity, kelvin, kelvin, 0);
    }

    /** At least 600 rising x for a table. They cover both tails, include zero and are closest where most changes. */
    public double[] positions() {
        return positions.clone();
    }

    private double[] stateAt(double x) {
        if (Double.isNaN(x)) {
            throw new IllegalArgumentException("x must be a number, not NaN");
        }
        return solution.at(x / setting.meanFreePath);
    }

    /** The whole gas at any x, about its mass-averaged velocity. */
    public FlowState at(double x) {
        return solution.flow(stateAt(x), _ -> true);
    }

    /** One species at any x, about its own velocity. An absent one has the whole gas's velocity and temperatures. */
    public FlowState at(double x, int species) {
        int member = memberOf(species);
        return member < 0 ? absent(at(x)) : solution.flow(stateAt(x), counted -> counted == member);
    }

    /** The temperature of the rotation of all molecules together at any x, which is NaN if none is present. */
    public double rotationalTemperature(double x) {
        return solution.moments(stateAt(x), _ -> true).rotationalTemperature();
    }

    /** That of one species, which must be a molecule. An absent one has the temperature of the whole gas's motion. */
    public double rotationalTemperature(double x, int species) {
        int member = memberOf(species);
        if (spec.mixture().rotation(species).degrees() == 0) {
            throw new IllegalArgumentException(
                    spec.mixture().label(species) + " is an atom, and has no rotational temperature");
        }
        return member < 0
                ? at(x).temperature()
                : solution.moments(stateAt(x), counted -> counted == member).rotationalTemperature();
    }

    private static FlowState absent(FlowState gas) {
        return new FlowState(0, gas.velocity(), gas.temperatureAlong(), gas.temperatureAcross(), 0);
    }

    private int memberOf(int species) {
        return Arrays.binarySearch(
                setting.members, Objects.checkIndex(species, spec.mixture().size()));
    }

    /**
     * A species' distribution at any x, with the flow along the first axis. Its values are read
     * {@linkplain Distribution#around around} that one of the {@link #endMaxwellians} which the series holds worse.
     */
    public Distribution distribution(double x, int species) {
        int member = memberOf(species);
        double[] state = stateAt(x);
        Basis basis = spec.mixture().basis(species, Basis.of(spec.order()));
        if (member < 0) {
            return Start.empty().project(basis, setting.frame(species));
        }
        Distribution f = solution.distribution(state, member, basis);
        return f.around(Collections.max(
                endMaxwellians(x, species),
                Comparator.comparingDouble(end -> Distribution.of(basis, f.frame(), end.coefficients(basis, f.frame()))
                        .spectrum()[basis.order()])));
    }

    /**
     * The upstream and the downstream Maxwellian of a species, in the amounts that make up its density at x. Both are
     * narrow or off-centre in the shock's frame, so f is drawn best as these two plus the series of what is left.
     */
    public List<Maxwellian> endMaxwellians(double x, int species) {
        Jump jump = setting.jump;
        double ahead = spec.density() * spec.fractions().get(species);
        double compression = ahead > 0 ? at(x, species).density() / ahead : 1;
        double passed = Math.clamp((compression - 1) / (jump.compression() - 1), 0, 1);
        return List.of(
                new Maxwellian((1 - passed) * ahead, setting.frame(species, jump.inflow(), 1)),
                new Maxwellian(
                        passed * jump.compression() * ahead, setting.frame(species, jump.outflow(), jump.heating())));
    }

    /** The upstream mean free path, as {@link #MEAN_FREE_PATH_DEFINITION} has it. */
    public double meanFreePath() {
        return setting.meanFreePath;
    }

    /** The jump in total density over its steepest slope. */
    public double thickness() {
        return meanFreePath() / inverseThickness();
    }

    /** The upstream mean free path over the {@link #thickness}. */
    public double inverseThickness() {
        double step = 1e-3 * setting.viscousWidth * setting.meanFreePath;
        Peak steepest = largest(x -> setting.densityOffset(solution.gas, stateAt(x + step))
                - setting.densityOffset(solution.gas, stateAt(x - step)));
        return steepest.value / (2 * step) * setting.meanFreePath;
    }

    /** The peak of a quantity of the whole gas, such as {@code FlowState::temperatureAlong}. */
    public Peak peak(ToDoubleFunction<FlowState> quantity) {
        return largest(x -> quantity.applyAsDouble(at(x)));
    }

    /** The peak of a quantity of one species. */
    public Peak peak(ToDoubleFunction<FlowState> quantity, int species) {
        return largest(x -> quantity.applyAsDouble(at(x, species)));
    }

    private Peak largest(DoubleUnaryOperator function) {
        double[] values = Arrays.stream(positions).map(function).toArray();
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            best = values[i] > values[best] ? i : best;
        }
        double low = positions[Math.max(0, best - 1)];
        double high = positions[Math.min(values.length - 1, best + 1)];
        for (int round = 0; round < 30; round++) {
            double third = (high - low) / 3;
            if (function.applyAsDouble(low + third) < function.applyAsDouble(high - third)) {
                low += third;
            } else {
                high -= third;
            }
        }
        return new Peak(low, function.applyAsDouble(low));
    }

    /**
     * The largest error in any species' density, velocity, T11, T22 or rotational temperature, as a share of that
     * quantity's jump. It is the change from the order four below, doubled above Mach 4, or the error of the transport
     * coefficients at either end if that is larger and a kernel is no power law; plus the mesh's error, and for
     * molecules the change that one more layer makes at a low order.
     */
    public double errorEstimate() {
        return top.errorEstimate();
    }

    /** The same in one species alone, without the transport coefficients; zero for an absent one. */
    public double errorEstimate(int species) {
        int member = memberOf(species);
        return member < 0 ? 0 : top.errorOf(member);
    }

    /** The frame that a species is expanded in, at every x. */
    public Frame frame(int species) {
        return setting.frame(Objects.checkIndex(species, spec.mixture().size()));
    }

    /** The root mean square of the Newton correction that is left, as a share of the jump in the coefficients. */
    public double residual() {
        return solution.residual;
    }

    /** The speed at which the discrete shock would creep downstream. It is zero on an endless domain. */
    public double driftSpeed() {
        return solution.drift * setting.speed;
    }

    /** The number of cells that the mesh ended with. */
    public int cells() {
        return solution.mesh.cells();
    }

    /** Why the profile may be wrong, and what to change. Empty for a resolved shock. */
    public List<String> warnings() {
        return warnings;
    }

    /** The same shock with more warnings, ahead of its own. */
    public Shock warnedOf(List<String> more) {
        return new Shock(
                top, _ -> Stream.concat(more.stream(), warnings.stream()).toList());
    }
}
