package dev.sonine.system;

import dev.sonine.dense.Norms;
import dev.sonine.distribution.Distribution;
import dev.sonine.gas.Drive;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.MixtureMoments;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;

/** The temperatures that a driven run will pass through, to a small factor. It errs on the wide side. */
public record Heating(double coldest, double hottest) {
    private static final int STEPS = 1000;

    /** From the distributions at the drive's start. */
    public static Heating of(KineticSystem system, List<Distribution> species, double end) {
        Mixture mixture = system.mixture();
        Drive drive = system.drive();
        MixtureMoments whole = MixtureMoments.of(mixture, species);
        double[] densities = whole.densities();
        DoubleSummaryStatistics start = IntStream.range(0, densities.length)
                .filter(a -> densities[a] != 0)
                .boxed()
                .flatMapToDouble(a -> DoubleStream.of(
                                species.get(a).moments().temperature(),
                                species.get(a).frame().temperature())
                        .map(variance -> mixture.temperature(a, variance)))
                .summaryStatistics();
        double step = (end - drive.start()) / STEPS;
        double temperature = Math.max(start.getMax(), whole.finalTemperature());
        double hottest = temperature;
        double largestVolume = 1;
        for (int i = 0; i < STEPS && drive.hasGradient(); i++) {
            double time = drive.start() + i * step;
            temperature *= StrictMath.pow(drive.volume(time) / drive.volume(time + step), 2.0 / 3)
                    * (1 + step * viscousHeating(system, densities, temperature, time + step));
            hottest = Math.max(hottest, temperature);
            largestVolume = Math.max(largestVolume, drive.volume(time + step));
        }
        return new Heating(
                start.getMin() * StrictMath.pow(largestVolume, -2.0 / 3),
                inField(system, densities, hottest, end - drive.start()));
    }

    /**
     * {@code d ln T/dt}, from a stress that has built up for a collision time, or for as long as the strain lets it.
     */
    private static double viscousHeating(KineticSystem system, double[] densities, double temperature, double time) {
        Drive drive = system.drive();
        Mixture mixture = system.mixture();
        double expansion = IntStream.range(0, 3)
                .mapToDouble(i -> drive.gradient(i, i, time))
                .sum();
        double strain = IntStream.range(0, 9)
                .mapToDouble(at -> (drive.gradient(at / 3, at % 3, time) + drive.gradient(at % 3, at / 3, time)) / 2
                        - (at % 4 == 0 ? expansion / 3 : 0))
                .map(entry -> entry * entry)
                .sum();
        int commonest = new ArrayRealVector(densities).getMaxIndex();
        double rate = IntStream.range(0, densities.length)
                .mapToDouble(b -> -densities[b]
                        / (2 * drive.volume(time))
                        * mixture.kernel(commonest, b)
                                .eigenvalue(
                                        2,
                                        Math.sqrt(7
                                                * mixture.boltzmann()
                                                * temperature
                                                / mixture.reducedMass(commonest, b))))
                .sum();
        double age = time - drive.start();
        return strain == 0
                ? 0
                : 4
                        * strain
                        / 3
                        * (rate * age > 1
                                ? 1 / Math.max(rate, Math.sqrt(strain))
                                : age / (1 + 2 * strain * age * age / 3));
    }

    /** The charges heat a gas that is not held, and are hotter than it. Neither gains more than in free fall. */
    private static double inField(KineticSystem system, double[] densities, double temperature, double span) {
        Mixture mixture = system.mixture();
        double field = Norms.euclidean(
                IntStream.range(0, 3).mapToDouble(system.drive()::field).toArray());
        boolean closed = IntStream.range(0, densities.length).noneMatch(system::isBackground);
        double hottest = temperature;
        for (int a = 0; a < densities.length; a++) {
            double fall = Math.abs(mixture.chargeOverMass(a)) * field * span;
            if (fall != 0 && densities[a] != 0 && !system.isBackground(a)) {
                DriftBalance balance = new DriftBalance(mixture, a, densities, temperature, field);
                double free = temperature + mixture.temperature(a, fall * fall / 3);
                double gained = mixture.temperature(a, 2 * fall * balance.velocity() / 3)
                        * densities[a]
                        / Arrays.stream(densities).sum();
                hottest += (balance.runsAway() ? free : Math.min(free, balance.temperature() + (closed ? gained : 0)))
                        - temperature;
            }
        }
        return hottest;
    }
}
