package dev.sonine;

import dev.sonine.channel.Channel;
import dev.sonine.channel.ChannelConditions;
import dev.sonine.channel.ChannelSpec;
import dev.sonine.channel.SlipAndJump;
import dev.sonine.channel.Wall;
import dev.sonine.collision.MixtureOperator;
import dev.sonine.collision.MixtureSpec;
import dev.sonine.dense.Require;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.gas.Drive;
import dev.sonine.gas.Mixture;
import dev.sonine.grid.GridOperator;
import dev.sonine.grid.GridSpec;
import dev.sonine.grid.Velocities;
import dev.sonine.problem.Doubts;
import dev.sonine.problem.Goal;
import dev.sonine.problem.ServedGas;
import dev.sonine.relaxation.Frames;
import dev.sonine.shock.Shock;
import dev.sonine.shock.ShockSpec;
import dev.sonine.system.OrderSearch.Found;
import dev.sonine.system.Orders;
import dev.sonine.system.SteadyInputs;
import dev.sonine.transport.Drift;
import dev.sonine.transport.Transport;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A gas, and one way to each of its problems and operators. It has the command's defaults and gives the command's
 * results, each with its {@code order()}, {@code errorEstimate()} and {@code warnings()}.
 *
 * <p>Numbers are in SI units and kelvin, with densities in molecules per m³, unless the gas is a {@link Mixture}
 * without units. An instance is immutable and any thread may use it: a call that sets something returns a new one.
 */
public final class Sonine {
    private static final Goal USUAL = new Goal(Goal.DEFAULT_ORDER, OptionalDouble.empty());

    /** Empty for a gas that was given as a mixture. */
    private final List<String> names;

    private final Supply supply;
    private final List<Double> fractions;
    private final Goal goal;
    private final @Nullable ForkJoinPool pool;

    private Sonine(List<String> names, Supply supply, List<Double> fractions, Goal goal, @Nullable ForkJoinPool pool) {
        this.names = names;
        this.supply = supply;
        this.fractions = fractions;
        this.goal = goal;
        this.pool = pool;
    }

    /** One or more built-in gases, by name or formula, as variable soft spheres. Each name is also its gas's label. */
    public static Sonine of(String... gases) {
        List<String> names = Stream.of(gases).map(String::strip).toList();
        return new Sonine(names, Supply.named(names, "vss"), List.of(), USUAL, null);
    }

    /** Any gas. Its kernels from potentials and cross-sections must serve the temperatures of the problems. */
    public static Sonine of(Mixture mixture) {
        return new Sonine(List.of(), Supply.of(Objects.requireNonNull(mixture, "mixture")), List.of(), USUAL, null);
    }

    /**
     * The named gases as {@code "vss"}, {@code "vhs"} or {@code "hard-spheres"}, or with their ab initio
     * {@code "potential"}, which each problem tabulates for its own temperatures.
     */
    public Sonine model(String model) {
        if (names.isEmpty()) {
            throw new IllegalStateException("a model is for gases that are named; a Mixture has its own kernels");
        }
        return new Sonine(names, Supply.named(names, model), fractions, goal, pool);
    }

    /** With the potential of {@link #model} tabulated once, for this range. The operators need that. */
    public Sonine temperatures(double lowest, double highest) {
        return new Sonine(names, supply.fixed(lowest, highest), fractions, goal, pool);
    }

    /** With a mole fraction for each gas, in their order. Only the ratios count, and some may be zero. */
    public Sonine fractions(double... amounts) {
        int size = supply.masses().size();
        List<Double> scaled = SteadyInputs.fractions("a mixture", size, SteadyInputs.amounts(size, amounts));
        return new Sonine(names, supply, scaled, goal, pool);
    }

    /** At one order, in place of 16 or of a tolerance. */
    public Sonine order(int order) {
        return new Sonine(names, supply, fractions, new Goal(Basis.of(order).order(), OptionalDouble.empty()), pool);
    }

