package dev.sonine.estimate;

import dev.sonine.dense.Norms;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Moments;
import dev.sonine.gas.Drive;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.system.Drag;
import dev.sonine.system.FinalState;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/**
 * What a drive is applied for: the drift of a charged gas through the others, and the stress under a gradient. These
 * may be tiny beside the thermal speed and the pressure, so their errors are measured against themselves.
 */
final class Response {
    /** In thermal units. Two orders may share it, so their difference need not show it. */
    static final double ROUND_OFF = 1e-15;

    /** A response that passes through zero is measured against this share of its natural size. */
    private static final double FLOOR = 0.1;

    /** Errors fall as slowly as the order to this power. Electrons among hard spheres show 1.7 to 1.9. */
    private static final double SLOWEST_FALL = 1.5;

    private final RunSetup run;
    private final List<Distribution> species;
    private final Drag drag;
    private final double time;

    Response(RunSetup run, List<Distribution> species, double time) {
        this.run = run;
        this.species = species;
        this.time = time;
        drag = new Drag(run.system(species), species);
    }

    /** The least natural size of any response, in thermal units; 1 if there is none. */
    double weakest() {
        return run.start().present().stream()
                .flatMapToDouble(a -> DoubleStream.of(naturalDrift(a), naturalStress(a)))
                .filter(size -> size > 0)
                .reduce(1, Math::min);
    }

    /** The relative error of a species' response, from the same run at another order. */
    double error(int a, List<Distribution> others) {
        double change = Math.max(
                relative(naturalDrift(a), gases -> drift(a, gases), others),
                relative(naturalStress(a), gases -> stress(gases.get(a).moments()), others));
        // All later changes of a slow fall add up to more than the last.
        double ratio = (double) run.order() / others.getFirst().basis().order();
        return change / Math.min(1, Math.abs(StrictMath.pow(ratio, SLOWEST_FALL) - 1));
    }

    private double relative(
            double natural, Function<List<Distribution>, double[]> response, List<Distribution> others) {
        if (!(natural > 0)) {
            return 0;
        }
        double[] own = response.apply(species);
        double change = (MathArrays.distanceInf(own, response.apply(others)) + ROUND_OFF)
                / Math.max(Norms.largest(own), FLOOR * Math.min(1, natural));
        return Double.isNaN(change) ? Double.POSITIVE_INFINITY : change;
    }

    /** For how long the drive acts on a molecule before a collision undoes it. */
    private double freeTime(int a) {
        return run.backgrounds().contains(a) ? 0 : 1 / (drag.frequency(a) + 1 / (time - run.startTime()));
    }

    private double naturalDrift(int a) {
        double field = Norms.largest(
                IntStream.range(0, 3).mapToDouble(run.drive()::field).toArray());
        return run.start().present().size() == 1
                ? 0
                : Math.abs(run.mixture().chargeOverMass(a))
                        * field
                        * freeTime(a)
                        / Math.sqrt(species.get(a).moments().temperature());
    }

    /** An even expansion stresses only molecules, whose rotation lags. */
    private double naturalStress(int a) {
        Drive drive = run.drive();
        double now = Double.isFinite(time) ? time : run.startTime();
        double even = run.mixture().rotation(a).degrees() > 0 ? 0 : drive.gradient(0, 0, now);
        double[] strain = new double[9];
        Arrays.setAll(
                strain,
                at -> (drive.gradient(at / 3, at % 3, now) + drive.gradient(at % 3, at / 3, now)) / 2
                        - (at % 4 == 0 ? even : 0));
        return Norms.largest(strain) * freeTime(a);
    }

    private double[] drift(int a, List<Distribution> gases) {
        List<Integer> rest = run.start().present().stream().filter(b -> b != a).toList();
        MixtureMoments through = MixtureMoments.of(run.mixture(), FinalState.alone(gases, rest));
        Moments own = gases.get(a).moments();
        return IntStream.range(0, 3)
                .mapToDouble(axis -> (own.velocity(axis) - through.velocity(axis)) / Math.sqrt(own.temperature()))
                .toArray();
    }

    /** Beyond the pressure that the gas would have in equilibrium, and over that. */
    private static double[] stress(Moments gas) {
        double rotating = gas.rotation() == 0 ? 0 : gas.rotation() * gas.rotationalTemperature();
        double pressure = gas.density() * (3 * gas.temperature() + rotating) / (3 + gas.rotation());
        return IntStream.range(0, 9)
                .mapToDouble(at -> gas.stress(at / 3, at % 3) / pressure - (at % 4 == 0 ? 1 : 0))
                .toArray();
    }
}
