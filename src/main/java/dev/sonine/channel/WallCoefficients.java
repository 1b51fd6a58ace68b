package dev.sonine.channel;

import dev.sonine.channel.sweep.ArrayLoops;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.gas.Rotation;
import dev.sonine.transport.Transport;
import java.util.Arrays;
import java.util.Objects;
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
public record WallCoefficients(double slip, double jump, double slipError, double jumpError, int order) {
    /** Wide enough that neither wall feels the other's Knudsen layer. */
    private static final double KNUDSEN = 0.02;

    /** Of that Knudsen number, for molecules. */
    private static final double LEAST_SHARE = 0.1;

    /** Of the thermal speed and of the temperature. Both flows are then linear, and do not feel each other. */
    private static final double DRIVE = 1e-4;

    /**
     * Solves a wide channel on the calling thread. One gas needs no fractions.
     *
     * @throws ChannelException if it does not converge
     */
    public static WallCoefficients of(
            Mixture mixture, int order, double temperature, double accommodation, double... fractions) {
        return solve(wideChannel(mixture, order, temperature, accommodation, fractions), null);
    }

    /** Shares the work with a pool, and gives the same bits. */
    public static WallCoefficients of(
            ForkJoinPool pool,
            Mixture mixture,
            int order,
            double temperature,
            double accommodation,
            double... fractions) {
        return solve(
                wideChannel(mixture, order, temperature, accommodation, fractions),
                Objects.requireNonNull(pool, "pool"));
    }

    /** At the lowest of the orders 8, 12, … 32 whose estimates are within a tolerance, or else at the best. */
    public static WallCoefficients within(
            double tolerance,
            ForkJoinPool pool,
            Mixture mixture,
            double temperature,
            double accommodation,
            double... fractions) {
        ChannelSpec spec = wideChannel(mixture, ChannelSpec.HIGHEST_SEARCHED, temperature, accommodation, fractions);
        return of(Search.within(
                tolerance, spec, pair -> of(pair).errorEstimate(), Objects.requireNonNull(pool, "pool"), _ -> {}));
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

    private static ChannelSpec wideChannel(
            Mixture mixture, int order, double temperature, double accommodation, double[] fractions) {
        Wall still = new Wall(temperature, 0, accommodation);
        if (accommodation == 0) {
            throw new IllegalArgumentException("slip and jump are infinite at a wall with no accommodation");
        }
        double speed = ChannelSpec.of(mixture, 1, 1, still, still, fractions).thermalSpeed();
        Wall first = new Wall(temperature * (1 - DRIVE), -DRIVE * speed, accommodation);
        Wall second = new Wall(temperature * (1 + DRIVE), DRIVE * speed, accommodation);
        return ChannelSpec.of(mixture, 1, 1, first, second, fractions)
                .withKnudsen(KNUDSEN * shareForRotation(mixture))
                .withOrder(order);
    }

    private static WallCoefficients solve(ChannelSpec spec, @Nullable ForkJoinPool pool) {
        return of(new Solver(spec).climb(pool, _ -> {}));
    }

    private static WallCoefficients of(Solver.Pair pair) {
        int order = pair.top().profile().setting.basis.order();
        double[] top = lengths(pair.top().profile());
        double[] errors = changes(top, lengths(pair.companion().profile()));
        Arrays.setAll(errors, i -> Accuracy.extrapolated(errors[i], order));
        Solver.Pair layers = pair.layers();
        if (layers != null) {
            ArrayLoops.add(
                    1,
                    changes(
                            lengths(layers.top().profile()),
                            lengths(layers.companion().profile())),
                    errors);
        }
        return new WallCoefficients(top[0], top[1], errors[0], errors[1], order);
    }

    private static double[] changes(double[] lengths, double[] others) {
        return new double[] {Math.abs(others[0] / lengths[0] - 1), Math.abs(others[1] / lengths[1] - 1)};
    }

    /** The fluxes are those of Navier and Stokes in a gap that is wider by a length at each wall. */
    private static double[] lengths(SweptFlow profile) {
        ChannelSpec spec = profile.setting.spec;
        Transport transport =
                Transport.of(spec.mixture(), profile.setting.basis.order(), spec.temperature(), spec.amounts());
        MixtureMoments centre = profile.moments(spec.gap() / 2);
        double shear = spec.first().velocity() - spec.second().velocity();
        double heating = spec.first().temperature() - spec.second().temperature();
        double pressure = spec.density() * spec.mixture().boltzmann() * spec.temperature();
        double unit = transport.viscosity() * spec.thermalSpeed() / pressure;
        return new double[] {
            (transport.viscosity() * shear / centre.stress(0, 1) - spec.gap()) / (2 * unit),
            (transport.conductivity() * heating / centre.heatFlux(0) - spec.gap()) / (2 * unit)
        };
    }
}
