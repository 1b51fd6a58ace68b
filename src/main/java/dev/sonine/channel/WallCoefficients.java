package dev.sonine.channel;

import dev.sonine.distribution.Distribution;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.gas.Rotation;
import dev.sonine.transport.Transport;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The lengths by which a slow flow's straight profiles miss a wall's velocity and temperature. Their unit is {@code μ
 * v₀ / p}, with {@code v₀ = √(2kT/m)} for the mean mass.
 *
 * @param slip the viscous slip coefficient
 * @param jump the temperature jump coefficient
 * @param slipError its error estimate, as a share of it
 * @param jumpError likewise
 * @param order that of the channel that gave them
 */
@SuppressWarnings("exports") // Callers need not see Nullable.
public record WallCoefficients(double slip, double jump, double slipError, double jumpError, int order) {
    /** Wide enough that neither wall feels the other's Knudsen layer. */
    private static final double KNUDSEN = 0.02;

    /** Of that Knudsen number, for molecules. */
    private static final double LEAST_SHARE = 0.1;

    /** Of the thermal speed and of the temperature. Both flows are then linear, and do not feel each other. */
    static final double DRIVE = 1e-4;

    /**
     * On the calling thread.
     *
     * @deprecated Use {@link dev.sonine.Sonine#walls Sonine.walls}.
     */
    @Deprecated
    public static WallCoefficients of(
            Mixture mixture, int order, double temperature, double accommodation, double... fractions) {
        return solve(wideChannel(mixture, order, temperature, accommodation, fractions), null);
    }

    /**
     * Solves a wide channel, on the calling thread if the pool is null. One gas needs no fractions.
     *
     * @throws ChannelException if it does not converge
     */
    public static WallCoefficients of(
            @Nullable ForkJoinPool pool,
            Mixture mixture,
            int order,
            double temperature,
            double accommodation,
            double... fractions) {
        return solve(wideChannel(mixture, order, temperature, accommodation, fractions), pool);
    }

    /** At the lowest of the orders 8, 12, … 32 whose estimates are within a tolerance, or else at the best. */
    public static WallCoefficients within(
            double tolerance,
            @Nullable ForkJoinPool pool,
            Mixture mixture,
            double temperature,
            double accommodation,
            double... fractions) {
        ChannelSpec spec = wideChannel(mixture, ChannelSpec.HIGHEST_SEARCHED, temperature, accommodation, fractions);
        return of(Search.within(
                tolerance, spec, ChannelConditions.NONE, pair -> of(pair).errorEstimate(), pool, _ -> {}));
    }

    /** The larger of the two. */
    public double errorEstimate() {
        return Math.max(slipError, jumpError);
    }

    /** Rotation that is hard to change makes a layer that is wider, by the root of the collisions that it takes. */
    private static double shareForRotation(Mixture mixture) {
        return IntStream.range(0, mixture.size())
                .mapToObj(mixture::rotation)
                .filter(rotation -> rotation.activeDegrees() > 0)
                .mapToDouble(rotation ->
                        Math.clamp(Math.sqrt(rotation.probability() / Rotation.USUAL_PROBABILITY), LEAST_SHARE, 1))
                .min()
                .orElse(1);
    }

    /** A channel in which each wall stands as if alone. */
    static ChannelSpec atRest(
            Mixture mixture, int order, double temperature, double accommodation, double[] fractions) {
        Wall still = new Wall(temperature, 0, accommodation);
        if (accommodation == 0) {
            throw new IllegalArgumentException("slip and jump are infinite at a wall with no accommodation");
        }
        return ChannelSpec.of(mixture, 1, 1, still, still, fractions)
                .withKnudsen(KNUDSEN)
                .withOrder(order);
    }

    private static ChannelSpec wideChannel(
            Mixture mixture, int order, double temperature, double accommodation, double[] fractions) {
        ChannelSpec spec = atRest(mixture, order, temperature, accommodation, fractions);
        return spec.withWalls(
                        new Wall(temperature * (1 - DRIVE), -DRIVE * spec.thermalSpeed(), accommodation),
                        new Wall(temperature * (1 + DRIVE), DRIVE * spec.thermalSpeed(), accommodation))
                .withKnudsen(KNUDSEN * shareForRotation(mixture));
    }

    private static WallCoefficients solve(ChannelSpec spec, @Nullable ForkJoinPool pool) {
        return of(new Solver(spec, ChannelConditions.NONE).climb(pool, _ -> {}));
    }

    private static WallCoefficients of(Solver.Pair pair) {
        return new WallCoefficients(
                slipOf(pair.top().profile()),
                jumpOf(pair.top().profile()),
                pair.errorOf(WallCoefficients::slipOf),
                pair.errorOf(WallCoefficients::jumpOf),
                pair.order());
    }

    private static double slipOf(SweptFlow profile) {
        ChannelSpec spec = profile.setting.spec;
        Transport transport = profile.setting.transport();
        double shear = spec.first().velocity() - spec.second().velocity();
        double stress = profile.moments(spec.gap() / 2).stress(0, 1);
        return excess(transport.viscosity() * shear / stress, spec, transport);
    }

    /** Frozen rotation carries heat of its own from wall to wall. It is no part of the conductivity, or of the jump. */
    private static double jumpOf(SweptFlow profile) {
        ChannelSpec spec = profile.setting.spec;
        Transport transport = profile.setting.transport();
        List<Distribution> centre = profile.at(spec.gap() / 2);
        double frozen = spec.presentSpecies()
                .filter(a -> spec.mixture().rotation(a).activeDegrees() == 0)
                .mapToDouble(
                        a -> spec.mixture().mass(a) * centre.get(a).moments().rotationalHeatFlux(0))
                .sum();
        double heat = MixtureMoments.of(spec.mixture(), centre).heatFlux(0) - frozen;
        double heating = spec.first().temperature() - spec.second().temperature();
        return excess(transport.conductivity() * heating / heat, spec, transport);
    }

    /** The fluxes are those of Navier and Stokes in a gap that is wider by a length at each wall. */
    private static double excess(double widerGap, ChannelSpec spec, Transport transport) {
        return (widerGap - spec.gap()) / (2 * transport.viscosity() * spec.thermalSpeed() / spec.pressure());
    }
}