    /**
     * At the lowest of the orders 8, 12, … whose error estimate is within a tolerance from 1e-12 to 0.1. If none will
     * do, a result is that of the best, and has a warning.
     */
    public Sonine within(double tolerance) {
        if (!(tolerance >= Goal.LEAST_TOLERANCE && tolerance <= Goal.MOST_TOLERANCE)) {
            throw new IllegalArgumentException("the tolerance must be from 1e-12 to 0.1, not " + tolerance);
        }
        return new Sonine(names, supply, fractions, new Goal(Orders.FIRST_TRIED, OptionalDouble.of(tolerance)), pool);
    }

    /** With the work shared by a pool, in place of the calling thread alone. Results keep their bits. */
    public Sonine pool(ForkJoinPool threads) {
        return new Sonine(names, supply, fractions, goal, Objects.requireNonNull(threads, "pool"));
    }

    /** Viscosity, conductivity and diffusion. */
    public Transport transport(double temperature) {
        Mixture gas = gasAt(temperature);
        double[] amounts = amounts();
        List<String> warnings = new ArrayList<>(gases().warnings(temperature, temperature));
        IntStream.range(0, gas.size())
                .filter(a -> amounts[a] > 0)
                .forEach(a -> Doubts.aboutRelativity(gas, a, Frame.atRest(gas.variance(a, temperature)))
                        .ifPresent(warnings::add));
        return goal.transport(gas, temperature, amounts).warnedOf(warnings);
    }

    /** Slip and jump at a wall that accommodates fully. */
    public SlipAndJump walls(double temperature) {
        return walls(temperature, 1);
    }

    /** Slip and jump at a wall that sends this share of the molecules back diffusely, and mirrors the rest. */
    public SlipAndJump walls(double temperature, double accommodation) {
        if (!(accommodation >= Goal.LEAST_ACCOMMODATION)) {
            throw new IllegalArgumentException(
                    "slip and jump need an accommodation from 1e-4 to 1, not " + accommodation);
        }
        return goal.walls(gasAt(temperature), temperature, accommodation, amounts(), pool)
                .warnedOf(gases().warnings(temperature, temperature));
    }

    /**
     * The steady drift of a trace of the one charged gas through the others, which are at rest. Its own fraction does
     * not count.
     *
     * @param reducedField E/n: in SI units, in V m², of which a townsend is 1e-21
     * @throws dev.sonine.transport.DriftException if there is no steady state, or none is found
     */
    public SteadyDrift drift(double temperature, double reducedField) {
        Require.positive("the reduced field", reducedField);
        Mixture gas = gasAt(temperature);
        int[] charged =
                IntStream.range(0, gas.size()).filter(a -> gas.charge(a) != 0).toArray();
        if (charged.length != 1 || gas.size() == 1) {
            throw new IllegalArgumentException("a drift needs a Mixture of one charged gas and at least one neutral");
        }
        double[] others = fractions.isEmpty() && gas.size() == 2 ? new double[] {1, 1} : amounts();
        others[charged[0]] = 0;
        Found<Goal.Drifting> found =
                goal.drift(gas, charged[0], fractions(others).amounts(), temperature, reducedField);
        Drift drift = found.result().drift();
        List<String> warnings = new ArrayList<>();
        Doubts.aboutRelativity(
                        gas,
                        charged[0],
                        Maxwellian.of(found.result().ions().moments()).frame())
                .ifPresent(warnings::add);
        if (!(drift.errorEstimate() <= goal.bar())) {
            warnings.add(goal.aboutDrift(found.order(), drift.errorEstimate(), found.shortfall()));
        }
        return new SteadyDrift(
                drift.velocity(),
                drift.mobilityTimesDensity(),
                drift.meanEnergy(),
                drift.temperatureAlong(),
                drift.temperatureAcross(),
                found.order(),
                drift.errorEstimate(),
                List.copyOf(warnings));
    }

    /**
     * The normal shock that stands in a gas of this upstream density and temperature.
     *
     * @throws dev.sonine.shock.ShockException if it does not converge, or converges to a profile that cannot be right
     */
    public Shock shock(double mach, double density, double temperature) {
        Supply gases = gases();
        double hottest = ShockSpec.temperatureRange(mach, temperature, gases.masses(), amounts())
                .highest();
        ShockSpec spec = ShockSpec.of(gases.over(temperature, hottest), mach, density, temperature, amounts());
        return goal.shock(spec, Frames.AUTO, pool, _ -> {}).warnedOf(warnings(temperature, hottest, density));
    }

