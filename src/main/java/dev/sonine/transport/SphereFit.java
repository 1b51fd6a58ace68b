package dev.sonine.transport;

import dev.sonine.gas.Gas;
import dev.sonine.gas.Mixture;
import dev.sonine.system.Mixtures;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * The variable hard or soft spheres that stand in best for one gas over a range of temperatures. The diameter and omega
 * make the largest error of the viscosity least, and alpha then does that for self-diffusion. The errors are the
 * largest relative ones, between exact operators of one order.
 *
 * @param diameter at the reference temperature
 */
public record SphereFit(
        double diameter,
        double omega,
        double alpha,
        double referenceTemperature,
        double viscosityError,
        double conductivityError,
        double selfDiffusionError) {
    private static final double LOWEST_ALPHA = 0.1;
    private static final double HIGHEST_ALPHA = 100;
    private static final int SEARCH_STEPS = 90;

    /** Variable hard spheres, for one gas at two or more temperatures. */
    public static SphereFit hard(List<Transport> gas, double referenceTemperature) {
        return new Target(gas, referenceTemperature).fit(1);
    }

    /** Variable soft spheres, for one gas at two or more temperatures. */
    public static SphereFit soft(List<Transport> gas, double referenceTemperature) {
        Target target = new Target(gas, referenceTemperature);
        // At a fixed viscosity, self-diffusion grows with alpha.
        DoubleUnaryOperator bias = alpha -> middle(target.diffusionRatios(target.spheres(alpha))) - 1;
        if (bias.applyAsDouble(LOWEST_ALPHA) > 0) {
            return target.fit(LOWEST_ALPHA);
        }
        if (bias.applyAsDouble(HIGHEST_ALPHA) < 0) {
            return target.fit(HIGHEST_ALPHA);
        }
        return target.fit(new BrentSolver(1e-9).solve(100, bias::applyAsDouble, LOWEST_ALPHA, HIGHEST_ALPHA, 1.4));
    }

    private static double middle(double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return (range.getMin() + range.getMax()) / 2;
    }

    private static double spread(double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    /**
     * The gas to match. Each coefficient of the spheres is a power of the temperature, so one evaluation gives them
     * all.
     */
    private static final class Target {
        private final List<Transport> gas;
        private final double reference;
        private final Mixture mixture;
        private final double omega;

        Target(List<Transport> gas, double reference) {
            if (gas.stream().map(Transport::temperature).distinct().count() < 2
                    || gas.stream().anyMatch(point -> point.mixture().size() != 1)) {
                throw new IllegalArgumentException("a fit needs one gas at two or more temperatures");
            }
            this.gas = gas;
            this.reference = reference;
            mixture = gas.getFirst().mixture();
            // The spread is convex in omega.
            double low = 0.5;
            double high = 2;
            for (int step = 0; step < SEARCH_STEPS; step++) {
                double third = (high - low) / 3;
                if (spread(logs(Transport::viscosity, low + third))
                        <= spread(logs(Transport::viscosity, high - third))) {
                    high -= third;
                } else {
                    low += third;
                }
            }
            omega = low;
        }

        /** The logarithms of a coefficient, each brought to the reference temperature by a power. */
        private double[] logs(ToDoubleFunction<Transport> coefficient, double power) {
            return gas.stream()
                    .mapToDouble(point -> StrictMath.log(coefficient.applyAsDouble(point))
                            - power * StrictMath.log(point.temperature() / reference))
                    .toArray();
        }

        /** The spheres' coefficient over the gas's, at each temperature. */
        private double[] ratios(ToDoubleFunction<Transport> coefficient, Spheres spheres) {
            double ofSpheres =
                    coefficient.applyAsDouble(spheres.ofUnitDiameter) / (spheres.diameter * spheres.diameter);
            return Arrays.stream(logs(coefficient, omega))
                    .map(log -> ofSpheres * StrictMath.exp(-log))
                    .toArray();
        }

        double[] diffusionRatios(Spheres spheres) {
            return ratios(point -> point.selfDiffusion(0, 1), spheres);
        }

        Spheres spheres(double alpha) {
            // A Gas is in SI units. This mass gives it the right kT/m in any units.
            double mass = mixture.mass(0) * Gas.BOLTZMANN / mixture.boltzmann();
            Mixture.Builder builder = Mixtures.like(mixture);
            builder.add("spheres", mixture.mass(0), new Gas(mass, 1, omega, alpha, reference).kernel());
            builder.rotation("spheres", mixture.rotation(0));
            Transport unit = Transport.of(
                    builder.build().withInternalOrder(mixture.internalOrder()),
                    gas.getFirst().order(),
                    reference,
                    1);
            double squared = middle(ratios(Transport::viscosity, new Spheres(unit, 1)));
            return new Spheres(unit, Math.sqrt(squared));
        }

        SphereFit fit(double alpha) {
            Spheres spheres = spheres(alpha);
            return new SphereFit(
                    spheres.diameter,
                    omega,
                    alpha,
                    reference,
                    largestError(ratios(Transport::viscosity, spheres)),
                    largestError(ratios(Transport::conductivity, spheres)),
                    largestError(diffusionRatios(spheres)));
        }

        private static double largestError(double[] ratios) {
            return Arrays.stream(ratios).map(ratio -> Math.abs(ratio - 1)).max().orElseThrow();
        }
    }

    private record Spheres(Transport ofUnitDiameter, double diameter) {}
}
