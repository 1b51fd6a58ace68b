package dev.sonine.ode;

import dev.sonine.dense.Dense;
import dev.sonine.dense.Norms;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The implicit Radau IIA method of three stages and order five, for stiff systems, with the error estimate of Hairer
 * and Wanner, <i>Solving Ordinary Differential Equations II</i>, section IV.8. Newton's iteration keeps a Jacobian
 * until the iterations that its age has cost would have paid for a new one.
 */
public final class Radau extends Integrator {
    private static final double ROOT_6 = Math.sqrt(6);
    private static final double[] NODES = {(4 - ROOT_6) / 10, (4 + ROOT_6) / 10, 1};
    private static final double[] ERROR = {(-13 - 7 * ROOT_6) / 3, (-13 + 7 * ROOT_6) / 3, -1.0 / 3};

    /** The inverse B of the Butcher matrix. Its eigenvalues are γ and α ± iβ, with the sum 9 and the product 60. */
    private static final RealMatrix INVERSE = MatrixUtils.createRealMatrix(new double[][] {
        {2 + ROOT_6 / 2, -1.2 + 29 * ROOT_6 / 30, 0.4 - 4 * ROOT_6 / 15},
        {-1.2 - 29 * ROOT_6 / 30, 2 - ROOT_6 / 2, 0.4 + 4 * ROOT_6 / 15},
        {-1 + 8 * ROOT_6 / 3, -1 - 8 * ROOT_6 / 3, 5}
    });

    private static final double GAMMA = 3 + StrictMath.cbrt(9) - StrictMath.cbrt(3);
    private static final double ALPHA = (9 - GAMMA) / 2;
    private static final double BETA = Math.sqrt(60 / GAMMA - ALPHA * ALPHA);
    private static final double[][] FROM_MODES = modes().getData();
    private static final double[][] TO_MODES = MatrixUtils.inverse(modes()).getData();

    private static final int MAX_ITERATIONS = 20;

    /** What a new Jacobian needs from a start at zero. */
    private static final int USUAL_ITERATIONS = 4;

    /**
     * From this many unknowns on, the inverses are made for one of a few steps to an octave, so that they can be kept.
     */
    private static final int COSTLY_UNKNOWNS = 300;

    private static final int STEPS_AN_OCTAVE = 4;

    private final RightHandSide.Differentiable system;
    private final int[] edges;
    private final int unknowns;
    private final double tolerance;
    private final ShiftedInverse inverse;
    private final double[] slope;
    private final double[][] stages;
    private final double[][] residuals;
    private final double[][] modes;
    private double candidateTime;

    /** The state at which the Jacobian was taken, with its time last; empty if a new one is due. */
    private double[] anchor;

    private double wastedEvaluations;
    private double invertedStep = Double.NaN;

    /**
     * @param unknowns the rising indices of the entries that can change
     * @param memory that of {@link #memory} at this state, or nothing
     */
    public Radau(
            RightHandSide.Differentiable system,
            double time,
            double[] state,
            int[] edges,
            int[] unknowns,
            double tolerance,
            double[] memory) {
        super(system, state);
        this.system = system;
        this.edges = edges;
        this.unknowns = unknowns.length;
        this.tolerance = tolerance;
        inverse = new ShiftedInverse(unknowns);
        slope = new double[state.length];
        stages = new double[3][state.length];
        residuals = new double[3][state.length];
        modes = new double[3][state.length];
        wastedEvaluations = memory.length == 0 ? 0 : memory[0];
        anchor = memory.length == 0 ? memory : Arrays.copyOfRange(memory, 1, memory.length);
        if (anchor.length > 0) {
            differentiate();
        }
        evaluate(time, state, slope);
    }

    /** Columns t with {@code B t₁ = γ t₁}, {@code B t₂ = α t₂ + β t₃} and {@code B t₃ = α t₃ - β t₂}. */
    private static RealMatrix modes() {
        RealVector seed = MatrixUtils.createRealVector(new double[] {0, 0, 1});
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(3);
        RealMatrix turn = INVERSE.subtract(identity.scalarMultiply(ALPHA)).scalarMultiply(1 / BETA);
        RealMatrix modes = MatrixUtils.createRealMatrix(3, 3);
        modes.setColumnVector(0, turn.multiply(turn).add(identity).operate(seed));
        modes.setColumnVector(
                1, INVERSE.subtract(identity.scalarMultiply(GAMMA)).operate(seed));
        modes.setColumnVector(2, turn.operate(modes.getColumnVector(1)));
        return modes;
    }

    /** The memory of its matrices. */
    public static long bytes(int unknowns) {
        return ShiftedInverse.bytes(unknowns);
    }

