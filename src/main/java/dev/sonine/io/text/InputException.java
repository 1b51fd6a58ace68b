package dev.sonine.io.text;

import java.io.IOException;
import java.io.Serial;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Something the user gave is wrong. The message is all that they see, so it names the place and the cause. */
public final class InputException extends RuntimeException {
    private static final int LONGEST_QUOTE = 60;
    private static final char REPLACEMENT = 0xfffd;

    @Serial
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public static InputException at(Path file, long line, String message) {
        return new InputException(file + ":" + line + ": " + message + encodingHint(message));
    }

    /** Whether a text holds the mark that a decoder leaves for bytes of another encoding. */
    public static boolean isGarbled(String text) {
        return text.indexOf(REPLACEMENT) >= 0;
    }

    /** The end of a message about a text from a file, if that text is garbled. */
    public static String encodingHint(String text) {
        return isGarbled(text) ? "; the file seems to be in a legacy code page, so save it as UTF-8" : "";
    }

    public static InputException unreadable(Path file, IOException cause) {
        return new InputException("cannot read " + file + ": " + reason(cause));
    }

    /** What went wrong, without the path that the JDK uses for a message. */
    public static String reason(IOException e) {
        return switch (e) {
            case NoSuchFileException _ -> "no such file or folder";
            case AccessDeniedException _ -> "permission denied";
            case FileAlreadyExistsException _ -> "a file is in the way";
            case FileSystemException system when system.getReason() != null -> system.getReason();
            default -> String.valueOf(e.getMessage());
        };
    }

    /** A user's text, cut short and made safe to print. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cntrl}", "?") + "'";
    }
}
