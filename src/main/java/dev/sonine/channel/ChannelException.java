package dev.sonine.channel;

import java.io.Serial;

/** No flow was found that can be trusted. The message gives the cause and what to change. */
public final class ChannelException extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    ChannelException(String message) {
        super(message);
    }
}
