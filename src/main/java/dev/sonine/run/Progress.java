package dev.sonine.run;

import dev.sonine.casefile.TimeSettings;
import dev.sonine.io.text.Numbers;
import dev.sonine.relaxation.Evolution;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.OptionalDouble;

/** Tells how far a run is. */
final class Progress {
    private final ProgressLine display;
    private final TimeSettings times;
    private final Pace pace = new Pace();
    private long lastEvaluations;

    Progress(PrintWriter err, TimeSettings times) {
        display = new ProgressLine(err);
        this.times = times;
    }

    void update(Evolution evolution) {
        pace.note(System.nanoTime(), evolution.time(), evolution.evaluations());
        if (!display.isDue()) {
            return;
        }
        double time = evolution.time();
        String line = "t = " + Numbers.round(time, 5);
        String rate = Numbers.round((evolution.evaluations() - lastEvaluations) / display.age(), 3) + " evaluations/s";
        if (Double.isFinite(times.end())) {
            long percent = (long) (100 * (time - times.start()) / (times.end() - times.start()));
            line += " of " + Numbers.round(times.end(), 5) + " (" + percent + "%), " + rate;
            OptionalDouble left = pace.secondsTo(times.end());
            line += left.isPresent() ? ", " + duration(left.getAsDouble()) + " left" : ", time left not known yet";
        } else {
            line += ", " + rate + ", distance from equilibrium " + Numbers.round(evolution.distanceFromEquilibrium(), 2)
                    + " falling to " + Numbers.format(times.equilibriumTolerance());
        }
        display.show(line);
        lastEvaluations = evolution.evaluations();
    }

    void finish() {
        display.erase();
    }

    private static String duration(double seconds) {
        long whole = (long) Math.ceil(seconds);
        return whole < 120
                ? whole + " s"
                : whole < 7200 ? whole / 60 + " min" : String.format(Locale.ROOT, "%.1f h", seconds / 3600);
    }
}
