package dev.sonine.channel;

import dev.sonine.gas.Mixture;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/**
 * How fast a gas creeps along a wall towards its warmer end. Far from the wall, at a uniform pressure and composition,
 * the velocity averaged by mass is {@code coefficient (μ/ρ) d ln T/dy}.
 *
 * @param coefficient the thermal slip coefficient
 * @param errorEstimate as a share of it
 * @param order that of the channel that gave it
 */
@SuppressWarnings("exports") // Callers need not see Nullable.
public record ThermalSlip(double coefficient, double errorEstimate, int order) {
    /**
     * Solves a wide channel, on the calling thread if the pool is null. One gas needs no fractions.
     *
     * @throws ChannelException if it does not converge
     */
    public static ThermalSlip of(
            @Nullable ForkJoinPool pool,
            Mixture mixture,
            int order,
            double temperature,
            double accommodation,
            double... fractions) {
        ChannelSpec spec = WallCoefficients.atRest(mixture, order, temperature, accommodation, fractions);
        return of(new Solver(spec, warming(spec)).climb(pool, _ -> {}));
    }

    /** At the lowest of the orders 8, 12, … 32 whose estimate is within a tolerance, or else at the best. */
    public static ThermalSlip within(
            double tolerance,
            @Nullable ForkJoinPool pool,
            Mixture mixture,
            double temperature,
            double accommodation,
            double... fractions) {
        ChannelSpec spec =
                WallCoefficients.atRest(mixture, ChannelSpec.HIGHEST_SEARCHED, temperature, accommodation, fractions);
        return of(Search.within(tolerance, spec, warming(spec), pair -> of(pair).errorEstimate, pool, _ -> {}));
    }

    private static ChannelConditions warming(ChannelSpec spec) {
        return ChannelConditions.NONE.withGradients(0, WallCoefficients.DRIVE * spec.temperature() / spec.gap());
    }

    private static ThermalSlip of(Solver.Pair pair) {
        return new ThermalSlip(
                coefficientOf(pair.top().profile()), pair.errorOf(ThermalSlip::coefficientOf), pair.order());
    }

    private static double coefficientOf(SweptFlow profile) {
        ChannelSpec spec = profile.setting.spec;
        double diffusivity = profile.setting.transport().viscosity() / (spec.density() * spec.meanMass());
        return profile.moments(spec.gap() / 2).velocity(1) / (diffusivity * profile.setting.gradients.leading());
    }
}
