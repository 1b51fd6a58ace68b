package dev.sonine.run;

import java.io.Serial;

/** A command could not finish, though its input was valid. */
public final class RunFailure extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    public RunFailure(String message) {
        super(message);
    }
}
