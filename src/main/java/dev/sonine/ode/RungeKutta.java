package dev.sonine.ode;

/**
 * An explicit Runge–Kutta method whose last stage is the new state, so that its slope starts the next step. It holds
 * the state, and allocates nothing after it is made.
 */
public final class RungeKutta {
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

    private final RightHandSide system;
    private final double[][] tableau;
    private final double[][] slopes;
    private final double[] scratch;
    private double[] state;
    private double[] candidate;
    private long evaluations;

    private RungeKutta(RightHandSide system, double[] state, double[][] tableau) {
        this.system = system;
        this.state = state;
        this.tableau = tableau;
        slopes = new double[tableau.length + 1][state.length];
        candidate = new double[state.length];
        scratch = new double[state.length];
        evaluate(state, slopes[0]);
    }

    /** The classical method of order four. It keeps the array. */
    public static RungeKutta classical(RightHandSide system, double[] state) {
        return new RungeKutta(system, state, CLASSICAL);
    }

    /** Dormand and Prince's method of order five, with an {@link #error} of order four. It keeps the array. */
    public static RungeKutta dormandPrince(RightHandSide system, double[] state) {
        return new RungeKutta(system, state, DORMAND_PRINCE);
    }

    public double[] state() {
        return state;
    }

    public double[] slope() {
        return slopes[0];
    }

    public double[] candidate() {
        return candidate;
    }

    public long evaluations() {
        return evaluations;
    }

    /** Computes the {@link #candidate} for a step, or returns false if it overflows. */
    public boolean attempt(double step) {
        for (int stage = 0; stage < tableau.length; stage++) {
            combine(tableau[stage], candidate);
            for (int i = 0; i < state.length; i++) {
                candidate[i] = state[i] + step * candidate[i];
            }
            if (!Double.isFinite(Norms.largest(candidate))) {
                return false;
            }
            evaluate(candidate, slopes[stage + 1]);
        }
        return true;
    }

    public void accept() {
        double[] oldState = state;
        state = candidate;
        candidate = oldState;
        double[] oldSlope = slopes[0];
        slopes[0] = slopes[tableau.length];
        slopes[tableau.length] = oldSlope;
    }

    /**
     * The error of a Dormand–Prince attempt. The state is made of blocks between edges, whose scales may differ by any
     * factor, so each is measured against its own largest entry. A block of zeros is left out.
     */
    public double error(double step, int[] edges) {
        combine(DORMAND_PRINCE_ERROR, scratch);
        double error = 0;
        for (int block = 1; block < edges.length; block++) {
            double unit = Norms.largest(state, edges[block - 1], edges[block]);
            error = unit == 0
                    ? error
                    : Math.max(error, step * Norms.largest(scratch, edges[block - 1], edges[block]) / unit);
        }
        return error;
    }

    /** The step times the decay rate that a classical attempt met between its two middle stages, or 0 in round-off. */
    public double stiffness(double step, int[] edges) {
        combine(SECOND_LESS_FIRST, scratch);
        double change = Norms.relative(scratch, state, edges);
        combine(THIRD_LESS_SECOND, scratch);
        return step * change > ROUND_OFF ? 2 * Norms.relative(scratch, state, edges) / change : 0;
    }

    private void combine(double[] weights, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] = weights[0] * slopes[0][i];
        }
        for (int stage = 1; stage < weights.length; stage++) {
            double weight = weights[stage];
            double[] slope = slopes[stage];
            for (int i = 0; i < sum.length; i++) {
                sum[i] += weight * slope[i];
            }
        }
    }

    private void evaluate(double[] c, double[] slope) {
        system.evaluate(c, slope);
        evaluations++;
    }
}
