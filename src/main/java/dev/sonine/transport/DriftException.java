package dev.sonine.transport;

import dev.sonine.collision.SolverException;
import java.io.Serial;

/** A field has no steady drift, or none was found. The message says which. */
public final class DriftException extends SolverException {
    @Serial
    private static final long serialVersionUID = 1;

    DriftException(String message) {
        super(message);
    }
}
