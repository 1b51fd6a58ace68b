package dev.sonine.cli;

import java.io.Serial;

/** A command could not finish, though its input was valid. */
final class RunFailure extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    RunFailure(String message) {
        super(message);
    }
}
