package dev.sonine.system;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.special.Gamma;

/** The speeds at which a species meets a partner, as a sum that is positive even in its far tail. */
public final class Speeds {
    private static final int POINTS = 400;

    /** The tail is followed until it has fallen by this exponent. */
    private static final double DEPTH = 60;

    private final double[] speeds;
    private final double[] weights;

    Speeds(double[] speeds, double[] weights) {
        double total = Arrays.stream(weights).sum();
        this.speeds = speeds;
        this.weights = Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    /**
     * The far tail of a series is all ripples, but its moments are sound. So this is the {@code exp(−(g/g₀)^p)} that
     * has the ratios of their fourth, sixth and eighth powers. It is exact for Maxwell's and Druyvesteyn's
     * distributions.
     */
    public static Speeds of(Distribution f, Frame partner) {
        Distribution low = f.velocities().in(Basis.of(8), f.frame());
        double[] m = new FrameRule(low.basis()).moments(low, partner);
        double unit = f.frame().temperature();
        // A Maxwellian partner adds its variance to that of each part of f.
        for (int from = 1; from < m.length; from++) {
            for (int k = m.length - 1; k >= from; k--) {
                m[k] += partner.temperature() / unit * m[k - 1];
            }
        }
        double spread = StrictMath.log(9.0 / 7 * m[4] * m[2] / (m[3] * m[3]));
        double power = 64;
        while (power > 0.5
                && Gamma.logGamma(11 / power) + Gamma.logGamma(7 / power) - 2 * Gamma.logGamma(9 / power) < spread) {
            power /= 1.002;
        }
        return of(Math.sqrt(7 * unit * m[3] / m[2] * Gamma.gamma(7 / power) / Gamma.gamma(9 / power)), power);
    }

    static Speeds of(double scale, double p) {
        double[] x = IntStream.range(0, POINTS)
                .mapToDouble(i -> (i + 0.5) / POINTS * StrictMath.pow(DEPTH, 1 / p))
                .toArray();
        return new Speeds(
                Arrays.stream(x).map(at -> scale * at).toArray(),
                Arrays.stream(x)
                        .map(at -> at * at * StrictMath.exp(-StrictMath.pow(at, p)))
                        .toArray());
    }

    public double mean(DoubleUnaryOperator ofSpeed) {
        return IntStream.range(0, speeds.length)
                .mapToDouble(i -> weights[i] * ofSpeed.applyAsDouble(speeds[i]))
                .sum();
    }
}
