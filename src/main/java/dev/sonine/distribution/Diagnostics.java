package dev.sonine.distribution;

import dev.sonine.polynomial.GaussRule;
import dev.sonine.polynomial.OrthonormalFamily;
import java.util.Arrays;

/**
 * Measures that are not moments. They come from quadrature, and are only as good as the expansion resolves f.
 *
 * @param entropy {@code -∫ f ln f}
 * @param distanceFromEquilibrium {@code ∫ |f - M| / ∫ f}, where the Maxwellian M has the moments of f; at most about 2
 * @param negativity {@code ∫ max(-f, 0) / ∫ f}, which is zero for a true distribution
 */
public record Diagnostics(double entropy, double distanceFromEquilibrium, double negativity) {
    private static final int FEWEST_NODES = 32;

    static Diagnostics of(Distribution f) {
        Moments moments = f.moments();
        double density = moments.density();
        if (!(density > 0 && moments.temperature() > 0)) {
            throw new IllegalArgumentException("diagnostics need a positive density and temperature, not " + density
                    + " and " + moments.temperature());
        }
        Frame frame = f.frame();
        int count = Math.max(FEWEST_NODES, 3 * f.basis().order() / 2);
        GaussRule rule = OrthonormalFamily.hermite().gaussRule(count);
        double[] nodes = new double[count];
        double[] weights = new double[count];
        double[] norms = new double[count];
        Arrays.setAll(nodes, rule::node);
        Arrays.setAll(weights, i -> rule.weight(i) / Math.sqrt(Math.PI));
        Arrays.fill(norms, Math.sqrt(Math.PI) / Math.cbrt(density));
        // The ratio of f to the frame's Maxwellian of the same density, and the same for M.
        double[][] map = Cube.transpose(Cube.hermiteMap(f.basis().order(), nodes, norms));
        double[] ratios = Cube.map(Cube.of(f.basis(), f.coefficients()), map, map, map);
        double[][] equilibrium = new double[3][];
        Arrays.setAll(equilibrium, axis -> maxwellianRatios(moments, frame, axis, nodes));

        double relativeEntropy = 0;
        double distance = 0;
        double negativity = 0;
        for (int i = 0, at = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                for (int k = 0; k < count; k++, at++) {
                    double weight = weights[i] * weights[j] * weights[k];
                    double ratio = ratios[at];
                    relativeEntropy += ratio > 0 ? weight * ratio * Math.log(ratio) : 0;
                    distance += weight * Math.abs(ratio - equilibrium[0][i] * equilibrium[1][j] * equilibrium[2][k]);
                    negativity += weight * Math.max(0, -ratio);
                }
            }
        }
        return new Diagnostics(density * (crossEntropy(moments, frame) - relativeEntropy), distance, negativity);
    }

    private static double[] maxwellianRatios(Moments moments, Frame frame, int axis, double[] nodes) {
        double cooling = frame.temperature() / moments.temperature();
        double mean = (moments.velocity(axis) - frame.velocity(axis)) / frame.thermalSpeed();
        return Arrays.stream(nodes)
                .map(x -> Math.sqrt(cooling) * Math.exp(x * x - cooling * (x - mean) * (x - mean)))
                .toArray();
    }

    /** The mean under f of minus the logarithm of the frame's Maxwellian, which is a moment and so exact. */
    private static double crossEntropy(Moments moments, Frame frame) {
        double spread = 3 * moments.temperature();
        for (int axis = 0; axis < 3; axis++) {
            spread += Math.pow(moments.velocity(axis) - frame.velocity(axis), 2);
        }
        return spread / (2 * frame.temperature())
                + 1.5 * Math.log(2 * Math.PI * frame.temperature())
                - Math.log(moments.density());
    }
}
