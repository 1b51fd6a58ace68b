package dev.sonine.channel;

import dev.sonine.collision.SolverException;
import java.io.Serial;

/** No flow was found that can be trusted. The message gives the cause and what to change. */
public final class ChannelException extends SolverException {
    @Serial
    private static final long serialVersionUID = 1;

    ChannelException(String message) {
        super(message);
    }
}
