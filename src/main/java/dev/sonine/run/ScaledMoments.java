package dev.sonine.run;

import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Moments;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.MathArrays;

/** The moments by which two runs are compared: stress over p, heat flux over {@code p √T}, and the logarithm of m4. */
final class ScaledMoments {
    private final double[] stress = new double[9];
    private final double[] heatFlux = new double[3];
    private final double logFourthMoment;

    ScaledMoments(Moments moments) {
        double pressure = moments.density() * moments.temperature();
        double flux = pressure * Math.sqrt(moments.temperature());
        Arrays.setAll(stress, i -> moments.stress(i / 3, i % 3) / pressure);
        Arrays.setAll(heatFlux, axis -> moments.heatFlux(axis) / flux);
        logFourthMoment = Math.log(moments.fourthMoment());
    }

    /** The largest change of all, over the species; infinite if a moment is one that no gas can have. */
    static double largestChange(List<Distribution> species, List<Distribution> others) {
        double largest = 0;
        for (int i = 0; i < species.size(); i++) {
            ScaledMoments one = new ScaledMoments(species.get(i).moments());
            ScaledMoments other = new ScaledMoments(others.get(i).moments());
            double change = Math.max(one.stressChange(other), one.heatFluxChange(other));
            largest = Math.max(largest, Math.max(change, one.fourthMomentChange(other)));
        }
        return Double.isNaN(largest) ? Double.POSITIVE_INFINITY : largest;
    }

    double stressChange(ScaledMoments other) {
        return MathArrays.distanceInf(stress, other.stress);
    }

    double heatFluxChange(ScaledMoments other) {
        return MathArrays.distanceInf(heatFlux, other.heatFlux);
    }

    double fourthMomentChange(ScaledMoments other) {
        return Math.abs(logFourthMoment - other.logFourthMoment);
    }
}
