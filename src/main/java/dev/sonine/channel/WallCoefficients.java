package dev.sonine.channel;

import dev.sonine.gas.Mixture;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.system.Orders;
import dev.sonine.transport.Transport;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/**
 * The lengths by which a slow flow's straight profiles miss a wall's velocity and temperature. Their unit is {@code μ
 * v₀ / p}, with {@code v₀ = √(2kT/m)} for the mean mass.
 *
 * @param slip the viscous slip coefficient
 * @param jump the temperature jump coefficient
 * @param errorEstimate of either, as a share of it
 */
public record WallCoefficients(double slip, double jump, double errorEstimate) {
    /** Wide enough that neither wall feels the other's Knudsen layer. */
    private static final double KNUDSEN = 0.02;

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
                .withKnudsen(KNUDSEN)
                .withOrder(order);
    }

    private static WallCoefficients solve(ChannelSpec spec, @Nullable ForkJoinPool pool) {
        Solver.Pair pair = new Solver(spec).climb(pool, _ -> {});
        double[] top = lengths(pair.top().profile());
        double[] lower = lengths(pair.companion().profile());
        double change = Orders.change(new double[] {1, 1}, new double[] {lower[0] / top[0], lower[1] / top[1]});
        return new WallCoefficients(top[0], top[1], Accuracy.extrapolated(change, spec.order()));
    }

    /** The fluxes are those of Navier and Stokes in a gap that is wider by a length at each wall. */
    private static double[] lengths(Profile profile) {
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