    /**
     * The steady flow between two walls, at a density that is the mean over the gap.
     *
     * @throws dev.sonine.channel.ChannelException if it does not converge, or converges to a profile that cannot be
     *     right
     */
    public Channel channel(double gap, double density, Wall first, Wall second) {
        return channel(gap, density, first, second, 0, ChannelConditions.NONE);
    }

    /** The same with a body force, and with gradients along the walls or an accommodation for each species. */
    public Channel channel(
            double gap, double density, Wall first, Wall second, double acceleration, ChannelConditions conditions) {
        Supply gases = gases();
        ChannelSpec spec = ChannelSpec.of(gases.masses(), gap, density, first, second, amounts())
                .withAcceleration(acceleration);
        ServedGas byWalls = ServedGas.forWalls(gases, spec.fractions(), List.of(first, second));
        ServedGas gas =
                byWalls.heatedTo(gases, spec.withMixture(byWalls.mixture()).expectedHottest(conditions));
        return goal.channel(spec.withMixture(gas.mixture()), conditions, pool, _ -> {})
                .warnedOf(warnings(gas.coldest(), gas.hottest(), density));
    }

    /** A uniform gas that starts as the sum of some populations. These give its composition. */
    public UniformGas evolve(Population... start) {
        return evolve(Drive.NONE, start);
    }

    /** The same from a list. */
    public UniformGas evolve(List<Population> start) {
        return evolve(start.toArray(Population[]::new));
    }

    /** The same in an electric field or a velocity gradient. */
    public UniformGas evolve(Drive drive, Population... start) {
        return new UniformGas(supply, goal, pool, drive, List.of(start));
    }

    /** The collision operator on a host's own velocities: one grid for all species, or one for each. Close it. */
    public GridOperator grid(Velocities... velocities) {
        GridSpec spec = velocities.length == 1
                ? GridSpec.of(mixture(), velocities[0], fixedOrder())
                : GridSpec.of(mixture(), List.of(velocities), fixedOrder());
        return pool == null ? GridOperator.of(spec) : GridOperator.of(spec, pool);
    }

    /** The collision operator on coefficients, whose frames hold {@code kT/m}. Close it. */
    public MixtureOperator operator() {
        MixtureSpec spec = new MixtureSpec(mixture(), Basis.of(fixedOrder()));
        return pool == null ? MixtureOperator.of(spec) : MixtureOperator.of(spec, pool);
    }

    /** The gas, for the classes behind this one. */
    public Mixture mixture() {
        if (supply.needsRange()) {
            throw new IllegalStateException("a potential needs a range here; call temperatures(lowest, highest) first");
        }
        return supply.masses();
    }

    private int fixedOrder() {
        if (goal.tolerance().isPresent()) {
            throw new IllegalStateException("an operator has no problem to choose its order by; call order(n) first");
        }
        return goal.order();
    }

    private double[] amounts() {
        if (fractions.isEmpty() && supply.masses().size() > 1) {
            throw new IllegalStateException(
                    supply.masses() + " needs a mole fraction for each gas; call fractions(...) first");
        }
        return fractions.isEmpty()
                ? new double[] {1}
                : fractions.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** For a steady problem. */
    private Supply gases() {
        return (goal.tolerance().isPresent() ? supply.trying(goal.order()) : supply)
                .with(a -> fractions.isEmpty() || fractions.get(a) > 0);
    }

    private Mixture gasAt(double temperature) {
        Require.positive("the temperature", temperature);
        return gases().over(temperature, temperature);
    }

    private List<String> warnings(double coldest, double hottest, double density) {
        List<String> warnings = new ArrayList<>(gases().warnings(coldest, hottest));
        Doubts.aboutDensity(supply.masses(), "the density", density).ifPresent(warnings::add);
        return warnings;
    }
}
