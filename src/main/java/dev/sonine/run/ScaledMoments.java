package dev.sonine.run;

import dev.sonine.distribution.Moments;
import java.util.Arrays;
import org.hipparchus.util.MathArrays;

/** The moments by which two runs are compared: stress over p, heat flux over {@code p √T}, and the logarithm of m4. */
public final class ScaledMoments {
    private final double[] stress = new double[9];
    private final double[] heatFlux = new double[3];
    private final double logFourthMoment;

    public ScaledMoments(Moments moments) {
        double pressure = moments.density() * moments.temperature();
        double flux = pressure * Math.sqrt(moments.temperature());
        Arrays.setAll(stress, i -> moments.stress(i / 3, i % 3) / pressure);
        Arrays.setAll(heatFlux, axis -> moments.heatFlux(axis) / flux);
        logFourthMoment = Math.log(moments.fourthMoment());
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
