package dev.sonine.shock;

import dev.sonine.collision.SolverException;
import java.io.Serial;

/** No profile was found that can be trusted. The message gives the cause and what to change. */
public final class ShockException extends SolverException {
    @Serial
    private static final long serialVersionUID = 1;

    ShockException(String message) {
        super(message);
    }
}
