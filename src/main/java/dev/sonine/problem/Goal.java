package dev.sonine.problem;

import dev.sonine.channel.Channel;
import dev.sonine.channel.ChannelConditions;
import dev.sonine.channel.ChannelProgress;
import dev.sonine.channel.ChannelSpec;
import dev.sonine.channel.SlipAndJump;
import dev.sonine.channel.ThermalSlip;
import dev.sonine.channel.WallCoefficients;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.gas.Mixture;
import dev.sonine.io.text.Numbers;
import dev.sonine.relaxation.Frames;
import dev.sonine.shock.Shock;
import dev.sonine.shock.ShockMethod;
import dev.sonine.shock.ShockProgress;
import dev.sonine.shock.ShockSpec;
import dev.sonine.system.DriftBalance;
import dev.sonine.system.OrderSearch;
import dev.sonine.system.OrderSearch.Found;
import dev.sonine.system.OrderSearch.Trial;
import dev.sonine.system.Orders;
import dev.sonine.transport.Drift;
import dev.sonine.transport.Swarm;
import dev.sonine.transport.Transport;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** An order, or a tolerance that chooses it, and how each steady problem is solved to that goal. */
public record Goal(int order, OptionalDouble tolerance) {
    public static final int DEFAULT_ORDER = 16;
    public static final double LEAST_TOLERANCE = 1e-12;
    public static final double MOST_TOLERANCE = 0.1;

    /** Below this so little passes a wall that round-off shows in its slip and jump. */
    public static final double LEAST_ACCOMMODATION = 1e-4;

    /** An estimate of slip and jump above this gets a warning, as a channel's does. */
    private static final double DOUBTFUL_AT_WALLS = 0.01;

    /** The search for a drift's order ends here, since a field then takes seconds. */
    private static final int HIGHEST_FOR_DRIFTS = 40;

    public record Drifting(Drift drift, Distribution ions) {}

    /** The error above which a uniform gas is warned. */
    public double bar() {
        return Math.min(Orders.DOUBTFUL, tolerance.orElse(1));
    }

    public Transport transport(Mixture gas, double temperature, double[] amounts) {
        return tolerance.isPresent()
                ? Transport.within(tolerance.getAsDouble(), gas, temperature, amounts)
                : Transport.of(gas, order, temperature, amounts);
    }

    public Shock shock(ShockSpec spec, Frames frames, @Nullable ForkJoinPool pool, Consumer<ShockProgress> progress) {
        ShockMethod fixed = ShockMethod.fixed().in(frames);
        ShockMethod method = tolerance.isPresent() ? fixed.within(tolerance.getAsDouble()) : fixed;
        ShockSpec highest = spec.withOrder(tolerance.isPresent() ? Basis.MAX_ORDER : order);
        return pool == null ? Shock.solve(highest, method, progress) : Shock.solve(highest, method, pool, progress);
    }

    public Channel channel(
            ChannelSpec spec,
            ChannelConditions conditions,
            @Nullable ForkJoinPool pool,
            Consumer<ChannelProgress> progress) {
        return tolerance.isPresent()
                ? Channel.within(
                        tolerance.getAsDouble(),
                        spec.withOrder(ChannelSpec.HIGHEST_SEARCHED),
                        conditions,
                        pool,
                        progress)
                : Channel.solve(spec.withOrder(order), conditions, pool, progress);
    }

    public SlipAndJump walls(
            Mixture gas, double temperature, double accommodation, double[] amounts, @Nullable ForkJoinPool pool) {
        SlipAndJump found = tolerance.isPresent()
                ? new SlipAndJump(
                        WallCoefficients.within(
                                tolerance.getAsDouble(), pool, gas, temperature, accommodation, amounts),
                        ThermalSlip.within(tolerance.getAsDouble(), pool, gas, temperature, accommodation, amounts),
                        List.of())
                : new SlipAndJump(
                        WallCoefficients.of(pool, gas, order, temperature, accommodation, amounts),
                        ThermalSlip.of(pool, gas, order, temperature, accommodation, amounts),
                        List.of());
        double estimate = found.errorEstimate();
        if (estimate <= tolerance.orElse(DOUBTFUL_AT_WALLS)) {
            return found;
        }
        return found.warnedOf(List.of("for slip and jump, "
                + (tolerance.isPresent()
                        ? Orders.shortfall(tolerance.getAsDouble(), found.order(), estimate)
                        : "the error estimate reaches " + Numbers.round(estimate, 2) + "; raise basis.order")));
    }

    /** The fractions are over the density of the gas, which the ions are no part of. */
    public Found<Drifting> drift(Mixture gas, int ion, double[] fractions, double temperature, double field) {
        IntFunction<Trial<Drifting>> solver = tried -> {
            try (Swarm swarm = Swarm.of(gas, ion, tried, temperature, fractions)) {
                Drift drift = swarm.at(field);
                return new Trial<>(new Drifting(drift, swarm.distribution()), drift.errorEstimate());
            }
        };
        return tolerance.isEmpty() || new DriftBalance(gas, ion, fractions, temperature, field).runsAway()
                ? new Found<>(order, solver.apply(order).result(), "")
                : new OrderSearch(tolerance.getAsDouble(), HIGHEST_FOR_DRIFTS).run(solver);
    }

    /** The warning for a drift whose estimate is above the {@link #bar}. */
    public String aboutDrift(int reached, double estimate, String shortfall) {
        String higher = reached < Basis.MAX_ORDER ? "try a higher basis.order" : "no higher order is offered";
        return "the error "
                + (Double.isFinite(estimate)
                        ? "estimate is " + Numbers.round(estimate, 2)
                        : "is unknown and may be large")
                + "; "
                + (tolerance.isEmpty()
                        ? higher
                        : shortfall.isEmpty()
                                ? "try a lower basis.tolerance"
                                : "no order reaches basis.tolerance, since " + shortfall);
    }
}