    /** What it needs besides the state to go on with the same bits. */
    public double[] memory() {
        return DoubleStream.concat(DoubleStream.of(wastedEvaluations), Arrays.stream(anchor))
                .toArray();
    }

    @Override
    public double[] slope() {
        return slope;
    }

    @Override
    public boolean attempt(double time, double step) {
        if (anchor.length == 0 || wastedEvaluations > 2 * unknowns) {
            anchorAt(time);
        }
        if (iterate(time, step)) {
            return true;
        }
        if (anchor[state.length] == time) {
            return false;
        }
        anchorAt(time);
        return iterate(time, step);
    }

    private void anchorAt(double time) {
        anchor = Arrays.copyOf(state, state.length + 1);
        anchor[state.length] = time;
        wastedEvaluations = 0;
        differentiate();
    }

    private void differentiate() {
        inverse.differentiate(system, anchor[state.length], Arrays.copyOf(anchor, state.length), edges);
        evaluations += 2L * unknowns;
        invertedStep = Double.NaN;
    }

    /** Solves {@code B Z / h = f(y + Z)} for the stages Z. */
    private boolean iterate(double time, double step) {
        invertFor(step);
        Arrays.stream(stages).forEach(stage -> Arrays.fill(stage, 0));
        double last = Double.POSITIVE_INFINITY;
        for (int iteration = 1; iteration <= MAX_ITERATIONS; iteration++) {
            double size = correct(time, step);
            double contraction = size / last;
            // The round-off of the rates, times a long step, is a floor that no iteration gets below.
            boolean stalled = !(contraction < 0.8);
            if (stalled
                    ? size < estimateTolerance() / 30
                    : size * (iteration == 1 ? 1 : contraction / (1 - contraction)) < tolerance / 30) {
                wastedEvaluations += 3 * Math.max(0, iteration - USUAL_ITERATIONS);
                Arrays.setAll(candidate, i -> state[i] + stages[2][i]);
                candidateTime = time + step;
                return true;
            }
            if (stalled) {
                return false;
            }
            last = size;
        }
        return false;
    }

    private void invertFor(double step) {
        double octaves = Math.rint(STEPS_AN_OCTAVE * StrictMath.log(step) / StrictMath.log(2)) / STEPS_AN_OCTAVE;
        double near = unknowns < COSTLY_UNKNOWNS ? step : StrictMath.pow(2, octaves);
        if (near != invertedStep) {
            inverse.invert(GAMMA / near, ALPHA / near, BETA / near);
            invertedStep = near;
        }
    }

    /** One step of Newton's method. It returns the size of the correction, or NaN on overflow. */
    private double correct(double time, double step) {
        for (int s = 0; s < 3; s++) {
            double[] stage = stages[s];
            Arrays.setAll(candidate, i -> state[i] + stage[i]);
            if (!Double.isFinite(Norms.largest(candidate))) {
                return Double.NaN;
            }
            evaluate(time + NODES[s] * step, candidate, residuals[s]);
            for (int other = 0; other < 3; other++) {
                Dense.addScaled(-INVERSE.getEntry(s, other) / step, stages[other], residuals[s]);
            }
        }
        mix(TO_MODES, residuals, modes);
        inverse.solve(modes[0]);
        inverse.solve(modes[1], modes[2]);
        mix(FROM_MODES, modes, residuals);
        double size = 0;
        for (int s = 0; s < 3; s++) {
            Dense.addScaled(1, residuals[s], stages[s]);
            size = Math.max(size, Norms.relativeLargest(residuals[s], state, edges));
        }
        return size;
    }

    private static void mix(double[][] matrix, double[][] from, double[][] to) {
        for (int s = 0; s < 3; s++) {
            Arrays.fill(to[s], 0);
            Dense.addProduct(matrix[s], from, to[s]);
        }
    }

    /** The estimate is of order three, so it may be this large for the method's error to be at the tolerance. */
    private double estimateTolerance() {
        return Math.max(tolerance, StrictMath.pow(tolerance, 2.0 / 3) / 10);
    }

    @Override
    public double error(double step, ErrorNorm norm) {
        double[] estimate = slope.clone();
        for (int s = 0; s < 3; s++) {
            Dense.addScaled(ERROR[s] / step, stages[s], estimate);
        }
        inverse.solve(estimate);
        return tolerance * StrictMath.pow(norm.relative(estimate, state) / estimateTolerance(), 1.25);
    }

    @Override
    public void accept() {
        System.arraycopy(candidate, 0, state, 0, state.length);
        evaluate(candidateTime, state, slope);
    }
}
