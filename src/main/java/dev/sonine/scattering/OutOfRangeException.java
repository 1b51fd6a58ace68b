package dev.sonine.scattering;

import java.io.Serial;

/** A kernel is asked for a temperature that it was not built for. No other order cures that. */
public final class OutOfRangeException extends IllegalArgumentException {
    @Serial
    private static final long serialVersionUID = 1;

    public OutOfRangeException(String message) {
        super(message);
    }
}
