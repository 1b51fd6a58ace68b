package dev.sonine.estimate;

import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Moments;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.MathArrays;

/**
 * The moments by which two runs are compared: stress over p, heat flux over {@code p √T}, and the logarithm of m4. In a
 * mixture a species' velocity over {@code √T} and the logarithm of its T count too, and so do a molecule's T and its
 * rotational temperature.
 */
public final class ScaledMoments {
    private final double[] stress = new double[9];
    private final double[] heatFlux = new double[3];
    private final double logFourthMoment;
    private final double[] velocity = new double[3];
    private final double temperature;

    /** 0 for an atom. */
    private final double rotationalTemperature;

    public ScaledMoments(Moments moments) {
        double pressure = moments.density() * moments.temperature();
        double flux = pressure * Math.sqrt(moments.temperature());
        Arrays.setAll(stress, i -> moments.stress(i / 3, i % 3) / pressure);
        Arrays.setAll(heatFlux, axis -> moments.heatFlux(axis) / flux);
        logFourthMoment = Math.log(moments.fourthMoment());
        Arrays.setAll(velocity, moments::velocity);
        temperature = moments.temperature();
        rotationalTemperature = moments.rotation() == 0 ? 0 : moments.rotationalTemperature();
    }

    /**
     * By species, the largest change of all: 0 for an absent one, and infinite if a moment is one that no gas can have.
     */
    public static double[] changes(List<Distribution> species, List<Distribution> others, boolean driven) {
        double[] changes = new double[species.size()];
        for (int a = 0; a < changes.length; a++) {
            if (species.get(a).coefficient(0, 0, 0) != 0) {
                ScaledMoments one = new ScaledMoments(species.get(a).moments());
                ScaledMoments other = new ScaledMoments(others.get(a).moments());
                double change = Math.max(one.stressChange(other), one.heatFluxChange(other));
                change = Math.max(change, one.fourthMomentChange(other));
                change = Math.max(change, one.rotationChange(other));
                if (driven || changes.length > 1 || species.get(a).basis().rotation() > 0) {
                    change = Math.max(change, Math.max(one.velocityChange(other), one.temperatureChange(other)));
                }
                changes[a] = Double.isNaN(change) ? Double.POSITIVE_INFINITY : change;
            }
        }
        return changes;
    }

    public double velocityChange(ScaledMoments other) {
        return MathArrays.distanceInf(velocity, other.velocity) / Math.sqrt(temperature);
    }

    public double temperatureChange(ScaledMoments other) {
        return Math.abs(Math.log(temperature / other.temperature));
    }

    /** Over the higher of the two temperatures, since rotation may start from none. */
    public double rotationChange(ScaledMoments other) {
        return Math.abs(rotationalTemperature - other.rotationalTemperature)
                / Math.max(temperature, rotationalTemperature);
    }

    public double stressChange(ScaledMoments other) {
        return MathArrays.distanceInf(stress, other.stress);
    }

    public double heatFluxChange(ScaledMoments other) {
        return MathArrays.distanceInf(heatFlux, other.heatFlux);
    }

    public double fourthMomentChange(ScaledMoments other) {
        return Math.abs(logFourthMoment - other.logFourthMoment);
    }
}
