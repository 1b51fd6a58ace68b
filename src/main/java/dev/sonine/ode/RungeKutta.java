package dev.sonine.ode;

import dev.sonine.dense.Dense;
import dev.sonine.dense.Norms;
import java.util.Arrays;
import org.hipparchus.util.MathArrays;

/**
 * An explicit Runge–Kutta method whose last stage is the new state, so that its slope starts the next step. It holds
 * the state, and allocates nothing after it is made.
 */
public final class RungeKutta extends Integrator {
    private static final double[][] CLASSICAL = {{0.5}, {0, 0.5}, {0, 0, 1}, {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6}};

    private static final double[][] DORMAND_PRINCE = {
        {1.0 / 5},
        {3.0 / 40, 9.0 / 40},
        {44.0 / 45, -56.0 / 15, 32.0 / 9},
        {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
        {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
        {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84}
    };

    /** The fifth-order weights less the fourth-order ones. */
    private static final double[] DORMAND_PRINCE_ERROR = {
        71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40
    };

    /** A relative change below this says nothing about stiffness. */
    private static final double ROUND_OFF = 1e-11;

    private static final double[] SECOND_LESS_FIRST = {-1, 1};
    private static final double[] THIRD_LESS_SECOND = {0, -1, 1};
    private static final double[] LAST_LESS_SIXTH = {0, 0, 0, 0, 0, -1, 1};

    /** Takes the slopes to the difference of Dormand and Prince's last two stages, which stand at one time. */
    private static final double[] LAST_STAGES =
            MathArrays.ebeSubtract(DORMAND_PRINCE[5], Arrays.copyOf(DORMAND_PRINCE[4], 6));

    private final double[][] tableau;
    private final double[] nodes;
    private final double[][] slopes;
    private final double[] scratch;

    private RungeKutta(RightHandSide system, double time, double[] state, double[][] tableau) {
        super(system, state);
        this.tableau = tableau;
        slopes = new double[tableau.length + 1][state.length];
        scratch = new double[state.length];
        nodes = Arrays.stream(tableau)
                .mapToDouble(row -> Arrays.stream(row).sum())
                .toArray();
        nodes[nodes.length - 1] = 1;
        evaluate(time, state, slopes[0]);
    }

    /** The classical method of order four. It keeps the array. */
    public static RungeKutta classical(RightHandSide system, double time, double[] state) {
        return new RungeKutta(system, time, state, CLASSICAL);
    }

    /** Dormand and Prince's method of order five, with an {@link #error} of order four. It keeps the array. */
    public static RungeKutta dormandPrince(RightHandSide system, double time, double[] state) {
        return new RungeKutta(system, time, state, DORMAND_PRINCE);
    }

    @Override
    public double[] slope() {
        return slopes[0];
    }

    @Override
    public boolean attempt(double time, double step) {
        for (int stage = 0; stage < tableau.length; stage++) {
            combine(tableau[stage], candidate);
            for (int i = 0; i < state.length; i++) {
                candidate[i] = state[i] + step * candidate[i];
            }
            if (!Double.isFinite(Norms.largest(candidate))) {
                return false;
            }
            evaluate(time + nodes[stage] * step, candidate, slopes[stage + 1]);
        }
        return true;
    }

    @Override
    public void accept() {
        double[] oldState = state;
        state = candidate;
        candidate = oldState;
        double[] oldSlope = slopes[0];
        slopes[0] = slopes[tableau.length];
        slopes[tableau.length] = oldSlope;
    }

    /** For Dormand and Prince's method. */
    @Override
    public double error(double step, ErrorNorm norm) {
        combine(DORMAND_PRINCE_ERROR, scratch);
        return step * norm.relative(scratch, state);
    }

    /** The step times the decay rate that an attempt met between two stages of one time, or 0 in round-off. */
    public double stiffness(double step, int[] edges) {
        boolean classical = tableau.length == CLASSICAL.length;
        combine(classical ? SECOND_LESS_FIRST : LAST_STAGES, scratch);
        double change = Norms.relative(scratch, state, edges);
        combine(classical ? THIRD_LESS_SECOND : LAST_LESS_SIXTH, scratch);
        return step * change > (classical ? ROUND_OFF : 0)
                ? (classical ? 2 : 1) * Norms.relative(scratch, state, edges) / change
                : 0;
    }

    private void combine(double[] weights, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] = weights[0] * slopes[0][i];
        }
        for (int stage = 1; stage < weights.length; stage++) {
            Dense.addScaled(weights[stage], slopes[stage], sum);
        }
    }
}
