package dev.sonine.relaxation;

import dev.sonine.collision.SolverException;
import java.io.Serial;

/** A relaxation cannot go on, and stays at its last sound state. The message gives the cause and what to change. */
public final class DivergenceException extends SolverException {
    @Serial
    private static final long serialVersionUID = 1;

    DivergenceException(double time, String cause) {
        super("the run diverged after t = " + (float) time + ": " + cause);
    }
}
