package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.Initial;
import dev.sonine.casefile.Units;
import dev.sonine.distribution.Distribution;
import dev.sonine.io.text.Numbers;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Warnings about a start, each with what to change. */
public final class Advice {
    /** Above this tail the low moments may still be good, but f is not. */
    private static final double UNRESOLVED_TAIL = 0.25;

    private Advice() {}

    /** Prints the warnings, and returns them. */
    public static List<String> warn(Case run, PrintWriter err) {
        List<String> warnings = new ArrayList<>(run.notes());
        Initial start = run.start();
        Distribution f = start.f();
        Units units = run.units();
        if (start.hottest() >= 2 * f.frame().temperature()) {
            warnings.add("the start is too hot for its frame: its hottest part has T = "
                    + units.show(units.temperature(start.hottest()), "K")
                    + ", and the expansion converges only below twice basis.temperature, which is "
                    + units.show(units.temperature(f.frame().temperature()), "K")
                    + "; leave basis.temperature out, or raise it to "
                    + units.show(units.temperature(0.55 * start.hottest()), "K"));
        } else if (f.tail() > UNRESOLVED_TAIL) {
            warnings.add("the start is under-resolved (tail " + Numbers.round(f.tail(), 2)
                    + "): low moments may still be good, but f is not; "
                    + (start.types().contains("particles")
                            ? "if this is sampling noise, use more particles or a lower basis.order; otherwise "
                            : "")
                    + "raise basis.order, and compare orders with 'sonine converge'");
        }
        warnings.forEach(warning -> err.println("warning: " + warning));
        return warnings;
    }
}
