package dev.sonine.distribution;

import dev.sonine.dense.Require;
import dev.sonine.polynomial.HermiteSeries;
import dev.sonine.polynomial.SpeedMoments;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A Maxwellian with a temperature for each axis, plus {@code curvature} times its derivative by the temperature, which
 * makes the BKW solution. Both project in closed form.
 */
final class MaxwellianPart implements Part {
    private final double density;
    private final double[] velocity;
    private final double[] temperatures;
    private final double curvature;

    MaxwellianPart(double density, double[] velocity, double[] temperatures, double curvature) {
        Require.positive("density", density);
        checkVelocity(velocity);
        if (temperatures.length != 3 || !Arrays.stream(temperatures).allMatch(t -> t > 0 && Double.isFinite(t))) {
            throw new IllegalArgumentException(
                    "the temperatures must be three finite, positive numbers, not " + Arrays.toString(temperatures));
        }
        this.density = density;
        this.velocity = velocity.clone();
        this.temperatures = temperatures.clone();
        this.curvature = curvature;
    }

    static void checkVelocity(double[] velocity) {
        if (velocity.length != 3 || !Arrays.stream(velocity).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException(
                    "velocity must be three finite numbers, not " + Arrays.toString(velocity));
        }
    }

    @Override
    public Outline outline() {
        double hottest = Math.max(temperatures[0], Math.max(temperatures[1], temperatures[2]));
        // Written so that three equal temperatures give exactly that temperature.
        double mean = temperatures[0] + ((temperatures[1] - temperatures[0]) + (temperatures[2] - temperatures[0])) / 3;
        return new Outline(density, velocity[0], velocity[1], velocity[2], mean + curvature, hottest);
    }

    @Override
    public SpeedMoments speedMoments(double[] centre) {
        Outline outline = outline();
        double unit = outline.hottest() + outline.squaredDistanceTo(centre[0], centre[1], centre[2]);
        double[] plain = IntStream.range(0, 3)
                .mapToObj(axis ->
                        evenMoments((velocity[axis] - centre[axis]) / Math.sqrt(unit), temperatures[axis] / unit))
                .reduce(SpeedMoments::ofSum)
                .orElseThrow();
        // The derivative by the temperature is half the Laplacian.
        double[] moments = new double[plain.length];
        Arrays.setAll(moments, k -> plain[k] + (k == 0 ? 0 : curvature / unit * k * (2 * k + 1) * plain[k - 1]));
        return SpeedMoments.of(moments, unit).times(density);
    }

    /** By k: the mean of {@code x^2k} under a normal distribution. */
    private static double[] evenMoments(double mean, double variance) {
        double[] even = new double[SpeedMoments.HIGHEST + 1];
        even[0] = 1;
        double odd = mean;
        for (int k = 1; k < even.length; k++) {
            even[k] = mean * odd + (2 * k - 1) * variance * even[k - 1];
            odd = mean * even[k] + 2 * k * variance * odd;
        }
        return even;
    }

    @Override
    public double[] coefficients(Basis basis, Frame frame) {
        double unit = 2 * frame.temperature();
        double[][] means = new double[3][];
        Arrays.setAll(
                means,
                axis -> HermiteSeries.gaussianMeans(
                        basis.order(),
                        (velocity[axis] - frame.velocity(axis)) / frame.thermalSpeed(),
                        temperatures[axis] / unit));
        double[] coefficients = new double[basis.size()];
        for (int index = 0; index < coefficients.length; index++) {
            double value = 1;
            double derivative = 0;
            for (int axis = 0; axis < 3; axis++) {
                int n = basis.degree(index, axis);
                double slope = n < 2 ? 0 : Math.sqrt(n * (n - 1.0)) * means[axis][n - 2] / unit;
                derivative = derivative * means[axis][n] + value * slope;
                value *= means[axis][n];
            }
            coefficients[index] = density * (value + curvature * derivative);
        }
        return coefficients;
    }
}
