package dev.sonine.distribution;

import dev.sonine.dense.Dense;
import dev.sonine.polynomial.GaussRule;
import dev.sonine.polynomial.OrthonormalFamily;
import dev.sonine.transform.Cube;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Measures that are not moments. They come from quadrature, and are only as good as the expansion resolves f.
 *
 * @param entropy {@code -∫ f ln f}
 * @param distanceFromEquilibrium {@code ∫ |f - M| / ∫ f}, where the Maxwellian M has the moments of f; at most about 2
 * @param negativity {@code ∫ max(-f, 0) / ∫ f}, which is zero for a true distribution
 */
public record Diagnostics(double entropy, double distanceFromEquilibrium, double negativity) {
    private static final int FEWEST_NODES = 32;

    /** A Maxwellian that is far cooler than the frame needs more nodes than the expansion does, up to this many. */
    private static final int MOST_NODES_FOR_COOLNESS = 64;

    private static final int NODES_PER_COOLNESS = 6;

    static Diagnostics of(Distribution f, @Nullable Frame end) {
        Moments moments = f.moments();
        double density = moments.density();
        if (!(density > 0 && moments.temperature() > 0)) {
            throw new IllegalArgumentException("diagnostics need a positive density and temperature, not " + density
                    + " and " + moments.temperature());
        }
        Frame frame = f.frame();
        int count = nodeCount(f);
        GaussRule rule = OrthonormalFamily.hermite().gaussRule(count);
        double[] nodes = new double[count];
        double[] weights = new double[count];
        double[] norms = new double[count];
        Arrays.setAll(nodes, rule::node);
        Arrays.setAll(weights, i -> rule.weight(i) / Math.sqrt(Math.PI));
        Arrays.fill(norms, Math.sqrt(Math.PI) / Math.cbrt(density));
        // The ratio of f to the frame's Maxwellian of the same density, and the same for M.
        double[][] map = Dense.transpose(Cube.hermiteMap(f.basis().order(), nodes, norms));
        double[] ratios = Cube.map(f.basis().modes().toCube(f.expanded()), map, map, map);
        double[][] equilibrium =
                maxwellianRatios(end == null ? Maxwellian.of(moments).frame() : end, frame, nodes);

        double relativeEntropy = 0;
        if (f.equilibrium().isPresent()) {
            Maxwellian base = f.equilibrium().get();
            double[][] factors = maxwellianRatios(base.frame(), frame, nodes);
            Cube.addProduct(base.density() / density, factors[0], factors[1], factors[2], ratios);
            relativeEntropy = base.density() / density * missedByQuadrature(base.frame(), frame, factors, weights);
        }
        // A far narrower or wider Maxwellian escapes the nodes. Both have one mass, so f exceeds it by half the
        // distance.
        boolean farEnd = end != null
                && f.equilibrium().filter(base -> !isSame(base.frame(), end)).isPresent();
        Sums sums = new Sums(ratios, weights, equilibrium[2], farEnd);
        sums.relativeEntropy = relativeEntropy;
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                sums.addLine((i * count + j) * count, weights[i] * weights[j], equilibrium[0][i] * equilibrium[1][j]);
            }
        }
        double crossEntropy = spread(Maxwellian.of(moments).frame(), frame)
                + 1.5 * Math.log(2 * Math.PI * frame.temperature())
                - Math.log(density);
        return new Diagnostics(density * (crossEntropy - sums.relativeEntropy), sums.distance, sums.negativity);
    }

    /**
     * The three integrals, a line of nodes at a time: the JIT then has a small method to compile, and not all of the
     * above.
     */
    private static final class Sums {
        private final double[] ratios;
        private final double[] weights;
        private final double[] maxwellian;
        private final boolean farEnd;
        private double relativeEntropy;
        private double distance;
        private double negativity;

        Sums(double[] ratios, double[] weights, double[] maxwellian, boolean farEnd) {
            this.ratios = ratios;
            this.weights = weights;
            this.maxwellian = maxwellian;
            this.farEnd = farEnd;
        }

        void addLine(int first, double lineWeight, double lineMaxwellian) {
            for (int k = 0; k < weights.length; k++) {
                double weight = lineWeight * weights[k];
                double ratio = ratios[first + k];
                double excess = ratio - lineMaxwellian * maxwellian[k];
                relativeEntropy += ratio > 0 ? weight * ratio * Math.log(ratio) : 0;
                distance += weight * (farEnd ? 2 * Math.max(0, excess) : Math.abs(excess));
                negativity += weight * Math.max(0, -ratio);
            }
        }
    }

    private static boolean isSame(Frame one, Frame other) {
        return Math.abs(spread(one, other) - 1.5) + Math.abs(spread(other, one) - 1.5) < 1e-6;
    }

    private static int nodeCount(Distribution f) {
        double coolness = f.equilibrium()
                .map(base -> f.frame().temperature() / base.frame().temperature())
                .orElse(1.0);
        int forCoolness = (int) Math.min(MOST_NODES_FOR_COOLNESS, NODES_PER_COOLNESS * coolness);
        return Math.max(Math.max(FEWEST_NODES, forCoolness), 3 * f.basis().order() / 2);
    }

    /** By axis and node: the factors of a Maxwellian over those of the frame's. */
    private static double[][] maxwellianRatios(Frame gas, Frame frame, double[] nodes) {
        double cooling = frame.temperature() / gas.temperature();
        double[][] ratios = new double[3][];
        for (int axis = 0; axis < 3; axis++) {
            double mean = (gas.velocity(axis) - frame.velocity(axis)) / frame.thermalSpeed();
            ratios[axis] = Arrays.stream(nodes)
                    .map(x -> Math.sqrt(cooling) * Math.exp(x * x - cooling * (x - mean) * (x - mean)))
                    .toArray();
        }
        return ratios;
    }

    /** A Maxwellian's entropy relative to the frame's, less the quadrature of it: adding this makes the rule exact. */
    private static double missedByQuadrature(Frame gas, Frame frame, double[][] ratios, double[] weights) {
        double mass = 1;
        double quadrature = 0;
        for (double[] axis : ratios) {
            double axisMass = 0;
            double axisEntropy = 0;
            for (int i = 0; i < weights.length; i++) {
                axisMass += weights[i] * axis[i];
                axisEntropy += axis[i] > 0 ? weights[i] * axis[i] * Math.log(axis[i]) : 0;
            }
            quadrature = quadrature * axisMass + mass * axisEntropy;
            mass *= axisMass;
        }
        return spread(gas, frame) - 1.5 + 1.5 * Math.log(frame.temperature() / gas.temperature()) - quadrature;
    }

    /** The mean of {@code |ξ|²} in a gas, which is a moment and so exact. */
    private static double spread(Frame gas, Frame frame) {
        double spread = 3 * gas.temperature();
        for (int axis = 0; axis < 3; axis++) {
            spread += Math.pow(gas.velocity(axis) - frame.velocity(axis), 2);
        }
        return spread / (2 * frame.temperature());
    }
}
