package dev.sonine.run;

import dev.sonine.casefile.TimeSettings;
import dev.sonine.io.text.Numbers;
import dev.sonine.relaxation.MixtureRelaxation;
import java.io.Console;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.OptionalDouble;

/** Tells how far a run is: on a terminal in one line that is redrawn, and otherwise in a plain line now and then. */
public final class Progress {
    private static final String ERASE_LINE = "\r\033[K";

    private final PrintWriter err;
    private final boolean terminal = isTerminal();
    private final TimeSettings times;
    private long lastNanos = System.nanoTime();
    private final Pace pace = new Pace();
    private long lastEvaluations;
    private boolean shown;

    public Progress(PrintWriter err, TimeSettings times) {
        this.err = err;
        this.times = times;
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

    void update(MixtureRelaxation relaxation) {
        long now = System.nanoTime();
        pace.note(now, relaxation.time(), relaxation.evaluations());
        double seconds = (now - lastNanos) / 1e9;
        if (seconds < (terminal ? 0.25 : shown ? 5 : 1)) {
            return;
        }
        double time = relaxation.time();
        String line = "t = " + Numbers.round(time, 5);
        String rate = Numbers.round((relaxation.evaluations() - lastEvaluations) / seconds, 3) + " evaluations/s";
        if (Double.isFinite(times.end())) {
            long percent = (long) (100 * (time - times.start()) / (times.end() - times.start()));
            line += " of " + Numbers.round(times.end(), 5) + " (" + percent + "%), " + rate;
            OptionalDouble left = pace.secondsTo(times.end());
            line += left.isPresent() ? ", " + duration(left.getAsDouble()) + " left" : ", time left not known yet";
        } else {
            line += ", " + rate + ", residual " + Numbers.round(relaxation.residual(), 2) + " falling to "
                    + Numbers.format(times.equilibriumTolerance());
        }
        err.print(terminal ? ERASE_LINE + line : line + "\n");
        err.flush();
        shown = true;
        lastNanos = now;
        lastEvaluations = relaxation.evaluations();
    }

    void finish() {
        if (terminal && shown) {
            err.print(ERASE_LINE);
            err.flush();
        }
    }

    private static String duration(double seconds) {
        long whole = (long) Math.ceil(seconds);
        return whole < 120
                ? whole + " s"
                : whole < 7200 ? whole / 60 + " min" : String.format(Locale.ROOT, "%.1f h", seconds / 3600);
    }
}
