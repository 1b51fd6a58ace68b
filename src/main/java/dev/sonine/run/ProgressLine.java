package dev.sonine.run;

import java.io.Console;
import java.io.PrintWriter;

/** Shows progress: on a terminal in one line that is redrawn, and otherwise in a plain line now and then. */
public final class ProgressLine {
    private static final String ERASE_LINE = "\r\033[K";

    private final PrintWriter err;
    private final boolean terminal = isTerminal();
    private long lastNanos = System.nanoTime();
    private boolean shown;

    public ProgressLine(PrintWriter err) {
        this.err = err;
    }

    /** Java can tell only for stdin and stdout together, so the launcher tells us about stderr. */
    @SuppressWarnings("SystemConsoleNull") // From JDK 25 on it is null again without a terminal.
    private static boolean isTerminal() {
        String told = System.getProperty("sonine.terminal");
        if (told != null) {
            return Boolean.parseBoolean(told);
        }
        Console console = System.console();
        return console != null && console.isTerminal();
    }

    /** The seconds since the last line, or since the start. */
    double age() {
        return (System.nanoTime() - lastNanos) / 1e9;
    }

    public boolean isDue() {
        return age() >= (terminal ? 0.25 : shown ? 5 : 1);
    }

    public void show(String line) {
        err.print(terminal ? ERASE_LINE + line : line + "\n");
        err.flush();
        shown = true;
        lastNanos = System.nanoTime();
    }

    /** Makes room for other text. */
    public void erase() {
        if (terminal && shown) {
            err.print(ERASE_LINE);
            err.flush();
        }
    }
}
