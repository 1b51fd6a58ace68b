package dev.sonine.collision;

import java.io.Serial;

/** The input was valid, but a solver found no result that can be trusted. Each solver has its own subclass. */
public abstract class SolverException extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    /** The message gives the cause and what to change. */
    protected SolverException(String message) {
        super(message);
    }
}
