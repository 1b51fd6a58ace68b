package dev.sonine.ode;

import dev.sonine.dense.Cholesky;
import dev.sonine.dense.Dense;
import dev.sonine.dense.Norms;

/**
 * Solves {@code y = y₀ + R(y)} by Newton's method with L in place of the Jacobian. In a frame that is much too hot the
 * two differ, so each correction is mixed with the last few, as by Anderson.
 */
public final class ImplicitStep extends ModalStep {
    /**
     * Of the result or of its change, whichever is smaller: a stiff step's stress rests on the one, a short step on the
     * other.
     */
    private static final double TOLERANCE = 1e-5;

    private static final int MAX_EVALUATIONS = 60;
    private static final int DEPTH = 4;

    /** Keeps the least squares definite once the last corrections are nearly parallel. */
    private static final double RIDGE = 1e-10;

    private final double[] lastCorrection;
    private final double[] lastImage;

    /** From one round to the next: the changes of the correction, and of the corrected trial. */
    private final double[][] corrections;

    private final double[][] images;
    private final double[][] gram = new double[DEPTH][DEPTH];
    private final double[] shares = new double[DEPTH];
    private int round;
    private double lastSize;

    public ImplicitStep(int size) {
        super(size);
        lastCorrection = new double[size];
        lastImage = new double[size];
        corrections = new double[DEPTH][size];
        images = new double[DEPTH][size];
    }

    @Override
    public void begin() {
        round = 0;
        fallBack();
    }

    @Override
    public void fallBack() {
        for (int i = 0; i < trial.length; i++) {
            trial[i] = start[i] / (1 + decay[i]);
        }
    }

    @Override
    public State take(double[] rates) {
        double[] correction = rates;
        double change = 0;
        for (int i = 0; i < trial.length; i++) {
            correction[i] = (start[i] - trial[i] + rates[i]) / (1 + decay[i]);
            trial[i] += correction[i];
            change += (trial[i] - start[i]) * (trial[i] - start[i]);
        }
        double size = Norms.euclidean(correction);
        // Corrections fall geometrically, so what remains is about the next one.
        double remaining = round == 0 ? size : size * Math.min(1, 2 * size / lastSize);
        if (remaining <= TOLERANCE * Math.min(Norms.euclidean(trial), Math.sqrt(change)) || size <= NOISE) {
            return State.SOLVED;
        }
        lastSize = size;
        mix(correction);
        return ++round < MAX_EVALUATIONS ? State.RUNNING : State.FAILED;
    }

    private void mix(double[] correction) {
        int slot = (round + DEPTH - 1) % DEPTH;
        for (int i = 0; i < trial.length; i++) {
            corrections[slot][i] = correction[i] - lastCorrection[i];
            images[slot][i] = trial[i] - lastImage[i];
            lastCorrection[i] = correction[i];
            lastImage[i] = trial[i];
        }
        int known = Math.min(round, DEPTH);
        for (int j = 0; j < known; j++) {
            for (int k = 0; k <= j; k++) {
                gram[j][k] = Dense.dot(corrections[j], corrections[k]) * (j == k ? 1 + RIDGE : 1);
            }
            shares[j] = Dense.dot(corrections[j], correction);
        }
        if (Cholesky.factor(gram, known)) {
            Cholesky.solve(gram, known, shares);
            for (int j = 0; j < known; j++) {
                Dense.addScaled(-shares[j], images[j], trial);
            }
        }
    }
}
