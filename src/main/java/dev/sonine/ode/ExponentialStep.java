package dev.sonine.ode;

import dev.sonine.dense.Norms;

/**
 * Integrates {@code dy/dt = R(y)} by Cox and Matthews's exponential Runge–Kutta method of third order, with steps of
 * its own choice. The linear part is exact, so a cell near equilibrium takes one step, and ends it at the midpoint
 * rule.
 */
public final class ExponentialStep extends ModalStep {
    /** Of the first departure, for an estimate that is an order lower than the result. */
    private static final double TOLERANCE = 1e-4;

    /** An error counts as far as the slowest mode lets it live until the end, but never for less than this. */
    private static final double LEAST_WEIGHT = 10 * TOLERANCE;

    /** Past this exponent a mode is gone, and what is left of it would only be slow denormal numbers. */
    private static final double FORGOTTEN = 200;

    private static final int MAX_EVALUATIONS = 1000;
    private static final double SAFETY = 0.8;
    private static final double LEAST_GROWTH = 0.1;
    private static final double MOST_GROWTH = 10;

    private enum Stage {
        START,
        MIDDLE,
        END
    }

    private final double[] state;

    /** {@code R + λ y} at the start of a step and at its middle. */
    private final double[] first;

    private final double[] middle;

    /** {@code φ_k(−λ h)} for k from 0 to 3. */
    private final double[] phi = new double[4];

    private double phiArgument = Double.NaN;
    private Stage stage = Stage.START;
    private int evaluations;
    private double left;
    private double step;
    private double slowest;
    private double allowed;

    public ExponentialStep(int size) {
        super(size);
        state = new double[size];
        first = new double[size];
        middle = new double[size];
    }

    @Override
    public void begin() {
        System.arraycopy(start, 0, trial, 0, trial.length);
        stage = Stage.START;
        evaluations = 0;
        left = 1;
        slowest = slowest(decay);
        step = Math.min(1, 1 / slowest);
        allowed = TOLERANCE * Norms.euclidean(start) + NOISE;
    }

    /** The lowest rate that is not zero. */
    public static double slowest(double[] rates) {
        double slowest = Double.POSITIVE_INFINITY;
        for (double rate : rates) {
            slowest = rate > 0 && rate < slowest ? rate : slowest;
        }
        return Double.isFinite(slowest) ? slowest : 0;
    }

    @Override
    public void fallBack() {
        for (int i = 0; i < trial.length; i++) {
            trial[i] = phi(decay[i])[0] * start[i];
        }
    }

    @Override
    public State take(double[] rates) {
        for (int i = 0; i < rates.length; i++) {
            rates[i] += decay[i] * trial[i];
        }
        if (stage == Stage.START) {
            System.arraycopy(trial, 0, state, 0, state.length);
            System.arraycopy(rates, 0, first, 0, first.length);
            toMiddle();
        } else if (stage == Stage.MIDDLE) {
            System.arraycopy(rates, 0, middle, 0, middle.length);
            afterMiddle();
        } else {
            afterEnd(rates);
        }
        return left == 0 ? State.SOLVED : ++evaluations < MAX_EVALUATIONS ? State.RUNNING : State.FAILED;
    }

    private void toMiddle() {
        stage = Stage.MIDDLE;
        double half = step / 2;
        for (int i = 0; i < trial.length; i++) {
            double[] p = phi(decay[i] * half);
            trial[i] = p[0] * state[i] + half * p[1] * first[i];
        }
    }

    private void afterMiddle() {
        double square = 0;
        for (int i = 0; i < trial.length; i++) {
            double[] p = phi(decay[i] * step);
            double second = 2 * step * p[2] * (middle[i] - first[i]);
            trial[i] = p[0] * state[i] + step * p[1] * first[i] + second;
            square += second * second;
        }
        double excess = excess(square);
        if (excess <= 1) {
            accept(1 / Math.sqrt(excess));
        } else if (square > Norms.euclidean(start) * Norms.euclidean(start)) {
            // The end of such a step is no state to evaluate.
            reject(0);
        } else {
            stage = Stage.END;
            for (int i = 0; i < trial.length; i++) {
                double[] p = phi(decay[i] * step);
                trial[i] = p[0] * state[i] + step * p[1] * (2 * middle[i] - first[i]);
            }
        }
    }

    private void afterEnd(double[] last) {
        double square = 0;
        for (int i = 0; i < trial.length; i++) {
            double[] p = phi(decay[i] * step);
            double third = step * (4 * p[3] - 2 * p[2]) * (first[i] - 2 * middle[i] + last[i]);
            trial[i] = p[0] * state[i] + step * ((p[1] - p[2]) * first[i] + p[2] * last[i]) + third;
            square += third * third;
        }
        double excess = excess(square);
        if (excess <= 1) {
            accept(1 / StrictMath.cbrt(excess));
        } else {
            reject(1 / StrictMath.cbrt(excess));
        }
    }

    /** An error over what is allowed. */
    private double excess(double square) {
        return Math.sqrt(square) * Math.max(StrictMath.exp(-slowest * (left - step)), LEAST_WEIGHT) / allowed;
    }

    private void accept(double room) {
        left -= step;
        step = Math.min(left, step * Math.clamp(SAFETY * room, 1, MOST_GROWTH));
        stage = Stage.START;
    }

    private void reject(double room) {
        step *= Math.max(LEAST_GROWTH, SAFETY * room);
        toMiddle();
    }

    /** The harmonics of a mode follow one another and share their rate, so the last values are kept. */
    private double[] phi(double decayed) {
        if (decayed == phiArgument) {
            return phi;
        }
        phiArgument = decayed;
        if (decayed < 1) {
            // Taylor's series of φ₃, from which the others follow without cancellation.
            double sum = 1;
            for (int k = 19; k > 3; k--) {
                sum = 1 - decayed * sum / k;
            }
            phi[3] = sum / 6;
            phi[2] = 0.5 - decayed * phi[3];
            phi[1] = 1 - decayed * phi[2];
            phi[0] = 1 - decayed * phi[1];
        } else {
            phi[0] = decayed > FORGOTTEN ? 0 : StrictMath.exp(-decayed);
            phi[1] = (1 - phi[0]) / decayed;
            phi[2] = (1 - phi[1]) / decayed;
            phi[3] = (0.5 - phi[2]) / decayed;
        }
        return phi;
    }
}
